// Viterbi detection of GMSK with per-survivor processing: each path keeps its own carrier reference R.
// Step k spans the middle of bit k to the middle of bit k + 1, where only those two bits move the phase.
// With C the step's correlation with a branch's waveform, and a = +-1 the level of bit k:
//   metric += |R + C| - |R|,   R = memory (R + C) exp(j pi index a).
// A state is 2 p + level, where p is the parity of the high levels before this bit, which fixes the phase.
// Each lane is a whole detector with its own modulation index and memory.
import { differenceOfProducts, sumOfProducts } from "../../../assembly/simd";
import { power } from "./complex";
import { MAX_BITS, TUNED } from "./layout";

const STATES: i32 = 4;
const IMPOSSIBLE: f32 = -1e30;

/**
 * Complex vectors: the two samples of the waveform for each pair of levels (2 this + next), then
 * memory exp(j pi index a) for the low and the high level.
 */
const BRANCHES: usize = memory.data(32 * 10, 16);
const ADVANCES: usize = BRANCHES + 32 * 8;
const CORRELATIONS: usize = memory.data(32 * 4, 16);
/** Two generations of each state's R, and its metric less |R|. */
const SURVIVOR_BYTES: i32 = 48;
const SURVIVORS: usize = memory.data(2 * STATES * SURVIVOR_BYTES, 16);
/** For each bit and state: the metric, and how much better it is to come from a high level than from a low one. */
const TRELLIS: usize = memory.data(32 * STATES * MAX_BITS, 16);

export function branchesAddress(): usize {
  return BRANCHES;
}

export function trellisAddress(): usize {
  return TRELLIS;
}

function correlateBranches(samples: usize): void {
  const i0 = v128.load32_splat(samples);
  const q0 = v128.load32_splat(samples, 4);
  const i1 = v128.load32_splat(samples, 8);
  const q1 = v128.load32_splat(samples, 12);
  for (let pair = 0; pair < 4; pair++) {
    const cosine0 = v128.load(BRANCHES + 64 * pair);
    const sine0 = v128.load(BRANCHES + 64 * pair, 16);
    const cosine1 = v128.load(BRANCHES + 64 * pair, 32);
    const sine1 = v128.load(BRANCHES + 64 * pair, 48);
    const real = f32x4.add(sumOfProducts(i0, cosine0, q0, sine0), sumOfProducts(i1, cosine1, q1, sine1));
    const imaginary0 = differenceOfProducts(q0, cosine0, i0, sine0);
    v128.store(CORRELATIONS + 32 * pair, real);
    v128.store(CORRELATIONS + 32 * pair, f32x4.add(imaginary0, differenceOfProducts(q1, cosine1, i1, sine1)), 16);
  }
}

function addCompareSelect(state: i32, from: usize, to: usize, entry: usize, penalty: f32): void {
  const low = from + SURVIVOR_BYTES * (state & 2);
  const high = from + SURVIVOR_BYTES * ((state & 2) ^ 3);
  const correlation = CORRELATIONS + 32 * (state & 1);
  const lowReal = f32x4.add(v128.load(low), v128.load(correlation));
  const lowImaginary = f32x4.add(v128.load(low, 16), v128.load(correlation, 16));
  const highReal = f32x4.add(v128.load(high), v128.load(correlation, 64));
  const highImaginary = f32x4.add(v128.load(high, 16), v128.load(correlation, 80));
  const lowMetric = f32x4.add(v128.load(low, 32), f32x4.sqrt(power(lowReal, lowImaginary)));
  const highMetric = f32x4.add(v128.load(high, 32), f32x4.sqrt(power(highReal, highImaginary)));

  const isHigh = f32x4.gt(highMetric, lowMetric);
  const metric = f32x4.add(v128.bitselect(highMetric, lowMetric, isHigh), f32x4.splat(penalty));
  const sumReal = v128.bitselect(highReal, lowReal, isHigh);
  const sumImaginary = v128.bitselect(highImaginary, lowImaginary, isHigh);
  const cosine = v128.load(ADVANCES);
  const sine = v128.bitselect(v128.load(ADVANCES, 48), v128.load(ADVANCES, 16), isHigh);
  const real = differenceOfProducts(sumReal, cosine, sumImaginary, sine);
  const imaginary = sumOfProducts(sumReal, sine, sumImaginary, cosine);
  v128.store(to, real);
  v128.store(to, imaginary, 16);
  v128.store(to, f32x4.sub(metric, f32x4.sqrt(power(real, imaginary))), 32);
  v128.store(entry, metric);
  v128.store(entry, f32x4.sub(highMetric, lowMetric), 16);
}

/** Fills the trellis for bits 1 to `bitCount` - 1. The first 32 levels are known: bit k of `preamble` is level k. */
export function runViterbi(bitCount: i32, preamble: i32): void {
  memory.fill(SURVIVORS, 0, STATES * SURVIVOR_BYTES);
  for (let state = 0; state < STATES; state++) {
    v128.store(SURVIVORS + SURVIVOR_BYTES * state, f32x4.splat(state === (preamble & 1) ? 0 : IMPOSSIBLE), 32);
  }
  for (let bit = 1; bit < bitCount; bit++) {
    correlateBranches(TUNED + 16 * (bit - 1));
    const from = SURVIVORS + STATES * SURVIVOR_BYTES * (~bit & 1);
    const to = SURVIVORS + STATES * SURVIVOR_BYTES * (bit & 1);
    for (let state = 0; state < STATES; state++) {
      const penalty: f32 = bit < 32 && ((preamble >> bit) ^ state) & 1 ? IMPOSSIBLE : 0;
      addCompareSelect(state, from, to + SURVIVOR_BYTES * state, TRELLIS + 32 * (STATES * bit + state), penalty);
    }
  }
}
