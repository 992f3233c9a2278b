import { describe, expect, test } from "vitest";
import { openTransport } from "../src/index.js";
import { SimulatedDongle } from "../src/testing/index.js";
import { TUNER_KINDS } from "../src/tuners/probe.js";
import {
  comparable,
  expectedRegisters,
  MODELS,
  mustBeRefused,
  readTrace,
  SETTERS,
  stepHz,
} from "./reference-traces.js";
import { take } from "./support.js";

const hex = (value, digits = 2) => value.toString(16).padStart(digits, "0");

/** The registers that a request writes, as `[name, value]` in the traces' notation. */
function writesOf(value, index, data) {
  const block = index >> 8;
  const bytes = [...data].map((byte) => hex(byte));
  if (block === 0) return bytes.map((byte, at) => [`demod ${hex(index & 15, 1)}:${hex((value >> 8) + at)}`, byte]);
  if (block !== 6) return bytes.map((byte, at) => [`${["", "usb", "sys"][block]} ${hex(value + at, 4)}`, byte]);
  return value === 0xa0 ? [] : bytes.slice(1).map((byte, at) => [`tuner ${hex(data[0] + at)}`, byte]);
}

function recordedDongle(model, ppm = 0) {
  const usb = new SimulatedDongle({ model, ppm, paced: false, fill: () => undefined });
  const writes = [];
  const controlOut = usb.controlOut.bind(usb);
  usb.controlOut = async (value, index, data) => {
    await controlOut(value, index, data);
    writes.push(...writesOf(value, index, data));
  };
  return { usb, writes };
}

function requestsOf(steps, ...names) {
  return steps
    .filter(({ step }) => names.includes(step))
    .flatMap(({ transfers }) => transfers)
    .filter(([direction, , , , , status]) => direction === "out" && status === "ok")
    .map(([, value, index, , data]) => [
      Number.parseInt(value, 16),
      Number.parseInt(index, 16),
      Buffer.from(data, "hex"),
    ]);
}

describe.each(MODELS)("%s", (model) => {
  const { baseline, cases } = readTrace("grid", model);
  const { steps } = readTrace("sequences", model);
  const referenceWrites = (...names) => requestsOf(steps, ...names).flatMap((request) => writesOf(...request));

  test("ends in the reference's registers in every case of the grid, and the simulator agrees with the rig", async () => {
    for (const { set, registers, derived, defect } of cases.filter((each) => !mustBeRefused(each))) {
      const label = JSON.stringify(set);
      const { usb, writes } = recordedDongle(model, set.ppm);
      const dongle = await openTransport(usb);
      for (const [name, value] of Object.entries(set)) await dongle[SETTERS[name]](value);
      const written = Object.fromEntries([...writes, ...referenceWrites("startStream")]);
      const { tuning, biasTee } = usb;
      await dongle.close();
      expect(Math.abs(tuning.frequencyHz - set.frequency), label).toBeLessThan(
        set.directSampling ? 8 : stepHz(model, set.frequency) + 1,
      );
      expect([tuning.sampleRateHz, biasTee], label).toEqual([Math.round(derived.sampleRate), set.biasTee ?? false]);
      // Where the reference mistunes, we must not end in its registers.
      if (defect) continue;
      expect(comparable(model, written, set), label).toEqual(
        comparable(model, expectedRegisters(model, baseline, { registers, set }), set),
      );
      if (set.ppm === 0) expect(Math.abs(tuning.frequencyHz - derived.centerHz), label).toBeLessThanOrEqual(1);
    }
  }, 60_000);

  test("powers up, calibrates, starts and stands by in the reference's order", async () => {
    const { usb, writes } = recordedDongle(model);
    const dongle = await openTransport(usb);
    const opening = writes.splice(0);
    await take(dongle.stream(), 1);
    const starting = writes.splice(0);
    await dongle.close();

    const distinct = (all) => [...new Set(all.map((write) => write.join(" = ")))];
    const powerUp = (all) => distinct(all.filter(([name]) => /^(usb|sys 300[0b]|demod 1:01)/.test(name))).slice(0, 9);
    expect(powerUp(opening)).toEqual(powerUp(referenceWrites("open")));
    // The filter's calibration is a pulse in these two, which leaves no mark on the registers.
    const calibration = (all) => distinct(all.filter(([name]) => /^tuner 0[bf]/.test(name))).slice(0, 4);
    if (model.match(/^(r8|blog)/)) expect(calibration(opening)).toEqual(calibration(referenceWrites("open")));
    expect(starting).toEqual(referenceWrites("startStream"));
    // The reference leaves out a write that changes nothing, as that to tuner register 0F.
    const standby = (all) => all.filter(([name]) => name !== "demod 1:01" && name !== "tuner 0f");
    // It also leaves an FC0012's LNA on.
    const lnaOff = model === "fc0012" ? [["tuner 06", "ab"]] : [];
    expect(standby(writes)).toEqual([...lnaOff, ...standby(referenceWrites("close"))]);
  });
});

