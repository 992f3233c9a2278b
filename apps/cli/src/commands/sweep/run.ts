import { resolve } from "node:path";
import { snap } from "@superhet/band-plan";
import {
  type FrequencyRange,
  findPeaks,
  formatFrequency,
  type Peak,
  ReceiverError,
  type SweepHop,
  type SweepSettings,
} from "@superhet/receiver";
import { type Source, SWEEP_HARDWARE, sweep } from "@superhet/receiver/node";
import { UsageError } from "../../failure.js";
import { LossReport } from "../../input/loss-report.js";
import { openInput } from "../../input/open-input.js";
import { refuseInputAsOutput } from "../../options/output-guards.js";
import { outputDrained, print, say, showStatus } from "../../terminal/messages.js";
import { bar } from "../../terminal/meters.js";
import type { SweepOptions } from "../sweep.js";
import { OutputFile, refuseExisting } from "./output-file.js";
import { drawPng } from "./picture/draw.js";
import { levelsOf, type ReportTiming, reportsOf } from "./reports.js";
import { csvRow, describePeaks, jsonRow } from "./rows.js";
import { Timeline } from "./timeline.js";

const STATUS_INTERVAL_MS = 100;

export async function runSweep(settings: SweepSettings, options: SweepOptions, stop: AbortSignal): Promise<void> {
  const tablePath = options.output === "-" ? undefined : options.output;
  checkOutputs(tablePath, options);
  const isAdaptive = options.gain === "adaptive";
  const input = isAdaptive ? { ...options, gain: undefined } : options;
  const source = await openInput(input, { defaults: SWEEP_HARDWARE }, stop);
  const gainDb = source.state.hardware?.settings.gainDb;
  if (isAdaptive && gainDb !== undefined)
    say(`A sweep keeps one gain, so that its levels can be compared: ${gainDb} dB.`);
  const losses = new LossReport(source);
  // Rows of a thousand numbers are of no use on a terminal, unless they were asked for.
  const printsRows = options.output === "-" || options.json || !process.stdout.isTTY;
  let table: OutputFile | undefined;
  let picture: OutputFile | undefined;
  let timeline: Timeline | undefined;
  try {
    const hops = sweep(source, settings, {
      signal: stop,
      onBlock: ({ lostSamples }) => losses.add(lostSamples),
      onClipping: (band) => warnOfClipping(band, source),
      onGap: ({ message }) => say(message),
    });
    if (source.bands?.some(({ lowHz, highHz }) => settings.lowHz < lowHz || settings.highHz > highHz)) {
      say("Warning: the recording was retuned, and its parts that do not hold the whole range are left out.");
    }
    table = tablePath === undefined ? undefined : new OutputFile(tablePath);
    picture = options.png === undefined ? undefined : new OutputFile(options.png);
    for await (const report of reportsOf(withProgress(hops), timingOf(source, options))) {
      const rows = report.hops
        .filter(({ transformCount }) => transformCount > 0)
        .map((hop) => (options.json ? jsonRow : csvRow)(hop, report.time, source.state.simulated))
        .join("\n");
      if (table) table.append(`${rows}\n`);
      else if (printsRows) print(rows);
      const levelsDbfs = levelsOf(report);
      timeline ??= new Timeline(levelsDbfs.length);
      timeline.add(levelsDbfs, report.time);
      await outputDrained();
      if (options.once) break;
    }
    if (!timeline && !stop.aborted) throw tooShort();
  } finally {
    showStatus("");
    await source.close();
    losses.finish();
    table?.close();
    if (timeline) {
      picture?.append(drawPng(timeline, settings, source.state.simulated));
      for (const line of describePeaks(strongestOf(timeline, settings))) say(line);
    }
    picture?.close();
  }
}

/** One hop in hundreds may clip, and an average over all of them would hide that. */
function warnOfClipping({ lowHz, highHz }: FrequencyRange, { state }: Source): void {
  const advice = state.hardware ? " Lower --gain, or weaken the antenna." : "";
  const band = `${formatFrequency(lowHz)} to ${formatFrequency(highHz)}`;
  say(`The input is clipping at ${band}, which makes levels too low and adds false signals.${advice}`);
}

/** A frequency is given no more finely than the bins can tell it. */
function strongestOf({ peaksDbfs }: Timeline, settings: SweepSettings): Peak[] {
  const grid = { originHz: settings.lowHz, stepHz: settings.binHz };
  return findPeaks(peaksDbfs, settings).map((peak) => ({ ...peak, frequencyHz: snap(peak.frequencyHz, grid) }));
}

function checkOutputs(tablePath: string | undefined, { input, png, force }: SweepOptions): void {
  if (png === "-") throw new UsageError("The picture cannot go to standard output.", "Give --png a file name.");
  if (png !== undefined && tablePath !== undefined && resolve(png) === resolve(tablePath)) {
    throw new UsageError("The table and the picture are the same file.", "Give each a name of its own.");
  }
  for (const path of [tablePath, png].filter((each) => each !== undefined)) {
    refuseInputAsOutput(input, path);
    refuseExisting(path, force);
  }
}

function timingOf(source: Source, { interval, once, duration }: SweepOptions): ReportTiming {
  const { startTimeMs = Date.now() } = source.state;
  // One report of a recording is about all of it; one of the air should come quickly.
  const onceSeconds = source.realTime ? 0 : Number.POSITIVE_INFINITY;
  return {
    intervalSeconds: interval ?? (once ? onceSeconds : 1),
    durationSeconds: duration ?? Number.POSITIVE_INFINITY,
    timeOf: (timeSeconds) => new Date(source.realTime ? Date.now() : startTimeMs + 1000 * timeSeconds),
  };
}

async function* withProgress(hops: AsyncIterable<SweepHop>): AsyncIterable<SweepHop> {
  let [pass, dueMs] = [0, 0];
  for await (const hop of hops) {
    if (hop.index === 0) pass++;
    if (performance.now() >= dueMs) {
      dueMs = performance.now() + STATUS_INTERVAL_MS;
      const place = `hop ${hop.index + 1} of ${hop.hopCount}  ${formatFrequency(hop.firstBinHz)}`;
      showStatus(`${bar((hop.index + 1) / hop.hopCount, 24)} pass ${pass}  ${place}`);
    }
    yield hop;
  }
}

function tooShort(): ReceiverError {
  const message = "The input ended before one spectrum could be measured.";
  return new ReceiverError({ code: "too-short", message, remedy: "Use wider bins or a longer recording." });
}
