import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HdlcDeframer, PacketDecoder, PacketDemodulator } from "../src/index.js";
import { afsk, g3ruh, joined, transmission, uiFrame } from "./support/packet-signals.js";
import { gaussianNoise } from "./support/seeded-noise.js";

const FRAME = uiFrame(["APRS", "N0CALL-7", "WIDE1-1"], "!4903.50N/07201.75W-Test \xff\xff~~\x00\x00");
const BITS = transmission([FRAME]);

function decode(audio, sampleRateHz, baud, chunkSizes = [audio.length]) {
  const frames = [];
  const decoder = new PacketDecoder({ sampleRateHz, baud, onFrame: (frame) => frames.push(frame) });
  for (let start = 0, turn = 0; start < audio.length; turn++) {
    const end = start + chunkSizes[turn % chunkSizes.length];
    decoder.write(audio.subarray(start, end));
    start = end;
  }
  decoder.flush();
  decoder.dispose();
  return frames;
}

const bytesIn = (...settings) => decode(...settings).map((frame) => frame.bytes);

function withNoise(audio, deviation, seed = 1) {
  return gaussianNoise(audio.length, deviation, seed).map((noise, index) => noise + audio[index]);
}

describe.each([
  { baud: 1200, modulate: afsk, ratesHz: [8000, 9600, 11_025, 22_050, 31_250.5, 44_100, 192_000] },
  { baud: 9600, modulate: g3ruh, ratesHz: [16_000, 22_050, 24_000, 31_250.5, 38_400, 44_100, 192_000] },
])("at $baud baud", ({ baud, modulate, ratesHz }) => {
  const sampleRateHz = 48_000;
  const audio = modulate(BITS, { sampleRateHz });

  it.each(ratesHz)("hears a frame once at %d Hz, and says when it ended", (rateHz) => {
    const frames = decode(modulate(BITS, { sampleRateHz: rateHz }), rateHz, baud);
    expect(frames).toMatchObject([{ source: "N0CALL-7", bytes: FRAME }]);
    expect(Math.abs(frames[0].timeSeconds * baud - (BITS.length - 3))).toBeLessThan(3);
    expect(structuredClone(frames)).toEqual(frames);
  });

  it.each([
    [1e-9, 0],
    [-3000, 2500],
    [1, 10_000],
    [2 ** 31, 0],
  ])("takes a scale of %d with an offset of %d", (scale, offset) => {
    const scaled = audio.map((sample) => sample * scale + offset);
    expect(bytesIn(scaled, sampleRateHz, baud)).toEqual([FRAME]);
  });

  it.each([0.98, 1.02])("follows a clock that runs at %d times the baud", (factor) => {
    expect(bytesIn(modulate(BITS, { sampleRateHz, baud: baud * factor }), sampleRateHz, baud)).toEqual([FRAME]);
  });

  it("hears mistuned frames with a lead of 50 ms, straight after the louder noise of an open squelch", () => {
    const burst = modulate(transmission([FRAME], Math.ceil(baud / 160)), { sampleRateHz }).map((level) => level + 0.7);
    const parts = Array.from({ length: 10 }, (_, seed) => [
      gaussianNoise(24_000, 5, seed),
      withNoise(burst, 0.1, seed),
    ]);
    expect(bytesIn(joined(...parts.flat()), sampleRateHz, baud)).toEqual(new Array(10).fill(FRAME));
  });

  it("reports a frame that is sent twice running, twice", () => {
    const short = uiFrame(["A", "B"], "");
    expect(bytesIn(modulate(transmission([short, short]), { sampleRateHz }), sampleRateHz, baud)).toEqual([
      short,
      short,
    ]);
  });

  it("recovers from silence and from samples that are not finite", () => {
    const bad = Float32Array.of(Number.NaN, Number.POSITIVE_INFINITY, -3e38);
    expect(bytesIn(joined(bad, new Float32Array(96_000), bad, audio), sampleRateHz, baud)).toEqual([FRAME]);
  });

  it("reports without a flush, and keeps time across one", () => {
    const times = [];
    const decoder = new PacketDecoder({ sampleRateHz, baud, onFrame: (frame) => times.push(frame.timeSeconds) });
    decoder.write(audio);
    decoder.flush();
    decoder.write(joined(audio, new Float32Array(0.11 * sampleRateHz)));
    decoder.dispose();
    expect(times[1] - times[0]).toBeCloseTo(audio.length / sampleRateHz, 2);
  });

  it("gives the same frames and times however the audio is cut", () => {
    const noisy = withNoise(joined(audio, audio, audio), baud === 1200 ? 1 : 0.3);
    const whole = decode(noisy, sampleRateHz, baud);
    expect(whole).toHaveLength(3);
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 9000 }), { minLength: 1 }), (sizes) => {
        expect(decode(noisy, sampleRateHz, baud, sizes)).toEqual(whole);
      }),
      { seed: 25, numRuns: 8, examples: [[[1]]] },
    );
  });

  it("offers its bits to a deframer of the caller's", () => {
    const frames = [];
    const openStream = () => {
      const deframer = new HdlcDeframer((bytes) => frames.push(bytes));
      return (bit) => deframer.writeBit(bit);
    };
    const demodulator = new PacketDemodulator({ sampleRateHz, baud, openStream });
    demodulator.write(audio);
    demodulator.flush();
    demodulator.dispose();
    expect(frames).toContainEqual(FRAME);
  });
});

describe("AFSK", () => {
  const sampleRateHz = 24_000;

  it.each([
    { highGain: 0.25 },
    { highGain: 4 },
    { tonesHz: [1300, 2300] },
    { tonesHz: [1100, 2100] },
    { tonesHz: [1200, 2400] },
    { phaseJumps: true },
  ])("copes with a transmitter that has %j", (fault) => {
    expect(bytesIn(withNoise(afsk(BITS, { sampleRateHz, ...fault }), 0.05), sampleRateHz, 1200)).toEqual([FRAME]);
  });

  it("hears a weak transmitter that can change tone only 8,000 times a second", () => {
    const deviation = Math.sqrt((0.5 * 8000) / 2 / 1200 / 10 ** 0.95);
    const audio = withNoise(joined(...new Array(20).fill(afsk(BITS, { sampleRateHz: 8000 }))), deviation);
    expect(bytesIn(audio, 8000, 1200).length).toBeGreaterThanOrEqual(14);
  });

  it("hears what no detector of single symbols can", () => {
    // At an Eb/N0 of 8 dB such a detector errs on exp(-Eb/2N0) / 2, or 2%, of the bits, and loses every frame.
    const deviation = Math.sqrt((0.5 * sampleRateHz) / 2 / 1200 / 10 ** 0.8);
    const audio = withNoise(joined(...new Array(20).fill(afsk(BITS, { sampleRateHz }))), deviation);
    const frames = bytesIn(audio, sampleRateHz, 1200);
    expect(frames.length).toBeGreaterThanOrEqual(14);
    for (const frame of frames) expect(frame).toEqual(FRAME);
  });
});

it.each([
  [7999, 1200],
  [11_025, 9600],
  [Number.NaN, 1200],
  [1e9, 1200],
  [48_000, 300],
])("refuses %d Hz at %d baud with a remedy", (sampleRateHz, baud) => {
  expect(() => new PacketDecoder({ sampleRateHz, baud, onFrame: () => undefined })).toThrow(
    expect.objectContaining({ code: "decoder-settings", remedy: expect.any(String) }),
  );
});
