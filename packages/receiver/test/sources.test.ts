import { openRecording } from "@superhet/iq-files/browser";
import { createRing, RingProducer } from "@superhet/ring-buffer";
import { describe, expect, it } from "vitest";
import { openDemoSource } from "../src/sources/demo-source.js";
import { RecordingSource } from "../src/sources/recording-source.js";
import { SoundcardSource } from "../src/sources/soundcard-source.js";
import { limitDuration } from "../src/sources/source.js";

describe("a recording", () => {
  async function open(options) {
    const file = new File([new Uint8Array(2 * 800).fill(100)], "short_7M_8k.cu8");
    const source = await RecordingSource.open(() => openRecording([file]), { paced: true });
    const blocks = source.blocks(options)[Symbol.asyncIterator]();
    return { source, next: async () => (await blocks.next()).value };
  }

  it("seeks and loops", async () => {
    const { source, next } = await open();
    source.setPlayback({ timeSeconds: 0.06, loop: true });
    expect([await next(), await next(), await next()].map((block) => block.timeSeconds)).toEqual([0.06, 0.08, 0]);
  });

  it("can hold at its end, and plays again from the start", async () => {
    const { source, next } = await open({ holdAtEnd: true });
    source.setPlayback({ timeSeconds: 0.1 });
    expect([(await next()).samples.length, source.state.playback.paused]).toEqual([0, true]);
    const resumed = next();
    source.setPlayback({ paused: false });
    expect((await resumed).timeSeconds).toBe(0);
  });

  it("is cut to a duration exactly", async () => {
    const { source } = await open();
    let length = 0;
    for await (const { samples } of limitDuration(source.blocks(), 0.055)) length += samples.length;
    expect(length).toBe(2 * 440);
  });
});

it("a sound card's I and Q are swapped on request, cleaned of DC, and its drops counted", async () => {
  const ring = createRing(Float32Array, 96_000, { frameLength: 2 });
  const producer = new RingProducer(ring);
  const source = new SoundcardSource({ ring, label: "", sampleRateHz: 48_000, centerHz: 7e6, swapIq: true });
  const blocks = source.blocks()[Symbol.asyncIterator]();
  const first = blocks.next();
  const turn = (index) => (2 * Math.PI * 3000 * (index >> 1)) / 48_000;
  producer.writeOrDrop(
    Float32Array.from({ length: 96_100 }, (_, n) => 0.2 + 0.5 * (n % 2 ? Math.sin : Math.cos)(turn(n))),
  );
  expect((await first).value.lostSamples).toBe(50);
  for (let skipped = 0; skipped < 40; skipped++) await blocks.next();
  const [i0, q0, i1, q1] = (await blocks.next()).value.samples;
  expect(Math.hypot(i0, q0)).toBeCloseTo(0.5, 1);
  expect(Math.atan2(i0 * q1 - q0 * i1, i0 * i1 + q0 * q1)).toBeCloseTo(-turn(2), 1);
});

it.each([
  [{}, 96.5e6, 96.5e6],
  [{ directSampling: "q" }, 0, 28.8e6],
  [{ converterOffsetHz: -9750e6 }, 9750e6, 11_520e6],
])("the demo band opens within its reach with %j", async (settings, lowHz, highHz) => {
  const source = await openDemoSource(settings);
  await source.close();
  expect(source.state.centerHz).toBeGreaterThanOrEqual(lowHz);
  expect(source.state.centerHz).toBeLessThanOrEqual(highHz);
});
