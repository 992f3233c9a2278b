import type { Capture, Recording } from "@superhet/iq-files";
import type { Block, Samples } from "./source.js";

export function captureAt({ captures }: Recording, position: number): Capture {
  return captures.findLast(({ sampleStart }) => sampleStart <= position) ?? captures[0];
}

/** Labels samples that were read from `position` of a recording. */
export function recordingBlockAt(recording: Recording, position: number, samples: Samples): Block {
  const { sampleRateHz } = recording;
  const capture = captureAt(recording, position);
  const centerHz = capture.centerHz ?? recording.requireCenterHz();
  const lostSamples = capture.sampleStart === position && samples.length > 0 ? capture.gapSamples : 0;
  return { samples, centerHz, sampleRateHz, timeSeconds: position / sampleRateHz, lostSamples, settled: true };
}