const DRIVEN = TUNER_KINDS.filter(({ create }) => create).map(({ name }) => name);

test.each(DRIVEN)("the probe table gives the simulator an %s, for which there are traces", async (name) => {
  await using dongle = await openTransport(new SimulatedDongle({ model: name.toLowerCase() }));
  expect(dongle.info.tuner).toBe(name);
  expect(MODELS).toContain(name.toLowerCase());
});

test("a model that does not exist is refused with those that do", () => {
  const remedy = expect.stringMatching(/e4000, .*blog-v4/);
  expect(() => new SimulatedDongle({ model: "e400" })).toThrow(expect.objectContaining({ remedy }));
});

test("the tuners' models take nothing from their drivers", () => {
  const sources = import.meta.glob("../src/tuners/**/model.ts", { query: "?raw", import: "default", eager: true });
  const imports = Object.values(sources).flatMap((source) => source.match(/(?<=from ")[^"]+/g) ?? []);
  expect(new Set(imports.map((path) => path.split("/").at(-1)))).toEqual(new Set(["model.js"]));
});

// What follows leaves no mark in the traces, so the expected values are from the chips' descriptions.

test("a new rate is followed by a soft reset", async () => {
  const { usb, writes } = recordedDongle("r820t");
  await using dongle = await openTransport(usb);
  await dongle.setSampleRate(1.024e6);
  expect(writes.slice(-3)).toEqual([
    ["demod 1:a2", "00"],
    ["demod 1:01", "14"],
    ["demod 1:01", "10"],
  ]);
});

test.each([
  [7.1e6, 3, "18"],
  [145e6, 0, "38"],
])("at %d Hz a Blog V4 Lite takes input %d, with its GPIO pins at %s", async (frequencyHz, input, pins) => {
  const { usb, writes } = recordedDongle("blog-v4-lite");
  await using _dongle = await openTransport(usb, { frequencyHz });
  const written = Object.fromEntries(writes);
  expect([(Number.parseInt(written["tuner 05"], 16) >> 5) & 3, written["sys 3001"]]).toEqual([input, pins]);
  expect(written["tuner 1b"] === "00").toBe(frequencyHz < 28.8e6);
});

test.each([
  [3, "64"],
  [1, "a4"],
])("an R820T whose VCO fine-tune reads %d gets %s for its divider at 100 MHz", async (fineTune, divider) => {
  const { usb, writes } = recordedDongle("r820t");
  const controlIn = usb.controlIn.bind(usb);
  usb.controlIn = async (value, index, length) => {
    const bytes = await controlIn(value, index, length);
    // Bits 5 and 4 of register 04, which arrive reversed.
    if (value === 0x34 && length === 5) bytes[4] = (bytes[4] & 0xf3) | ((fineTune & 1) << 3) | ((fineTune & 2) << 1);
    return bytes;
  };
  await using _dongle = await openTransport(usb);
  expect(Object.fromEntries(writes)["tuner 10"]).toBe(divider);
});
