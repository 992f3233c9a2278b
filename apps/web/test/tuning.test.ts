import { bandAt, bandsOf, snap } from "@superhet/band-plan";
import { MODES } from "@superhet/receiver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatAddress, parseAddress } from "../src/tuning/address.js";
import { createChannel } from "../src/tuning/channel-schema.js";
import { airbandNameOf, bandwidthWithEdgeAt, passbandAt, toChannelSettings } from "../src/tuning/channels.js";
import { dialDigits, likelyFrequency } from "../src/tuning/dial.js";
import { gridFor } from "../src/tuning/grid.js";
import { findObstacle } from "../src/tuning/reach.js";
import { PROPERTY } from "./support.js";

const E4000 = [
  { lowHz: 52e6, highHz: 1100e6 },
  { lowHz: 1250e6, highHz: 2200e6 },
];

describe("the band plan", () => {
  it.each([
    [1, 96_330_000, 96_300_000],
    [1, 1_001_000, 999_000],
    [2, 1_001_000, 1_000_000],
    [1, 446_008_000, 446_006_250],
    [1, 27_187_000, 27_185_000],
    [1, 118_009_000, 118_008_333],
    [2, 146_521_000, 146_520_000],
    [2, 162_545_000, 162_550_000],
    [2, 462_560_000, 462_562_500],
    [1, 156_805_000, 156_800_000],
  ])("in region %i, snaps %i Hz to the channel at %i Hz", (region, clickedHz, channelHz) => {
    const band = bandAt(bandsOf(region), clickedHz);
    expect(snap(clickedHz, gridFor(band, band.mode, "auto"))).toBe(channelHz);
  });

  it("takes finer steps for another mode than the band's", () => {
    expect(gridFor(bandAt(bandsOf(1), 145.8e6), "usb", "auto").stepHz).toBe(100);
  });
});

describe("the address", () => {
  it("holds the tuning", () => {
    expect(formatAddress({ frequencyHz: 96.3e6, mode: "wfm" })).toBe("#freq=96.3M&mode=wfm");
    expect(parseAddress("#mode=NFM&freq=145,8M&token=a+b")).toEqual({
      frequencyHz: 145.8e6,
      mode: "nfm",
      token: "a+b",
    });
  });

  it("gives back what was put in", () => {
    const tuning = fc.record({
      frequencyHz: fc.integer({ min: 1, max: 2e9 }),
      mode: fc.constantFrom(...Object.keys(MODES)),
      bandwidthHz: fc.integer({ min: 50, max: 300_000 }),
    });
    fc.assert(
      fc.property(tuning, (wanted) => void expect(parseAddress(formatAddress(wanted))).toEqual({ ...wanted })),
      PROPERTY,
    );
  });

  it("explains what it cannot read, and keeps the rest", () => {
    expect(parseAddress("#freq=7074&mode=am")).toMatchObject({
      mode: "am",
      problem: { remedy: expect.stringContaining("7074k") },
    });
    expect(parseAddress("#freq=7M&mode=constructor")).toMatchObject({
      frequencyHz: 7e6,
      problem: { code: "unknown-mode" },
    });
  });
});

