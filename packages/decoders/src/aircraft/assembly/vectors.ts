// Arrays of f32, named by their address. Counts are multiples of 4.
import { scale, sumLanes } from "../../../assembly/simd";

/** The samples that hold a long reply and its margins, at the highest rate. */
export const SPAN: i32 = 336;
export const SPAN_BYTES: i32 = SPAN * 4;

export function get(array: usize, index: i32): f32 {
  return load<f32>(array + (index << 2));
}

export function set(array: usize, index: i32, value: f32): void {
  store<f32>(array + (index << 2), value);
}

export function get4(array: usize, index: i32): v128 {
  return v128.load(array + (index << 2));
}

export function set4(array: usize, index: i32, values: v128): void {
  v128.store(array + (index << 2), values);
}

export function dot(a: usize, b: usize, count: i32): f32 {
  let sum = f32x4.splat(0);
  for (let n = 0; n < count; n += 4) sum = f32x4.add(sum, f32x4.mul(get4(a, n), get4(b, n)));
  return sumLanes(sum);
}

/** target += factor × source */
export function addScaled(target: usize, source: usize, factor: f32, count: i32): void {
  for (let n = 0; n < count; n += 4) set4(target, n, f32x4.add(get4(target, n), scale(get4(source, n), factor)));
}
