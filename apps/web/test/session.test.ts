import { registerDecoder } from "@superhet/decoders/registry";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { App } from "../src/app.js";

const receiver = vi.hoisted(() => ({ sent: [], emit: undefined }));
vi.mock("@superhet/receiver/browser", () => ({ isServedPage: () => true }));
vi.mock("../src/radio/link.js", () => ({
  openLink(_place, onEvent) {
    Object.assign(receiver, { sent: [], emit: onEvent });
    return { send: (command) => receiver.sent.push(command), close: vi.fn() };
  },
}));

vi.mock("../src/audio/speaker.svelte.js", () => ({
  AUDIO_RATE_HZ: 48_000,
  Speaker: class {
    open = vi.fn();
    close = vi.fn();
  },
}));

const HARDWARE = { settings: {}, gainStepsDb: [], ranges: [{ lowHz: 24e6, highHz: 1766e6 }] };
const DONGLE = { kind: "dongle", simulated: false, centerHz: 145e6, sampleRateHz: 2.4e6, hardware: HARDWARE };
const FAILURE = { code: "bad-file", message: "Not a recording.", remedy: "Choose another." };

const DECODER = { title: "Test", options: {}, input: () => ({}), load: async () => ({ columns: [] }) };
registerDecoder({ ...DECODER, id: "fixed", frequencyHz: 1090e6 });
registerDecoder({ ...DECODER, id: "on-channel", options: { speed: { default: 1 } }, restricted: "It is private." });

beforeEach(() => {
  vi.useFakeTimers();
  const storage = { getItem: () => null, setItem: vi.fn() };
  const window = { showSaveFilePicker: async () => ({ name: "take.wav" }) };
  for (const [name, value] of Object.entries({
    window,
    navigator: {},
    localStorage: storage,
    sessionStorage: storage,
  })) {
    vi.stubGlobal(name, value);
  }
});
afterEach(() => vi.useRealTimers().unstubAllGlobals());

function announce(phase, more = {}) {
  receiver.emit({ type: "state", state: { phase, canControl: true, listenerCount: 1, historySeconds: 30, ...more } });
  vi.runAllTimers();
}

function setUp(kind) {
  const app = new App();
  app.settings.region = 1;
  app.session.connect({ kind });
  return app;
}

function setUpRunning(kind) {
  const app = setUp(kind);
  announce("opening");
  announce("running", { source: DONGLE });
  app.tuner.recall({ frequencyHz: 145.5e6, mode: "nfm" });
  vi.runAllTimers();
  return app;
}

const settingsOf = (id) => receiver.sent.findLast((sent) => sent.type === "channel.set" && sent.id === id).settings;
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

  it.each([
    ["a guest follows it", false, 432.8e6, 0],
    ["a controller brings the band back", true, 144.8e6, 1],
  ])("when a server comes back on another band, %s", (_, canControl, frequencyHz, retuneCount) => {
    const { session } = setUp("server");
    announce("running", { source: DONGLE, canControl });
    receiver.emit({ type: "connection", connected: false });
    expect([session.isOn, session.isRunning]).toEqual([true, false]);
    receiver.emit({ type: "connection", connected: true });
    announce("running", { source: { ...DONGLE, centerHz: 432_999_996 }, canControl });
    expect([tunedHz(), retunes().length]).toEqual([frequencyHz, retuneCount]);
  });
});

