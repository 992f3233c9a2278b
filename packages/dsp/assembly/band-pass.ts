// Decimating filters with complex taps, run on interleaved input as it came from the source.
// Each output is two dot products. The taps alternate by vector: one for the real part, one for the imaginary.
import { addProduct, addWordProducts, constant, floatBytes, scaledSums, sums } from "./vector";

const Q_BITS = memory.data<u32>([0xff00ff00]);

/** For float samples, complex or real, and float taps. */
export function bandPassFloats(
  input: usize,
  strideBytes: usize,
  taps: usize,
  spanBytes: usize,
  real: usize,
  imaginary: usize,
  count: i32,
): void {
  const tapsEnd = taps + 2 * spanBytes;
  for (let at: usize = 0; at < floatBytes(count); at += 16, input += 4 * strideBytes) {
    let real0 = f32x4.splat(0);
    let real1 = real0;
    let real2 = real0;
    let real3 = real0;
    let imaginary0 = real0;
    let imaginary1 = real0;
    let imaginary2 = real0;
    let imaginary3 = real0;
    let source = input;
    let tap = taps;
    do {
      const realTaps = v128.load(tap);
      const imaginaryTaps = v128.load(tap, 16);
      let samples = v128.load(source);
      real0 = addProduct(real0, samples, realTaps);
      imaginary0 = addProduct(imaginary0, samples, imaginaryTaps);
      samples = v128.load(source + strideBytes);
      real1 = addProduct(real1, samples, realTaps);
      imaginary1 = addProduct(imaginary1, samples, imaginaryTaps);
      samples = v128.load(source + 2 * strideBytes);
      real2 = addProduct(real2, samples, realTaps);
      imaginary2 = addProduct(imaginary2, samples, imaginaryTaps);
      samples = v128.load(source + 3 * strideBytes);
      real3 = addProduct(real3, samples, realTaps);
      imaginary3 = addProduct(imaginary3, samples, imaginaryTaps);
      source += 16;
      tap += 32;
    } while (tap < tapsEnd);
    v128.store(real + at, sums<f32>(real0, real1, real2, real3));
    v128.store(imaginary + at, sums<f32>(imaginary0, imaginary1, imaginary2, imaginary3));
  }
}

function reversed(frames: v128): v128 {
  return v128.shuffle<i32>(frames, frames, 3, 2, 1, 0);
}

/** The frames from `last` backward, as words, with Q negated. */
function mirror(last: usize, words: usize, frames: i32): void {
  const negation = constant(Q_BITS, 0);
  for (const end = words + floatBytes(frames); words < end; words += 32, last -= 16) {
    const conjugates = v128.xor(v128.load(last - 14), negation);
    v128.store(words, reversed(i16x8.extend_high_i8x16_u(conjugates)));
    v128.store(words, reversed(i16x8.extend_low_i8x16_u(conjugates)), 16);
  }
}

/** Three outputs a turn, which is as many as stay in registers. */
function foldedProducts(
  forward: usize,
  backward: usize,
  stride: usize,
  taps: usize,
  tapsEnd: usize,
  real: usize,
  imaginary: usize,
  count: i32,
  scale: f32,
  bias: i32,
): void {
  for (let at: usize = 0; at < floatBytes(count); at += 12, forward += 3 * stride, backward -= 6 * stride) {
    let real0 = i32x4(bias, 0, 0, 0);
    let real1 = real0;
    let real2 = real0;
    let imaginary0 = i32x4.splat(0);
    let imaginary1 = imaginary0;
    let imaginary2 = imaginary0;
    let ahead = forward;
    let behind = backward;
    let tap = taps;
    do {
      const realTaps = v128.load(tap);
      const imaginaryTaps = v128.load(tap, 16);
      let later = v128.load8x8_u(ahead);
      let earlier = v128.load(behind);
      real0 = addWordProducts(real0, i16x8.add(later, earlier), realTaps);
      imaginary0 = addWordProducts(imaginary0, i16x8.sub(later, earlier), imaginaryTaps);
      later = v128.load8x8_u(ahead + stride);
      earlier = v128.load(behind - 2 * stride);
      real1 = addWordProducts(real1, i16x8.add(later, earlier), realTaps);
      imaginary1 = addWordProducts(imaginary1, i16x8.sub(later, earlier), imaginaryTaps);
      later = v128.load8x8_u(ahead + 2 * stride);
      earlier = v128.load(behind - 4 * stride);
      real2 = addWordProducts(real2, i16x8.add(later, earlier), realTaps);
      imaginary2 = addWordProducts(imaginary2, i16x8.sub(later, earlier), imaginaryTaps);
      ahead += 8;
      behind += 16;
      tap += 32;
    } while (tap < tapsEnd);
    v128.store(real + at, scaledSums(real0, real1, real2, real2, scale));
    v128.store(imaginary + at, scaledSums(imaginary0, imaginary1, imaginary2, imaginary2, scale));
  }
}

/**
 * For bytes, and the 16-bit taps from the middle one outward, `reach` frames of them. The taps before the middle are
 * the conjugates of those after it, so samples equally far from `middle` are combined first and share a product.
 * `bias` is added to each real sum. `work` has room for the frames of `batch` + 2 outputs and `reach`, as words.
 */
export function bandPassBytes(
  middle: usize,
  decimation: i32,
  taps: usize,
  reach: i32,
  real: usize,
  imaginary: usize,
  count: i32,
  scale: f32,
  bias: i32,
  work: usize,
  batch: i32,
): void {
  const stride: usize = 2 * decimation;
  // A last turn may overshoot by two outputs, which reads before the mirrored frames.
  const backward = work + 4 * stride;
  for (; count > 0; count -= batch, real += floatBytes(batch), imaginary += floatBytes(batch)) {
    const outputs = min(count, batch);
    const spread = (outputs - 1) * decimation;
    mirror(middle + 2 * spread, backward, spread + reach);
    const tapsEnd = taps + 2 * floatBytes(reach);
    foldedProducts(middle, backward + floatBytes(spread), stride, taps, tapsEnd, real, imaginary, outputs, scale, bias);
    middle += 2 * batch * decimation;
  }
}
