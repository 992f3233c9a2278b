import { expect, it } from "vitest";
import { bandAt, bandsOf, channelNameOf, guessRegion, resolveChannelName, snap, usualMode } from "../src/index.js";

it.each([1, 2, 3])("has no two bands over each other in region %i", (region) => {
  const bands = bandsOf(region).sort((a, b) => a.lowHz - b.lowHz);
  expect(bands.filter((band, index) => index > 0 && band.lowHz < bands[index - 1].highHz)).toEqual([]);
});

it.each([
  ["PMR446 channel 1", 1, 446_006_250],
  ["CB channel 19", 2, 27_185_000],
  ["FRS channel 1", 2, 462_562_500],
  ["marine channel 16", 3, 156_800_000],
])("has %s on its grid", (_, region, frequencyHz) => {
  expect(snap(frequencyHz + 2_000, bandAt(bandsOf(region), frequencyHz))).toBe(frequencyHz);
});

it.each([
  [1e6, "am"],
  [7.15e6, "lsb"],
  [7.25e6, "am"],
  [14.2e6, "usb"],
  [52.525e6, "nfm"],
  [80e6, "wfm"],
  [108e6, "am"],
  [137e6, "nfm"],
  [243e6, "am"],
  [600e6, "nfm"],
])("takes %i Hz for %s", (frequencyHz, mode) => expect(usualMode(frequencyHz)).toBe(mode));

it.each([
  ["118.005", 118_000_000],
  ["118.010", 118_008_333],
  ["127.405", 127_400_000],
  ["132.040", 132_041_667],
  ["136.990", 136_991_667],
])("knows the 8.33 kHz channel %s by name and by frequency", (name, frequencyHz) => {
  expect(resolveChannelName(Number(`${name}e6`))).toMatchObject({ frequencyHz, note: expect.stringContaining(name) });
  expect(channelNameOf(frequencyHz)).toBe(name);
});

it.each([127_400_000, 127_420_000, 127_405_001, 117_905_000, 145_505_000])("takes %i Hz as it is", (frequencyHz) => {
  expect(resolveChannelName(frequencyHz)).toBeUndefined();
});

it.each([
  [1, ["Europe/Oslo", "Africa/Lagos", "UTC", "Asia/Damascus", "Asia/Vladivostok", "Asia/Ulaanbaatar", "Asia/Omsk"]],
  [2, ["America/Argentina/Salta", "Pacific/Honolulu", "Atlantic/Bermuda"]],
  [3, ["Asia/Tehran", "Asia/Tokyo", "Australia/Perth", "Pacific/Auckland"]],
])("guesses region %i from %j", (region, timeZones) => {
  expect(timeZones.map(guessRegion)).toEqual(timeZones.map(() => region));
});
