import { openRecording } from "@superhet/iq-files/browser";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ServerLink } from "../src/remote/client/server-link.js";
import { RecordingSource } from "../src/sources/recording-source.js";
import { fakeNetwork } from "./remote/fake-network.js";
import { benchReceiver, HandFedSource } from "./support/bench-receiver.js";
import { amplitudeAt, CENTER, fmBand, RATE } from "./support/signals.js";

/** The upper station changes its tone after a second. Each has an amplitude of 0.3 and a deviation of 2.5 kHz. */
const BAND = fmBand(2, [
  { offsetHz: -50_000, toneAt: () => 600 },
  { offsetHz: 50_000, toneAt: (time) => (time < 1 ? 1000 : 1400) },
]);
const CHANNEL = { frequencyHz: CENTER + 50_000, mode: "nfm" };
const RANGE = { lowHz: CENTER + 40_000, highHz: CENTER + 56_000 };

function listener(connect) {
  const events = [];
  const link = connect((event) => events.push(event));
  onTestFinished(() => link.close());
  const answer = async (type, command) => {
    events.length = 0;
    link.send(command);
    return vi.waitUntil(() => events.find((event) => event.type === type), { interval: 2, timeout: 10_000 });
  };
  async function clip(fromSeconds, toSeconds, of) {
    const portions = [await answer("clip", { type: "clip.start", id: 7, fromSeconds, toSeconds, of })];
    while (!portions.at(-1).isLast) portions.push(await answer("clip", { type: "clip.next", id: 7 }));
    return { ...portions.at(-1), portions, samples: portions.flatMap(({ samples }) => [...samples]) };
  }
  return { link, answer, clip };
}

async function live(options) {
  const [receiver, source] = [benchReceiver(options), new HandFedSource()];
  void receiver.play(async () => source);
  onTestFinished(() => receiver.close());
  return { receiver, source, ...listener((onEvent) => receiver.connect(onEvent)) };
}

/** The mean magnitude and frequency of interleaved I and Q, once the filter has filled. */
function carrierOf(samples, rateHz) {
  let [magnitude, turns, count] = [0, 0, 0];
  for (let at = 400; at + 3 < samples.length; at += 2, count++) {
    const [i, q, nextI, nextQ] = samples.slice(at, at + 4);
    magnitude += Math.hypot(i, q);
    turns += Math.atan2(nextQ * i - nextI * q, nextI * i + nextQ * q) / (2 * Math.PI);
  }
  return { magnitude: magnitude / count, frequencyHz: (turns * rateHz) / count };
}

function expectUpperStationAlone({ samples, sampleRateHz, channelCount }, seconds) {
  expect([sampleRateHz, channelCount]).toEqual([24_000, 2]);
  expect(samples.length / 2 / sampleRateHz).toBeCloseTo(seconds, 2);
  const { magnitude, frequencyHz } = carrierOf(samples, sampleRateHz);
  expect(magnitude).toBeCloseTo(0.3, 2);
  expect(Math.abs(frequencyHz - 2000)).toBeLessThan(5);
}

