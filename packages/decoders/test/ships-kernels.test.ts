import { expect, it } from "vitest";
import { PREAMBLES } from "../src/ships/radio/gmsk.js";
import { floatsAt, instantiateKernels } from "../src/ships/radio/kernels.js";
import { PreambleCorrelator } from "../src/ships/radio/preamble-correlator.js";
import { TrainingDetector } from "../src/ships/radio/training-detector.js";
import { Trellis } from "../src/ships/radio/trellis.js";
import { Tuner } from "../src/ships/radio/tuner.js";
import { air, gmskPhase, levelsOf, randomMessage } from "./support/ais-signals.js";

const RATE_HZ = 38_400;
const START_FRAME = 200;
const OFFSET_HZ = 3000;
const sent = { bytes: randomMessage(1, 21, 1), startSeconds: START_FRAME / RATE_HZ, offsetHz: OFFSET_HZ, amplitude: 1 };

function loaded(noise: number) {
  const kernels = instantiateKernels();
  const samples = floatsAt(kernels, kernels.samplesAddress(), 3840);
  samples.set(air(RATE_HZ, 0.05, [sent], 1, noise));
  return { kernels, samples, tuner: new Tuner(kernels) };
}

/** The sum of x[first + n] exp(-j phase(n)). */
function correlate(x: Float32Array, first: number, count: number, phase: (n: number) => number) {
  let [real, imaginary] = [0, 0];
  for (let n = 0; n < count; n++) {
    const [i, q] = x.subarray(2 * (first + n));
    real += i * Math.cos(phase(n)) + q * Math.sin(phase(n));
    imaginary += q * Math.cos(phase(n)) - i * Math.sin(phase(n));
  }
  return { magnitude: Math.hypot(real, imaginary), angle: Math.atan2(imaginary, real) };
}

it("scores training by its three lines", () => {
  const { kernels, samples } = loaded(0.3);
  const [lower, carrier, upper] = [-2400, 0, 2400].map((hz) =>
    correlate(samples, START_FRAME, 96, (n) => (2 * Math.PI * (OFFSET_HZ + hz) * n) / RATE_HZ),
  );
  const between = upper.angle + lower.angle - 2 * carrier.angle;
  const sidebands = Math.sqrt(
    upper.magnitude ** 2 + lower.magnitude ** 2 - 2 * upper.magnitude * lower.magnitude * Math.cos(between),
  );
  const detector = new TrainingDetector(kernels);
  expect(detector.score(START_FRAME) / (0.62 * carrier.magnitude + 0.52 * sidebands) ** 2).toBeCloseTo(1, 4);
  expect(detector.offsetHz).toBe(OFFSET_HZ);
  expect(detector.score(0)).toBe(0);
});

it("tunes to the transmitter's phase, between samples", () => {
  const { tuner } = loaded(0);
  tuner.tune(START_FRAME + 0.5, OFFSET_HZ, 200);
  const phaseAt = gmskPhase(levelsOf(sent));
  const { magnitude } = correlate(tuner.samples, 4, 390, (n) => phaseAt(0.125 + 0.75 + (4 + n) / 2));
  expect(magnitude / 390).toBeCloseTo(1, 2);
});

it("matches each preamble at each time and frequency", () => {
  const { kernels, tuner } = loaded(0.3);
  const burst = { startFrame: 0, offsetHz: 0, modulationIndex: 0 };
  const preamble = new PreambleCorrelator(kernels, tuner).find(START_FRAME + 9, OFFSET_HZ + 130, burst);
  expect([...preamble.subarray(0, 32)]).toEqual(levelsOf(sent).slice(0, 32));
  expect(Math.abs(burst.startFrame - START_FRAME)).toBeLessThan(0.3);
  expect(Math.abs(burst.offsetHz - OFFSET_HZ)).toBeLessThan(20);

  const matches = floatsAt(kernels, kernels.matchesAddress(), 56 * 7 * 4);
  const phases = PREAMBLES.map((levels) => gmskPhase([...levels]));
  for (let index = 0; index < matches.length; index += 11) {
    const time = Math.floor(index / 28);
    const radians = (2 * Math.PI * 100 * ((Math.floor(index / 4) % 7) - 3)) / 2400;
    const { magnitude } = correlate(
      tuner.samples,
      time,
      64,
      (n) => phases[index % 4](0.75 + n / 2) + radians * (n >> 3),
    );
    const energy = tuner.samples.subarray(2 * time, 2 * time + 128).reduce((sum, value) => sum + value * value, 0);
    expect(Math.abs(matches[index] - magnitude ** 2 / 64 / energy)).toBeLessThan(0.01);
  }
});

it("finds the levels, by margins that are MSK's minimum distance", () => {
  const { kernels, tuner } = loaded(0);
  const levels = levelsOf(sent);
  const trellis = new Trellis(kernels);
  tuner.tune(START_FRAME, OFFSET_HZ, levels.length);
  trellis.run(Int8Array.from(levels.slice(0, 32)), 0.5, levels.length);
  trellis.chooseLane(levels.length);
  trellis.trace(levels.length);
  expect(trellis.modulationIndex).toBe(0.5);
  expect([...trellis.levels.subarray(0, levels.length)]).toEqual(levels);
  // The nearest wrong path loses two bits' worth of correlation, which is 4 at two samples a bit. The Gaussian filter
  // and a reference that partly follows the wrong path each take a little off.
  for (const margin of trellis.margins.subarray(40, levels.length)) {
    expect(margin).toBeGreaterThan(3);
    expect(margin).toBeLessThan(4.6);
  }
});
