// A section is nine vectors: b0, b1, b2, a1, a2, then the last two inputs and the last two outputs.
// In this direct form, an output waits for only one product and one difference after the one before it.
import { floatBytes } from "./vector";

/** Far below hearing, and keeps a decaying state from turning denormal. */
const DOUBLE_BIAS = memory.data<f64>([1e-20]);
const FLOAT_BIAS = memory.data<f32>([1e-20]);

function filter<T>(
  first: usize,
  second: usize,
  firstOutput: usize,
  secondOutput: usize,
  count: i32,
  section: usize,
): void {
  const isSeries = sizeof<T>() === 4;
  const b0 = v128.load(section);
  const b1 = v128.load(section, 16);
  const b2 = v128.load(section, 32);
  const a1 = v128.load(section, 48);
  const a2 = v128.load(section, 64);
  const bias = v128.load_splat<T>(isSeries ? FLOAT_BIAS : DOUBLE_BIAS);
  let x1 = v128.load(section, 80);
  let x2 = v128.load(section, 96);
  let y1 = v128.load(section, 112);
  let y2 = v128.load(section, 128);
  for (let at: usize = 0; at < floatBytes(count); at += 4) {
    const x = isSeries
      ? v128.shuffle<f32>(y2, v128.load32_zero(first + at), 1, 2, 3, 4)
      : f64x2.promote_low_f32x4(v128.load32_lane(second + at, v128.load32_zero(first + at), 1));
    const past = v128.add<T>(v128.add<T>(v128.mul<T>(x2, b2), bias), v128.mul<T>(x1, b1));
    const early = v128.add<T>(v128.sub<T>(past, v128.mul<T>(y2, a2)), v128.mul<T>(x, b0));
    const y = v128.sub<T>(early, v128.mul<T>(y1, a1));
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    const outputs = isSeries ? y : f32x4.demote_f64x2_zero(y);
    v128.store32_lane(firstOutput + at, outputs, 0);
    if (!isSeries) v128.store32_lane(secondOutput + at, outputs, 1);
  }
  v128.store(section, x1, 80);
  v128.store(section, x2, 96);
  v128.store(section, y1, 112);
  v128.store(section, y2, 128);
}

/** One second-order section of doubles, on two planes at once. For one plane, pass it twice. */
export function biquad(
  first: usize,
  second: usize,
  firstOutput: usize,
  secondOutput: usize,
  count: i32,
  section: usize,
): void {
  filter<f64>(first, second, firstOutput, secondOutput, count, section);
}

/** Four sections of floats in a row, from the last lane to the first, on one plane. The output is six samples late. */
export function biquadSeries(input: usize, output: usize, count: i32, sections: usize): void {
  filter<f32>(input, 0, output, 0, count, sections);
}
