import { PacketDecoder, parseAprs, RdsDecoder, ToneDecoder } from "@superhet/decoders";
import { ChannelBank, type ChannelSettings } from "@superhet/dsp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Air } from "../src/air.js";
import { openDemoDongle } from "../src/demo-dongle.js";
import { DEMO_STATIONS } from "../src/stations.js";
import { demoTransmitters } from "../src/transmitters.js";

const AUDIO_RATE_HZ = 16_000;

/** The share of 16 kHz audio's power that a sine explains. */
function purity(audio, toneHz) {
  let [real, imaginary, total] = [0, 0, 0];
  audio.forEach((sample, index) => {
    real += sample * Math.cos((2 * Math.PI * toneHz * index) / 16_000);
    imaginary += sample * Math.sin((2 * Math.PI * toneHz * index) / 16_000);
    total += sample ** 2;
  });
  return (2 * (real ** 2 + imaginary ** 2)) / audio.length / total;
}

function capture(centerHz: number, sampleRateHz: number, seconds: number, gainDb: number | "auto" = "auto") {
  const bytes = new Uint8Array(2 * Math.round(seconds * sampleRateHz));
  new Air(demoTransmitters()).read(bytes, { frequencyHz: centerHz, sampleRateHz, gainDb });
  return bytes;
}

function demodulate(bytes: Uint8Array, sampleRateHz: number, settings: ChannelSettings) {
  const [left, right] = [[] as number[], [] as number[]];
  const discriminator = { chunks: [] as Float32Array[], sampleRateHz: 0 };
  const bank = new ChannelBank({ sampleRateHz, format: "cu8" });
  const channel = bank.add(
    { ...settings, audioRateHz: AUDIO_RATE_HZ },
    {
      audio(samples, channelCount) {
        for (let index = 0; index < samples.length; index += channelCount) {
          left.push(samples[index]);
          right.push(samples[index + channelCount - 1]);
        }
      },
      discriminator(deviationHz, rateHz) {
        discriminator.chunks.push(deviationHz.slice());
        discriminator.sampleRateHz = rateHz;
      },
    },
  );
  bank.write(bytes);
  const { status } = channel;
  bank.dispose();
  return { left, right, status, discriminator };
}

function listen(frequencyHz: number, mode: ChannelSettings["mode"], seconds: number, sampleRateHz = 240_000) {
  const offsetHz = mode === "wfm" ? 0 : 40_000;
  return demodulate(capture(frequencyHz - offsetHz, sampleRateHz, seconds), sampleRateHz, { offsetHz, mode });
}

function decode<Options extends object>(
  Decoder: new (options: Options & { sampleRateHz: number }) => { write(samples: Float32Array): void },
  { discriminator }: ReturnType<typeof demodulate>,
  options: Options,
) {
  const decoder = new Decoder({ ...options, sampleRateHz: discriminator.sampleRateHz });
  for (const chunk of discriminator.chunks) decoder.write(chunk);
}

const powerOf = (values: number[]) => values.reduce((sum, value) => sum + value * value, 0) / values.length;

const tenthFrom = (audio: number[], seconds: number) =>
  audio.slice(seconds * AUDIO_RATE_HZ).slice(0, AUDIO_RATE_HZ / 10);

