import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DecoderError, RdsDecoder, RdsFramer, type RdsGroup } from "../src/index.js";
import { bitsOf, GROUP_SECONDS, multiplexOf, nameGroups, symbolsOf, type Words } from "./support/rds-signal.js";
import { gaussianSource, uniformSource } from "./support/seeded-noise.js";

/** Of both versions, with nothing to guess but the PI code. */
function randomGroups(count: number, seed = 1): Words[] {
  const uniform = uniformSource(seed);
  const word = () => Math.floor(uniform() * 0x10000);
  return Array.from({ length: count }, () => [0x6201, word(), word(), word()]);
}

function frame(feed: (framer: RdsFramer) => void) {
  const groups: RdsGroup[] = [];
  const framer = new RdsFramer({ onGroup: (group) => groups.push(group) });
  feed(framer);
  framer.flush();
  return groups;
}

function decode(multiplex: Float32Array, sampleRateHz: number, chunk = 5000) {
  const groups: RdsGroup[] = [];
  const decoder = new RdsDecoder({ sampleRateHz, onGroup: (group) => groups.push(group) });
  for (let start = 0; start < multiplex.length; start += chunk) decoder.write(multiplex.subarray(start, start + chunk));
  decoder.flush();
  decoder.dispose();
  return { groups, station: decoder.station };
}

const blocksOf = (groups: RdsGroup[]) => groups.map((group) => group.blocks);

describe("RdsFramer", () => {
  const sent = randomGroups(20);

  it("reads clean bits from the first group, wherever it starts", () => {
    const property = fc.property(fc.integer({ min: 0, max: 300 }), (lead) => {
      const groups = frame((framer) => framer.writeBits([...new Array(lead).fill(0), ...bitsOf(sent)]));
      expect(blocksOf(groups)).toEqual(sent);
      expect(groups[3].timeSeconds).toBeCloseTo(lead / 1187.5 + 3 * GROUP_SECONDS, 6);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it("repairs any one wrong symbol in hard bits", () => {
    for (let at = 520; at < 624; at++) {
      const bits = bitsOf(sent).map((bit, index) => (index === at || index === at + 1 ? 1 - bit : bit));
      expect(blocksOf(frame((framer) => framer.writeBits(bits)))).toEqual(sent);
    }
  });

  it("repairs three wrong symbols in a block when they are the weak ones", () => {
    const symbols = symbolsOf(sent).map((symbol, index) => ([576, 583, 594].includes(index) ? -0.5 : 8) * symbol);
    expect(blocksOf(frame((framer) => framer.write(Float32Array.from(symbols))))).toEqual(sent);
  });

  it("finds the rhythm again after a slip, and invents nothing", () => {
    const bits = bitsOf(sent).toSpliced(1050, 1);
    const groups = frame((framer) => framer.writeBits(bits));
    expect(blocksOf(groups).slice(-9)).toEqual(sent.slice(-9));
    for (const { blocks, timeSeconds } of groups) {
      const words = sent[Math.round(timeSeconds / GROUP_SECONDS)];
      expect(blocks.map((block, place) => block ?? words[place])).toEqual(words);
    }
  });

  it("gets most groups at 3 dB a symbol, where 1 in 10 arrives intact, with under 1% wrong", () => {
    const many = randomGroups(1000, 2);
    const noise = gaussianSource(3);
    const amplitude = Math.sqrt(2 * 10 ** 0.3);
    const symbols = Float32Array.from(symbolsOf(many), (symbol) => 2 * amplitude * (amplitude * symbol + noise()));
    const whole = blocksOf(frame((framer) => framer.write(symbols))).filter((blocks) => !blocks.includes(null));
    const truth = new Set(many.map(String));
    expect(whole.length).toBeGreaterThan(600);
    expect(whole.filter((blocks) => !truth.has(String(blocks))).length).toBeLessThan(whole.length / 100);
  });

  it("survives any numbers", () => {
    const property = fc.property(fc.float32Array({ maxLength: 400 }), (junk) => {
      const symbols = Float32Array.from(symbolsOf(sent), (symbol) => 9 * symbol);
      const groups = frame((framer) => {
        for (const part of [symbols, junk, symbols]) framer.write(part);
      });
      expect(blocksOf(groups).slice(-18)).toEqual(sent.slice(-18));
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe("RdsDecoder", () => {
  const sent = randomGroups(16);

  it.each([
    [171_000, 0],
    [240_000, 200],
    [266_666.67, -200],
    [500_000, 30],
  ])("decodes at %d S/s with a clock %d ppm off, up to the last group", (sampleRateHz, ppm) => {
    const { groups } = decode(multiplexOf(sent, sampleRateHz, ppm), sampleRateHz);
    expect(blocksOf(groups).slice(-14)).toEqual(sent.slice(-14));
    expect(groups.at(-1)?.timeSeconds).toBeCloseTo(15 * GROUP_SECONDS, 2);
  });

  it("gives the same groups for any chunk size", () => {
    const noise = gaussianSource(1);
    const multiplex = multiplexOf(sent, 171_000).map((value) => value + 8000 * noise());
    const { groups } = decode(multiplex, 171_000, multiplex.length);
    expect(groups.length).toBeGreaterThan(10);
    const property = fc.property(fc.integer({ min: 1, max: 50_000 }), (chunk) => {
      expect(decode(multiplex, 171_000, chunk).groups).toEqual(groups);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it.each([3, 7.4, 12.1])("wakes for a station that comes on after %d s, and keeps time", (startSeconds) => {
    const noise = gaussianSource(2);
    const signal = multiplexOf(new Array(10).fill(nameGroups(0x6201, "LATE FM")).flat(), 128_000);
    const multiplex = new Float32Array(startSeconds * 128_000 + signal.length);
    multiplex.set(signal, startSeconds * 128_000);
    const noisy = multiplex.map((value, index) => value + (index < startSeconds * 128_000 ? 40_000 : 4000) * noise());
    const { groups, station } = decode(noisy, 128_000);
    expect(station?.name).toBe("LATE FM");
    expect(groups[0].timeSeconds).toBeLessThan(startSeconds + 2.3);
    expect(groups.at(-1)?.timeSeconds).toBeCloseTo(startSeconds + 39 * GROUP_SECONDS, 2);
  });

  it("refuses a rate too low for the subcarrier", () => {
    const create = () => new RdsDecoder({ sampleRateHz: 48_000 });
    expect(create).toThrow(DecoderError);
    expect(create).toThrow(expect.objectContaining({ remedy: expect.stringContaining("from 120000") }));
    new RdsDecoder({ sampleRateHz: 120_000 }).dispose();
  });
});
