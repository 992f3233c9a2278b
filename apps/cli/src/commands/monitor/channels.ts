import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import {
  type ChannelEntry,
  type MonitoredChannel,
  type MonitorSettings,
  parseChannelList,
  ReceiverError,
} from "@superhet/receiver";
import { UsageError } from "../../failure.js";
import { explainFileError } from "../../file-error.js";
import { say } from "../../terminal/messages.js";
import type { MonitorOptions } from "../monitor.js";

export interface Selection {
  channels: MonitorSettings["channels"];
  /** By frequency. They come from a file, and are untrusted. */
  names: ReadonlyMap<number, string>;
}

const DEFAULT_STEP_HZ = 12_500;
/** What people mean by 8.33k. The third of a hertz adds up over a band. */
const AIRBAND_STEP_HZ = 25_000 / 3;
/** More than any list that is accepted, so that an endless or huge file is refused without being read. */
const MOST_READ_BYTES = 8 * 2 ** 20;
const MONITORED_MODES: Partial<Record<ChannelEntry["mode"], MonitoredChannel["mode"]>> = {
  nfm: "nfm",
  am: "am",
  sam: "am",
};

/** Reads which channels the command line asks for. */
export async function selectChannels(frequenciesHz: number[], options: MonitorOptions): Promise<Selection> {
  const { channels: path, range, step = DEFAULT_STEP_HZ, mode } = options;
  if (path === undefined && frequenciesHz.length === 0) {
    const stepHz = Math.abs(step - AIRBAND_STEP_HZ) < 50 ? AIRBAND_STEP_HZ : step;
    return { channels: { stepHz, mode, range }, names: new Map() };
  }
  if (range || options.step) {
    throw new UsageError("A list of channels has no range or step.", "Give either the list, or --range and --step.");
  }
  const entries = path === undefined ? [] : await readEntries(path, mode);
  return {
    channels: [
      ...entries.map(({ frequencyHz, mode, bandwidthHz }) => ({ frequencyHz, mode, bandwidthHz })),
      ...frequenciesHz.map((frequencyHz) => ({ frequencyHz, mode })),
    ],
    // Of several entries for one frequency, the monitor uses the first.
    names: new Map(entries.toReversed().map(({ frequencyHz, name }) => [frequencyHz, name])),
  };
}

async function readEntries(
  path: string,
  defaultMode: MonitoredChannel["mode"],
): Promise<(ChannelEntry & MonitoredChannel)[]> {
  const { entries, warnings } = parseChannelList(await readStart(path), defaultMode);
  for (const warning of warnings) say(`Warning: ${path}: ${warning}`);
  const usable = entries.flatMap((entry) => {
    const mode = MONITORED_MODES[entry.mode];
    return mode && !entry.skip ? [{ ...entry, mode }] : [];
  });
  if (usable.length === 0) {
    throw new ReceiverError({
      code: "no-channels",
      message: `"${path}" has no NFM or AM channels to monitor.`,
      remedy: "Give gqrx bookmarks, a CHIRP CSV file, or a frequency such as 145.5M on each line.",
    });
  }
  const leftCount = entries.length - usable.length;
  if (leftCount > 0) say(`Left out ${leftCount} of ${entries.length} entries: marked to skip, or neither NFM nor AM.`);
  return usable;
}

async function readStart(path: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: MOST_READ_BYTES }));
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
}