describe("the demo band", { timeout: 60_000 }, () => {
  // Mode S is too wide and too brief to show in a channel, and has a test of its own.
  it.each(DEMO_STATIONS.filter(({ decoder }) => decoder !== "aircraft"))(
    "has $name on the air",
    ({ frequencyHz, mode }) => {
      const offsetHz = mode === "wfm" ? 0 : 40_000;
      const levelAt = (centerHz: number) =>
        demodulate(capture(centerHz, 240_000, 1.42), 240_000, { offsetHz, mode }).status.levelDbfs;
      expect(levelAt(frequencyHz - offsetHz)).toBeGreaterThan(levelAt(frequencyHz + 5e6) + 15);
    },
  );

  it.each([240_000, 1_024_000, 2_400_000, 3_200_000])("has a clean 1 kHz in both channels at %d S/s", (rateHz) => {
    const { left, right } = listen(97_200_000, "wfm", 0.6, rateHz);
    for (const audio of [left, right]) expect(purity(tenthFrom(audio, 0.4), 1000)).toBeGreaterThan(0.999);
  });

  it("steps its tone by stream time, even while tuned elsewhere", () => {
    const air = new Air(demoTransmitters());
    for (const toneHz of [400, 600, 800, 1200, 1600, 400]) {
      const bytes = new Uint8Array(240_000);
      air.read(new Uint8Array(7 * 250_000), { frequencyHz: 50e6, sampleRateHz: 250_000, gainDb: 20 });
      air.read(bytes, { frequencyHz: 95_400_000, sampleRateHz: 240_000, gainDb: "auto" });
      const { left } = demodulate(bytes, 240_000, { offsetHz: 0, mode: "wfm" });
      expect(purity(tenthFrom(left, 0.3), toneHz)).toBeGreaterThan(0.99);
    }
  });

  it.each([96_300_000, 96_900_000, 95_700_000])("plays stereo music at %d Hz, and says that it is simulated", (hz) => {
    const heard = listen(hz, "wfm", 6);
    expect(heard.status.stereo).toBe(true);
    expect(powerOf(heard.left)).toBeGreaterThan(0.1 ** 2);
    expect(powerOf(heard.left.map((value, index) => value - heard.right[index]))).toBeGreaterThan(0.05 ** 2);
    const stations: object[] = [];
    decode(RdsDecoder, heard, { onStation: (station) => stations.push(station) });
    expect(stations.at(-1)).toMatchObject({
      name: expect.stringMatching(/^SIM /),
      radiotext: expect.stringContaining("simulated"),
    });
  });

  it.each([96_300_000, 96_900_000, 95_700_000])("keeps its music at %d Hz on frequency, to calibrate by", (hz) => {
    const { chunks, sampleRateHz } = listen(hz, "wfm", 2.1).discriminator;
    const deviationHz = chunks.flatMap((chunk) => [...chunk]);
    for (const start of [0, sampleRateHz]) {
      const hann = (index) => (1 - Math.cos((2 * Math.PI * index) / sampleRateHz)) / sampleRateHz;
      const second = deviationHz.slice(start, start + sampleRateHz);
      const meanHz = second.reduce((sum, value, index) => sum + value * hann(index), 0);
      expect(Math.abs(meanHz / hz)).toBeLessThan(0.5e-6);
    }
  });

  it.each([
    [145_600_000, [{ kind: "ctcss", frequencyHz: 88.5 }, undefined]],
    [145_350_000, [{ kind: "dcs", code: "023", inverted: false }, undefined]],
    [145_500_000, []],
  ])("has a call at %d Hz with its tone", (frequencyHz, expected) => {
    const tones: unknown[] = [];
    decode(ToneDecoder, listen(frequencyHz, "nfm", 5), { onTone: (tone) => tones.push(tone) });
    expect(tones).toEqual(expected);
  });

  it("has APRS from a car that moves at the speed it claims", () => {
    const reports: { source: string; seconds: number; report: ReturnType<typeof parseAprs> }[] = [];
    decode(PacketDecoder, listen(144_800_000, "nfm", 15.2), {
      baud: 1200 as const,
      onFrame: (frame) => reports.push({ source: frame.source, seconds: frame.timeSeconds, report: parseAprs(frame) }),
    });
    expect(reports.map(({ source }) => source)).toEqual([9, 1, 11, 13, 8, 9].map((ssid) => `N0CALL-${ssid}`));
    const [from, to] = [reports[0], reports[5]].map(({ report }) => report);
    const [north, east] = ["latitudeDegrees", "longitudeDegrees"].map((axis) => to[axis] - from[axis]);
    const miles = 60 * Math.hypot(north, east * Math.cos((from.latitudeDegrees * Math.PI) / 180));
    expect(miles / ((reports[5].seconds - reports[0].seconds) / 3600) / 45).toBeCloseTo(1, 1);
  });

  it("sends its voice on 40 m in the lower sideband", () => {
    const [lower, upper] = (["lsb", "usb"] as const).map((mode) => listen(7_150_000, mode, 1.42).status.levelDbfs);
    expect(lower).toBeGreaterThan(upper + 20);
  });

  it("gets louder with gain, until it clips", () => {
    const [low, middle, high] = [10, 30, 49.6].map((gainDb) => [...capture(96_300_000, 2_400_000, 0.02, gainDb)]);
    const powerDb = (bytes: number[]) => 10 * Math.log10(powerOf(bytes.map((byte) => byte - 127.5)));
    const clipped = (bytes: number[]) => bytes.filter((byte) => byte === 0 || byte === 255).length / bytes.length;
    expect(powerDb(middle) - powerDb(low)).toBeCloseTo(20, 0);
    expect(clipped(middle)).toBe(0);
    expect(clipped(high)).toBeGreaterThan(0.2);
  });

  it("gives the same bytes however they are read", () => {
    const view = { frequencyHz: 96_300_000, sampleRateHz: 1_024_000, gainDb: "auto" } as const;
    const whole = capture(view.frequencyHz, view.sampleRateHz, 0.05);
    const property = fc.property(fc.integer({ min: 1, max: 30_000 }), (pairs) => {
      const air = new Air(demoTransmitters());
      const bytes = new Uint8Array(whole.length);
      for (let start = 0; start < bytes.length; start += 2 * pairs) {
        air.read(bytes.subarray(start, start + 2 * pairs), view);
      }
      expect(bytes.every((byte, index) => byte === whole[index])).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  it.each([
    [144_950_000, "nfm"],
    [7_150_000, "lsb"],
  ] as const)("reaches %d Hz through the real driver", async (frequencyHz, mode) => {
    const dongle = await openDemoDongle();
    await dongle.setSampleRate(240_000);
    await dongle.setFrequency(frequencyHz - 40_000);
    const bank = new ChannelBank({ sampleRateHz: 240_000, format: "cu8" });
    const channel = bank.add({ offsetHz: frequencyHz - dongle.tuning.frequencyHz, mode }, {});
    let loudestDbfs = -200;
    for await (const block of dongle.stream()) {
      bank.write(block.data);
      loudestDbfs = Math.max(loudestDbfs, channel.status.levelDbfs);
      if (block.position > 240_000) break;
    }
    await dongle.close();
    expect(loudestDbfs).toBeGreaterThan(-40);
  });
});
