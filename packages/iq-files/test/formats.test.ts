import { describe, expect, onTestFinished, test, vi } from "vitest";
import { describeRecording, openAudio, openRecording } from "../src/browser/index.js";
import { chunk, fmt, join8, open, pack, readAll, riff, u32, u64 } from "./support.js";

const TUNING = { sampleRateHz: 1000, centerHz: 1e6 };

function pair(global, captures, data, dataName = "a.sigmf-data") {
  const core = (fields) => Object.fromEntries(Object.entries(fields).map(([key, value]) => [`core:${key}`, value]));
  const meta = { global: core({ datatype: "cu8", sample_rate: 1000, ...global }), captures: captures.map(core) };
  return [new File([data], dataName), new File([`\ufeff${JSON.stringify(meta)}`], "a.sigmf-meta")];
}

describe("every SigMF datatype", () => {
  const signed = (bits) => [
    [-(2 ** (bits - 1)), 2 ** (bits - 2)],
    [-1, 0.5],
  ];
  const unsigned = (bits) => [
    [0, 2 ** bits - 1],
    [-1, 1],
  ];
  const float = [
    [-0.25, 3],
    [-0.25, 3],
  ];
  const wide = [
    ["i16", "Int16", signed(16)],
    ["u16", "UInt16", unsigned(16)],
    ["i32", "Int32", signed(32)],
    ["u32", "UInt32", unsigned(32)],
    ["f32", "Float", float],
    ["f64", "Double", float],
  ];
  test.each([
    ["cu8", "UInt8", unsigned(8)],
    ["ci8", "Int8", signed(8)],
    ...wide.flatMap(([type, method, values]) => [
      [`c${type}_le`, `${method}LE`, values],
      [`c${type}_be`, `${method}BE`, values],
    ]),
  ])("%s", async (datatype, method, [stored, expected]) => {
    const recording = await openRecording(
      pair({ datatype }, [{ sample_start: 0, frequency: 5e6 }], pack(method, stored)),
    );
    expect(recording).toMatchObject({ container: "sigmf", sampleRateHz: 1000, centerHz: 5e6, sampleCount: 1 });
    expect(await readAll(recording)).toEqual(expected);
  });
});

test("cu8 comes untouched as bytes, and anything else as the bytes of cf32", async () => {
  const cu8 = await open("a.cu8", Uint8Array.of(1, 2, 254, 255), TUNING);
  expect([cu8.deliveredFormat, await readAll(cu8, Uint8Array, 3)]).toEqual(["cu8", [1, 2, 254, 255]]);
  const cs8 = await open("a.cs8", Int8Array.of(0, -64), TUNING);
  expect([cs8.deliveredFormat, await readAll(cs8, Uint8Array)]).toEqual(["cf32", [...pack("FloatLE", [0, -0.5])]]);
});

test("overrides beat the name, and swapIq swaps", async () => {
  const recording = await open("a_1M_2k.cf32", Uint8Array.of(1, 2, 3, 4), { ...TUNING, format: "CU8", swapIq: true });
  expect(recording).toMatchObject({ ...TUNING, format: "cu8", durationSeconds: 0.002 });
  expect(await readAll(recording, Uint8Array)).toEqual([2, 1, 4, 3]);
});

test("NaN, infinite and absurd values become 0 and are counted", async () => {
  const recording = await open("a.cf32", Float32Array.of(Number.NaN, 1, -Infinity, 3e38), TUNING);
  expect(await readAll(recording)).toEqual([0, 1, 0, 0]);
  expect([recording.invalidValues, recording.warnings]).toEqual([3, [expect.stringContaining("NaN")]]);
});

test("SigMF captures give retunes and gaps, and no read spans two", async () => {
  const captures = [
    { sample_start: 100, frequency: 1e6, global_index: 500, datetime: "2024-01-02T03:04:05.678901Z" },
    { sample_start: 103, global_index: 510 },
    { sample_start: 104, frequency: 2e6 },
  ];
  const recording = await openRecording(pair({ offset: 100 }, captures, new Uint8Array(12)), { centerHz: 11e6 });
  expect(recording.captures).toEqual([
    { sampleStart: 0, centerHz: 11e6, gapSamples: 0, startTime: new Date("2024-01-02T03:04:05.678Z") },
    { sampleStart: 3, centerHz: 11e6, gapSamples: 7 },
    { sampleStart: 4, centerHz: 12e6, gapSamples: 0 },
  ]);
  const read = () => recording.read(new Uint8Array(100));
  expect([await read(), await read(), await read(), await read()]).toEqual([6, 2, 4, 0]);
  recording.seek(1);
  expect(await read()).toBe(4);
});

