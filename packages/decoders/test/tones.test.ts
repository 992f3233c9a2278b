import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CTCSS_TONES_HZ, DCS_CODES, DecoderError, type Tone, ToneDecoder, tonesMatch } from "../src/index.js";
import { code as tonesCode } from "../src/tones/code.js";
import { dcsWord } from "../src/tones/dcs-code.js";
import { bitsOf, deviationOf, IDLE } from "./support/pocsag-signal.js";
import { gaussianSource } from "./support/seeded-noise.js";

type Wave = (seconds: number) => number;

/** Published bit patterns, in the order sent. */
const PUBLISHED = {
  "023": "11001000000111000110111",
  "025": "10101000000111101101011",
  "026": "01101000000110111010011",
  "031": "10011000000111111000101",
  "032": "01011000000110101111101",
  "043": "11000100000101101101101",
};

const sine = (hz: number, peak: number) => (seconds: number) => peak * Math.sin(2 * Math.PI * hz * seconds);
const ctcss = (frequencyHz: number): Tone => ({ kind: "ctcss", frequencyHz });
const dcs = (code: string, inverted = false): Tone => ({ kind: "dcs", code, inverted });
const sentBits = (code: string) => [...dcsWord(code).toString(2).padStart(23, "0")].reverse().join("");

function keying(bits: string, peak: number, baud = 134.4): Wave {
  return (seconds) => (bits[Math.floor(seconds * baud) % 23] === "1" ? peak : -peak);
}

/** Harmonics of a gliding pitch: loud above 300 Hz, with some of the lower ones let through. */
function voice(seconds: number) {
  const turns = 140 * seconds + 2.5 * Math.sin(2 * Math.PI * 1.7 * seconds);
  const levels = [80, 150, 900, 800, 500, 300];
  return levels.reduce((sum, level, index) => sum + level * Math.sin(2 * Math.PI * (index + 1) * turns), 0);
}

/** A mistuned call under voice and noise from `start` to `end`, with a discriminator's roar before and after. */
function call(under: Wave, start: number, end: number, rateHz = 12_500, seed = 1) {
  const noise = gaussianSource(seed);
  return new Float32Array(Math.round((end + 0.5) * rateHz)).map((_, index) => {
    const seconds = index / rateHz;
    if (seconds < start || seconds > end) return 2500 * noise();
    return 1200 + under(seconds) + voice(seconds + seed) + 500 * noise();
  });
}

function hear(samples: Float32Array, sampleRateHz = 12_500, chunk = 100) {
  const events: { tone: Tone | undefined; seconds: number }[] = [];
  let written = 0;
  const decoder = new ToneDecoder({
    sampleRateHz,
    onTone: (tone) => {
      expect(decoder.tone).toBe(tone);
      events.push({ tone, seconds: written / sampleRateHz });
    },
  });
  while (written < samples.length) {
    written += chunk;
    decoder.write(samples.subarray(written - chunk, written));
  }
  decoder.dispose();
  return events;
}

function expectPrompt(under: Wave, tone: Tone, seed: number, rateHz = 12_500) {
  const start = (seed % 11) * 0.037;
  const events = hear(call(under, start, start + 1, rateHz, seed), rateHz);
  expect(events.map((event) => event.tone)).toEqual([tone, undefined]);
  expect(events[0].seconds - start).toBeLessThan(0.5);
  expect(events[1].seconds - start - 1).toBeGreaterThan(0);
  expect(events[1].seconds - start - 1).toBeLessThan(0.4);
}

const tonesOf = (samples: Float32Array) => hear(samples).map((event) => event.tone);

describe("CTCSS", () => {
  it.each(CTCSS_TONES_HZ.map((hz, index) => [hz, index]))("finds and drops %d Hz promptly", (hz, index) => {
    const encoderError = 1 + 0.004 * ((index % 3) - 1);
    expectPrompt(sine(hz * encoderError, 350), ctcss(hz), index);
  });

  it.each([8000, 16_000, 18_750.5, 48_000])("works at %d S/s", (rateHz) => {
    expectPrompt(sine(69.3, 350), ctcss(69.3), 3, rateHz);
  });

  it.each([
    [67, 69.3],
    [162.2, 159.8],
  ])("follows a change from %d to %d Hz with no gap", (from, to) => {
    const samples = call((seconds) => sine(seconds < 1 ? from : to, 400)(seconds), 0, 2);
    expect(tonesOf(samples)).toEqual([ctcss(from), undefined, ctcss(to), undefined]);
  });

  it.each([
    ["voice alone", () => 0],
    ["the DCS turn-off tone", sine(134.4, 500)],
    ["a tone between two standard ones", sine(68.15, 500)],
    ["mains hum", sine(100, 30)],
  ])("hears nothing in %s", (_, under) => {
    expect(tonesOf(call(under, 0, 10))).toEqual([]);
  });
});

