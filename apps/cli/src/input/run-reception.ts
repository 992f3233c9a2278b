import { ReceiverError, type ReceiverEvent, type Status } from "@superhet/receiver";
import { type ReceiveOptions, receive, type Source } from "@superhet/receiver/node";
import { isInteractive, outputDrained, say, showStatus } from "../terminal/messages.js";
import { progress } from "../terminal/meters.js";
import { SourceWatcher } from "./source-watcher.js";

export interface CommandReception extends ReceiveOptions {
  /** The bottom line of a terminal while a live source plays. A recording shows its progress instead. */
  describe?(status: Status): string;
  /** Lines to keep above that one. */
  table?(status: Status): string[];
  /** See `SourceWatcher`. */
  hearsBursts?: boolean;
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
  const watcher = new SourceWatcher(source, reception.hearsBursts);
  const totalSeconds = plannedSeconds(source, reception.durationSeconds);
  const watch = (event: ReceiverEvent): void => {
    watcher.observe(event);
    if (event.type === "status" && isInteractive()) {
      const { status } = event;
      const line = (source.realTime && reception.describe?.(status)) || progress(status.timeSeconds, totalSeconds);
      showStatus(line, reception.table?.(status));
    } else if (event.type === "problem") {
      if (!reception.survivesProblems?.()) throw new ReceiverError(event.problem);
      say(`${event.problem.message} ${event.problem.remedy}`);
    }
  };
  try {
    await receive(source, {
      ready: outputDrained,
      // No command rewinds.
      historySeconds: 0,
      ...reception,
      onEvent: (event) => {
        watch(event);
        reception.onEvent(event);
      },
    });
  } finally {
    showStatus("");
    watcher.finish();
  }
}
