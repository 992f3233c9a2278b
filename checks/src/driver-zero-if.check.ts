// The virtual dongle has no DC offset or imbalance of its own, so it is given samples that have them, by formula.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { purityOf, readAudio } from "./support/audio.js";
import { scratchFolder, superhet } from "./support/processes.js";
import { runVdongle } from "./support/vdongle.js";

const RATE_HZ = 1_024_000;
/** A quarter of a second, which holds whole cycles of everything in it, so that it loops without a step. */
const LOOP_FRAMES = RATE_HZ / 4;
const OFFSET_HZ = 100_000;
const TURN = 2 * Math.PI;
/** Q is 1 dB strong and 5° early. The DC offsets are in steps of the ADC. */
const FLAW = { gain: 10 ** (1 / 20), radians: (5 * Math.PI) / 180, offsetI: 5.3, offsetQ: -2.6 };
/** |1 − g exp(jφ)| / |1 + g exp(jφ)|, which is −22.8 dB. */
const IMAGE_DB =
  10 *
  Math.log10(
    (1 - 2 * FLAW.gain * Math.cos(FLAW.radians) + FLAW.gain ** 2) /
      (1 + 2 * FLAW.gain * Math.cos(FLAW.radians) + FLAW.gain ** 2),
  );

interface Carrier {
  offsetHz: number;
  amplitude: number;
  /** Of narrow FM, with 3 kHz of deviation. */
  toneHz?: number;
}

function flawedSamples(carriers: readonly Carrier[]): Buffer {
  const bytes = new Uint8ClampedArray(2 * LOOP_FRAMES);
  let random = 1;
  const noise = (): number => {
    random = (Math.imul(random, 1_664_525) + 1_013_904_223) | 0;
    return random / 2 ** 30;
  };
  for (let frame = 0; frame < LOOP_FRAMES; frame++) {
    const seconds = frame / RATE_HZ;
    let [i, q] = [noise(), noise()];
    for (const { offsetHz, amplitude, toneHz } of carriers) {
      const phase = TURN * offsetHz * seconds + (toneHz ? (3000 / toneHz) * Math.sin(TURN * toneHz * seconds) : 0);
      i += amplitude * Math.cos(phase);
      q += amplitude * Math.sin(phase);
    }
    bytes[2 * frame] = 127.5 + FLAW.offsetI + i;
    bytes[2 * frame + 1] = 127.5 + FLAW.offsetQ + FLAW.gain * (q * Math.cos(FLAW.radians) + i * Math.sin(FLAW.radians));
  }
  return Buffer.from(bytes.buffer);
}

/** Runs a command on a dongle that gives `samples` over and over, and returns the path of what it wrote. */
async function run(model: string, samples: Buffer, command: string, output: string): Promise<string> {
  const [inputPath, outputPath] = [join(scratchFolder(), "air.cu8"), join(scratchFolder(), output)];
  writeFileSync(inputPath, samples);
  const options = `--rate ${RATE_HZ} --gain 19 --duration 0.75 -o ${outputPath}`;
  const { exitCode } = await runVdongle(`--model ${model} --iq ${inputPath}`, superhet(`${command} ${options}`));
  expect(exitCode).toBe(0);
  return outputPath;
}

/** The spike and the image in the last loop of a recording, against the carrier, by the DFT at each frequency. */
function measure(recording: Buffer): { spikeDb: number; imageDb: number } {
  const bytes = recording.subarray(-2 * LOOP_FRAMES);
  const [spikeDb, imageDb, carrierDb] = [0, -OFFSET_HZ, OFFSET_HZ].map((frequencyHz) => {
    let [real, imaginary] = [0, 0];
    for (let frame = 0; frame < LOOP_FRAMES; frame++) {
      const [i, q, phase] = [
        bytes[2 * frame] - 127.5,
        bytes[2 * frame + 1] - 127.5,
        (TURN * frequencyHz * frame) / RATE_HZ,
      ];
      real += i * Math.cos(phase) + q * Math.sin(phase);
      imaginary += q * Math.cos(phase) - i * Math.sin(phase);
    }
    return 20 * Math.log10(Math.hypot(real, imaginary));
  });
  return { spikeDb: spikeDb - carrierDb, imageDb: imageDb - carrierDb };
}

const ONE_CARRIER = flawedSamples([{ offsetHz: OFFSET_HZ, amplitude: 60 }]);

test.each(["e4000", "fc0012", "fc0013"])("a recording from an %s has no DC spike or image", async (model) => {
  const { spikeDb, imageDb } = measure(readFileSync(await run(model, ONE_CARRIER, "record 145M", "out.cu8")));
  expect(spikeDb).toBeLessThan(-60);
  expect(imageDb).toBeLessThan(-60);
});

test("a recording from an R820T is what the dongle sent, byte for byte", async () => {
  const recording = readFileSync(await run("r820t", ONE_CARRIER, "record 145M", "out.cu8"));
  expect(Buffer.concat([ONE_CARRIER, ONE_CARRIER]).includes(recording.subarray(-2 * LOOP_FRAMES))).toBe(true);
  expect(measure(recording).imageDb).toBeCloseTo(IMAGE_DB, 1);
});

test.each([
  ["e4000", 400],
  ["r820t", 1000],
])("a weak station under a strong one's image: an %s plays the tone of %d Hz", async (model, toneHz) => {
  const samples = flawedSamples([
    { offsetHz: OFFSET_HZ, amplitude: 90, toneHz: 1000 },
    { offsetHz: -OFFSET_HZ, amplitude: 1.5, toneHz: 400 },
  ]);
  const audio = readAudio(await run(model, samples, "listen 144.9M -m nfm --center 145M", "out.wav"));
  expect(purityOf(audio.subarray(12_000, 24_000), toneHz, 48_000)).toBeGreaterThan(0.9);
});
