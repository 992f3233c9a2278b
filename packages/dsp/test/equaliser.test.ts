import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CmaFilter } from "../src/demodulation/cma-filter.js";
import { threadHeap } from "../src/wasm/heap.js";
import { expectChunkInvariance, receive } from "./support/jigs.js";
import { babble, likenessDb, modulated, sinadDb, withEchoes } from "./support/programmes.js";
import { air, amplitudeAt, fm, leftOnlyBroadcast, noise, TURN, worstError } from "./support/signals.js";

const RATE = 480_000;
const SECONDS = 0.8;
const WFM = { offsetHz: 0, mode: "wfm" };
const ECHOES = [
  [3, 0.5, 2],
  [11, 0.25, 1],
];
const NOISE = noise(2 * RATE * SECONDS, 1);
const late = (audio) => audio.subarray(audio.length / 2, -2_000);
const noisy = (iq, rms) => iq.map((x, at) => x + rms * NOISE[at]);

const [left, right] = [babble(SECONDS, 1), babble(SECONDS, 2)];
const STATIONS = {
  speech: modulated(RATE, 0, 0.4, (t) => {
    const pilot = TURN * 19_000 * t;
    return 30_000 * (left(t) + right(t) + (left(t) - right(t)) * Math.sin(2 * pilot)) + 6_750 * Math.sin(pilot);
  }),
  "a stereo tone": leftOnlyBroadcast(0, 0.4, 700),
  "a mono tone": fm(0, 0.4, [[1_000, 75_000]]),
  "a bare pilot": fm(0, 0.4, [
    [19_000, 6_750],
    [3_000, 2_000],
  ]),
};
const SENT = Object.fromEntries(Object.entries(STATIONS).map(([name, source]) => [name, air(RATE, SECONDS, [source])]));

function qualityDb(name, iq, equaliser) {
  const clean = receive(RATE, SENT[name], { ...WFM, equaliser: false }).audio;
  return likenessDb(late(receive(RATE, iq, { ...WFM, equaliser }).audio), late(clean), 2);
}

