import { MODES } from "@superhet/receiver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatAddress, parseAddress } from "../src/tuning/address.js";
import { bandAt, bandsOf, guessRegion } from "../src/tuning/band-plan.js";
import { createChannel } from "../src/tuning/channel-schema.js";
import { bandwidthWithEdgeAt, passbandAt, toChannelSettings } from "../src/tuning/channels.js";
import { dialDigits } from "../src/tuning/dial.js";
import { gridFor, snap, stepped } from "../src/tuning/grid.js";
import { findObstacle } from "../src/tuning/reach.js";
import { PROPERTY } from "./support.js";

describe("the band plan", () => {
  it.each([1, 2, 3])("has no overlapping bands in region %i", (region) => {
    const bands = bandsOf(region).sort((first, second) => first.lowHz - second.lowHz);
    expect(bands.filter((band, index) => index > 0 && band.lowHz < bands[index - 1].highHz)).toEqual([]);
  });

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

  it("guesses the region from the time zone", () => {
    const zones = ["Europe/Oslo", "Asia/Novosibirsk", "UTC", "America/Lima", "Asia/Tokyo", "Australia/Perth"];
    expect(zones.map(guessRegion)).toEqual([1, 1, 1, 2, 3, 3]);
  });
});

describe("stepping", () => {
  it("lands on the grid first", () => {
    const grid = { stepHz: 100_000, originHz: 0 };
    expect([1, -1, 2].map((steps) => stepped(96_370_000, steps, grid))).toEqual([96.4e6, 96.3e6, 96.5e6]);
  });

  it("does not drift on the 8.33 kHz grid", () => {
    let frequencyHz = 118e6;
    for (let step = 0; step < 300; step++) frequencyHz = stepped(frequencyHz, 1, { stepHz: 25_000 / 3, originHz: 0 });
    expect(frequencyHz).toBe(120.5e6);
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
    expect(parseAddress("#freq=96.3&mode=am")).toMatchObject({
      mode: "am",
      problem: { remedy: expect.stringContaining("96.3M") },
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
    expect(toChannelSettings(channelIn("wfm"), 1, true)).toMatchObject({ deemphasisUs: 50, decoders: { rbds: false } });
    expect(toChannelSettings(channelIn("wfm"), 2, true)).toMatchObject({ deemphasisUs: 75, decoders: { rbds: true } });
  });

  it("leaves the band only for a controller, and only within the tuner's range", () => {
    const source = {
      kind: "dongle",
      centerHz: 100e6,
      sampleRateHz: 2e6,
      hardware: { ranges: [{ lowHz: 24e6, highHz: 1.7e9 }] },
    };
    expect(findObstacle(100.9e6, source, false)).toBeUndefined();
    expect(findObstacle(145e6, source, true)).toBeUndefined();
    expect(findObstacle(145e6, source, false).remedy).toMatch(/token/);
    expect(findObstacle(7e6, source, true).remedy).toMatch(/direct sampling/);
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
