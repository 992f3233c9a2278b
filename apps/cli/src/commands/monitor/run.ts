import type { MonitorSettings } from "@superhet/receiver";
import type { Source } from "@superhet/receiver/node";
import { UsageError } from "../../failure.js";
import { openInput } from "../../input/open-input.js";
import { reopenerOf } from "../../input/reopen.js";
import { runReception } from "../../input/run-reception.js";
import type { Publish } from "../../mqtt/publishing.js";
import { outputDrained, say } from "../../terminal/messages.js";
import type { MonitorOptions } from "../monitor.js";
import { AUDIO_RATE_HZ } from "./call-file.js";
import { selectChannels } from "./channels.js";
import { cover } from "./coverage.js";
import { prepareFolder } from "./folder.js";
import { Logbook } from "./logbook.js";
import { reportCall } from "./report.js";
import { Steering } from "./steering.js";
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
  const { channels, names } = await selectChannels(frequenciesHz, options);
  const source = await openInput(options, {}, stop);
  try {
    const scan = await cover(source, channels, options);
    if (options.record) {
      prepareFolder(options.output);
      say(`Recording into ${options.output}.`);
    }
    const { squelch, split: partSeconds } = options;
    await watch(
      source,
      { channels, squelch, audioRateHz: AUDIO_RATE_HZ, partSeconds, scan },
      names,
      options,
      stop,
      publish,
    );
  } finally {
    await source.close();
  }
}

async function watch(
  source: Source,
  settings: MonitorSettings,
  names: ReadonlyMap<number, string>,
  options: MonitorOptions,
  stop: AbortSignal,
  publish?: Publish,
): Promise<void> {
  const { simulated } = source.state;
  const table = new ActivityTable(names);
  const steering = new Steering(settings);
  const logbook = new Logbook({
    source: source.state,
    names,
    folder: options.record ? options.output : undefined,
    overwrite: options.force === true,
    onCall: (call) => reportCall(call, { json: options.json, simulated, publish }),
  });
  try {
    await runReception(source, {
      commands: [{ type: "monitor.start", settings }],
      durationSeconds: options.duration,
      signal: AbortSignal.any([stop, logbook.failed]),
      reopen: await reopenerOf(source, options),
      ready: () => logbook.ready() ?? outputDrained(),
      onLink: (link) => {
        steering.link = link;
      },
      onEvent: (event) => {
        logbook.observe(event);
        table.observe(event);
        steering.observe(event);
      },
      describe: (status) => table.summary(status),
      table: (status) => table.lines(status, process.stderr.rows || 24),
      survivesProblems: () => steering.expectsProblems,
    });
  } finally {
    await logbook.close();
  }
  say(`Transmissions heard: ${table.count}.`);
}
