// Carrier recovery without the data. Every bit holds one pulse, so half of a reply's amplitude is a steady carrier: an
// FFT finds it, Jacobsen's estimator δ = Re((X₋ - X₊) / (2X₀ - X₋ - X₊)) places it between bins, and a sliding mean of
// the samples, once mixed down, follows its phase.

import { differenceOfProducts, scale, sumLanes, sumOfProducts } from "../../../assembly/simd";
import { cosine, sine } from "./approximations";
import { I, MAGNITUDE, Q } from "./frame";
import { get, get4, SPAN, SPAN_BYTES, set, set4 } from "./vectors";

/** A short reply fills this at the lowest rate. */
const POINTS: i32 = 128;
const STRIDE: i32 = 8;
/** The phase is the mean of this many strides either side, weighted as a triangle. */
const REACH: i32 = 5;

const REAL: usize = memory.data(POINTS * 4, 16);
const IMAGINARY: usize = memory.data(POINTS * 4, 16);
/** The twiddles of the stage whose butterflies span `n` points start at `n`. */
const COSINE: usize = memory.data(POINTS * 4, 16);
const SINE: usize = memory.data(POINTS * 4, 16);
const STRIDE_SUMS: usize = memory.data((SPAN / STRIDE + 2 * REACH) * 8, 16);
const LIMITED_I: usize = memory.data(SPAN_BYTES, 16);
const LIMITED_Q: usize = memory.data(SPAN_BYTES, 16);

/** The carrier at each sample, of length 1. */
export const CARRIER_I: usize = memory.data(SPAN_BYTES, 16);
export const CARRIER_Q: usize = memory.data(SPAN_BYTES, 16);
export let cyclesPerSample: f32 = 0;

for (let half = 4; half < POINTS; half *= 2) {
  for (let n = 0; n < half; n++) {
    set(COSINE, half + n, cosine(<f32>n / <f32>half / 2));
    set(SINE, half + n, sine(<f32>n / <f32>half / 2));
  }
}

/** The last two stages, within a vector: sums and differences of lanes two apart, then of neighbours. */
function transformLanes(n: i32): void {
  const halves = f32x4(1, 1, -1, -1);
  const pairs = f32x4(1, -1, 1, -1);
  let re = get4(REAL, n);
  let im = get4(IMAGINARY, n);
  const sumRe = f32x4.add(f32x4.mul(re, halves), v128.shuffle<f32>(re, re, 2, 3, 0, 1));
  const sumIm = f32x4.add(f32x4.mul(im, halves), v128.shuffle<f32>(im, im, 2, 3, 0, 1));
  re = v128.shuffle<f32>(sumRe, sumIm, 0, 1, 2, 7);
  im = v128.shuffle<f32>(sumIm, f32x4.neg(sumRe), 0, 1, 2, 7);
  set4(REAL, n, f32x4.add(f32x4.mul(re, pairs), v128.shuffle<f32>(re, re, 1, 0, 3, 2)));
  set4(IMAGINARY, n, f32x4.add(f32x4.mul(im, pairs), v128.shuffle<f32>(im, im, 1, 0, 3, 2)));
}

/** Radix 2, decimation in frequency: the bins come out in bit-reversed order. */
function transform(): void {
  for (let half = POINTS / 2; half >= 4; half >>= 1) {
    for (let group = 0; group < POINTS; group += 2 * half) {
      for (let n = 0; n < half; n += 4) {
        const a = group + n;
        const b = a + half;
        const re = f32x4.sub(get4(REAL, a), get4(REAL, b));
        const im = f32x4.sub(get4(IMAGINARY, a), get4(IMAGINARY, b));
        set4(REAL, a, f32x4.add(get4(REAL, a), get4(REAL, b)));
        set4(IMAGINARY, a, f32x4.add(get4(IMAGINARY, a), get4(IMAGINARY, b)));
        set4(REAL, b, sumOfProducts(re, get4(COSINE, half + n), im, get4(SINE, half + n)));
        set4(IMAGINARY, b, differenceOfProducts(im, get4(COSINE, half + n), re, get4(SINE, half + n)));
      }
    }
  }
  for (let n = 0; n < POINTS; n += 4) transformLanes(n);
}

function reversed(bin: i32): i32 {
  let result = 0;
  for (let bit = 1; bit < POINTS; bit <<= 1) result = (result << 1) | <i32>((bin & bit) !== 0);
  return result;
}

function binPower(index: i32): f32 {
  return get(REAL, index) * get(REAL, index) + get(IMAGINARY, index) * get(IMAGINARY, index);
}

/**
 * Finds the carrier of the samples from `origin` on, and returns its share of their power: up to 0.6 for a reply, and
 * under 0.1 if each pulse has a phase of its own. Samples are limited to `ceiling`, so that a stronger burst cannot win.
 */