test("a SigMF time that lacks its Z is still UTC", async () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => vi.unstubAllEnvs());
  const captures = [{ sample_start: 0, frequency: 1e6, datetime: "2024-01-02T03:04:05.678901" }];
  const { startTime } = await openRecording(pair({}, captures, new Uint8Array(2)));
  expect(startTime).toEqual(new Date("2024-01-02T03:04:05.678Z"));
});

test("SigMF may describe a foreign file, with headers, a trailer and more channels", async () => {
  const global = { dataset: "../../x.dat", trailing_bytes: 5, num_channels: 2 };
  const captures = [
    { sample_start: 0, header_bytes: 3 },
    { sample_start: 1, header_bytes: 1 },
  ];
  const data = join8("abc", [0, 255, 9, 9], "d", [255, 0, 9, 9], "tail.");
  expect(await readAll(await openRecording(pair(global, captures, data, "x.dat")))).toEqual([-1, 1, 1, -1]);
});

test("a SigMF archive is found by content, and survives being cut off", async () => {
  const entry = (name, body) => {
    const header = Buffer.alloc(512);
    header.write(name);
    header.write(body.length.toString(8).padStart(11, "0"), 124);
    header.write("ustar\x0000", 257);
    return join8(header, body, Buffer.alloc(-body.length & 511));
  };
  const meta = Buffer.from(await pair({}, [], "")[1].arrayBuffer());
  const tar = join8(
    entry("r/._r.sigmf-meta", "junk"),
    entry("r/r.sigmf-meta", meta),
    entry("r/r.sigmf-data", [1, 2, 3, 4]),
  );
  expect(await readAll(await open("r.bin", tar), Uint8Array)).toEqual([1, 2, 3, 4]);
  const cut = await open("r.sigmf", tar.subarray(0, tar.length - 510));
  expect(cut).toMatchObject({
    container: "sigmf-archive",
    sampleCount: 1,
    warnings: [expect.stringMatching(/truncated/)],
  });
});

test.each([
  [16, pack("Int16LE", [16384, -32768])],
  [24, pack("Int32LE", [2 ** 22, -(2 ** 23)])],
])("sdriq of %d bits", async (bits, samples) => {
  const recording = await open("a.sdriq", join8(u32(48_000), u64(10e9, 1.7e12), u32(bits, 0, 0), samples));
  expect(recording).toMatchObject({ sampleRateHz: 48_000, centerHz: 10e9, startTime: new Date(1.7e12) });
  expect(await readAll(recording)).toEqual([0.5, -1]);
});

test("audio is the first channel, from WAV or bare s16le", async () => {
  const wav = new File([riff(fmt({ channels: 3, bits: 8 }), chunk("data", [128, 1, 2, 192, 3, 4]))], "a.wav");
  expect(await describeRecording([wav])).toMatchObject({
    kind: "audio",
    format: "u8",
    channelCount: 3,
    sampleCount: 2,
  });
  expect(await readAll(await openAudio([wav]))).toEqual([0, 0.5]);
  expect(await readAll(await openAudio([new File([Int16Array.of(-16384)], "a_24k.s16")]))).toEqual([-0.5]);
  await expect(openAudio([new File([new Uint8Array(2)], "a_24k.cu8")])).rejects.toMatchObject({ code: "not-audio" });
});

test("a browser's file is fetched in long blocks both ways, and in short ones after a leap", async () => {
  const bytes = Uint8Array.from({ length: 2 ** 23 }, (_, index) => index % 251);
  const file = new File([bytes], "a.cu8");
  const recording = await openRecording([file], TUNING);
  const slice = vi.spyOn(file, "slice");
  const fetchedFor = async (samples) => {
    slice.mockClear();
    for (const sample of samples) {
      const target = new Uint8Array(1000);
      recording.seek(sample);
      await recording.read(target);
      expect(target).toEqual(bytes.slice(2 * sample, 2 * sample + 1000));
    }
    return slice.mock.calls.map(([start, end]) => end - start);
  };
  expect(await fetchedFor([3e6, 2.9e6, 2.8e6, 2.7e6])).toEqual([1000, 2 ** 20]);
  expect(await fetchedFor([1e6, 1.1e6, 1.2e6, 1.3e6])).toEqual([1000, 2 ** 20]);
});
