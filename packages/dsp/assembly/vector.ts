// Small f32x4 helpers. The compiler inlines them.

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** sum + a b */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** The real part of (a + jb)(c + jd). */
export function productReal(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, c), f32x4.mul(b, d));
}

/** The imaginary part of (a + jb)(c + jd). */
export function productImaginary(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.add(f32x4.mul(a, d), f32x4.mul(b, c));
}

export function power(real: v128, imaginary: v128): v128 {
  return f32x4.add(f32x4.mul(real, real), f32x4.mul(imaginary, imaginary));
}

/** a0 b0 a1 b1 */
export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

/** a2 b2 a3 b3 */
export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

/** a0 a1 b0 b1 */
export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** a2 a3 b2 b3 */
export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The sum of each argument's lanes, as one vector. */
export function sums<T>(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = v128.add<T>(zipLow(a, b), zipHigh(a, b));
  const cd = v128.add<T>(zipLow(c, d), zipHigh(c, d));
  return v128.add<T>(lowHalves(ab, cd), highHalves(ab, cd));
}

/** The size in bytes of `count` floats. */
export function floatBytes(count: i32): usize {
  return (count as usize) << 2;
}

/** One of a table's floats in every lane. V8 rebuilds a literal vector on each turn of a loop; a load is cheaper. */
export function constant(table: usize, index: i32): v128 {
  return v128.load32_splat(table + floatBytes(index));
}

/** sum + a b, for eight 16-bit words each. Neighbouring products share a lane of the sum. */
export function addWordProducts(sum: v128, a: v128, b: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(a, b));
}

/** The `sums` of integers as floats, times `scale`. */
export function scaledSums(a: v128, b: v128, c: v128, d: v128, scale: f32): v128 {
  return mul(f32x4.convert_i32x4_s(sums<i32>(a, b, c, d)), f32x4.splat(scale));
}
