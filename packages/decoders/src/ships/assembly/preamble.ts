// Correlates the tuned samples y with four preambles s, one to a lane, over time t and frequency f:
//   match = |sum of y[t + n] conj s[n] exp(-j f floor(n / 8))|^2 / (64 sum of |y[t + n]|^2), from 0 to 1.
// Turning whole segments of eight samples, not each sample, makes a frequency cost an eighth as much.
import { differenceOfProducts, sumLanes, sumOfProducts } from "../../../assembly/simd";
import { imaginaryParts, power, realParts } from "./complex";
import { TUNED } from "./layout";

const FRAMES: i32 = 64;
const SEGMENT_FRAMES: i32 = 8;
const SEGMENTS: i32 = FRAMES / SEGMENT_FRAMES;
const TIMES: i32 = 56;
const FREQUENCIES: i32 = 7;

/** For each sample, a vector of real parts and one of imaginary parts. */
const PREAMBLES: usize = memory.data(32 * FRAMES, 16);
/** The cosine and sine of each f. */
const TURNS: usize = memory.data(8 * FREQUENCIES, 16);
const PARTIAL_SUMS: usize = memory.data(32 * SEGMENTS, 16);
/** By time, then frequency, then preamble. */
const MATCHES: usize = memory.data(16 * TIMES * FREQUENCIES, 16);

export function preamblesAddress(): usize {
  return PREAMBLES;
}

export function turnsAddress(): usize {
  return TURNS;
}

export function matchesAddress(): usize {
  return MATCHES;
}

function energyFrom(samples: usize): f32 {
  let sums = f32x4.splat(0);
  for (let at = samples; at < samples + 8 * FRAMES; at += 32) {
    sums = f32x4.add(sums, power(realParts(at), imaginaryParts(at)));
  }
  return sumLanes(sums);
}

function correlateSegments(samples: usize): void {
  for (let segment = 0; segment < SEGMENTS; segment++) {
    let real = f32x4.splat(0);
    let imaginary = real;
    for (let frame = segment * SEGMENT_FRAMES; frame < (segment + 1) * SEGMENT_FRAMES; frame++) {
      const i = v128.load32_splat(samples + 8 * frame);
      const q = v128.load32_splat(samples + 8 * frame, 4);
      const cosine = v128.load(PREAMBLES + 32 * frame);
      const sine = v128.load(PREAMBLES + 32 * frame, 16);
      real = f32x4.add(real, sumOfProducts(i, cosine, q, sine));
      imaginary = f32x4.add(imaginary, differenceOfProducts(q, cosine, i, sine));
    }
    v128.store(PARTIAL_SUMS + 32 * segment, real);
    v128.store(PARTIAL_SUMS + 32 * segment, imaginary, 16);
  }
}

/** Horner's rule. */
function powerAt(frequency: i32): v128 {
  const cosine = v128.load32_splat(TURNS + 8 * frequency);
  const sine = v128.load32_splat(TURNS + 8 * frequency, 4);
  let real = f32x4.splat(0);
  let imaginary = real;
  for (let at = PARTIAL_SUMS; at < PARTIAL_SUMS + 32 * SEGMENTS; at += 32) {
    const turned = differenceOfProducts(real, cosine, imaginary, sine);
    imaginary = f32x4.add(sumOfProducts(real, sine, imaginary, cosine), v128.load(at, 16));
    real = f32x4.add(turned, v128.load(at));
  }
  return power(real, imaginary);
}

/** Fills the table of matches, and returns the index of the best. */
export function matchPreambles(): i32 {
  let best = 0;
  let bestMatch: f32 = 0;
  for (let time = 0; time < TIMES; time++) {
    correlateSegments(TUNED + 8 * time);
    const scale = f32x4.splat(1 / (<f32>FRAMES * energyFrom(TUNED + 8 * time)));
    for (let frequency = 0; frequency < FREQUENCIES; frequency++) {
      const first = 4 * (time * FREQUENCIES + frequency);
      const matches = f32x4.mul(scale, powerAt(frequency));
      v128.store(MATCHES + 4 * first, matches);
      if (!v128.any_true(f32x4.gt(matches, f32x4.splat(bestMatch)))) continue;
      for (let index = first; index < first + 4; index++) {
        const match = load<f32>(MATCHES + 4 * index);
        if (match > bestMatch) best = index;
        bestMatch = max(match, bestMatch);
      }
    }
  }
  return best;
}