describe("DCS", () => {
  it.each(Object.entries(PUBLISHED))("reads the published pattern of %s", (code, bits) => {
    expect(sentBits(code)).toBe(bits);
    expectPrompt(keying(bits, 500), dcs(code), 5);
  });

  it("finds and drops every code promptly", () => {
    expect(new Set(DCS_CODES).size).toBe(104);
    for (const [index, code] of DCS_CODES.entries()) expectPrompt(keying(sentBits(code), 400), dcs(code), index, 8000);
  });

  it("reports an inverted code by its upright name, which every one has", () => {
    expectPrompt(keying(PUBLISHED["023"], -500), dcs("047"), 2);
    for (const code of DCS_CODES) {
      expect(DCS_CODES.filter((other) => tonesMatch(dcs(other), dcs(code, true)))).toHaveLength(1);
    }
  });

  it("follows a sender whose clock is 0.3% off", () => {
    expect(tonesOf(call(keying(PUBLISHED["025"], 500, 134), 0, 15))).toEqual([dcs("025"), undefined]);
  });
});

describe("tonesMatch", () => {
  it("knows the published aliases", () => {
    for (const alias of [dcs("340"), dcs("766"), dcs("047", true)]) expect(tonesMatch(dcs("023"), alias)).toBe(true);
    expect(tonesMatch(dcs("754"), dcs("116", true))).toBe(true);
  });

  it("tells different tones apart", () => {
    expect(tonesMatch(ctcss(67), ctcss(67))).toBe(true);
    for (const other of [dcs("023", true), dcs("025"), ctcss(67), undefined]) {
      expect(tonesMatch(dcs("023"), other)).toBe(false);
    }
    expect(tonesMatch(ctcss(67), ctcss(69.3))).toBe(false);
  });
});

describe("ToneDecoder", () => {
  it("gives the same tones for any chunk size", () => {
    const samples = call((seconds) => (seconds < 1 ? sine(123, 300) : keying(PUBLISHED["031"], 400))(seconds), 0, 2);
    const property = fc.property(fc.integer({ min: 1, max: 40_000 }), (chunk) => {
      const tones = hear(samples, 12_500, chunk).map((event) => event.tone);
      expect(tones).toEqual([ctcss(123), undefined, dcs("031"), undefined]);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it("drops the tone in silence, and recovers from samples that are not numbers", () => {
    const samples = call(sine(88.5, 400), 0, 3).fill(Number.NaN, 12_500, 25_000);
    expect(tonesOf(samples)).toEqual([ctcss(88.5), undefined, ctcss(88.5), undefined]);
  });

  it("refuses a rate that cannot hold the tones", () => {
    for (const sampleRateHz of [0, 500, Number.NaN])
      expect(() => new ToneDecoder({ sampleRateHz })).toThrow(DecoderError);
    new ToneDecoder({ sampleRateHz: 672 }).dispose();
  });
});

it.each([512, 1200, 2400])("hears no tone in a pager's preamble and idle words at %d baud", (baud) => {
  const bits = bitsOf(new Array(16 * Math.ceil(baud / 400)).fill(IDLE));
  for (const shiftHz of [4500, 1000]) {
    const noise = gaussianSource(baud);
    const data = deviationOf(bits, { sampleRateHz: 24_000, baud, shiftHz }).map((hz) => hz + 1000 * noise());
    expect(hear(data, 24_000)).toEqual([]);
  }
});

it.each([-4000, 4000])("hears a tone and a code on a carrier that is %d Hz off", (offsetHz) => {
  const first = (under: Wave) => hear(call((seconds) => offsetHz - 1200 + under(seconds), 0.3, 1.5))[0]?.tone;
  expect(first(sine(88.5 * (1 + 60e-6), 500))).toEqual(ctcss(88.5));
  expect(first(keying(PUBLISHED["023"], 500))).toEqual(dcs("023"));
});

it("times a tone by its samples, however they are cut", () => {
  const samples = call(sine(88.5, 600), 1, 3);
  const timesOf = (chunk: number) => {
    const times: number[] = [];
    const decoder = tonesCode.create({ sampleRateHz: 12_500 }, (_, endSeconds) => times.push(endSeconds));
    for (let start = 0; start < samples.length; start += chunk) decoder.write(samples.subarray(start, start + chunk));
    return times;
  };
  const [found, gone] = timesOf(samples.length);
  expect([found > 1 && found < 1.5, gone > 3 && gone < 3.4]).toEqual([true, true]);
  expect(timesOf(77)).toEqual([found, gone]);
});