export function findCarrier(origin: i32, ceiling: f32): f32 {
  const limit = f32x4.splat(ceiling);
  for (let n = 0; n < SPAN; n += 4) {
    const ratio = f32x4.div(limit, f32x4.pmax(limit, get4(MAGNITUDE, origin + n)));
    const gain = f32x4.mul(ratio, ratio);
    set4(LIMITED_I, n, f32x4.mul(gain, get4(I, origin + n)));
    set4(LIMITED_Q, n, f32x4.mul(gain, get4(Q, origin + n)));
  }
  memory.copy(REAL, LIMITED_I + 16, POINTS * 4);
  memory.copy(IMAGINARY, LIMITED_Q + 16, POINTS * 4);
  transform();

  // Positive floats sort as integers do, so each power can carry its index in its lowest bits.
  let best = i32x4.splat(0);
  let total = f32x4.splat(0);
  for (let n = 0; n < POINTS; n += 4) {
    const power = sumOfProducts(get4(REAL, n), get4(REAL, n), get4(IMAGINARY, n), get4(IMAGINARY, n));
    total = f32x4.add(total, power);
    best = i32x4.max_s(
      best,
      v128.bitselect(i32x4.add(i32x4.splat(n), i32x4(0, 1, 2, 3)), power, i32x4.splat(POINTS - 1)),
    );
  }
  best = i32x4.max_s(best, v128.shuffle<i32>(best, best, 2, 3, 0, 1));
  const peak = max(i32x4.extract_lane(best, 0), i32x4.extract_lane(best, 1)) & (POINTS - 1);
  const bin = reversed(peak);
  const below = reversed(bin - 1);
  const above = reversed(bin + 1);
  const re: f32 = 2 * get(REAL, peak) - get(REAL, below) - get(REAL, above);
  const im: f32 = 2 * get(IMAGINARY, peak) - get(IMAGINARY, below) - get(IMAGINARY, above);
  const skew = (get(REAL, below) - get(REAL, above)) * re + (get(IMAGINARY, below) - get(IMAGINARY, above)) * im;
  const cycles = (<f32>bin + skew / (re * re + im * im + f32.MIN_NORMAL_VALUE)) / <f32>POINTS;
  cyclesPerSample = cycles - Mathf.floor(cycles + 0.5);
  return (binPower(peak) + max(binPower(below), binPower(above))) / sumLanes(total);
}

/** Multiplies four samples of the carrier by a complex number, and stores them at `to`. */
function turn(from: i32, to: i32, re: v128, im: v128): void {
  const i = get4(CARRIER_I, from);
  const q = get4(CARRIER_Q, from);
  set4(CARRIER_I, to, differenceOfProducts(i, re, q, im));
  set4(CARRIER_Q, to, sumOfProducts(i, im, q, re));
}

/** Fills in the carrier that `findCarrier` found, following its phase. */
export function trackCarrier(): void {
  let re = cosine(cyclesPerSample);
  let im = sine(cyclesPerSample);
  set(CARRIER_I, 0, 1);
  set(CARRIER_Q, 0, 0);
  // Each round doubles the samples known, and the angle that leads to the next as many.
  for (let known = 1; known < SPAN; known *= 2) {
    for (let n = 0; n < known && known + n < SPAN; n += 4) turn(n, known + n, f32x4.splat(re), f32x4.splat(im));
    const doubled = re * re - im * im;
    im *= 2 * re;
    re = doubled;
  }

  for (let n = 0; n < SPAN; n += STRIDE) {
    let sumRe = f32x4.splat(0);
    let sumIm = f32x4.splat(0);
    for (let k = n; k < n + STRIDE; k += 4) {
      const i = get4(LIMITED_I, k);
      const q = get4(LIMITED_Q, k);
      sumRe = f32x4.add(sumRe, sumOfProducts(i, get4(CARRIER_I, k), q, get4(CARRIER_Q, k)));
      sumIm = f32x4.add(sumIm, differenceOfProducts(q, get4(CARRIER_I, k), i, get4(CARRIER_Q, k)));
    }
    set(STRIDE_SUMS, 2 * (REACH + n / STRIDE), sumLanes(sumRe));
    set(STRIDE_SUMS, 2 * (REACH + n / STRIDE) + 1, sumLanes(sumIm));
  }
  // Two strides at a time: a vector holds the real and imaginary parts of both.
  for (let n = 0; n < SPAN; n += 2 * STRIDE) {
    let sum = f32x4.splat(0);
    for (let k = 0; k <= 2 * REACH; k++) {
      sum = f32x4.add(sum, scale(get4(STRIDE_SUMS, 2 * (n / STRIDE + k)), <f32>(REACH + 1 - abs(k - REACH))));
    }
    const swapped = v128.shuffle<f32>(sum, sum, 1, 0, 3, 2);
    const unit = f32x4.div(sum, f32x4.sqrt(f32x4.add(sumOfProducts(sum, sum, swapped, swapped), f32x4.splat(1e-30))));
    for (let k = n; k < n + STRIDE; k += 4) {
      turn(k, k, v128.shuffle<f32>(unit, unit, 0, 0, 0, 0), v128.shuffle<f32>(unit, unit, 1, 1, 1, 1));
      turn(
        k + STRIDE,
        k + STRIDE,
        v128.shuffle<f32>(unit, unit, 2, 2, 2, 2),
        v128.shuffle<f32>(unit, unit, 3, 3, 3, 3),
      );
    }
  }
}
