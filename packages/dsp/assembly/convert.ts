import { floatBytes, mul, zipHigh, zipLow } from "./vector";

/** A dongle's interleaved bytes, which centre on 127.5, to planes of floats from -1 to 1. */
export function bytesToPlanes(bytes: usize, real: usize, imaginary: usize, count: i32): void {
  const middle = i16x8.splat(255);
  const scale = f32x4.splat(1.0 / 255.0);
  for (let at: usize = 0; at < floatBytes(count); at += 16, bytes += 8) {
    const pairs = i16x8.sub(i16x8.shl(v128.load8x8_u(bytes), 1), middle);
    v128.store(real + at, mul(f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(pairs, 16), 16)), scale));
    v128.store(imaginary + at, mul(f32x4.convert_i32x4_s(i32x4.shr_s(pairs, 16)), scale));
  }
}

/** Zeroes NaN, and values so large or small that their powers would overflow or turn denormal. */
export function sanitize(samples: usize, count: i32): void {
  const smallest = f32x4.splat(1e-15);
  const largest = f32x4.splat(1e8);
  for (const end = samples + floatBytes(count); samples < end; samples += 16) {
    const value = v128.load(samples);
    const size = f32x4.abs(value);
    v128.store(samples, v128.and(value, v128.and(f32x4.gt(size, smallest), f32x4.lt(size, largest))));
  }
}

/** Limits samples to -1..1. `output` may be `samples`. */
export function clamp(samples: usize, output: usize, count: i32): void {
  const lowest = f32x4.splat(-1);
  const highest = f32x4.splat(1);
  for (const end = samples + floatBytes(count); samples < end; samples += 16, output += 16) {
    v128.store(output, f32x4.pmin(f32x4.pmax(v128.load(samples), lowest), highest));
  }
}

/** Adding 1.5 x 2^23 leaves a float's value, rounded, in its low bits, which is much quicker than converting it. */
function roundedWords(samples: v128): v128 {
  const scaled = mul(v128.and(samples, f32x4.eq(samples, samples)), f32x4.splat(32768));
  const clipped = f32x4.pmin(f32x4.pmax(scaled, f32x4.splat(-32768)), f32x4.splat(32767));
  const bias = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(clipped, bias), bias);
}

/** Floats from -1 to 1 to words, rounded and clipped, with NaN as 0. `words` may be `samples`. */
export function floatsToWords(samples: usize, words: usize, count: i32): void {
  for (const end = samples + floatBytes(count); samples < end; samples += 32, words += 16) {
    v128.store(words, i16x8.narrow_i32x4_s(roundedWords(v128.load(samples)), roundedWords(v128.load(samples, 16))));
  }
}

export function deinterleave(pairs: usize, first: usize, second: usize, count: i32): void {
  for (let at: usize = 0; at < floatBytes(count); at += 16, pairs += 32) {
    const low = v128.load(pairs);
    const high = v128.load(pairs, 16);
    v128.store(first + at, v128.shuffle<f32>(low, high, 0, 2, 4, 6));
    v128.store(second + at, v128.shuffle<f32>(low, high, 1, 3, 5, 7));
  }
}

export function interleave(first: usize, second: usize, pairs: usize, count: i32): void {
  for (let at: usize = 0; at < floatBytes(count); at += 16, pairs += 32) {
    const a = v128.load(first + at);
    const b = v128.load(second + at);
    v128.store(pairs, zipLow(a, b));
    v128.store(pairs, zipHigh(a, b), 16);
  }
}
