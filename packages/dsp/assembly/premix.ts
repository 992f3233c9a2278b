// Brings a band of bytes to 0 Hz in 16 bits, and then filters it with real taps.
import { addWordProducts, floatBytes, scaledSums } from "./vector";

/** Flips the sign of a byte; below a signed byte, it also adds the half that centres a dongle's samples. */
const TOP_BITS = memory.data<u32>([0x80808080]);

function rotate(low: v128, high: v128, oscillator: usize): v128 {
  return i16x8.narrow_i32x4_s(
    i32x4.shr_s(i32x4.dot_i16x8_s(low, v128.load(oscillator)), 16),
    i32x4.shr_s(i32x4.dot_i16x8_s(high, v128.load(oscillator, 16)), 16),
  );
}

/** (2 byte - 255) times the oscillator, over 512, as planes of words. */
function mixBytes(
  bytes: usize,
  real: usize,
  imaginary: usize,
  frames: i32,
  oscillator: usize,
  period: i32,
  turn: i32,
): void {
  const topBits = v128.load32_splat(TOP_BITS);
  const quadrature = oscillator + floatBytes(period + 8);
  const mask = floatBytes(period) - 1;
  let entry = floatBytes(turn) & mask;
  for (let at: usize = 0; at < 2 * (frames as usize); at += 16) {
    const signed = v128.xor(v128.load(bytes + at), topBits);
    const low = v128.shuffle<i8>(topBits, signed, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    const high = v128.shuffle<i8>(topBits, signed, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    const inPhase = rotate(low, high, oscillator + entry);
    v128.store(imaginary + at, rotate(low, high, quadrature + entry));
    v128.store(real + at, inPhase);
    entry = (entry + 32) & mask;
  }
}

/** Six outputs a turn, which is as many as stay in registers. There are at least two vectors of taps. */
function decimateWords(
  input: usize,
  stride: usize,
  output: usize,
  count: i32,
  taps: usize,
  tapsEnd: usize,
  scale: f32,
): void {
  for (const end = output + floatBytes(count); output < end; output += 24, input += 6 * stride) {
    let weights = v128.load(taps);
    let sum0 = i32x4.dot_i16x8_s(weights, v128.load(input));
    let sum1 = i32x4.dot_i16x8_s(weights, v128.load(input + stride));
    let sum2 = i32x4.dot_i16x8_s(weights, v128.load(input + 2 * stride));
    let sum3 = i32x4.dot_i16x8_s(weights, v128.load(input + 3 * stride));
    let sum4 = i32x4.dot_i16x8_s(weights, v128.load(input + 4 * stride));
    let sum5 = i32x4.dot_i16x8_s(weights, v128.load(input + 5 * stride));
    let source = input;
    let tap = taps + 16;
    do {
      source += 16;
      weights = v128.load(tap);
      sum0 = addWordProducts(sum0, weights, v128.load(source));
      sum1 = addWordProducts(sum1, weights, v128.load(source + stride));
      sum2 = addWordProducts(sum2, weights, v128.load(source + 2 * stride));
      sum3 = addWordProducts(sum3, weights, v128.load(source + 3 * stride));
      sum4 = addWordProducts(sum4, weights, v128.load(source + 4 * stride));
      sum5 = addWordProducts(sum5, weights, v128.load(source + 5 * stride));
      tap += 16;
    } while (tap < tapsEnd);
    v128.store(output, scaledSums(sum0, sum1, sum2, sum3, scale));
    v128.store(output, scaledSums(sum4, sum5, sum4, sum5, scale), 16);
  }
}

/**
 * output[n] = scale times the sum of taps[k] mixed[n decimation + k], where mixed is the input times an oscillator.
 * That repeats with a period that is a power of two, and is two tables of period + 8 pairs: (cos, sin), then
 * (-sin, cos). `turn` is the first sample's pair. `work` has room for the frames of `batch` outputs, as words.
 */
export function premixDecimate(
  bytes: usize,
  decimation: i32,
  taps: usize,
  tapCount: i32,
  real: usize,
  imaginary: usize,
  count: i32,
  scale: f32,
  oscillator: usize,
  period: i32,
  turn: i32,
  work: usize,
  batch: i32,
): void {
  const batchFrames = batch * decimation;
  const mixedImaginary = work + 2 * ((batchFrames + tapCount + 7) & ~7);
  const tapsEnd = taps + 2 * tapCount;
  for (; count > 0; count -= batch, real += floatBytes(batch), imaginary += floatBytes(batch)) {
    const outputs = min(count, batch);
    mixBytes(bytes, work, mixedImaginary, (outputs - 1) * decimation + tapCount, oscillator, period, turn);
    decimateWords(work, 2 * decimation, real, outputs, taps, tapsEnd, scale);
    decimateWords(mixedImaginary, 2 * decimation, imaginary, outputs, taps, tapsEnd, scale);
    bytes += 2 * batchFrames;
    turn += batchFrames;
  }
}
