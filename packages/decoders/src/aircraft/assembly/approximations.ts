// The standard library's functions are far more exact than is needed here, and would be most of the code to compile.
import { scale } from "../../../assembly/simd";

/** e^x within 0.3%, for x from -80 to 80: the whole part of the power of 2 goes straight into the exponent. */
export function roughExp(x: v128): v128 {
  const power = scale(x, Mathf.LOG2E);
  const whole = f32x4.floor(power);
  const rest = f32x4.sub(power, whole);
  // Adding 2²³ leaves a whole number in the lowest bits.
  const exponent = i32x4.shl(f32x4.add(whole, f32x4.splat(0x800000 + 127)), 23);
  const curve = f32x4.mul(rest, f32x4.add(scale(rest, 0.34), f32x4.splat(0.66)));
  return f32x4.mul(exponent, f32x4.add(curve, f32x4.splat(1)));
}

/** ln x within 0.006, and exact at powers of 2. */
export function roughLog(x: f32): f32 {
  const bits = reinterpret<i32>(x);
  const rest = <f32>(bits & 0x7fffff) / 0x800000;
  return (<f32>((bits >> 23) - 127) + rest * (rest * -0.346 + 1.346)) * Mathf.LN2;
}

/** sin(2π turns) within 0.00001: Taylor's series, over the quarter turn either side of zero. */
export function sine(turns: f32): f32 {
  const shifted = turns + 0.25;
  const x = (abs(shifted - nearest(shifted)) - 0.25) * 2 * Mathf.PI;
  const square = x * x;
  return x * (square * (square * (square * (square / 362880 - 1 / 5040) + 1 / 120) - 1 / 6) + 1);
}

export function cosine(turns: f32): f32 {
  return sine(turns + 0.25);
}
