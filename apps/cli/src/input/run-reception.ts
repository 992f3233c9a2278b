import { CLIPPING_SHARE, ReceiverError, type ReceiverEvent, type Status } from "@superhet/receiver";
import { type ReceiveOptions, receive, type Source } from "@superhet/receiver/node";
import { optimiseOnlyHotCode } from "../node-20.js";
import { isInteractive, outputDrained, say, showStatus } from "../terminal/messages.js";
import { progress } from "../terminal/meters.js";
import { LossReport } from "./loss-report.js";

export interface CommandReception extends ReceiveOptions {
  /** The bottom line of a terminal while a live source plays. A recording shows its progress instead. */
  describe?(status: Status): string;
  /** Lines to keep above that one. */
  table?(status: Status): string[];
  /** Whether a problem that the receiver reports leaves the command worth continuing. By default none does. */
  survivesProblems?(): boolean;
}

/** How long the source will play, if that is known. */
export function plannedSeconds(source: Source, durationSeconds: number | undefined): number | undefined {
  const limits = [source.state.playback?.durationSeconds, durationSeconds].filter((limit) => limit !== undefined);
  return limits.length > 0 ? Math.min(...limits) : undefined;
}

/** `receive`, with what every command shows around it: progress, losses, warnings and problems. */
export async function runReception(source: Source, reception: CommandReception): Promise<void> {
  const losses = new LossReport(source);
  const totalSeconds = plannedSeconds(source, reception.durationSeconds);
  let [lostSamples, waiting, hasClipped] = [0, false, false];
  const watch = (event: ReceiverEvent): void => {
    if (event.type === "status") {
      const { status } = event;
      // The count starts again when a dongle returns.
      losses.add(Math.max(0, status.lostSamples - lostSamples));
      lostSamples = status.lostSamples;
      if (status.clipping > CLIPPING_SHARE && !hasClipped) {
        hasClipped = true;
        say("The input is clipping, which distorts and makes false signals. Lower --gain, or weaken the antenna.");
      }
      if (!isInteractive()) return;
      const line = (source.live && reception.describe?.(status)) || progress(status.timeSeconds, totalSeconds);
      showStatus(line, reception.table?.(status));
    } else if (event.type === "problem") {
      if (!reception.survivesProblems?.()) throw new ReceiverError(event.problem);
      say(`${event.problem.message} ${event.problem.remedy}`);
    } else if (event.type === "state" && waiting !== (event.state.phase === "waiting")) {
      waiting = !waiting;
      if (waiting) say(`${event.state.problem?.message} Waiting for it to come back.`);
      else if (event.state.phase === "running") say("The source is back.");
    }
  };
  if (!source.live) optimiseOnlyHotCode();
  try {
    await receive(source, {
      ready: outputDrained,
      ...reception,
      onEvent: (event) => {
        watch(event);
        reception.onEvent(event);
      },
    });
  } finally {
    showStatus("");
    losses.finish();
  }
}
