export const CRYSTAL_HZ: number = 28_800_000;

const PHASE_STEPS: number = 2 ** 22;

/** What a crystal really runs at when it is `ppm` fast. */
export function correctedHz(crystalHz: number, ppm: number): number {
  return Math.trunc(crystalHz * (1 + ppm / 1e6));
}

/** The resampler's 28-bit word. The crystal's error is left to the trim. */
export function resamplerRatio(sampleRateHz: number): number {
  return Math.trunc((CRYSTAL_HZ * PHASE_STEPS) / sampleRateHz) & 0x0fff_fffc;
}

/** The rate that a resampler word gives. The chip copies bit 27 into bit 28, hence the gap in the valid rates. */
export function rateOfRatio(ratio: number): number {
  return (CRYSTAL_HZ * PHASE_STEPS) / (ratio | ((ratio & 0x0800_0000) << 1));
}

/** The 14-bit word that cancels the crystal's error in the sample rate. */
export function rateTrim(ppm: number): number {
  return Math.trunc((-ppm * 2 ** 24) / 1e6) & 0x3fff;
}

/** The 22-bit NCO word that moves `frequencyHz` to zero, and the frequency that it really moves there. */
export function downConversion(frequencyHz: number, ppm: number): { word: number; achievedHz: number } {
  const clockHz = correctedHz(CRYSTAL_HZ, ppm);
  const steps = Math.trunc((frequencyHz * PHASE_STEPS) / clockHz);
  return { word: -steps & 0x3f_ffff, achievedHz: (steps * clockHz) / PHASE_STEPS };
}

/** The anti-alias filter is symmetric; these are its first 16 taps, outermost first. */
const OUTER_TAPS: readonly number[] = [-54, -36, -41, -40, -32, -14, 14, 53];
const INNER_TAPS: readonly number[] = [101, 156, 215, 273, 327, 372, 404, 421];

/** The taps as the chip stores them: the outer ones in 8 bits each, the inner ones in 12. */
export function firBytes(): number[] {
  const bytes = OUTER_TAPS.map((tap) => tap & 0xff);
  for (let tap = 0; tap < INNER_TAPS.length; tap += 2) {
    bytes.push(...bigEndian((INNER_TAPS[tap] << 12) | INNER_TAPS[tap + 1], 3));
  }
  return bytes;
}

export function bigEndian(value: number, byteCount: number): number[] {
  return Array.from({ length: byteCount }, (_, byte) => (value >>> (8 * (byteCount - 1 - byte))) & 0xff);
}
