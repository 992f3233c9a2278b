import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openRecording } from "../src/node/index.js";
import { chunk, fmt, open, readAll, riff, temporaryFolder } from "./support.js";

const RATE = { sampleRateHz: 1000 };
const BYTES = Uint8Array.from({ length: 20 }, (_, index) => 120 + index);

async function openPath(path, overrides) {
  const recording = await openRecording(path, { ...RATE, ...overrides });
  onTestFinished(() => recording.close());
  return recording;
}

function openSaved(name, bytes, overrides) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, bytes);
  return openPath(path, overrides);
}

function atOnce(recording, length) {
  const target = new Uint8Array(length);
  return recording.readAtOnce(target) && target;
}

test.each([
  ["a.cu8", BYTES],
  ["a.wav", riff(fmt({ bits: 8, rate: 1000 }), chunk("data", BYTES), chunk("LIST", new Uint8Array(16)))],
])("%s gives whole blocks at once, and leaves a short tail to read", async (name, bytes) => {
  const recording = await openSaved(name, bytes);
  expect([atOnce(recording, 8), atOnce(recording, 8)]).toEqual([BYTES.slice(0, 8), BYTES.slice(8, 16)]);
  expect([atOnce(recording, 8), recording.position]).toEqual([false, 8]);
  expect(await readAll(recording, Uint8Array)).toEqual([...BYTES.slice(16)]);
});

test("it follows a seek, and gives no half sample and nothing after the end or a close", async () => {
  const recording = await openSaved("a.cu8", BYTES);
  recording.seek(6);
  expect([atOnce(recording, 7), atOnce(recording, 8), atOnce(recording, 2)]).toEqual([false, BYTES.slice(12), false]);
  recording.seek(0);
  await recording.close();
  expect(atOnce(recording, 2)).toBe(false);
});

test.each(["cs8", "cs16", "cf32"])("%s needs converting, and is left to read", async (format) => {
  const recording = await openSaved(`a.${format}`, new Uint8Array(64));
  expect([atOnce(recording, 8), recording.position]).toEqual([false, 0]);
});

test("swapped I and Q are left to read", async () => {
  const recording = await openSaved("a.cu8", BYTES.slice(0, 4), { swapIq: true });
  expect(atOnce(recording, 4)).toBe(false);
  expect(await readAll(recording, Uint8Array)).toEqual([121, 120, 123, 122]);
});

test("no block spans two captures", async () => {
  const base = join(temporaryFolder(), "a");
  const captures = [0, 3].map((start) => ({ "core:sample_start": start, "core:frequency": 1e6 * (start + 1) }));
  writeFileSync(`${base}.sigmf-meta`, JSON.stringify({ global: { "core:datatype": "cu8" }, captures }));
  writeFileSync(`${base}.sigmf-data`, BYTES);
  const recording = await openPath(`${base}.sigmf-data`);
  expect([8, 6, 8].map((length) => atOnce(recording, length))).toEqual([false, BYTES.slice(0, 6), BYTES.slice(6, 14)]);
});

test("a browser's file would have to wait, and is left to read", async () => {
  const recording = await open("a.cu8", BYTES, RATE);
  expect(atOnce(recording, 8)).toBe(false);
  expect(await readAll(recording, Uint8Array)).toEqual([...BYTES]);
});

test.skipIf(process.platform === "win32")("so is a pipe, which loses nothing", async () => {
  const path = join(temporaryFolder(), "a.cu8");
  execFileSync("mkfifo", [path]);
  const [recording] = await Promise.all([openPath(path), writeFile(path, BYTES)]);
  expect(atOnce(recording, 8)).toBe(false);
  expect(await readAll(recording, Uint8Array)).toEqual([...BYTES]);
});
