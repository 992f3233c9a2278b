import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import * as browser from "../src/browser/index.js";
import { createAudioWriter, createIqWriter, openRecording } from "../src/node/index.js";
import { WavFraming } from "../src/write/wav-framing.js";
import { chunk, fmt, open, pack, readAll, riff, temporaryFolder } from "./support.js";

const IQ = { sampleFormat: "cu8", sampleRateHz: 1000, centerHz: 145.8e6, startTime: new Date("2024-03-09T17:05:42Z") };
const AUDIO = { sampleRateHz: 8000, channelCount: 1 };

afterEach(() => vi.useRealTimers());

test("audio is rounded and clipped, behind a 44-byte header", async () => {
  const path = join(temporaryFolder(), "a.wav");
  const writer = await createAudioWriter(path, { sampleRateHz: 8000, channelCount: 2 });
  writer.write(
    Float32Array.of(0.6 / 32768, -0.6 / 32768, 0.4 / 32768, -0.4 / 32768, 1, -1, 1e30, -Infinity, Number.NaN, 0.5),
  );
  writer.write(Int16Array.of(-7, 7));
  await writer.close();
  const samples = pack("Int16LE", [1, -1, 0, 0, 32767, -32768, 32767, -32768, 0, 16384, -7, 7]);
  expect(readFileSync(path)).toEqual(riff(fmt({ rate: 8000 }), chunk("data", samples)));
});

test.each([
  ["a.wav", "cu8"],
  ["a.wav", "cf32"],
  ["a.sigmf-data", "cu8"],
  ["a.sigmf-data", "cf32"],
])("%s keeps %s samples and what is known about them", async (name, sampleFormat) => {
  const path = join(temporaryFolder(), name);
  const type = sampleFormat === "cu8" ? Uint8Array : Float32Array;
  const samples = type.from({ length: 5000 }, (_, i) => i % 251);
  const writer = await createIqWriter(path, { ...IQ, sampleFormat });
  writer.write(samples.subarray(0, 1234));
  writer.write(new Uint8Array(samples.buffer, 1234 * type.BYTES_PER_ELEMENT));
  await writer.close();
  const recording = await openRecording(path);
  const { sampleFormat: _, ...facts } = IQ;
  expect(recording).toMatchObject({ ...facts, format: sampleFormat, warnings: [] });
  expect(await readAll(recording, type)).toEqual([...samples]);
  await recording.close();
});

test("floats are rounded to cu8 around 127.5", async () => {
  const path = join(temporaryFolder(), "a.cu8");
  const writer = await createIqWriter(path, { ...IQ, sampleFormat: "cf32" });
  writer.write(Float32Array.of(-2, -1, -0.001, 0.001, 1, 2));
  await writer.close();
  expect([...readFileSync(path)]).toEqual([0, 0, 127, 128, 255, 255]);
});

test("SigMF metadata is valid from the start, and notes gaps and retunes", async () => {
  const folder = temporaryFolder();
  const captures = () => JSON.parse(readFileSync(join(folder, "a.sigmf-meta"), "utf8")).captures.map(Object.values);
  const writer = await createIqWriter(join(folder, "a.sigmf-data"), IQ);
  const first = [0, 0, 145.8e6, "2024-03-09T17:05:42.000Z"];
  expect(captures()).toEqual([first]);
  writer.write(new Uint8Array(200));
  writer.noteGap(150);
  writer.noteGap(250);
  writer.write(new Uint8Array(200));
  writer.noteRetune(7e6);
  writer.write(new Uint8Array(2000));
  const all = [first, [100, 500, 145.8e6, "2024-03-09T17:05:42.500Z"], [200, 600, 7e6, "2024-03-09T17:05:42.600Z"]];
  expect(captures()).toEqual(all);
  writer.noteGap(1);
  await writer.close();
  expect([captures(), readdirSync(folder)]).toEqual([all, ["a.sigmf-data", "a.sigmf-meta"]]);
});

test("nothing is replaced or created without overwrite, or under a misleading name", async () => {
  const folder = temporaryFolder();
  const at = (name) => join(folder, name);
  for (const name of ["a.sigmf-meta", "a.wav"]) writeFileSync(at(name), "precious");
  const exists = { code: "exists", remedy: expect.stringContaining("--force") };
  await expect(createIqWriter(at("a.sigmf-data"), IQ)).rejects.toMatchObject(exists);
  await expect(createAudioWriter(at("a.wav"), AUDIO)).rejects.toMatchObject(exists);
  await expect(createAudioWriter(at("a.mp3"), AUDIO)).rejects.toMatchObject({ code: "bad-option" });
  await expect(createIqWriter(at("a.cs16"), IQ)).rejects.toMatchObject({ code: "bad-option" });
  await expect(createIqWriter(at("no/a.cu8"), IQ)).rejects.toMatchObject({ code: "not-found" });
  expect(readdirSync(folder).map((name) => readFileSync(at(name), "utf8"))).toEqual(["precious", "precious"]);
  await (await createIqWriter(at("a.sigmf-data"), { ...IQ, overwrite: true })).close();
  expect(existsSync(at("a.sigmf-data"))).toBe(true);
});

