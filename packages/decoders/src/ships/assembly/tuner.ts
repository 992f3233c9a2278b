// Mixer, fractional delay and decimator by two: tuned[m] = sum of taps[i] x[n] exp(-j w (n - first)), n = first + 2m + i.
import { sumOfProducts } from "../../../assembly/simd";
import { MAX_BITS, SAMPLES, TUNED } from "./layout";

const TAP_COUNT: i32 = 16;
/** Each tap twice, for I and Q. */
const TAPS: usize = memory.data(8 * TAP_COUNT, 16);
const MIXED: usize = memory.data(8 * (4 * MAX_BITS + TAP_COUNT), 16);

export function tapsAddress(): usize {
  return TAPS;
}

/** Multiplies two interleaved numbers by cosines + j sines, where `sines` is negated in the real lanes. */
function rotate(pairs: v128, cosines: v128, sines: v128): v128 {
  return sumOfProducts(pairs, cosines, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2), sines);
}

/** Makes `count` samples, an even number. `cosine` and `sine` are those of w. */
export function tune(first: i32, count: i32, cosine: f32, sine: f32): void {
  const stepCosine = f32x4.splat(cosine * cosine - sine * sine);
  const stepSine = f32x4.mul(f32x4.splat(2 * sine * cosine), f32x4(1, -1, 1, -1));
  let phasors = f32x4(1, 0, cosine, -sine);
  for (let at = 0; at < 8 * (2 * count + TAP_COUNT); at += 16) {
    const cosines = v128.shuffle<f32>(phasors, phasors, 0, 0, 2, 2);
    const sines = v128.shuffle<f32>(f32x4.neg(phasors), phasors, 1, 5, 3, 7);
    v128.store(MIXED + at, rotate(v128.load(SAMPLES + 8 * first + at), cosines, sines));
    phasors = rotate(phasors, stepCosine, stepSine);
  }
  for (let at = 0; at < 8 * count; at += 16) {
    let even = f32x4.splat(0);
    let odd = even;
    for (let tap = 0; tap < 8 * TAP_COUNT; tap += 16) {
      const taps = v128.load(TAPS + tap);
      even = f32x4.add(even, f32x4.mul(taps, v128.load(MIXED + 2 * at + tap)));
      odd = f32x4.add(odd, f32x4.mul(taps, v128.load(MIXED + 2 * at + tap, 16)));
    }
    const halves = v128.shuffle<f32>(even, odd, 0, 1, 4, 5);
    v128.store(TUNED + at, f32x4.add(halves, v128.shuffle<f32>(even, odd, 2, 3, 6, 7)));
  }
}
