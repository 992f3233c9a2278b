import { describe, expect, it } from "vitest";
import { air, block, CENTER_HZ, CHANNEL_NOISE, listen, monitorAll, RATE_HZ } from "./air.js";

const offsets = (heard) => heard.map(({ offsetHz }) => offsetHz);
const offsetsOf = (carriers, settings = {}) => offsets(monitorAll(air(1, carriers), settings));

describe("the squelch stays shut for", () => {
  it("noise and the DC spike, through a jump in gain", () => {
    expect(monitorAll(air(2, [], { noiseGain: (seconds) => (seconds > 0.7 && seconds < 1.5 ? 8 : 1) }))).toEqual([]);
  });

  it("noise that droops by 19 dB toward the edges", () => {
    const samples = air(1);
    for (let index = samples.length - 1; index >= 2; index--) samples[index] += 0.8 * samples[index - 2];
    expect(monitorAll(samples)).toEqual([]);
  });

  it("a weak spur, a click, and silence", () => {
    expect(offsetsOf([{ offsetHz: 50_000, snrDb: 6, tones: [] }])).toEqual([]);
    expect(offsetsOf([{ offsetHz: 50_000, snrDb: 50, on: 0.5, off: 0.505 }])).toEqual([]);
    expect(monitorAll(new Uint8Array(200_000).fill(128))).toEqual([]);
  });

  it("a listed channel's strong neighbour", () => {
    const channels = [{ frequencyHz: CENTER_HZ + 62_500, mode: "nfm" }];
    expect(offsetsOf([{ offsetHz: 50_000, snrDb: 60, on: 0.3, tones: [[2_500, 5_000]] }], { channels })).toEqual([]);
  });
});

describe("the squelch opens once for", () => {
  it.each([
    ["a carrier that is on from the start", { snrDb: 11, tones: [] }],
    ["a weak call", { snrDb: 6, on: 0.3 }],
    ["a very strong call, keyed hard", { snrDb: 60, on: 0.3, off: 0.7, tones: [[3_000, 5_000]] }],
    ["a signal five channels wide", { snrDb: 40, on: 0.3, tones: [[1_000, 30_000]] }],
  ])("%s", (_, carrier) => {
    expect(offsetsOf([{ offsetHz: 50_000, ...carrier }])).toEqual([50_000]);
  });

  it("a signal half-way between two channels", () => {
    expect(offsetsOf([{ offsetHz: 56_250, on: 0.2 }])).toEqual([expect.toBeOneOf([50_000, 62_500])]);
  });

  it("a call on the DC spike", () => {
    expect(offsetsOf([{ offsetHz: 0, on: 0.3 }])).toEqual([0]);
    expect(offsetsOf([{ offsetHz: 100, on: 0.3, snrDb: 40, tones: [] }])).toEqual([0]);
  });

  it("a weak call beside a strong one", () => {
    expect(
      offsetsOf([
        { offsetHz: 50_000, snrDb: 55 },
        { offsetHz: 75_000, snrDb: 15, on: 0.3 },
      ]),
    ).toEqual([50_000, 75_000]);
    expect(
      offsetsOf([
        { offsetHz: 50_000, snrDb: 40 },
        { offsetHz: 62_500, snrDb: 20, on: 0.3 },
      ]),
    ).toEqual([50_000, 62_500]);
  });

  it("each carrier of a band that is full from the start", () => {
    const all = Array.from({ length: 21 }, (_, index) => (index - 10) * 12_500).filter(Boolean);
    expect(
      offsets(
        monitorAll(
          air(
            0.3,
            all.map((offsetHz) => ({ offsetHz })),
          ),
        ),
      ),
    ).toEqual(all);
  });

  it("each of two AM neighbours, 25/3 kHz apart", () => {
    const carriers = [50_000, 58_333].map((offsetHz) => ({ offsetHz, on: 0.2, amHz: 1_200 }));
    expect(offsetsOf(carriers, { channels: { stepHz: 25_000 / 3, mode: "am" } })).toEqual([50_000, 58_333]);
  });
});

it("bridges a fade, but not a pause, and measures the signal", () => {
  const spans = [
    [0.3, 0.6],
    [1.1, 1.4],
    [2.4, 2.7],
  ];
  const heard = monitorAll(
    air(
      3,
      spans.map(([on, off]) => ({ offsetHz: -25_000, on, off })),
    ),
  );
  expect(heard).toHaveLength(2);
  for (const [index, [on, off]] of [
    [0.3, 1.4],
    [2.4, 2.7],
  ].entries()) {
    const { startSeconds, durationSeconds, snrDb } = heard[index];
    expect(on - startSeconds).toSatisfy((lead) => lead > 0 && lead < 0.1);
    expect(startSeconds + durationSeconds - off).toSatisfy((tail) => tail > 0 && tail < 0.15);
    expect(Math.abs(snrDb - 25)).toBeLessThan(1.5);
  }
});

it("takes a fixed level in dBFS", () => {
  const carriers = [
    { offsetHz: 25_000, snrDb: 27 },
    { offsetHz: 75_000, snrDb: 33 },
  ];
  expect(offsetsOf(carriers, { squelch: 10 * Math.log10(CHANNEL_NOISE) + 30 })).toEqual([75_000]);
});

it("recovers from samples that are not numbers", () => {
  const samples = air(1, [{ offsetHz: 50_000, on: 0.5 }]).fill(Number.NaN, 100_000, 100_010);
  expect(offsets(monitorAll(samples))).toEqual([50_000]);
});

it.each([
  ["at the start", 0, 0.2],
  ["in the middle", 0.2, 1.2],
])("does not take the DC spike for a call after digital silence %s", (_, fromSeconds, toSeconds) => {
  const samples = air(2, [{ offsetHz: 50_000, on: 1.5 }]).fill(0, 2 * fromSeconds * RATE_HZ, 2 * toSeconds * RATE_HZ);
  expect(offsets(monitorAll(samples))).toEqual([50_000]);
});

it("follows a transmission through a retune, and ends it at a seek", () => {
  const { monitor, heard } = listen({});
  monitor.write(block(air(0.5, [{ offsetHz: 50_000 }])));
  monitor.write({ ...block(air(0.1, [{ offsetHz: 50_000 }]), 0.5, CENTER_HZ + 30_000), settled: false });
  monitor.write(block(air(0.5, [{ offsetHz: 20_000 }]), 0.6, CENTER_HZ + 30_000));
  expect(heard).toEqual([]);
  monitor.write(block(air(0.1), 0));
  expect(heard).toMatchObject([{ offsetHz: 50_000, startSeconds: 0, durationSeconds: expect.closeTo(1.1) }]);
});