describe("a channel", () => {
  const channelIn = (mode) => createChannel({ id: 1, frequencyHz: 7e6, mode });

  it.each([
    ["am", 7_003_000, "highHz"],
    ["am", 6_996_000, "lowHz"],
    ["usb", 7_002_050, "highHz"],
    ["lsb", 6_997_950, "lowHz"],
  ])("in %s has its edge at %i Hz once dragged there", (mode, edgeHz, edge) => {
    const bandwidthHz = bandwidthWithEdgeAt(channelIn(mode), edgeHz);
    expect(passbandAt({ ...channelIn(mode), bandwidthHz })[edge]).toBe(edgeHz);
  });

  it("gets the de-emphasis and programme types of its region", () => {
    expect(toChannelSettings(channelIn("wfm"), 1)).toMatchObject({ deemphasisUs: 50, decoders: { rbds: false } });
    expect(toChannelSettings(channelIn("wfm"), 2)).toMatchObject({ deemphasisUs: 75, decoders: { rbds: true } });
  });

  it("leaves the band only for a controller, and only within the tuner's range", () => {
    const source = {
      kind: "dongle",
      centerHz: 100e6,
      sampleRateHz: 2e6,
      hardware: { ranges: [{ lowHz: 24e6, highHz: 1.7e9 }], settings: { directSampling: "off", converterOffsetHz: 0 } },
    };
    expect(findObstacle(100.9e6, source, false)).toBeUndefined();
    expect(findObstacle(145e6, source, true)).toBeUndefined();
    expect(findObstacle(145e6, source, false).remedy).toMatch(/token/);
    expect(findObstacle(7e6, source, true).remedy).toMatch(/direct sampling/);
  });

  it.each([
    [1170e6, "off", E4000, "The nearest that works is 1100 MHz."],
    [1180e6, "off", E4000, "The nearest that works is 1250 MHz."],
    [40e6, "off", E4000, "The nearest that works is 52 MHz."],
    [96e6, "q", [{ lowHz: 0, highHz: 28.8e6 }], "Switch direct sampling off, under Setup."],
  ])("at %i Hz with direct sampling %s is told what would help", (frequencyHz, directSampling, ranges, remedy) => {
    const hardware = { ranges, settings: { directSampling, converterOffsetHz: 0 } };
    const source = { kind: "dongle", centerHz: ranges[0].highHz, sampleRateHz: 2e6, hardware };
    expect(findObstacle(frequencyHz, source, true).remedy).toBe(remedy);
  });
});

it("dims only the zeros before the megahertz", () => {
  const shown = (frequencyHz) => dialDigits(frequencyHz).map(({ digit, isLeading }) => (isLeading ? "_" : digit));
  expect([96_300_000, 198_000, 10_489_750_000].map((hz) => shown(hz).join(""))).toEqual([
    "__96300000",
    "___0198000",
    "10489750000",
  ]);
});

describe("a number typed on the dial", () => {
  it.each([
    ["119.9", 119.9e6],
    ["119,9", 119.9e6],
    ["145,500", 145.5e6],
    ["1090", 1090e6],
    ["7074", 7074e3],
    ["7074.5", 7_074_500],
    ["145500", 145.5e6],
    ["96300000", 96.3e6],
    ["145.800.000", 145.8e6],
    ["198k", 198e3],
    ["500Hz", 500],
  ])("%s is %i Hz", (text, frequencyHz) => {
    expect(likelyFrequency(text, () => true)).toBe(frequencyHz);
  });

  it("is in another unit if only that is in reach", () => {
    expect(likelyFrequency("2182", (frequencyHz) => frequencyHz > 52e6)).toBe(2182e6);
    expect(likelyFrequency("2182", () => true)).toBe(2182e3);
    expect(likelyFrequency("909", (frequencyHz) => frequencyHz < 14.4e6)).toBe(909e3);
    expect(likelyFrequency("909", () => false)).toBe(909e6);
  });

  it("is refused if it is no number", () => {
    for (const text of ["", ".", "1.2.3", "abc"])
      expect(() => likelyFrequency(text, () => true)).toThrow(/not a frequency/);
  });
});

it("names an airband channel only if it is one of 8.33 kHz", () => {
  const nameAt = (frequencyHz, bandwidthHz) =>
    airbandNameOf(createChannel({ id: 1, mode: "am", frequencyHz, bandwidthHz }));
  expect([nameAt(132_041_667), nameAt(127.4e6, 8333), nameAt(127.4e6), nameAt(7.2e6, 5000)]).toEqual([
    "132.040",
    "127.405",
    undefined,
    undefined,
  ]);
});