describe("a clip of the history", () => {
  it("is the sound of just that time", async () => {
    const { source, clip } = await live();
    await source.feed(BAND);
    const { samples, sampleRateHz, channelCount, problem } = await clip(0.4, 1.6, CHANNEL);
    expect([samples.length, sampleRateHz, channelCount, problem]).toEqual([57_600, 48_000, 1, undefined]);
    const toneIn = (part) => [600, 1000, 1400].filter((toneHz) => amplitudeAt(part, toneHz, 48_000) > 0.05);
    expect([toneIn(samples.slice(0, 28_000)), toneIn(samples.slice(30_000))]).toEqual([[1000], [1400]]);
  });

  it("is the I and Q of just that range, also across a retune", async () => {
    const { source, clip } = await live();
    await source.feed(BAND);
    expectUpperStationAlone(await clip(0.2, 1.8, RANGE), 1.6);
    await source.configure({ centerHz: CENTER + 100_000 });
    await source.feed(BAND);
    expectUpperStationAlone(await clip(1.5, 2.5, RANGE), 1);
  });

  it("says where samples were lost", async () => {
    const { source, clip } = await live();
    await source.feed(BAND.subarray(0, 0.6 * RATE));
    await source.feed(BAND, RATE / 10);
    const { portions } = await clip(0, 1, RANGE);
    expect(portions.map(({ lostFrames }) => lostFrames).filter(Boolean)).toEqual([2400]);
    expect(portions[0].samples.length / 2 / 24_000).toBeCloseTo(0.3, 2);
    expect(portions[1].lostFrames).toBe(2400);
  });

  it("is refused with the cause", async () => {
    const { source, clip, answer } = await live({ historySeconds: 1 });
    const codeOf = async (...request) => (await clip(...request)).problem?.code;
    expect(await codeOf(0, 1, CHANNEL)).toBe("clip-not-held");
    await source.feed(BAND);
    expect(await codeOf(0, 1.5, CHANNEL)).toBe("clip-not-held");
    expect(await codeOf(1.8, 1.2, CHANNEL)).toBe("clip-not-held");
    expect(await codeOf(1.2, 1.8, { ...CHANNEL, frequencyHz: 7e6 })).toBe("clip-out-of-band");
    expect((await clip(1.2, 1.8, { ...CHANNEL, bandwidthHz: 1 })).problem.message).toMatch(/bandwidth/);
    expect((await answer("clip", { type: "clip.next", id: 7 })).problem.code).toBe("no-clip");
  });

  it("crosses the wire, and is kept narrow for a guest", async () => {
    const { receiver, source } = await live();
    await source.feed(BAND);
    fakeNetwork(receiver);
    const guest = listener((onEvent) => new ServerLink({ url: "ws://fake/" }, onEvent));
    const owner = listener((onEvent) => new ServerLink({ url: "ws://fake/", token: "secret" }, onEvent));
    expectUpperStationAlone(await guest.clip(0.5, 1.5, RANGE), 1);
    const wide = { lowHz: CENTER, highHz: CENTER + 100_000 };
    expect((await guest.clip(0.5, 1.5, wide)).problem.code).toBe("clip-too-wide");
    expect(await owner.clip(0.5, 1.5, wide)).toMatchObject({ sampleRateHz: 192_000, isLast: true });
  });
});

it("gives clips and spectra of a part of a recording that has not been played", async () => {
  const file = new File([BAND], "band_100M_240k.cu8");
  const source = await RecordingSource.open(() => openRecording([file]), { paced: true });
  source.setPlayback({ paused: true });
  const receiver = benchReceiver();
  void receiver.play(async () => source);
  onTestFinished(() => receiver.close());
  const { clip, answer } = listener((onEvent) => receiver.connect(onEvent));
  await vi.waitUntil(() => receiver.source);
  expect(amplitudeAt((await clip(1.2, 9, CHANNEL)).samples, 1400, 48_000)).toBeGreaterThan(0.05);

  // Narrow FM with a tone has lines at multiples of that tone from its carrier.
  const lineAt = async (timeSeconds) => {
    const view = { lowHz: CENTER + 50_900, highHz: CENTER + 51_500, binCount: 3 };
    const { spectrum } = await answer("spectrum", { type: "spectrum.request", id: 1, ...view, timeSeconds });
    expect(spectrum.timeSeconds).toBe(timeSeconds);
    return 1000 + 200 * spectrum.levelsDbfs.indexOf(Math.max(...spectrum.levelsDbfs));
  };
  expect([await lineAt(0), await lineAt(1.5), await lineAt(0.5)]).toEqual([1000, 1400, 1000]);
});

it("takes a recording's spectrum from the history, where that holds it", async () => {
  const open = vi.fn(() => openRecording([new File([BAND], "band_100M_240k.cu8")]));
  const source = await RecordingSource.open(open, { paced: true });
  const receiver = benchReceiver();
  const { answer } = listener((onEvent) => receiver.connect(onEvent));
  source.setPlayback({ timeSeconds: 1.2 });
  void receiver.play(async () => source, { holdAtEnd: true });
  onTestFinished(() => receiver.close());
  await vi.waitUntil(() => receiver.source?.playback.paused, { timeout: 10_000 });
  const opensAfter = async (timeSeconds) => {
    const { spectrum } = await answer("spectrum", {
      type: "spectrum.request",
      id: 1,
      ...RANGE,
      binCount: 8,
      timeSeconds,
    });
    expect(spectrum.timeSeconds).toBeCloseTo(timeSeconds, 4);
    return open.mock.calls.length;
  };
  expect([await opensAfter(1.9), await opensAfter(1.1)]).toEqual([1, 2]);
});
