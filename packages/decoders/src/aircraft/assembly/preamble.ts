// The first look. A block is searched only if the three after it are above the noise, as they are in any reply. There,
// magnitudes are correlated with the preamble every half sample: the mean of its four pulses less that of its gaps.

import { scale } from "../../../assembly/simd";
import { BLOCK, BLOCK_POWER, findMagnitudes, MAGNITUDE, noisePower } from "./frame";
import { preamblePulseUs, samplesPerUs } from "./pulse";
import { get, get4, set, set4 } from "./vectors";

const BUSY: f32 = 1.75;
/** The pulses' mean must be this many times the noise's RMS, and this many times the gaps' mean. */
const OVER_NOISE: f32 = 1.45;
const OVER_GAPS: f32 = 1.7;
/** The weakest pulse, as a share of the mean. */
const EVENNESS: f32 = 0.35;
/** The first pulse may be lost, as it is to a recorder that waits for a signal, if the rest are this far above the gaps. */
const WITHOUT_FIRST: f32 = 3;
/** Times with no pulse near, in µs. */
const GAPS_US: usize = memory.data<f32>([2.25, 2.75, 5.75, 6.25, 6.75, 7.25]);
const GAPS: i32 = 6;

/** A vector more than a block on each side, to tell peaks at its edges. */
const WIDTH: i32 = BLOCK + 8;
/** At each half sample: the correlation, and the pulses' mean (0 if they are no preamble). */
const SCORE: usize = memory.data(2 * WIDTH * 4, 16);
const HEIGHT: usize = memory.data(2 * WIDTH * 4, 16);

/** For each preamble found: when it starts, in samples of the frame, its correlation, and the height of its pulses. */
export const FOUND_START: usize = memory.data(BLOCK * 4, 16);
export const FOUND_SCORE: usize = memory.data(BLOCK * 4, 16);
export const FOUND_HEIGHT: usize = memory.data(BLOCK * 4, 16);

export function isBusy(block: i32): bool {
  const limit = BUSY * noisePower;
  return (
    get(BLOCK_POWER, block + 1) > limit && get(BLOCK_POWER, block + 2) > limit && get(BLOCK_POWER, block + 3) > limit
  );
}

/** For starts on whole samples from `first`, or if `half` is 1, half a sample later. */
function correlate(first: i32, half: i32): void {
  const pulses = memory.data(4 * 8, 16);
  const gaps = memory.data(GAPS * 4, 16);
  for (let pulse = 0; pulse < 4; pulse++) {
    const centre: f32 = 0.5 * <f32>half + preamblePulseUs(pulse) * samplesPerUs;
    store<i32>(pulses + pulse * 8, <i32>centre);
    store<f32>(pulses + pulse * 8, centre - Mathf.floor(centre), 4);
  }
  for (let gap = 0; gap < GAPS; gap++) {
    store<i32>(gaps + gap * 4, <i32>(0.5 * <f32>half + get(GAPS_US, gap) * samplesPerUs + 0.5));
  }
  const least = f32x4.splat(OVER_NOISE * Mathf.sqrt(noisePower));
  for (let n = 0; n < WIDTH; n += 4) {
    let sum = f32x4.splat(0);
    let weakest = f32x4.splat(f32.MAX_VALUE);
    let weakestButFirst = weakest;
    for (let pulse = 3; pulse >= 0; pulse--) {
      const at = first + n + load<i32>(pulses + pulse * 8);
      const before = get4(MAGNITUDE, at);
      const late = v128.load32_splat(pulses + pulse * 8, 4);
      const height = f32x4.add(before, f32x4.mul(late, f32x4.sub(get4(MAGNITUDE, at + 1), before)));
      sum = f32x4.add(sum, height);
      weakestButFirst = weakest;
      weakest = f32x4.pmin(weakest, height);
    }
    let quiet = f32x4.splat(0);
    for (let gap = 0; gap < GAPS; gap++)
      quiet = f32x4.add(quiet, get4(MAGNITUDE, first + n + load<i32>(gaps + gap * 4)));
    const mean = scale(sum, 0.25);
    const passes = v128.and(
      f32x4.gt(mean, f32x4.pmax(least, scale(quiet, OVER_GAPS / <f32>GAPS))),
      v128.or(
        f32x4.gt(weakest, scale(mean, EVENNESS)),
        f32x4.gt(weakestButFirst, f32x4.pmax(scale(mean, EVENNESS), scale(quiet, WITHOUT_FIRST / <f32>GAPS))),
      ),
    );
    set4(SCORE, half * WIDTH + n, f32x4.sub(mean, scale(quiet, 1 / <f32>GAPS)));
    set4(HEIGHT, half * WIDTH + n, v128.and(mean, passes));
  }
}

function scoreAt(step: i32): f32 {
  return get(SCORE, (step & 1) * WIDTH + (step >> 1));
}

/** Lists the preambles that start in a block, and returns how many. */
export function findPreambles(block: i32): i32 {
  const first = block * BLOCK - 4;
  findMagnitudes(first, first + WIDTH + BLOCK);
  for (let half = 0; half < 2; half++) correlate(first, half);
  let count = 0;
  for (let n = 4; n < 4 + BLOCK; n += 4) {
    if (!v128.any_true(v128.or(get4(HEIGHT, n), get4(HEIGHT, WIDTH + n)))) continue;
    for (let step = 2 * n; step < 2 * n + 8; step++) {
      const height = get(HEIGHT, (step & 1) * WIDTH + (step >> 1));
      const peak = scoreAt(step);
      const early = scoreAt(step - 1);
      const late = scoreAt(step + 1);
      if (height === 0 || peak <= early || peak < late || peak <= scoreAt(step - 2) || peak < scoreAt(step + 2))
        continue;
      set(FOUND_START, count, <f32>first + 0.5 * (<f32>step + (0.5 * (late - early)) / (2 * peak - early - late)));
      set(FOUND_SCORE, count, peak);
      set(FOUND_HEIGHT, count++, height);
    }
  }
  return count;
}
