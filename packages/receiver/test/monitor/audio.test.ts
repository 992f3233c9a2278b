import fc from "fast-check";
import { expect, it } from "vitest";
import { purity } from "../support/signals.js";
import { air, CENTER_HZ, monitorAll } from "./air.js";

const AUDIO = { audioRateHz: 16_000 };

it("keeps a call's first syllable and names its tone", () => {
  const syllable = { offsetHz: 50_000, on: 0.5, off: 0.54, tones: [[2_000, 2_000]] };
  const rest = {
    offsetHz: 50_000,
    on: 0.54,
    off: 1.6,
    tones: [
      [1_000, 2_000],
      [123, 400],
    ],
  };
  const [call, ...others] = monitorAll(air(2.5, [syllable, rest]), AUDIO);
  const during = (from, to) => call.audio.slice((from - call.startSeconds) * 16_000, (to - call.startSeconds) * 16_000);
  expect(others).toEqual([]);
  expect(purity(during(0.51, 0.535), 2_000)).toBeGreaterThan(0.9);
  expect(purity(during(0.6, 1.59), 1_000)).toBeGreaterThan(0.9);
  expect(call.audio.length / 16_000).toBeCloseTo(call.durationSeconds, 1);
  expect(call.tone).toEqual({ kind: "ctcss", frequencyHz: 123 });
});

it("tunes in a signal that is off its channel", () => {
  const [{ audio }] = monitorAll(air(0.6, [{ offsetHz: 61_000 }]), {
    ...AUDIO,
    channels: { stepHz: 25_000, mode: "nfm" },
  });
  expect(purity(audio.slice(1_600, -160), 1_000)).toBeGreaterThan(0.95);
});

it("splits a long carrier into parts that join up", () => {
  const parts = monitorAll(air(2.1, [{ offsetHz: 50_000 }]), { ...AUDIO, partSeconds: 0.5 });
  const joined = parts.flatMap(({ audio }) => audio);
  expect(parts).toHaveLength(4);
  expect(parts[1].startSeconds).toBeCloseTo(parts[0].durationSeconds, 6);
  expect(joined.length).toBeCloseTo(2.1 * 16_000, -1);
  expect(purity(joined.slice(1_600, -160), 1_000)).toBeGreaterThan(0.98);
});

it("records every channel throughout with the squelch off", () => {
  const range = { lowHz: CENTER_HZ + 25_000, highHz: CENTER_HZ + 100_000 };
  const settings = { ...AUDIO, squelch: "off", channels: { stepHz: 25_000, mode: "am", range } };
  const heard = monitorAll(air(1, [{ offsetHz: 75_000, amHz: 800 }]), settings);
  expect(heard.map(({ offsetHz }) => offsetHz)).toEqual([25_000, 50_000, 75_000, 100_000]);
  for (const { audio } of heard) expect(audio.length).toBeCloseTo(16_000, -1);
  expect(heard.map(({ audio }) => purity(audio.slice(8_000), 800) > 0.9)).toEqual([false, false, true, false]);
});

it("names a tone that comes and goes while the squelch is off", () => {
  const call = {
    offsetHz: 50_000,
    on: 1,
    off: 2,
    tones: [
      [1_000, 2_000],
      [88.5, 400],
    ],
  };
  const channels = [50_000, 75_000].map((offsetHz) => ({ frequencyHz: CENTER_HZ + offsetHz, mode: "nfm" }));
  const heard = monitorAll(air(3, [call]), { ...AUDIO, squelch: "off", channels });
  expect(heard.map(({ tone }) => tone?.frequencyHz)).toEqual([88.5, undefined]);
});

it("does not depend on how the stream is cut into blocks", () => {
  const samples = air(0.6, [{ offsetHz: 50_000, on: 0.2, off: 0.4 }]);
  const [{ audio, startSeconds, snrDb }] = monitorAll(samples, AUDIO);
  const check = (blockSamples) => {
    expect(monitorAll(samples, AUDIO, blockSamples)).toMatchObject([
      { audio, snrDb, startSeconds: expect.closeTo(startSeconds, 6) },
    ]);
  };
  fc.assert(fc.property(fc.integer({ min: 50, max: 200_000 }), check), { seed: 3, numRuns: 6 });
});
