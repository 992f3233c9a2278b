import { expect, it } from "vitest";
import { AfskKernel, BATCH_FRAMES, HIGH_ENVELOPE, LOW_ENVELOPE, RESULT_WORDS } from "../src/packet/afsk/kernel.js";
import { gaussianNoise } from "./support/seeded-noise.js";

const RATE_HZ = 9600;
const CENTER_HZ = 1700;
const EMPHASIS = Math.exp(-1 / (RATE_HZ * 750e-6));
const WINDOW_SAMPLES = 9;

const plus = ([a, b], [c, d]) => [a + c, b + d];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const turn = (frequencyHz, samples) => {
  const radians = (2 * Math.PI * frequencyHz * samples) / RATE_HZ;
  return [Math.cos(radians), Math.sin(radians)];
};

function smoothed(values, share) {
  let mean = 0;
  return values.map((value) => {
    mean += share * (value - mean);
    return mean;
  });
}

/** y[n] = x[n] - zero x[n-1] + pole y[n-1], moved down with the audio, and then brought to a power of 1. */
function tilted(samples, zero, pole) {
  const output = [];
  for (const [n, sample] of samples.entries()) {
    const past = n === 0 ? [0, 0] : plus(times(samples[n - 1], [-zero, 0]), times(output[n - 1], [pole, 0]));
    output.push(plus(sample, times(past, turn(-CENTER_HZ, 1))));
  }
  const powers = smoothed(
    output.map(([real, imaginary]) => real ** 2 + imaginary ** 2),
    1 / 256,
  );
  return output.map((sample, n) => times(sample, [powers[n] ** -0.5, 0]));
}

function envelopeOf(samples, toneHz) {
  const mixed = samples.map((sample, n) => times(sample, turn(CENTER_HZ - toneHz, n)));
  const sums = mixed.map((_, n) => mixed.slice(Math.max(0, n + 1 - WINDOW_SAMPLES), n + 1).reduce(plus));
  return smoothed(
    sums.map((sum) => Math.hypot(...sum)),
    0.4,
  );
}

it.each([
  [0, 0, 0],
  [1, EMPHASIS, 0],
  [2, 0, EMPHASIS],
  [3, 0, 0],
])("the envelopes of lane %i are those of a plain correlator, over batches of any size", (lane, zero, pole) => {
  const batches = [1, 7, BATCH_FRAMES, 80];
  const baseband = gaussianNoise(2 * batches.reduce((sum, frames) => sum + frames), 0.3, 1);
  const samples = Array.from({ length: baseband.length / 2 }, (_, n) => [baseband[2 * n], baseband[2 * n + 1]]);
  const [low, high] = [1200, 2200].map((toneHz) => envelopeOf(tilted(samples, zero, pole), toneHz));

  const kernel = new AfskKernel();
  let start = 0;
  for (const frames of batches) {
    kernel.detect(baseband.subarray(2 * start, 2 * (start + frames)));
    for (let n = 0; n < frames; n++) {
      // The kernel has the emphasis to two places.
      expect(kernel.floats[n * RESULT_WORDS + LOW_ENVELOPE + lane] / low[start + n]).toBeCloseTo(1, 2);
      expect(kernel.floats[n * RESULT_WORDS + HIGH_ENVELOPE + lane] / high[start + n]).toBeCloseTo(1, 2);
    }
    start += frames;
  }
});
