import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Notices } from "../src/radio/notices.svelte.js";
import { Session } from "../src/radio/session.svelte.js";
import { SETTINGS_FORMAT } from "../src/settings/settings.js";
import { Tuner } from "../src/tuning/tuner.svelte.js";

const receiver = vi.hoisted(() => ({ sent: [], emit: undefined }));
vi.mock("../src/radio/link.js", () => ({
  openLink(_place, onEvent) {
    Object.assign(receiver, { sent: [], emit: onEvent });
    return { send: (command) => receiver.sent.push(command), close: vi.fn() };
  },
}));

const HARDWARE = { settings: {}, gainStepsDb: [], ranges: [{ lowHz: 24e6, highHz: 1766e6 }] };
const DONGLE = { kind: "dongle", simulated: false, centerHz: 145e6, sampleRateHz: 2.4e6, hardware: HARDWARE };
const FAILURE = { code: "bad-file", message: "Not a recording.", remedy: "Choose another." };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function announce(phase, more = {}) {
  receiver.emit({ type: "state", state: { phase, canControl: true, listenerCount: 1, historySeconds: 30, ...more } });
  vi.runAllTimers();
}

function setUp(kind) {
  const [session, notices] = [new Session(), new Notices()];
  const tuner = new Tuner(session, { ...SETTINGS_FORMAT.empty(), region: 1 }, notices);
  session.connect({ kind });
  return { session, notices, tuner };
}

const retunes = () => receiver.sent.filter(({ type }) => type === "hardware.set");
const tunedHz = () => receiver.sent.findLast(({ type }) => type === "channel.set").settings.frequencyHz;

describe("a session", () => {
  it("is not stopped by late news of the source before", () => {
    const { session } = setUp("page");
    announce("idle", { problem: FAILURE });
    announce("opening");
    announce("idle");
    announce("running", { source: DONGLE });
    expect(session.isRunning).toBe(true);
  });

  it("stops with the problem of a source that fails", () => {
    const { session } = setUp("page");
    announce("opening");
    announce("idle", { problem: FAILURE });
    expect([session.isOn, session.state.problem]).toEqual([false, FAILURE]);
  });

  it("finds the band again when a server comes back on another", () => {
    const { session } = setUp("server");
    announce("running", { source: DONGLE });
    receiver.emit({ type: "connection", connected: false });
    expect([session.isOn, session.isRunning]).toEqual([true, false]);
    receiver.emit({ type: "connection", connected: true });
    announce("running", { source: { ...DONGLE, centerHz: 433e6 } });
    expect(tunedHz()).toBe(433e6);
  });
});

describe("a listener who joins a server", () => {
  it("goes to its band, rather than pull the band to the frequency of last time", () => {
    setUp("server");
    announce("running", { source: DONGLE });
    expect([tunedHz(), retunes()]).toEqual([145e6, []]);
  });

  it("moves the band to a frequency that they asked for, if they are in control", () => {
    setUp("server").tuner.tune(119.9e6);
    announce("running", { source: DONGLE });
    expect(tunedHz()).toBe(119.9e6);
    expect(Math.abs(retunes()[0].settings.centerHz - 119.9e6)).toBeLessThan(1e6);
  });

  it("is told why not otherwise", () => {
    const { tuner, notices } = setUp("server");
    tuner.tune(119.9e6);
    announce("running", { source: DONGLE, canControl: false });
    expect([tunedHz(), retunes()]).toEqual([145e6, []]);
    expect(notices.shown[0].detail).toMatch(/token/);
  });
});

it("leaves a bookmark's tone behind when tuning by hand, but not a tone that was chosen", () => {
  const { tuner } = setUp("page");
  const tone = { kind: "ctcss", frequencyHz: 88.5 };
  tuner.recall({ frequencyHz: 145.6e6, mode: "nfm", tone });
  tuner.step(1);
  expect(tuner.active.toneSquelch).toBeUndefined();
  tuner.update({ toneSquelch: { ...tone, frequencyHz: 123 } });
  tuner.step(1);
  expect(tuner.active.toneSquelch.frequencyHz).toBe(123);
});