describe("the multipath equaliser", () => {
  it.each([
    ["speech", ECHOES, 30],
    ["a stereo tone", ECHOES, 35],
    ["a stereo tone", [[9, 2.5, 1]], 30],
    ["a stereo tone", [[5, 0.4, 0, 0.5 / RATE]], 28],
  ])("brings back %s from under the echoes %j", (name, echoes, leastDb) => {
    const iq = noisy(withEchoes(SENT[name], echoes), 0.002);
    expect(qualityDb(name, iq, false)).toBeLessThan(20);
    expect(qualityDb(name, iq, true)).toBeGreaterThan(leastDb);
  });

  it.each(Object.keys(STATIONS))("never leaves %s worse", (name) => {
    for (const [echoes, noiseRms] of [
      [[[3, 0.85, 2.6]], 0.005],
      [[[3, 0.6, 0, 15 / RATE]], 0.005],
      [ECHOES, 0.05],
    ]) {
      const iq = noisy(withEchoes(SENT[name], echoes), noiseRms);
      expect(qualityDb(name, iq, true)).toBeGreaterThan(qualityDb(name, iq, false) - 1);
    }
  });

  it("stays out where a steadier envelope would bring more distortion", () => {
    const sent = air(RATE, 2.5, [STATIONS["a mono tone"]]);
    const iq = withEchoes(sent, [[6, 0.4, 0, 2 / RATE]]);
    const [plain, equalised] = [false, true].map((equaliser) =>
      sinadDb(
        receive(RATE, iq, { ...WFM, equaliser }).audio.filter((_, at) => at % 2 && at > 48_000),
        1_000,
      ),
    );
    expect(equalised).toBeGreaterThan(plain - 1);
  });

  it.each([0.002, 0.08])("changes no sample of a station without echoes, in noise of %d", (noiseRms) => {
    const iq = noisy(SENT.speech, noiseRms);
    const { audio, status } = receive(RATE, iq, WFM);
    expect(worstError(late(audio), late(receive(RATE, iq, { ...WFM, equaliser: false }).audio))).toBe(0);
    expect(status.equalised).toBe(false);
  });

  // An echo of amplitude a gives a ripple of up to 2a², an echo as strong as the station 0.5, and noise 1.
  it.each([
    ["an echo 46 dB down", false, () => withEchoes(SENT["a mono tone"], [[11, 0.005, 1]])],
    ["an echo 34 dB down", true, () => withEchoes(SENT["a mono tone"], [[11, 0.02, 1]])],
    ["an echo as strong as the station", true, () => withEchoes(SENT["a mono tone"], [[11, 1, 1]])],
    ["noise alone", false, () => NOISE.subarray(0, RATE / 5)],
  ])("spends work on %s: %s", (_, isTried, signal) => {
    const run = vi.spyOn(CmaFilter.prototype, "run");
    onTestFinished(() => run.mockRestore());
    receive(RATE, signal(), { ...WFM, bandwidthHz: 250_000 });
    expect(run.mock.calls.length > 0).toBe(isTried);
  });

  it("serves the discriminator sink too, and goes out when the echoes end", () => {
    const iq = withEchoes(SENT["a stereo tone"], ECHOES);
    const harmonicHz = (equaliser) => {
      const { read, details } = receive(RATE, iq, { ...WFM, equaliser }, { kinds: ["discriminator"] });
      return amplitudeAt(late(read("discriminator")), details.discriminator, 57_000 - 700);
    };
    expect(harmonicHz(true)).toBeLessThan(harmonicHz(false) / 10);
    const states = [];
    const ending = noisy(iq, 0.002);
    ending.set(noisy(SENT["a stereo tone"], 0.002).subarray(RATE / 2), RATE / 2);
    const longer = new Float32Array(4 * ending.length);
    for (const part of [0, 1, 2, 3]) longer.set(part ? noisy(SENT["a stereo tone"], 0.002) : ending, part * iq.length);
    receive(RATE, longer, WFM, { sizes: [RATE / 2], afterChunk: ({ status }) => states.push(status.equalised) });
    expect([states[0], states.at(-1)]).toEqual([true, false]);
  });

  it("does not depend on how its input is cut", () => {
    const iq = withEchoes(SENT["a stereo tone"].subarray(0, RATE / 4), ECHOES);
    expect(receive(RATE, iq, WFM).status.equalised).toBe(true);
    expectChunkInvariance((sizes) => receive(RATE, iq, WFM, { sizes }).audio);
  });

  it("has a kernel that follows the formula", () => {
    const [tapCount, count, modulus] = [8, 40, 0.7];
    const heap = threadHeap();
    const [x, start] = [[noise(48, 0.5, 1), noise(48, 0.5, 2)], noise(24, 0.3, 3).fill(0.01, 16).fill(0.03, 19)];
    const [real, imaginary, outputReal, outputImaginary, taps] = [0, 1, 2, 3, 4].map(() => heap.allocate(256));
    for (const [values, address] of [
      [x[0], real],
      [x[1], imaginary],
      [start, taps],
    ])
      heap.floats.set(values, address / 4);
    heap.kernels.equalise(real, imaginary, outputReal, outputImaginary, count, taps, tapCount, modulus);
    const w = Array.from(start);
    let used = w;
    for (let n = 0; n < count; n++) {
      if (n % 4 === 0) used = [...w];
      let [a, b] = [0, 0];
      for (let k = 0; k < tapCount; k++) {
        a += used[k] * x[0][n + k] - used[8 + k] * x[1][n + k];
        b += used[k] * x[1][n + k] + used[8 + k] * x[0][n + k];
      }
      expect(worstError([a, b], [heap.floats[outputReal / 4 + n], heap.floats[outputImaginary / 4 + n]])).toBeLessThan(
        1e-5,
      );
      const excess = modulus / Math.hypot(a, b) - 1;
      for (let k = 0; k < tapCount; k++) {
        w[k] += w[16 + k] * excess * (a * x[0][n + k] + b * x[1][n + k]);
        w[8 + k] += w[16 + k] * excess * (b * x[0][n + k] - a * x[1][n + k]);
      }
    }
  });
});

it("mpx is the whole multiplex, flat and in one channel", () => {
  const tones = [50, 19_000, 38_000, 59_000];
  const iq = air(RATE, 0.3, [
    fm(
      0,
      0.4,
      tones.map((hz) => [hz, 7_500]),
    ),
  ]);
  const { audio, details } = receive(RATE, iq, { ...WFM, mpx: true, audioRateHz: 171_000 });
  expect([details.audio, audio.length]).toEqual([1, 51_300]);
  for (const hz of tones) expect(amplitudeAt(audio, 171_000, hz) / 0.06).toBeCloseTo(1, 1.3);
});
