import { expect, test, vi } from "vitest";
import { calibrate } from "../src/calibration/calibrate.js";
import { benchReceiver } from "./support/bench-receiver.js";
import { openAir } from "./support/simulated-air.js";

vi.setConfig({ testTimeout: 60_000 });

const station = (frequencyHz, dbfs = -20) => ({ frequencyHz, dbfs, deviationHz: 50e3, toneHz: 437 });

test("broadcast stations give the crystal's error, whatever correction is set, and outvote one that is off", async () => {
  const clockSpur = { frequencyHz: 96_002_000, dbfs: -10 };
  const carriers = [station(88.1e6), station(99.95e6, -30), station(104_303_000, -10), clockSpur];
  const { source } = await openAir({ carriers, ppm: -83.4 }, { sampleRateHz: 300e3, ppm: 20 });
  const { ppm, uncertaintyPpm, references } = await calibrate(source);
  expect(ppm).toBeCloseTo(-83.4, 0);
  expect(uncertaintyPpm).toBeLessThan(1);
  expect(references.map(({ frequencyHz }) => frequencyHz)).toEqual([104.3e6, 88.1e6, 99.95e6]);
});

test.each([
  ["narrow FM, whose strongest line is a sideband", 57, { frequencyHz: 162.55e6, dbfs: -35, deviationHz: 2405 }],
  ["deep AM", -120, { frequencyHz: 127.4e6, dbfs: -30, depth: 0.95 }],
  ["a carrier under the band's noise", 11.3, { frequencyHz: 432.4e6, dbfs: -62 }],
  ["a broadcast station", 60, station(96.3e6)],
  ["a time signal on HF", 3, { frequencyHz: 10e6, dbfs: -30, depth: 0.5 }],
  ["a transmitter that comes on late", -40, { frequencyHz: 145.5e6, dbfs: -30, isOn: (seconds) => seconds > 2 }],
])("%s at a known frequency gives %d ppm", async (_name, ppm, carrier) => {
  const { source } = await openAir({ carriers: [carrier], ppm, model: "blog-v4" });
  const calibration = await calibrate(source, { frequencyHz: carrier.frequencyHz });
  expect(calibration.ppm).toBeCloseTo(ppm, 0);
  expect(calibration.uncertaintyPpm).toBeLessThan(1);
});

test.each([
  ["noise", [], undefined],
  ["noise at a known frequency", [], 162.55e6],
  ["a signal too far from the known frequency", [{ frequencyHz: 162.6e6, dbfs: -20 }], 162.55e6],
])("%s is nothing to measure", async (_name, carriers, frequencyHz) => {
  const { source } = await openAir({ carriers, noiseDbfs: -25 });
  await expect(calibrate(source, { frequencyHz })).rejects.toMatchObject({ code: "nothing-to-measure" });
});

function recording(centerHz, seconds) {
  const state = { centerHz, sampleRateHz: 240e3 };
  const block = { ...state, samples: new Uint8Array(2 * 240e3 * seconds).fill(128), settled: true, lostSamples: 0 };
  return { format: "cu8", state, blocks: () => [block] };
}

test.each([
  ["a recording of another band", recording(145e6, 2), undefined, /does not reach the broadcast FM band/],
  ["a frequency outside a recording", recording(145e6, 2), 146e6, /does not reach 146 MHz/],
  ["a short recording", recording(96e6, 0.5), undefined, /too short/],
])("%s is refused for that, and not for a lack of signal", async (_name, source, frequencyHz, cause) => {
  await expect(calibrate(source, { frequencyHz })).rejects.toThrow(cause);
});

test("direct sampling does not reach the broadcast band, and is told what it does reach", async () => {
  const { source } = await openAir({}, { directSampling: "q" });
  await expect(calibrate(source)).rejects.toMatchObject({ remedy: expect.stringContaining("0 Hz to 28.8 MHz") });
});

test("the calibrate command corrects the dongle and returns it to its band, as does a refusal", async () => {
  const air = { carriers: [{ frequencyHz: 162.55e6, dbfs: -30 }], ppm: 42 };
  const { source } = await openAir(air, { centerHz: 145e6, gainDb: 20.7 });
  const receiver = benchReceiver({ historySeconds: 1 });
  const events = [];
  const link = receiver.connect((event) => events.push(event));
  const until = (test) => vi.waitUntil(() => events.splice(0).find(test), { timeout: 50_000 });
  const playing = receiver.play(async () => source);
  await until(({ state }) => state?.phase === "running");
  link.send({ type: "calibrate", frequencyHz: 3e9 });
  expect(await until(({ type }) => type === "problem")).toMatchObject({ problem: { code: "out-of-range" } });
  link.send({ type: "calibrate", frequencyHz: 162.55e6 });
  const { calibration } = await until(({ type }) => type === "calibration");
  expect(calibration.ppm).toBeCloseTo(42, 0);
  const settings = { ppm: calibration.ppm, centerHz: 145e6, sampleRateHz: 240e3, gainDb: 20.7 };
  expect(receiver.source.hardware.settings).toMatchObject(settings);
  await Promise.all([receiver.close(), playing]);
});
