// Four complex numbers at a time, as a vector of real parts and a vector of imaginary parts.
import { sumOfProducts } from "../../../assembly/simd";

export function power(real: v128, imaginary: v128): v128 {
  return sumOfProducts(real, real, imaginary, imaginary);
}

/** The real parts of four interleaved numbers. */
export function realParts(pairs: usize): v128 {
  return v128.shuffle<f32>(v128.load(pairs), v128.load(pairs, 16), 0, 2, 4, 6);
}

export function imaginaryParts(pairs: usize): v128 {
  return v128.shuffle<f32>(v128.load(pairs), v128.load(pairs, 16), 1, 3, 5, 7);
}
