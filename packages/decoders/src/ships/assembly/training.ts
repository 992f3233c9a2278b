// The training sequence repeats every four bits, so it is a carrier whose phase swings at 2,400 Hz:
//   exp(j b sin wt) = J0(b) + J1(b) (exp(jwt) - exp(-jwt)) + ..., with b about 1.3 (the Jacobi-Anger expansion).
// The matched filter for those three lines, with the best phase and timing, is read from a spectrum X at each bin k:
//   score = (J0 |X[k]| + J1 |X[k + 8] conj u - conj(X[k - 8] conj u)|)^2, where u = X[k] / |X[k]|.
import { differenceOfProducts, sumOfProducts } from "../../../assembly/simd";
import { imaginaryParts, power, realParts } from "./complex";
import { SAMPLES } from "./layout";

const BINS: i32 = 128;
const WINDOW_FRAMES: i32 = 96;
const SIDEBAND_BINS: i32 = 8;
/** A burst's power lies within this many bins of its carrier. */
const BAND_BINS: i32 = 18;
const FIRST_BIN: i32 = 22;
const END_BIN: i32 = 106;
const J0: f32 = 0.62;
const J1: f32 = 0.52;

const WINDOW: usize = memory.data(8 * BINS, 16);
const SPECTRUM: usize = memory.data(8 * BINS, 16);
/** For each bin, the share of the power in its band that the score must reach. */
const THRESHOLDS: usize = memory.data(4 * BINS, 16);
const SCORES: usize = memory.data(4 * BINS, 16);
/** Entry k is the power in all bins below k. */
const POWER_BELOW: usize = memory.data(4 * BINS + 16, 16);

export function windowAddress(): usize {
  return WINDOW;
}

export function spectrumAddress(): usize {
  return SPECTRUM;
}

export function thresholdsAddress(): usize {
  return THRESHOLDS;
}

export function scoresAddress(): usize {
  return SCORES;
}

/** Copies 24 bits of samples for the FFT. Negating every other one puts 0 Hz in the middle bin. */
export function fillWindow(frame: i32): void {
  const signs = f32x4(1, 1, -1, -1);
  for (let at = 0; at < 8 * WINDOW_FRAMES; at += 16) {
    v128.store(WINDOW + at, f32x4.mul(signs, v128.load(SAMPLES + 8 * frame + at)));
  }
}

function scoreFourBins(bin: i32): v128 {
  const carrier = SPECTRUM + 8 * bin;
  const upper = carrier + 8 * SIDEBAND_BINS;
  const lower = carrier - 8 * SIDEBAND_BINS;
  const real = realParts(carrier);
  const imaginary = imaginaryParts(carrier);
  const magnitude = f32x4.sqrt(power(real, imaginary));
  const inPhase = sumOfProducts(
    f32x4.sub(realParts(upper), realParts(lower)),
    real,
    f32x4.sub(imaginaryParts(upper), imaginaryParts(lower)),
    imaginary,
  );
  const quadrature = differenceOfProducts(
    f32x4.add(imaginaryParts(upper), imaginaryParts(lower)),
    real,
    f32x4.add(realParts(upper), realParts(lower)),
    imaginary,
  );
  const sidebands = f32x4.div(f32x4.sqrt(power(inPhase, quadrature)), magnitude);
  const sum = sumOfProducts(f32x4.splat(J0), magnitude, f32x4.splat(J1), sidebands);
  const score = f32x4.mul(sum, sum);

  const below = POWER_BELOW + 4 * bin;
  const band = f32x4.sub(v128.load(below + 4 * (BAND_BINS + 1)), v128.load(below - 4 * BAND_BINS));
  const standsOut = f32x4.gt(score, f32x4.mul(band, v128.load(THRESHOLDS + 4 * bin)));
  // A plain carrier would score well on its one line.
  const isModulated = f32x4.gt(sidebands, f32x4.mul(f32x4.splat(0.7), magnitude));
  return v128.and(score, v128.and(standsOut, isModulated));
}

/** Scores the spectrum, and returns the best bin that passes its threshold, or 0. */
export function findTraining(): i32 {
  const zero = f32x4.splat(0);
  let total = zero;
  for (let bin = 0; bin < BINS; bin += 4) {
    let sums = power(realParts(SPECTRUM + 8 * bin), imaginaryParts(SPECTRUM + 8 * bin));
    sums = f32x4.add(sums, v128.shuffle<f32>(zero, sums, 0, 4, 5, 6));
    sums = f32x4.add(f32x4.add(sums, v128.shuffle<f32>(zero, sums, 0, 1, 4, 5)), total);
    v128.store(POWER_BELOW + 4 * bin, sums, 4, 4);
    total = v128.shuffle<f32>(sums, sums, 3, 3, 3, 3);
  }
  let any = zero;
  for (let bin = FIRST_BIN; bin < END_BIN; bin += 4) {
    const scores = scoreFourBins(bin);
    v128.store(SCORES + 4 * bin, scores);
    any = v128.or(any, scores);
  }
  if (!v128.any_true(any)) return 0;
  let best = FIRST_BIN;
  for (let bin = FIRST_BIN; bin < END_BIN; bin++) {
    if (load<f32>(SCORES + 4 * bin) > load<f32>(SCORES + 4 * best)) best = bin;
  }
  return best;
}
