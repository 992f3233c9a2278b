import type { Status } from "@superhet/receiver";
import { formatDuration } from "../text/format.js";
import type { WaterfallRows } from "./waterfall-rows.js";

/** Depths run from 0 at the top of the waterfall to 1 at its bottom. */
export interface TimeMarks {
  labels: { depth: number; text: string }[];
  playheadDepth?: number;
  /** Below this, the history no longer has the samples. */
  forgottenDepth?: number;
}

/** Rows and statuses are out of step by less than this. */
const SAME_MOMENT_SECONDS = 0.3;
/** In a shorter recording, whole seconds would repeat. */
const TENTHS_BELOW_SECONDS = 10;

/** A recording, which has a duration, is labelled with its own times; a live source with ages. */
export function timeMarks(rows: WaterfallRows, status: Status, heightPx: number, durationSeconds?: number): TimeMarks {
  const isLive = durationSeconds === undefined;
  const partCount = heightPx > 300 ? 6 : 3;
  const topSeconds = rows.timeAt(0) ?? 0;
  const labels = Array.from({ length: partCount - 1 }, (_, index) => (index + 1) / partCount).flatMap((depth) => {
    const timeSeconds = rows.timeAt(depth);
    if (timeSeconds === undefined) return [];
    if (isLive) return [{ depth, text: `−${Math.round(topSeconds - timeSeconds)} s` }];
    const isShort = durationSeconds < TENTHS_BELOW_SECONDS;
    return [{ depth, text: isShort ? `${timeSeconds.toFixed(1)} s` : formatDuration(timeSeconds) }];
  });
  if (!isLive) {
    const heardSeconds = status.playheadSeconds ?? status.timeSeconds;
    return {
      labels,
      playheadDepth: topSeconds - heardSeconds > SAME_MOMENT_SECONDS ? rows.depthOf(heardSeconds) : undefined,
    };
  }
  // Measured from the top row, so that the marks do not tremble as rows and statuses arrive out of step.
  const depthOf = (timeSeconds: number): number | undefined =>
    rows.depthOf(topSeconds - (status.timeSeconds - timeSeconds));
  return {
    labels,
    playheadDepth: status.playheadSeconds === undefined ? undefined : depthOf(status.playheadSeconds),
    forgottenDepth: status.oldestSeconds > 0 ? depthOf(status.oldestSeconds) : undefined,
  };
}
