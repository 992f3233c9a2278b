import { ReceiverError, toProblem } from "../problem.js";
import type { ClipRequest } from "../protocol/commands.js";
import type { ClipPortion } from "../protocol/events.js";
import type { Past } from "../sources/source.js";
import { contains, wholeBand } from "../tuning.js";
import { audioCutter, iqCutter } from "./cutters.js";

/** A portion holds up neither a thread nor a socket for long. */
const PORTION = { mostSeconds: 0.5, mostFrames: 65_536 };
/** The history drops a little while a request is on its way. */
const SAME_MOMENT_SECONDS = 0.5;

const NOT_HELD = {
  code: "clip-not-held",
  message: "The history no longer holds that time.",
  remedy: "Save sooner, or keep a longer history.",
};
const OUT_OF_BAND = {
  code: "clip-out-of-band",
  message: "The band was tuned elsewhere at that time.",
  remedy: "Choose a time and a frequency that the waterfall shows.",
};

function joined(parts: Float32Array[]): Float32Array {
  const whole = new Float32Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => {
    whole.set(part, offset);
    return offset + part.length;
  }, 0);
  return whole;
}

/** Cuts a clip a portion at a time, so that memory does not grow with its length. */
export async function* cutClip(past: Past, request: ClipRequest): AsyncGenerator<ClipPortion, void> {
  const { fromSeconds, toSeconds, of: subject } = request;
  let position = past.positionAt(fromSeconds);
  const end = past.positionAt(toSeconds);
  if (position >= end || past.timeAt(position) > Math.max(0, fromSeconds) + SAME_MOMENT_SECONDS) {
    throw new ReceiverError(NOT_HELD);
  }
  const parts: Float32Array[] = [];
  const failed = new AbortController();
  const sink = (samples: Float32Array): void => void parts.push(samples.slice());
  const cutter =
    "mode" in subject
      ? audioCutter(past, subject, sink, (problem) => failed.abort(new ReceiverError(toProblem(problem))))
      : iqCutter(past, subject, sink);
  try {
    await cutter.ready;
    const { sampleRateHz, channelCount } = cutter;
    const portionSeconds = Math.min(PORTION.mostSeconds, PORTION.mostFrames / sampleRateHz);
    const take = (lostSamples: number): ClipPortion => ({
      samples: joined(parts.splice(0)),
      sampleRateHz,
      channelCount,
      lostFrames: Math.round((lostSamples * sampleRateHz) / past.sampleRateHz),
      isLast: position >= end,
    });
    let lostSamples = 0;
    while (position < end) {
      const limit = Math.min(end, position + Math.ceil(portionSeconds * past.sampleRateHz));
      let beforeGap: ClipPortion | undefined;
      while (position < limit && !beforeGap) {
        const block = await past.read(position, limit);
        if (!block) throw new ReceiverError(NOT_HELD);
        if (!contains(wholeBand(block), cutter.frequencyHz)) throw new ReceiverError(OUT_OF_BAND);
        // A gap lies between portions, so that a file can say just where it was.
        if (block.lostSamples > 0) {
          beforeGap = take(lostSamples);
          lostSamples = block.lostSamples;
        }
        cutter.write(block);
        failed.signal.throwIfAborted();
        position += block.samples.length / 2;
      }
      if (beforeGap) yield beforeGap;
      if (position >= end) cutter.flush?.();
      yield take(lostSamples);
      lostSamples = 0;
    }
  } finally {
    cutter.dispose();
  }
}