describe("a listener who joins a server", () => {
  it("goes to its band, rather than pull the band to the frequency of last time", () => {
    setUp("server");
    announce("running", { source: DONGLE });
    expect([tunedHz(), retunes()]).toEqual([144.8e6, []]);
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
    expect([tunedHz(), retunes()]).toEqual([144.8e6, []]);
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

it("takes a scan's squelch off its channel when another is selected", () => {
  const { tuner, bookmarks, scanner } = setUpRunning("page");
  bookmarks.addTuned();
  tuner.add();
  tuner.select(1);
  scanner.next();
  vi.runAllTimers();
  expect(settingsOf(1).squelch).toBe("auto");
  tuner.select(2);
  receiver.emit({ type: "status", status: { timeSeconds: 1, channels: [] } });
  vi.runAllTimers();
  expect([scanner.entry, settingsOf(1).squelch, settingsOf(2).squelch]).toEqual([undefined, "off", "off"]);
});

describe("a decoder", () => {
  const sentOf = (type) => receiver.sent.filter((command) => command.type === type);
  const BAND = { centerHz: 145e6, sampleRateHz: 1.024e6, gainDb: 20.7 };
  const TUNED = { ...DONGLE, ...BAND, hardware: { ...HARDWARE, settings: BAND } };

  async function show(app, id) {
    app.decoders.show(id);
    await vi.dynamicImportSettled();
    await vi.runAllTimersAsync();
  }

  it("reads every channel that suits it, from when it is first shown", async () => {
    const app = setUpRunning("page");
    app.tuner.add();
    app.tuner.add();
    app.tuner.setMode("am");
    await vi.runAllTimersAsync();
    expect(sentOf("decoder.start")).toEqual([]);
    await show(app, "on-channel");
    await show(app, "Radio");
    expect(sentOf("decoder.start").map(({ channelId, options }) => [channelId, options])).toEqual([
      [1, { speed: 1 }],
      [2, { speed: 1 }],
    ]);

    app.tuner.update({ decoderOptions: { "on-channel": { speed: 2, gone: true } } }, app.tuner.channels[0]);
    await vi.runAllTimersAsync();
    expect(sentOf("decoder.stop")).toEqual([{ type: "decoder.stop", id: sentOf("decoder.start")[0].id }]);
    expect(sentOf("decoder.start")[2].options).toEqual({ speed: 2 });
  });

  it("with a frequency of its own has the hardware, and gives the band back as it was", async () => {
    const app = setUpRunning("page");
    announce("running", {
      source: { ...TUNED, centerHz: 145.3e6, hardware: { ...HARDWARE, settings: { ...BAND, centerHz: 145.3e6 } } },
    });
    receiver.sent.length = 0;
    await show(app, "fixed");
    app.tuner.update({ volume: 0.5 });
    await vi.runAllTimersAsync();
    expect(receiver.sent.map(({ type }) => type)).toEqual(["channel.remove", "decoder.start"]);

    const settings = { centerHz: 1090e6, sampleRateHz: 2.4e6, gainDb: 49.6, biasTee: true };
    announce("running", { source: { ...DONGLE, centerHz: 1090e6, hardware: { ...HARDWARE, settings } } });
    expect(app.settings.dongle).toEqual({ ...BAND, centerHz: 145.3e6, biasTee: true });
    await show(app, "Radio");
    expect(receiver.sent.slice(2).map(({ type }) => type)).toEqual(["decoder.stop", "hardware.set", "channel.set"]);
    expect(retunes()[0].settings).toEqual({ centerHz: 145.3e6 });
  });

  it.each([
    ["fixed", {}, /outside the shared band.*token/],
    ["on-channel", { refusedDecoders: ["on-channel"] }, /does not offer.*It is private/],
  ])("%s is not started for a guest who cannot have it, who is told why", async (id, state, reason) => {
    const app = setUpRunning("server");
    announce("running", { source: DONGLE, canControl: false, ...state });
    await show(app, id);
    expect([sentOf("decoder.start"), sentOf("channel.remove")]).toEqual([[], []]);
    expect(`${app.decoders.problem.message} ${app.decoders.problem.remedy}`).toMatch(reason);
  });
});

it("shows the artist and title of RadioText Plus in place of the text that they were taken from", () => {
  const { stationLine } = setUpRunning("page");
  const textOf = (station) => {
    receiver.emit({ type: "rds", channelId: 1, station: { radiotext: "Now: Song by Band", ...station } });
    return stationLine.text;
  };
  expect([textOf({}), textOf({ artist: "Band", title: "Song" })]).toEqual(["Now: Song by Band", "♪ Band – Song"]);
});

it.each([
  ["in another band returns to the present", 433.5e6, "live"],
  ["picked in the past at the band's edge stays there", 146.1e6, 20],
])("when the hardware follows a channel, one %s", (_, frequencyHz, timeSeconds) => {
  const { tuner, rewind } = setUpRunning("page");
  receiver.emit({ type: "status", status: { timeSeconds: 30, oldestSeconds: 0, channels: [] } });
  tuner.tune(146.1e6);
  rewind.goTo(20);
  tuner.tune(frequencyHz);
  announce("running", { source: { ...DONGLE, centerHz: frequencyHz + 2e5 } });
  expect(receiver.sent.findLast(({ type }) => type === "rewind").timeSeconds).toBe(timeSeconds);
});

it("gives each dongle its own correction", () => {
  const { session, crystal } = setUp("page");
  const plug = (serial, ppm) => {
    session.connect({ kind: "page" });
    announce("opening");
    announce("running", {
      source: { ...DONGLE, hardware: { ...HARDWARE, tuner: "R820T", serial, settings: { ppm } } },
    });
    return retunes().findLast(({ settings }) => "ppm" in settings)?.settings.ppm;
  };
  expect(plug("A", 12)).toBeUndefined();
  crystal.calibrate();
  receiver.emit({ type: "calibration", calibration: { ppm: 37.2, uncertaintyPpm: 0.3 } });
  expect([crystal.isMeasuring, plug("B", 37.2), plug("A", 0)]).toEqual([false, 0, 37.2]);
});

it("tunes to the channel that an 8.33 kHz name stands for, and widens again for a 25 kHz one", () => {
  const { tuner, notices } = setUpRunning("page");
  tuner.tuneTyped(132.04e6);
  vi.runOnlyPendingTimers();
  expect(settingsOf(1)).toMatchObject({ frequencyHz: 132_041_667, mode: "am", bandwidthHz: 8333 });
  tuner.tuneTyped(127.405e6);
  expect(notices.shown[0].message).toMatch(/127\.405 is the name/);
  tuner.tuneTyped(119.9e6);
  expect(tuner.active).toMatchObject({ frequencyHz: 119.9e6, bandwidthHz: undefined });
});

it("ends a recording in memory at its limit, and keeps it", async () => {
  vi.stubGlobal("window", {});
  vi.stubGlobal("document", { createElement: () => ({ click: vi.fn() }) });
  const { recorder, notices } = setUpRunning("server");
  await recorder.start("audio");
  const minute = new Float32Array(2 * 48_000 * 60);
  for (let count = 0; count < 16; count++) receiver.emit({ type: "audio", samples: minute });
  expect(notices.shown.at(-1).message).toMatch(/15 minutes long at most/);
  await vi.waitUntil(() => recorder.downloads.length, 10_000);
  expect(recorder.downloads).toMatchObject([{ kind: "Audio", durationSeconds: 900 }]);
}, 60_000);

it("watches the band when Activity is first shown, but not again after being switched off", () => {
  const { activity } = setUp("page");
  activity.noteShown();
  expect(activity.isWatching).toBe(true);
  activity.isWatching = false;
  activity.noteShown();
  expect(activity.isWatching).toBe(false);
});

it("asks before deleting several bookmarks, and keeps the Undo through other news", () => {
  const { bookmarks, tuner, notices } = setUpRunning("page");
  bookmarks.addTuned();
  tuner.step(1);
  bookmarks.addTuned();
  vi.stubGlobal("confirm", vi.fn().mockReturnValueOnce(false).mockReturnValue(true));
  bookmarks.remove(bookmarks.saved);
  expect(bookmarks.saved).toHaveLength(2);
  bookmarks.remove(bookmarks.saved);
  expect(bookmarks.saved).toEqual([]);
  notices.tell("Something else.");
  notices.shown.find(({ undo }) => undo).undo();
  expect(bookmarks.saved).toHaveLength(2);
});

it.each([
  ["finer", { firstBinHz: 100e6, binHz: 1000 }],
  ["shifted", { firstBinHz: 100.0025e6, binHz: 5000 }],
])("a sweep's curve is not shaped by a late hop with %s bins", (_, late) => {
  const { sweep } = setUpRunning("page");
  sweep.setRange({ lowHz: 100e6, highHz: 101e6 });
  const levelsDbfs = Float32Array.from({ length: 200 }, (_, bin) => -90 + (bin % 7));
  receiver.emit({ type: "sweep.hop", hop: { ...late, levelsDbfs, index: 3, hopCount: 9 } });
  receiver.emit({ type: "sweep.hop", hop: { firstBinHz: 100e6, binHz: 5000, levelsDbfs, index: 0, hopCount: 1 } });
  vi.runOnlyPendingTimers();
  expect(sweep.curve).toEqual({ range: { lowHz: 99.9975e6, highHz: 100.9975e6 }, levelsDbfs });
});

describe("an IQ recording", () => {
  const report = (more) => receiver.emit({ type: "recording", id: 1, durationSeconds: 3, done: false, ...more });
  const messagesOf = ({ notices }) => notices.shown.map(({ message }) => message);

  it("is completed before the page turns to a server", async () => {
    const app = setUpRunning("page");
    await app.recorder.start("iq");
    report();
    app.sources.choose("server");
    await vi.advanceTimersByTimeAsync(100);
    expect(receiver.sent.at(-1)).toEqual({ type: "recording.stop", id: 1 });
    expect([app.session.isLocal, messagesOf(app)]).toEqual([true, []]);
    report({ done: true });
    await vi.advanceTimersByTimeAsync(100);
    expect([app.session.isLocal, messagesOf(app)]).toEqual([false, ["Saved 0:03 as take.wav."]]);
  });

  it.each([
    ["disk-full", ["It ended."]],
    ["recording-stopped", ["It ended.", "Saved 0:03 as take.wav."]],
  ])("that ends with %s is called saved only if it is", async (code, messages) => {
    const app = setUpRunning("page");
    await app.recorder.start("iq");
    report({ done: true, problem: { code, message: "It ended.", remedy: "" } });
    expect([app.recorder.takes, messagesOf(app)]).toEqual([{}, messages]);
  });
});
