import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { openTransport } from "../src/index.js";
import { SimulatedDongle } from "../src/testing/index.js";
import { finish, openSimulated, positionsAddUp, SEED, take } from "./support.js";

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const secondsOf = (blocks) => blocks.reduce((sum, { data, tuning }) => sum + data.length / 2 / tuning.sampleRateHz, 0);

function abortAfter(milliseconds) {
  const stop = new AbortController();
  setTimeout(() => stop.abort(), milliseconds);
  return stop.signal;
}

/** A signal whose every sample is its own number, in 16 bits. */
function countingWords() {
  let sample = 0;
  return (target) => {
    const words = new Uint16Array(target.buffer, target.byteOffset, target.length / 2);
    for (let index = 0; index < words.length; index++) words[index] = sample++;
  };
}

test.each([240e3, 1.024e6, 3.2e6])(
  "blocks at %d S/s are 10 to 20 ms long, in recycled buffers",
  async (sampleRateHz) => {
    const { dongle } = await openSimulated({}, { sampleRateHz });
    const buffers = new Set();
    let count = 0;
    for await (const { data } of dongle.stream()) {
      expect(data.length / 2 / sampleRateHz).toBeCloseTo(0.015, 2);
      buffers.add(data.buffer);
      if (++count === 200) break;
    }
    expect(buffers.size).toBeLessThan(40);
  },
);

test("short reads of any length keep I and Q aligned and lose nothing", async () => {
  const lengths = fc.array(fc.integer({ min: 0, max: 512 }), { minLength: 1 }).filter((all) => all.some(Boolean));
  const property = fc.asyncProperty(lengths, async (readLengths) => {
    const { usb, dongle } = await openSimulated({}, { sampleRateHz: 240e3 });
    const bulkIn = usb.bulkIn.bind(usb);
    let reads = 0;
    let counter = 0;
    usb.bulkIn = async (target) => {
      await bulkIn(target);
      const length = readLengths[reads++ % readLengths.length];
      for (let index = 0; index < length; index++) target[index] = counter++;
      return length;
    };
    const blocks = await take(dongle.stream(), 20);
    const bytes = blocks.flatMap(({ data }) => [...data]);
    expect(blocks.every(({ data }) => data.length > 0 && data.length % 2 === 0)).toBe(true);
    expect(bytes).toEqual(bytes.map((_, index) => index % 256));
    expect(positionsAddUp(blocks)).toBe(true);
  });
  await fc.assert(property, { ...SEED, numRuns: 25 });
});

test("an unpaced dongle waits for a slow loop", async () => {
  const { dongle } = await openSimulated({}, { sampleRateHz: 240e3 });
  const blocks = await take(dongle.stream(), 150, (seen) => seen === 1 && sleep(50));
  expect(blocks.filter((block) => block.droppedSamples > 0)).toEqual([]);
});

test("aborting or closing ends the loop quietly, and only one loop runs at a time", async () => {
  const { usb, dongle } = await openSimulated();
  const stop = new AbortController();
  expect(await take(dongle.stream({ signal: stop.signal }), 9, (seen) => seen === 2 && stop.abort())).toHaveLength(2);
  expect(await take(dongle.stream({ signal: stop.signal }), 9)).toEqual([]);
  await take(dongle.stream(), 1, () => expect(take(dongle.stream(), 1)).rejects.toMatchObject({ code: "busy" }));
  await expect(take(dongle.stream({ blockSeconds: 0 }), 1)).rejects.toMatchObject({ code: "out-of-range" });
  expect(await take(dongle.stream(), 9, () => dongle.close())).toHaveLength(1);
  expect(usb.isShutDown).toBe(true);
});

