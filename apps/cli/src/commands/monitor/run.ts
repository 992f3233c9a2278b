import type { MonitorSettings, ReceiverLink } from "@superhet/receiver";
import type { Source } from "@superhet/receiver/node";
import { UsageError } from "../../failure.js";
import { openInput } from "../../input/open-input.js";
import { runReception } from "../../input/run-reception.js";
import type { Publish } from "../../mqtt/publishing.js";
import { outputDrained, say } from "../../terminal/messages.js";
import type { MonitorOptions } from "../monitor.js";
import { AUDIO_RATE_HZ, prepareFolder } from "./call-file.js";
import { type NameOf, selectChannels } from "./channels.js";
import { cover, latencySecondsFor } from "./coverage.js";
import { Logbook } from "./logbook.js";
import { reportCall } from "./report.js";
import { ActivityTable } from "./table.js";

export async function monitor(
  frequenciesHz: number[],
  options: MonitorOptions,
  stop: AbortSignal,
  publish?: Publish,
): Promise<void> {
  if (options.output === "-") throw new UsageError("Each transmission needs a file of its own.", "Give -o a folder.");
  // File names tell the time to the second.
  if (options.split < 1) throw new UsageError("Parts cannot be shorter than a second.", "Give --split 1 or more.");
  const { channels, nameOf } = await selectChannels(frequenciesHz, options);
  const source = await openInput(options, {}, stop);
  try {
    const scan = await cover(source, channels, options);
    if (options.record) {
      prepareFolder(options.output);
      say(`Recording into ${options.output}.`);
    }
    const { squelch, split: partSeconds } = options;
    await logCalls(
      source,
      { channels, squelch, audioRateHz: AUDIO_RATE_HZ, partSeconds, scan },
      nameOf,
      options,
      stop,
      publish,
    );
  } finally {
    await source.close();
  }
}

async function logCalls(
  source: Source,
  settings: MonitorSettings,
  nameOf: NameOf,
  options: MonitorOptions,
  stop: AbortSignal,
  publish?: Publish,
): Promise<void> {
  const { simulated } = source.state;
  const table = new ActivityTable(nameOf);
  let link: ReceiverLink | undefined;
  let isSourceAway = false;
  const logbook = new Logbook({
    source: source.state,
    nameOf,
    folder: options.record ? options.output : undefined,
    overwrite: options.force === true,
    onCall: (call) => reportCall(call, { json: options.json, simulated, publish }),
  });
  try {
    await runReception(source, {
      commands: [{ type: "monitor.start", settings }],
      durationSeconds: options.duration,
      signal: AbortSignal.any([stop, logbook.failed]),
      reopen: source.reopen,
      ready: () => logbook.ready() ?? outputDrained(),
      latencySeconds: latencySecondsFor(settings.scan),
      historySeconds: 0,
      onLink: (given) => {
        link = given;
      },
      onEvent: (event) => {
        logbook.observe(event);
        table.observe(event);
        if (event.type !== "state" || isSourceAway === (event.state.phase === "waiting")) return;
        // Stopping completes the files, which would otherwise stay open until the source came back.
        isSourceAway = !isSourceAway;
        link?.send(isSourceAway ? { type: "monitor.stop" } : { type: "monitor.start", settings });
      },
      describe: (status) => table.summary(status),
      table: (status) => table.lines(status, process.stderr.rows || 24),
    });
  } finally {
    await logbook.close();
  }
  say(`Transmissions heard: ${table.count}.`);
}