test("bare samples are not written under a name that would be read as the other kind", async () => {
  const folder = temporaryFolder();
  const refused = { code: "bad-option" };
  for (const name of ["a.s16", "a.PCM"])
    await expect(createIqWriter(join(folder, name), IQ)).rejects.toMatchObject(refused);
  const path = join(folder, "a.cs16");
  await expect(createAudioWriter(path, { ...AUDIO, channelCount: 1 })).rejects.toMatchObject(refused);
  expect(readdirSync(folder)).toEqual([]);

  const writer = await createAudioWriter(path, { ...AUDIO, channelCount: 2 });
  await writer.write(Int16Array.of(1, -2));
  await writer.close();
  expect(readFileSync(path).toString("hex")).toBe("0100feff");
});

test.each([
  ["live", 100],
  ["racing", 0],
])("at a %s pace, the file and its header always cover all but the last second", async (pace, stepMs) => {
  vi.useFakeTimers();
  const path = join(temporaryFolder(), "a.wav");
  const writer = await createAudioWriter(path, AUDIO);
  for (let i = 0; i < 100; i++) {
    vi.advanceTimersByTime(stepMs);
    writer.write(new Float32Array(800));
    const file = readFileSync(path);
    expect(Math.min(file.length - 44, file.readUInt32LE(40)) / 2).toBeGreaterThan(writer.sampleCount - 8000);
    if (pace === "live") expect(file.readUInt32LE(40)).toBe(file.length - 44);
  }
  await writer.close();
});

test.each([
  ["IQ", {}, 252, 0],
  ["audio", undefined, 80, 36],
])("%s becomes RF64 past 4 GiB, with few header patches on the way", (_, auxi, headerBytes, yieldedBytes) => {
  vi.useFakeTimers();
  const headers = [];
  const keep = (bytes) => headers.push(Buffer.from(bytes));
  const sink = { isSeekable: true, append: keep, writeAt: (_position, bytes) => keep(bytes) };
  const framing = new WavFraming(sink, { type: "s16", channelCount: 2, sampleRateHz: 48_000 }, auxi);
  for (let frames = 0; frames < 1.25e9; frames += 36_000) framing.checkpoint(frames);
  framing.finish(1.25e9);
  const last = headers.at(-1);
  expect(headers.length).toBeLessThan(30);
  expect([headers[0].length + yieldedBytes, last.length]).toEqual([headerBytes, headerBytes]);
  expect(last.toString("latin1", 0, 16)).toBe("RF64\xff\xff\xff\xffWAVEds64");
  const dataBytes = 5e9 - yieldedBytes;
  const sizes = [20, 28, 36].map((at) => Number(last.readBigUInt64LE(at)));
  expect(sizes).toEqual([dataBytes + headerBytes - 8, dataBytes, dataBytes / 4]);
});

function slowFile(quotaBytes = 100_000) {
  const content = Buffer.alloc(quotaBytes);
  let size = 0;
  return {
    closed: undefined,
    async write({ position, data }) {
      await new Promise((resolve) => setTimeout(resolve, data.length % 3));
      if (position + data.length > quotaBytes) throw new DOMException("Full", "QuotaExceededError");
      content.set(data, position);
      size = Math.max(size, position + data.length);
    },
    async close() {
      this.closed = content.subarray(0, size);
    },
  };
}

test("in the browser, a caller may reuse its buffer without awaiting", async () => {
  const file = slowFile();
  const writer = await browser.createIqWriter(file, IQ);
  const block = new Uint8Array(500);
  for (let i = 0; i < 20; i++) writer.write(block.fill(i));
  await writer.close();
  const expected = Array.from({ length: 10_000 }, (_, i) => Math.floor(i / 500));
  expect(await readAll(await open("a.wav", file.closed), Uint8Array)).toEqual(expected);
});

test("in the browser, SigMF is one archive, with its gaps", async () => {
  const file = slowFile();
  const writer = await browser.createIqWriter(file, { ...IQ, container: "sigmf" });
  writer.write(new Uint8Array(600).fill(1));
  writer.noteGap(50);
  writer.write(new Uint8Array(100).fill(2));
  await writer.close();
  const recording = await open("a.sigmf", file.closed);
  const captures = [{ sampleStart: 0 }, { sampleStart: 300, gapSamples: 50 }];
  expect(recording).toMatchObject({ container: "sigmf-archive", centerHz: IQ.centerHz, captures, warnings: [] });
  expect(await readAll(recording, Uint8Array)).toEqual([...Array(600).fill(1), ...Array(100).fill(2)]);
});

test("a failure that nobody awaited is reported by close", async () => {
  const writer = await browser.createAudioWriter(slowFile(1000), AUDIO);
  writer.write(new Float32Array(8000));
  await expect(writer.close()).rejects.toMatchObject({
    code: "disk-full",
    message: expect.stringMatching(/discarded the whole/),
  });
});
