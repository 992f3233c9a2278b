import { execFileSync } from "node:child_process";

const RATE_HZ = 48_000;

/** The first channel of a WAV at 48 kHz, as sox reads it. */
export function readAudio(path: string): Float32Array {
  const bytes = execFileSync("sox", [path, "-r", String(RATE_HZ), "-t", "f32", "-", "remix", "1"], {
    maxBuffer: 2 ** 28,
    stdio: ["ignore", "pipe", "pipe"],
  });
  return new Float32Array(new Uint8Array(bytes).buffer);
}

/** The share of the power of some sound that is in one tone. */
export function purityOf(samples: Float32Array | readonly number[], toneHz: number, sampleRateHz: number): number {
  let [real, imaginary, power] = [0, 0, 1e-12];
  for (const [index, sample] of samples.entries()) {
    real += sample * Math.cos((2 * Math.PI * toneHz * index) / sampleRateHz);
    imaginary += sample * Math.sin((2 * Math.PI * toneHz * index) / sampleRateHz);
    power += sample ** 2;
  }
  return (2 * (real ** 2 + imaginary ** 2)) / (samples.length * power);
}

/** A tone's power over all else, in each 20 ms. A lost sample or a gap shows as a dip. */
export function toneQualityDb(samples: Float32Array, toneHz: number): number[] {
  const length = RATE_HZ / 50;
  return Array.from({ length: Math.floor(samples.length / length) }, (_, part) => {
    const purity = purityOf(samples.subarray(part * length, (part + 1) * length), toneHz, RATE_HZ);
    return 10 * Math.log10(purity / Math.abs(1 - purity));
  });
}
