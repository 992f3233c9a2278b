// One reply's envelope, and how far each of its samples can be trusted. A sample's weight is the inverse of the noise
// around it, so bits under another transmission become erasures instead of errors.

import { differenceOfProducts, scale, sumLanes, sumOfProducts } from "../../../assembly/simd";
import { CARRIER_I, CARRIER_Q } from "./carrier";
import { I, MAGNITUDE, noisePower, Q } from "./frame";
import { get4, SPAN, SPAN_BYTES, set4 } from "./vectors";

/** The local noise is the mean misfit over this many vectors either side. */
const REACH: i32 = 3;
/** A sample adds at most this multiple of the least noise to that mean, so a short burst spoils only its own bits. */
const MOST_MISFIT: f32 = 8;
/** The share of the misfit at and beside a sample that counts as its noise, if that is more. */
const BURST_SHARE: f32 = 0.13;
/** No reply has exactly the modelled shape: this share of height² is always noise. */
const MODEL_ERROR: f32 = 0.005;

export const ENVELOPE: usize = memory.data(SPAN_BYTES, 16);
/** What is at right angles to the carrier: noise and other transmissions. Zero where no carrier is followed. */
export const QUADRATURE: usize = memory.data(SPAN_BYTES, 16);
export const WEIGHT: usize = memory.data(SPAN_BYTES, 16);
/** The envelope less its mean, times the weight. */
export const WEIGHTED: usize = memory.data(SPAN_BYTES, 16);
const MISFIT: usize = memory.data(SPAN_BYTES + 32, 16) + 16;
const LIMITED_MISFIT: usize = memory.data(SPAN_BYTES + 32 * REACH, 16) + 16 * REACH;

/** Of the samples in the last `weightedMean`. */
export let meanWeight: f32 = 0;
/** How many of a sample's two dimensions show misfit. */
let dimensions: f32 = 1;

export function detectCoherently(origin: i32): void {
  dimensions = 2;
  for (let n = 0; n < SPAN; n += 4) {
    const i = get4(I, origin + n);
    const q = get4(Q, origin + n);
    set4(ENVELOPE, n, sumOfProducts(i, get4(CARRIER_I, n), q, get4(CARRIER_Q, n)));
    set4(QUADRATURE, n, differenceOfProducts(q, get4(CARRIER_I, n), i, get4(CARRIER_Q, n)));
  }
}

export function detectMagnitude(origin: i32): void {
  dimensions = 1;
  memory.copy(ENVELOPE, MAGNITUDE + origin * 4, SPAN_BYTES);
  memory.fill(QUADRATURE, 0, SPAN_BYTES);
}

function setMisfit(n: i32, error: v128): void {
  set4(MISFIT, n, scale(sumOfProducts(error, error, get4(QUADRATURE, n), get4(QUADRATURE, n)), 1 / dimensions));
}

/** Before the bits are known, a sample misfits by how far it lies outside 0 to `height`. */
export function weighByRange(height: f32): void {
  for (let n = 0; n < SPAN; n += 4) {
    const value = get4(ENVELOPE, n);
    setMisfit(n, f32x4.sub(value, f32x4.pmin(f32x4.pmax(value, f32x4.splat(0)), f32x4.splat(height))));
  }
  weigh(height);
}

/** Afterwards, by how far it lies from `floor + height × model`. */
export function weighByModel(model: usize, floor: f32, height: f32): void {
  for (let n = 0; n < SPAN; n += 4) {
    setMisfit(n, f32x4.sub(get4(ENVELOPE, n), f32x4.add(f32x4.splat(floor), scale(get4(model, n), height))));
  }
  weigh(height);
}

export function weigh(height: f32): void {
  const least = noisePower / 2 + MODEL_ERROR * height * height;
  const ceiling = f32x4.splat(MOST_MISFIT * least + 0.1 * height * height);
  for (let n = 0; n < SPAN; n += 4) set4(LIMITED_MISFIT, n, f32x4.pmin(get4(MISFIT, n), ceiling));
  for (let n = 0; n < SPAN; n += 4) {
    let around = f32x4.splat(0);
    for (let k = -REACH; k <= REACH; k++) around = f32x4.add(around, get4(LIMITED_MISFIT, n + 4 * k));
    const local = f32x4.pmax(f32x4.splat(least), f32x4.splat(sumLanes(around) / <f32>(REACH * 8 + 4)));
    const burst = f32x4.add(get4(MISFIT, n), scale(f32x4.add(get4(MISFIT, n - 1), get4(MISFIT, n + 1)), 0.5));
    set4(WEIGHT, n, f32x4.div(f32x4.splat(1), f32x4.pmax(local, scale(burst, BURST_SHARE))));
  }
}

/** The weighted mean of `values` from sample `from` to `to`, both rounded down to whole vectors. */
export function weightedMean(values: usize, from: i32, to: i32): f32 {
  let sum = f32x4.splat(0);
  let weights = f32x4.splat(0);
  for (let n = from & ~3; n < (to & ~3); n += 4) {
    sum = f32x4.add(sum, f32x4.mul(get4(WEIGHT, n), get4(values, n)));
    weights = f32x4.add(weights, get4(WEIGHT, n));
  }
  meanWeight = sumLanes(weights) / <f32>(to - from);
  return sumLanes(sum) / sumLanes(weights);
}

export function centreOn(mean: f32): void {
  for (let n = 0; n < SPAN; n += 4) {
    set4(WEIGHTED, n, f32x4.mul(get4(WEIGHT, n), f32x4.sub(get4(ENVELOPE, n), f32x4.splat(mean))));
  }
}