describe("in real time", () => {
  afterEach(() => vi.useRealTimers());
  const openPaced = (options = {}) => {
    vi.useFakeTimers();
    return openSimulated({ paced: true, ...options }, { sampleRateHz: 960e3 });
  };

  test("settled blocks hold only their own tuning, and come within two block lengths", async () => {
    const { dongle } = await openPaced({
      fill: (target, { frequencyHz }) => target.fill(Math.round(frequencyHz / 1e6)),
    });
    const retuning = (async () => {
      for (let megahertz = 101; megahertz <= 110; megahertz++) {
        await sleep(23);
        await dongle.setFrequency(megahertz * 1e6);
      }
    })();
    const blocks = await finish(take(dongle.stream({ blockSeconds: 0.008 }), 50));
    await retuning;
    const isPure = ({ data, tuning }) => data.every((byte) => byte === Math.round(tuning.frequencyHz / 1e6));
    expect(blocks.filter((block) => block.settled).every(isPure)).toBe(true);
    expect(blocks.every(isPure)).toBe(false);
    for (let id = 2; id <= 11; id++) {
      const own = blocks.filter((block) => block.tuning.id === id);
      expect(own.find((block) => block.settled).position - own[0].position).toBeLessThanOrEqual(2 * 7680);
    }
  });

  test.each([0.1, 0.25, 0.5])("a retune unsettles only a moment of a block %d s long", async (blockSeconds) => {
    const { dongle } = await openPaced({
      fill: (target, { frequencyHz }) => target.fill(Math.round(frequencyHz / 1e6)),
    });
    const retuning = (async () => {
      for (let megahertz = 101; megahertz <= 105; megahertz++) {
        await sleep(530);
        await dongle.setFrequency(megahertz * 1e6);
      }
    })();
    const blocks = await finish(take(dongle.stream({ blockSeconds, signal: abortAfter(3600) }), 999));
    await retuning;
    expect(positionsAddUp(blocks)).toBe(true);
    for (let id = 1; id <= 6; id++) {
      const own = blocks.filter((block) => block.tuning.id === id);
      const values = own.filter((block) => block.settled).flatMap(({ data }) => [data[0], data.at(-1)]);
      expect(new Set(values)).toEqual(new Set([99 + id]));
      expect(secondsOf(own.filter((block) => !block.settled))).toBeLessThan(0.05);
    }
  });

  test("the block length follows a function, with no sample lost, and half a second always in reserve", async () => {
    const { usb, dongle } = await openPaced({ fill: countingWords() });
    const bulkIn = vi.spyOn(usb, "bulkIn");
    let seconds = 0.25;
    const change = (seen) => {
      seconds = seen >= 4 && seen < 30 ? 0.02 : 0.25;
      if (seen === 1) expect(bulkIn).toHaveBeenCalledTimes(4);
    };
    const blocks = await finish(take(dongle.stream({ blockSeconds: () => seconds }), 60, change));
    const lengths = blocks.map((block) => Number(secondsOf([block]).toFixed(2)));
    expect(lengths.filter((length, index) => length !== lengths[index - 1])).toEqual([0.25, 0.02, 0.25]);
    expect(blocks.filter((block) => block.droppedSamples > 0)).toEqual([]);
    for (const { data, position } of blocks) expect(data[0] + 256 * data[1]).toBe(position % 65_536);
  });

  test("a function that gives no length ends the loop with an error", async () => {
    const { dongle } = await openPaced();
    const blocks = take(dongle.stream({ blockSeconds: () => Number.NaN }), 9);
    await expect(finish(blocks)).rejects.toMatchObject({ code: "out-of-range" });
  });

  test("long blocks set about one timer a second, and stop at once", async () => {
    const { usb, dongle } = await openPaced();
    usb.bulkIn = (target) => new Promise((resolve) => reads.push(() => resolve(target.length)));
    const reads = [];
    const stop = new AbortController();
    const streaming = take(dongle.stream({ blockSeconds: 0.25, signal: stop.signal }), 999);
    await vi.advanceTimersByTimeAsync(0);
    const timers = vi.spyOn(globalThis, "setTimeout");
    for (let block = 0; block < 40; block++) {
      await vi.advanceTimersByTimeAsync(250);
      reads.shift()();
    }
    expect(timers.mock.calls.length).toBeLessThanOrEqual(13);
    timers.mockRestore();
    await vi.advanceTimersByTimeAsync(10);
    stop.abort();
    expect(await streaming).toHaveLength(40);
  });

  test("blocks keep their length in seconds when the rate changes", async () => {
    const { dongle } = await openPaced();
    const blocks = await finish(take(dongle.stream(), 8, (seen) => seen === 2 && dongle.setSampleRate(240e3)));
    expect(blocks.at(-1)).toMatchObject({ tuning: { sampleRateHz: 240e3 }, settled: true, data: { length: 7680 } });
  });

  test("a slow loop loses the oldest blocks, and is told exactly how much", async () => {
    const { dongle } = await openPaced({ fill: countingWords() });
    const blocks = await finish(take(dongle.stream(), 70, (seen) => seen === 1 && sleep(3000)));
    expect(blocks[1].droppedSamples / 960e3).toBeCloseTo(2, 1);
    expect(positionsAddUp(blocks)).toBe(true);
    for (const { data, position } of blocks) expect(data[0] + 256 * data[1]).toBe(position % 65_536);
  });

  test.each([
    [400, 0],
    [3000, 2.5],
  ])("an event loop blocked for %d ms loses %d s and trips no watchdog", async (milliseconds, lostSeconds) => {
    const { usb, dongle } = await openPaced();
    const clearHalt = vi.spyOn(usb, "clearHalt");
    const clock = performance.now.bind(performance);
    // The clock jumps and no timer runs.
    const block = () => vi.spyOn(performance, "now").mockImplementation(() => clock() + milliseconds);
    const blocks = await finish(take(dongle.stream(), 80, (seen) => seen === 5 && block()));
    expect(blocks.reduce((sum, each) => sum + each.droppedSamples, 0) / 960e3).toBeCloseTo(lostSeconds, 1);
    expect(clearHalt).not.toHaveBeenCalled();
  });

  test("short blocks lose nothing when queueing the first read takes 10 ms", async () => {
    const { usb, dongle } = await openPaced();
    const [clock, bulkIn] = [performance.now.bind(performance), usb.bulkIn.bind(usb)];
    vi.spyOn(usb, "bulkIn").mockImplementationOnce((target) => {
      const read = bulkIn(target);
      vi.spyOn(performance, "now").mockImplementation(() => clock() + 10);
      return read;
    });
    const blocks = await finish(take(dongle.stream({ blockSeconds: 0.001 }), 20));
    expect(blocks.filter((block) => block.droppedSamples > 0)).toEqual([]);
    expect(secondsOf(blocks.slice(1)) / 19).toBeCloseTo(0.001, 3);
  });

  test("a crystal 400 ppm slow is not taken for loss, even after an hour", async () => {
    vi.useFakeTimers();
    const { dongle } = await openSimulated({ paced: true, ppm: -400, fill: () => undefined }, { sampleRateHz: 240e3 });
    let dropped = 0;
    const listening = (async () => {
      for await (const { droppedSamples } of dongle.stream({ blockSeconds: 0.25 })) dropped += droppedSamples;
    })();
    await vi.advanceTimersByTimeAsync(3_600_000);
    await finish(Promise.all([dongle.close(), listening]));
    expect(dropped).toBe(0);
  }, 60_000);

  test("each stall is cleared and leaves a reported gap", async () => {
    const { usb, dongle } = await openPaced();
    const stall = (seen) => seen % 5 === 0 && sleep(10).then(() => usb.setFault("stall"));
    const blocks = await finish(take(dongle.stream(), 24, stall));
    expect(blocks.filter((block) => block.droppedSamples > 0)).toHaveLength(4);
  });

  test.each([
    ["silence", "no-answer"],
    ["unplug", "unplugged"],
  ])("%s ends the loop with %s, after the blocks that had arrived", async (fault, code) => {
    const { usb, dongle } = await openPaced();
    let count = 0;
    const onBlock = async (seen) => {
      count = seen;
      if (seen === 1) await sleep(100).then(() => usb.setFault(fault));
    };
    await expect(finish(take(dongle.stream(), 99, onBlock))).rejects.toMatchObject({ code });
    expect(count).toBeGreaterThan(5);
  });

  test("closing ends within seconds, and leaves no timer, when USB hangs for good", async () => {
    const { usb, dongle } = await openPaced();
    const close = vi.spyOn(usb, "close");
    const streaming = take(dongle.stream(), 1e6);
    await vi.advanceTimersByTimeAsync(50);
    usb.controlOut = () => new Promise(() => undefined);
    const started = performance.now();
    await finish(Promise.all([dongle.close(), streaming]));
    expect(performance.now() - started).toBeLessThan(5000);
    expect([close.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  });
});

test("the README's carrier is heard where it says", async () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const [example] = /let phase[^`]*/.exec(readme);
  const run = new Function("openTransport", "SimulatedDongle", `return (async () => {${example}; return dongle})()`);
  await using dongle = await run(openTransport, SimulatedDongle);
  const [{ data }] = await take(dongle.stream(), 1);
  let risingCrossings = 0;
  for (let index = 2; index < data.length; index += 2)
    if (data[index - 2] < 128 && data[index] >= 128) risingCrossings++;
  expect((risingCrossings * 2.048e6) / (data.length / 2)).toBeCloseTo(100e3, -3);
});
