// The stretch of the band being searched: its samples, their magnitudes, and the power of each block of them.
import { sumLanes, sumOfProducts } from "../../../assembly/simd";
import { get, get4, set, set4 } from "./vectors";

/** New samples in a frame. */
export const FRAME: i32 = 8192;
export const BLOCK: i32 = 32;
/** Kept from the frame before, so that a reply that starts in the searched part lies wholly in memory. */
export const OVERLAP: i32 = 13 * BLOCK;
const LENGTH: i32 = OVERLAP + FRAME;

export const INPUT: usize = memory.data(FRAME * 8, 16);
export const I: usize = memory.data(LENGTH * 4, 16);
export const Q: usize = memory.data(LENGTH * 4, 16);
export const MAGNITUDE: usize = memory.data(LENGTH * 4, 16);
const HAS_MAGNITUDES: usize = memory.data(LENGTH / BLOCK);
export const BLOCK_POWER: usize = memory.data((LENGTH / BLOCK) * 4, 16);

/** Keeps digital silence from dividing by zero. It is below the rounding noise of 16-bit samples. */
const LEAST_NOISE: f32 = 1e-10;
/** Nearly all blocks of noise alone are below this multiple of its mean. */
const QUIET: f32 = 1.5;

/** The mean of I² + Q² where there is no signal. */
export let noisePower: f32 = 1;
let dcI: f32 = 0;
let dcQ: f32 = 0;

/** Moves on by a frame, of which `INPUT` holds the first `count` samples, as cu8 or floats. The rest is silence. */
export function advance(count: i32, isCu8: bool): void {
  memory.copy(I, I + FRAME * 4, OVERLAP * 4);
  memory.copy(Q, Q + FRAME * 4, OVERLAP * 4);
  const zeroI = f32x4.splat(dcI + <f32>isCu8);
  const zeroQ = f32x4.splat(dcQ + <f32>isCu8);
  if (isCu8) {
    const step = f32x4.splat(1 / 127.5);
    const lowByte = i32x4.splat(255);
    for (let n = 0; n < count; n += 4) {
      const pairs = v128.load16x4_u(INPUT + n * 2);
      set4(I, OVERLAP + n, f32x4.sub(f32x4.mul(f32x4.convert_i32x4_s(v128.and(pairs, lowByte)), step), zeroI));
      set4(Q, OVERLAP + n, f32x4.sub(f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(pairs, 8)), step), zeroQ));
    }
  } else {
    for (let n = 0; n < count; n += 4) {
      const low = finite(get4(INPUT, 2 * n));
      const high = finite(get4(INPUT, 2 * n + 4));
      set4(I, OVERLAP + n, f32x4.sub(v128.shuffle<f32>(low, high, 0, 2, 4, 6), zeroI));
      set4(Q, OVERLAP + n, f32x4.sub(v128.shuffle<f32>(low, high, 1, 3, 5, 7), zeroQ));
    }
  }
  memory.fill(I + (OVERLAP + count) * 4, 0, (FRAME - count) * 4);
  memory.fill(Q + (OVERLAP + count) * 4, 0, (FRAME - count) * 4);
  measure(0, LENGTH);
  if (count >= 8 * BLOCK) followNoise((OVERLAP + count) / BLOCK);
}

/** One NaN in a damaged file would otherwise stay in the DC estimate for good. */
function finite(values: v128): v128 {
  return v128.and(values, f32x4.lt(f32x4.abs(values), f32x4.splat(1e6)));
}

function powerAt(n: i32): v128 {
  return sumOfProducts(get4(I, n), get4(I, n), get4(Q, n), get4(Q, n));
}

/** Magnitudes are needed only near replies. This makes sure of them from sample `start` up to `end`. */
export function findMagnitudes(start: i32, end: i32): void {
  for (let block = start / BLOCK; block * BLOCK < end; block++) {
    if (load<bool>(HAS_MAGNITUDES + block)) continue;
    store<bool>(HAS_MAGNITUDES + block, true);
    for (let n = block * BLOCK; n < (block + 1) * BLOCK; n += 4) set4(MAGNITUDE, n, f32x4.sqrt(powerAt(n)));
  }
}

/** Takes note of new or changed samples, from `start` up to `end`. */
export function measure(start: i32, end: i32): void {
  for (let block = start / BLOCK; block * BLOCK < end; block++) {
    store<bool>(HAS_MAGNITUDES + block, false);
    let sum = f32x4.splat(0);
    for (let n = block * BLOCK; n < (block + 1) * BLOCK; n += 16) {
      const four = f32x4.add(f32x4.add(powerAt(n), powerAt(n + 4)), f32x4.add(powerAt(n + 8), powerAt(n + 12)));
      sum = f32x4.add(sum, four);
    }
    set(BLOCK_POWER, block, sumLanes(sum) / <f32>BLOCK);
  }
}

/** Noise and DC come from the quiet blocks alone, found by growing outwards from the quietest. */
function followNoise(endBlock: i32): void {
  const firstBlock = OVERLAP / BLOCK;
  let lowest = f32x4.splat(f32.MAX_VALUE);
  for (let block = firstBlock; block + 4 <= endBlock; block += 4) lowest = f32x4.pmin(lowest, get4(BLOCK_POWER, block));
  lowest = f32x4.pmin(lowest, v128.shuffle<f32>(lowest, lowest, 2, 3, 0, 1));
  // By chance the quietest is about half the mean, and may stand well apart from the rest.
  let level: f32 = 2 * min(f32x4.extract_lane(lowest, 0), f32x4.extract_lane(lowest, 1));
  for (let round = 0; round < 4; round++) {
    let sum = f32x4.splat(0);
    let count = f32x4.splat(0);
    for (let block = firstBlock; block + 4 <= endBlock; block += 4) {
      const isQuiet = f32x4.le(get4(BLOCK_POWER, block), f32x4.splat(QUIET * level));
      sum = f32x4.add(sum, v128.and(isQuiet, get4(BLOCK_POWER, block)));
      count = f32x4.add(count, v128.and(isQuiet, f32x4.splat(1)));
    }
    level = max(LEAST_NOISE, sumLanes(sum) / sumLanes(count));
  }
  noisePower = level;

  let sumI = f32x4.splat(0);
  let sumQ = f32x4.splat(0);
  for (let block = firstBlock; block < endBlock; block++) {
    if (get(BLOCK_POWER, block) >= QUIET * level) continue;
    for (let n = block * BLOCK; n < (block + 1) * BLOCK; n += 16) {
      sumI = f32x4.add(sumI, get4(I, n));
      sumQ = f32x4.add(sumQ, get4(Q, n));
    }
  }
  // A quarter of the samples were summed, so this moves a quarter of the way.
  dcI += sumLanes(sumI) / <f32>FRAME;
  dcQ += sumLanes(sumQ) / <f32>FRAME;
}
