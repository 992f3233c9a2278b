import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openRecording } from "@superhet/iq-files/node";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { receive } from "../src/node/receive.js";
import { RecordingSource } from "../src/sources/recording-source.js";
import { CENTER, fmBand, purity, RATE } from "./support/signals.js";

/** 3.36 million samples: three stretches that are read in place, and a tail that is not. */
const SECONDS = 14;
const AUDIO_RATE_HZ = 16_000;
const COMMANDS = [
  { type: "channel.set", id: 1, settings: { frequencyHz: CENTER + 50_000, mode: "nfm" } },
  { type: "audio.start", sampleRateHz: AUDIO_RATE_HZ, channelCount: 1, events: true },
];

describe("a cu8 file that is read straight into the channel bank", { timeout: 30_000 }, () => {
  let folder = "";
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "receiver-"));
    const station = { offsetHz: 50_000, toneAt: (seconds) => (seconds < 10 ? 700 : 1100) };
    writeFileSync(join(folder, "band.cu8"), fmBand(SECONDS, [station]));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function hear({ inPlace, ...options }) {
    const recording = await openRecording(join(folder, "band.cu8"), { sampleRateHz: RATE, centerHz: CENTER });
    const source = await RecordingSource.open(async () => recording, {});
    const readAtOnce = vi.spyOn(source, "readAtOnce");
    const close = vi.spyOn(source, "close");
    if (!inPlace) source.readAtOnce = undefined;
    const audio = [];
    let timeSeconds = 0;
    const onEvent = (event) => {
      if (event.type === "audio") for (const sample of event.samples) audio.push(sample);
      if (event.type === "status") timeSeconds = event.status.timeSeconds;
    };
    await receive(source, { commands: COMMANDS, onEvent, ...options });
    expect(close).toHaveBeenCalled();
    return { audio, timeSeconds, fillCount: readAtOnce.mock.results.filter(({ value }) => value).length };
  }

  it.each([
    [undefined, SECONDS, 3],
    [60, SECONDS, 3],
    [11, 11, 2],
    [2 ** 21 / RATE, 2 ** 21 / RATE, 1],
    [1, 1, 0],
  ])("sounds the same as in blocks, with a duration of %s", async (durationSeconds, heardSeconds, fillCount) => {
    const direct = await hear({ inPlace: true, durationSeconds });
    const inBlocks = await hear({ inPlace: false, durationSeconds });
    expect([direct.fillCount, inBlocks.fillCount]).toEqual([fillCount, 0]);
    expect(direct.timeSeconds).toBeCloseTo(heardSeconds, 9);
    expect(direct.timeSeconds).toBeCloseTo(inBlocks.timeSeconds, 9);
    expect(direct.audio.length / AUDIO_RATE_HZ).toBeCloseTo(heardSeconds, 1);
    expect(direct.audio.length).toBe(inBlocks.audio.length);
    expect(direct.audio.findIndex((sample, index) => sample !== inBlocks.audio[index])).toBe(-1);
    expect(purity(direct.audio.slice(8000, 9600), 700)).toBeGreaterThan(0.99);
  });

  it("ends when it is aborted, with the sound so far", async () => {
    const stop = new AbortController();
    const { audio, timeSeconds, fillCount } = await hear({
      inPlace: true,
      signal: stop.signal,
      ready: () => stop.abort(),
    });
    expect(fillCount).toBe(1);
    expect(timeSeconds).toBeCloseTo(2 ** 20 / RATE, 9);
    expect(audio.length / AUDIO_RATE_HZ).toBeCloseTo(timeSeconds, 1);
  });
});
