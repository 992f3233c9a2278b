import { type ChannelSettings, DEMO_STATIONS, formatFrequency, type ReceiverEvent } from "@superhet/receiver";
import { UsageError } from "../../failure.js";
import { openInput } from "../../input/open-input.js";
import { reopenerOf } from "../../input/reopen.js";
import { runReception } from "../../input/run-reception.js";
import { sourceRequestOf } from "../../input/source-request.js";
import { say } from "../../terminal/messages.js";
import { formatClock } from "../../terminal/text.js";
import type { PacketsOptions } from "../packets.js";
import type { Heard } from "./heard.js";

const BANDWIDTHS_HZ = { 1200: 12_500, 9600: 16_000 };

/** Decodes a channel of any source of IQ, and resolves to how many seconds of samples that was. */
export async function decodeRadio(
  givenHz: number | undefined,
  options: PacketsOptions,
  report: (heard: Heard) => void,
  stop: AbortSignal,
): Promise<number> {
  const { baud, bandwidth: bandwidthHz = BANDWIDTHS_HZ[baud] } = options;
  const channelAt = (frequencyHz: number): ChannelSettings => ({
    frequencyHz,
    mode: "nfm",
    bandwidthHz,
    decoders: { packetBaud: baud },
  });
  const wantedHz = givenHz ?? defaultFrequency(options);
  const needs = {
    channel: wantedHz === undefined ? undefined : channelAt(wantedHz),
    paced: options.kiss !== undefined,
  };
  const source = await openInput(options, needs, stop);
  const frequencyHz = wantedHz ?? source.state.centerHz;
  say(`Listening for ${baud} baud packets on ${formatFrequency(frequencyHz)} from ${source.state.label}.`);

  const { kind, simulated, startTimeMs: recordedMs } = source.state;
  let [count, seconds] = [0, 0];
  const observe = (event: ReceiverEvent): void => {
    if (event.type === "status") seconds = event.status.timeSeconds;
    else if (event.type === "packet") {
      count++;
      // A dongle's clock drifts from the wall's, so live frames are dated as they come.
      const startTimeMs = kind === "file" ? recordedMs : Date.now() - 1000 * event.timeSeconds;
      report({ frame: event.frame, endSeconds: event.timeSeconds, frequencyHz, startTimeMs, simulated });
    }
  };
  await runReception(source, {
    commands: [{ type: "channel.set", id: 0, settings: channelAt(frequencyHz) }],
    durationSeconds: options.duration,
    signal: stop,
    reopen: await reopenerOf(source, options),
    onEvent: observe,
    describe: ({ timeSeconds, channels }) =>
      `${formatClock(timeSeconds)}  ${channels[0]?.levelDbfs.toFixed(0) ?? "-"} dBFS  frames: ${count}`,
  });
  return seconds;
}

/** Gives nothing for a recording or a sound card, whose centre is known only once it is open. */
function defaultFrequency({ input, center }: PacketsOptions): number | undefined {
  const { kind } = sourceRequestOf({ input, center });
  if (kind === "file" || kind === "soundcard") return undefined;
  if (kind === "demo") return DEMO_STATIONS.find(({ name }) => name === "APRS")?.frequencyHz;
  throw new UsageError(
    "No frequency was given.",
    "APRS is on 144.8M in Europe and Africa, 144.39M in North America and 145.175M in Australia. For a sound file, use --audio.",
  );
}
