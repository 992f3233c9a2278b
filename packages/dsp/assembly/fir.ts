// Real filters on one plane. Taps fill whole vectors.
import { addProduct, floatBytes, sub, sums, zipHigh, zipLow } from "./vector";

/** output[n] = sum of taps[k] input[n factor + k]. Six outputs a turn, which is as many as stay in registers. */
export function decimate(input: usize, output: usize, count: i32, taps: usize, tapCount: i32, factor: i32): void {
  const stride = floatBytes(factor);
  const tapsEnd = taps + floatBytes(tapCount);
  for (const end = output + floatBytes(count); output < end; output += 24, input += 6 * stride) {
    let sum0 = f32x4.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    let sum4 = sum0;
    let sum5 = sum0;
    let first = input;
    let tap = taps;
    do {
      const weights = v128.load(tap);
      let source = first;
      sum0 = addProduct(sum0, weights, v128.load(source));
      source += stride;
      sum1 = addProduct(sum1, weights, v128.load(source));
      source += stride;
      sum2 = addProduct(sum2, weights, v128.load(source));
      source += stride;
      sum3 = addProduct(sum3, weights, v128.load(source));
      source += stride;
      sum4 = addProduct(sum4, weights, v128.load(source));
      source += stride;
      sum5 = addProduct(sum5, weights, v128.load(source));
      first += 16;
      tap += 16;
    } while (tap < tapsEnd);
    v128.store(output, sums<f32>(sum0, sum1, sum2, sum3));
    v128.store(output, sums<f32>(sum4, sum5, sum4, sum5), 16);
  }
}

/** Four outputs whose inputs lie one vector apart, so that each vector is loaded once and used by all four. */
function slidingDotProducts(input: usize, taps: usize, tapsEnd: usize): v128 {
  let sum0 = f32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  let samples0 = v128.load(input);
  let samples1 = v128.load(input, 16);
  let samples2 = v128.load(input, 32);
  do {
    const weights = v128.load(taps);
    const samples3 = v128.load(input, 48);
    sum0 = addProduct(sum0, weights, samples0);
    sum1 = addProduct(sum1, weights, samples1);
    sum2 = addProduct(sum2, weights, samples2);
    sum3 = addProduct(sum3, weights, samples3);
    samples0 = samples1;
    samples1 = samples2;
    samples2 = samples3;
    input += 16;
    taps += 16;
  } while (taps < tapsEnd);
  return sums<f32>(sum0, sum1, sum2, sum3);
}

/** `decimate` by two, with fewer loads. */
export function halve(input: usize, output: usize, count: i32, taps: usize, tapCount: i32): void {
  const tapsEnd = taps + floatBytes(tapCount);
  for (const end = output + floatBytes(count); output < end; output += 32, input += 64) {
    const even = slidingDotProducts(input, taps, tapsEnd);
    const odd = slidingDotProducts(input + 8, taps, tapsEnd);
    v128.store(output, zipLow(even, odd));
    v128.store(output, zipHigh(even, odd), 16);
  }
}

/** Four outputs that share their taps, from inputs `stride` apart. */
function sharedDotProducts(input: usize, stride: usize, taps: usize, tapsEnd: usize): v128 {
  let sum0 = f32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  do {
    const weights = v128.load(taps);
    sum0 = addProduct(sum0, weights, v128.load(input));
    sum1 = addProduct(sum1, weights, v128.load(input + stride));
    sum2 = addProduct(sum2, weights, v128.load(input + 2 * stride));
    sum3 = addProduct(sum3, weights, v128.load(input + 3 * stride));
    input += 16;
    taps += 16;
  } while (taps < tapsEnd);
  return sums<f32>(sum0, sum1, sum2, sum3);
}

/**
 * Output n lies at (phase + n step) / phaseCount input samples, and uses the table's row for that fraction.
 * `schedule` lists, for each phase in order of use, the row's address and the bytes to advance after it.
 * It runs three entries past one cycle, so that four outputs need no wrap. `turn` is the first output's entry.
 */
export function resampleExact(
  input: usize,
  output: usize,
  count: i32,
  tapCount: i32,
  table: usize,
  schedule: usize,
  phaseCount: i32,
  turn: i32,
  step: i32,
): void {
  const rowBytes = floatBytes(tapCount);
  const end = output + floatBytes(count);
  const inputCycle = floatBytes(step);
  const outputCycle = floatBytes(phaseCount);
  // Outputs a cycle apart use the same row, so four cycles at once load it a quarter as often.
  for (; output + 4 * outputCycle <= end; output += 3 * outputCycle, input += 3 * inputCycle) {
    for (const cycleEnd = output + outputCycle; output < cycleEnd; output += 4) {
      const entry = schedule + ((turn as usize) << 3);
      const row = table + load<u32>(entry);
      const results = sharedDotProducts(input, inputCycle, row, row + rowBytes);
      v128.store32_lane(output, results, 0);
      v128.store32_lane(output + outputCycle, results, 1);
      v128.store32_lane(output + 2 * outputCycle, results, 2);
      v128.store32_lane(output + 3 * outputCycle, results, 3);
      input += load<u32>(entry, 4);
      if (++turn === phaseCount) turn = 0;
    }
  }
  for (; output < end; output += 16) {
    const entry = schedule + ((turn as usize) << 3);
    const row0 = table + load<u32>(entry);
    const row1 = table + load<u32>(entry, 8);
    const row2 = table + load<u32>(entry, 16);
    const row3 = table + load<u32>(entry, 24);
    const input1 = input + load<u32>(entry, 4);
    const input2 = input1 + load<u32>(entry, 12);
    const input3 = input2 + load<u32>(entry, 20);
    let sum0 = f32x4.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    let at: usize = 0;
    do {
      sum0 = addProduct(sum0, v128.load(row0 + at), v128.load(input + at));
      sum1 = addProduct(sum1, v128.load(row1 + at), v128.load(input1 + at));
      sum2 = addProduct(sum2, v128.load(row2 + at), v128.load(input2 + at));
      sum3 = addProduct(sum3, v128.load(row3 + at), v128.load(input3 + at));
      at += 16;
    } while (at < rowBytes);
    v128.store(output, sums<f32>(sum0, sum1, sum2, sum3));
    input = input3 + load<u32>(entry, 28);
    turn += 4;
    while (turn >= phaseCount) turn -= phaseCount;
  }
}

/** Output n lies at (phase + n step) / 2^32 input samples. Its taps are interpolated from a table of 257 rows. */
export function resampleInterpolated(
  input: usize,
  output: usize,
  count: i32,
  tapCount: i32,
  table: usize,
  phase: f64,
  step: f64,
): void {
  const rowBytes = floatBytes(tapCount);
  let position = phase as u64;
  for (const end = output + floatBytes(count); output < end; output += 4, position += step as u64) {
    const source = input + floatBytes((position >> 32) as i32);
    const row = table + (((position as u32) >> 24) as usize) * rowBytes;
    let before = f32x4.splat(0);
    let after = before;
    for (let at: usize = 0; at < rowBytes; at += 16) {
      const samples = v128.load(source + at);
      before = addProduct(before, samples, v128.load(row + at));
      after = addProduct(after, samples, v128.load(row + rowBytes + at));
    }
    const fraction = (((position as i32) & 0xffffff) as f32) / 0x1000000;
    const sum = addProduct(before, sub(after, before), f32x4.splat(fraction));
    v128.store32_lane(output, sums<f32>(sum, sum, sum, sum), 0);
  }
}
