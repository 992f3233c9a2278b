import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { AdaptiveGain } from "../src/gain/adaptive-gain.js";
import { GainLoop } from "../src/gain/gain-loop.js";
import { LevelMeter } from "../src/gain/level-meter.js";
import { openAir } from "./support/simulated-air.js";

vi.setConfig({ testTimeout: 60_000 });

const ADAPTIVE = { centerHz: 145e6, adaptiveGain: true };
const gainOf = (source) => source.state.hardware.settings.gainDb;

/** Each change of gain in `seconds` of listening, as `[when, gain]`. */
async function listen(source, seconds, blockSeconds = 0.05) {
  const changes = [];
  let elapsed = 0;
  for await (const { samples } of source.blocks({
    blockSeconds,
    onChange: () => changes.push([elapsed, gainOf(source)]),
  })) {
    elapsed += samples.length / 2 / 240e3;
    if (elapsed > seconds) break;
  }
  return changes;
}

test.each([
  // A carrier of −x dBFS at 30 dB reaches full scale at 30 + x dB.
  [22, 0.016, [3.7, 7.7]],
  [1, 0.25, [28]],
  [-11, 0.5, [37.2, 38.6, 40.2]],
])("a carrier of %d dBFS, in blocks of %d s, is kept just under full scale", async (dbfs, blockSeconds, gainsDb) => {
  const { source, usb } = await openAir({ carriers: [{ frequencyHz: 145.05e6, dbfs }], noiseDbfs: -60 }, ADAPTIVE);
  const changes = await listen(source, 5 + 30 * blockSeconds, blockSeconds);
  expect(gainsDb).toContain(usb.tuning.gainDb);
  expect(changes.at(-1)).toEqual([expect.toSatisfy((when) => when < 1 + 30 * blockSeconds), usb.tuning.gainDb]);
});

test.each([
  [-70, 49.6, 49.6],
  [-35, 35, 42],
  [-12, 14, 20],
])("noise of %d dBFS alone gets from %d to %d dB", async (noiseDbfs, leastDb, mostDb) => {
  const { source } = await openAir({ noiseDbfs }, ADAPTIVE);
  await listen(source, 2);
  expect(gainOf(source)).toBeGreaterThanOrEqual(leastDb);
  expect(gainOf(source)).toBeLessThanOrEqual(mostDb);
});

test("strong bursts for 2% of the time, as from a nearby aircraft, do not lower the gain", async () => {
  const bursts = { frequencyHz: 145.05e6, dbfs: 0, isOn: (seconds) => seconds % 0.0137 < 0.00025 };
  const { source } = await openAir({ carriers: [bursts], noiseDbfs: -70 }, ADAPTIVE);
  const gains = (await listen(source, 4)).map(([, gainDb]) => gainDb);
  expect(gains).toEqual(gains.toSorted((first, second) => first - second));
  expect(gainOf(source)).toBe(49.6);
});

test("a scan's looks, each shorter than a window, add up to a gain for each band", () => {
  const gain = new AdaptiveGain([0, 10, 20, 30, 40], 20, 1);
  const look = (centerHz, low, high) => {
    gain.moveTo(centerHz);
    gain.write(
      Uint8Array.from({ length: 48_000 }, (_, index) => (index % 4 < 2 ? low : high)),
      2.4e6,
    );
    return gain.gainDb;
  };
  const rounds = Array.from({ length: 30 }, () => [look(1, 127, 128), look(2, 0, 255)]);
  expect(rounds.at(-1)).toEqual([40, 0]);
});

test("each band keeps its own gain, and setting a gain ends the adapting", async () => {
  const { source } = await openAir({ carriers: [{ frequencyHz: 145.05e6, dbfs: 1 }], noiseDbfs: -70 }, ADAPTIVE);
  await listen(source, 1.5);
  await source.configure({ centerHz: 433e6 });
  await listen(source, 1.5);
  expect(gainOf(source)).toBe(49.6);
  await source.configure({ centerHz: 145e6 });
  expect(source.state.hardware.settings).toMatchObject({ gainDb: 28, adaptiveGain: true });
  await source.configure({ gainDb: 49.6 });
  expect(await listen(source, 1.5)).toEqual([]);
  expect(source.state.hardware.settings).toMatchObject({ gainDb: 49.6, adaptiveGain: false });
});

/** Runs a loop against a peak level, in dBFS at 0 dB of gain, and returns each `[when, gain]` that it moves to. */
function follow(levelAt, seconds) {
  const loop = new GainLoop(
    Array.from({ length: 26 }, (_, step) => 2 * step),
    30,
  );
  const moves = [];
  for (let now = 0; now < seconds; now += loop.windowSeconds) {
    const { gainDb } = loop;
    const overDb = levelAt(now) + gainDb;
    loop.update({ peakDbfs: Math.min(0, overDb), clippedShare: Math.max(0, 1 - 10 ** (-overDb / 10)), floorDbfs: -45 });
    if (loop.gainDb !== gainDb) moves.push([now, loop.gainDb]);
  }
  return moves;
}

test("a level that wanders by up to 3 dB, however slowly, causes no hunting", () => {
  const property = fc.property(
    fc.integer({ min: -480, max: -50 }),
    fc.integer({ min: 1, max: 200 }),
    (tenths, period) => {
      const moves = follow((now) => tenths / 10 + 1.5 * Math.sin((2 * Math.PI * now) / period), 1200);
      expect(moves.filter(([when]) => when > 2 + period)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 14, numRuns: 100 });
});

test("gain comes back after one strong call, but does not follow calls that keep coming", () => {
  const once = follow((now) => (now > 5 && now < 10 ? -20 : -70), 60);
  expect(once.findLast(([when]) => when < 7)[1]).toBe(18);
  expect(once.at(-1)).toEqual([expect.toSatisfy((when) => when > 25 && when < 35), 50]);
  const often = follow((now) => (now % 60 > 50 ? -20 : -70), 3600);
  expect(often.filter(([when, gainDb]) => when > 300 && gainDb === 50).length).toBeLessThanOrEqual(5);
});

test("the levels do not depend on how the samples were cut", () => {
  const samples = Uint8Array.from(
    { length: 60_000 },
    (_, index) => 128 + ((index * index) % 251) * Math.sin(index / 9e3),
  );
  const levelsOf = (length) => {
    const meter = new LevelMeter();
    for (let start = 0; start < samples.length; start += length) {
      if (meter.write(samples.subarray(start, start + length), 0, 25_000) !== undefined) return meter.read();
    }
  };
  const whole = levelsOf(samples.length);
  expect(whole.clippedShare).toBeGreaterThan(0);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), (pairs) => void expect(levelsOf(2 * pairs)).toEqual(whole)),
    { seed: 14, numRuns: 20 },
  );
});
