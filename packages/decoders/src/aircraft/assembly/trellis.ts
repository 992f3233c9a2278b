// Maximum-likelihood sequence estimation in Ungerboeck's form, on two states, since each pulse spills into the next
// bit. With bits b = ±1, height A, weights w, centred envelope r and the bit shape q, the log-likelihood is
//   Σ b[i] field[i] + Σ b[i] b[i+1] coupling[i] - A² Σ w q² / 2,
// where field[i] = A Σ w r q[i] and coupling[i] = -A² Σ w q[i] q[i+1].

import { sumOfProducts } from "../../../assembly/simd";
import { WEIGHT, WEIGHTED } from "./envelope";
import { BIT, BIT_BY_NEXT, BIT_SQUARED, firstTap, fixed, PREAMBLE_US, samplesPerUs, shapesAt } from "./pulse";
import { get, get4, set } from "./vectors";

export const SHORT_BITS: i32 = 56;
export const LONG_BITS: i32 = 112;

/** For each bit: its field, minus its coupling to the next, A² Σ w q², and a spare. */
const TERMS: usize = memory.data(LONG_BITS * 16, 16);
const PRIOR: usize = memory.data(LONG_BITS * 4, 16);
const CERTAIN: f32 = 1e4;
/** Half the lead of 1 over 0, given the bits so far. */
const LEAD: usize = memory.data(LONG_BITS * 4, 16);
/** The likeliest bits, a byte each. */
export const BITS: usize = memory.data(LONG_BITS, 16);

export function field(bit: i32): f32 {
  return get(TERMS, 4 * bit);
}

export function coupling(bit: i32): f32 {
  return -get(TERMS, 4 * bit + 1);
}

export function signOf(bit: i32): f32 {
  return <f32>load<u8>(BITS + bit) * 2 - 1;
}

function products(samples: usize, first: i32, row: usize, shape: i32): v128 {
  return sumOfProducts(get4(samples, first), get4(row, shape), get4(samples, first + 4), get4(row, shape + 4));
}

/**
 * The matched filter and Viterbi's forward pass, for a reply that starts at sample `start`. Returns the log-likelihood
 * of the best sequence. If the length `isSettled`, so are the first bits: no long format that is read starts 11.
 */
export function matchBits(start: f32, height: f32, bitCount: i32, isSettled: bool): f32 {
  const isLong = bitCount === LONG_BITS;
  set(PRIOR, 0, isSettled ? (isLong ? CERTAIN : -CERTAIN) : 0);
  set(PRIOR, 1, isSettled && isLong ? -CERTAIN : 0);
  const factors = f32x4(height, height * height, height * height, 0);
  const step = fixed(samplesPerUs);
  let centre = fixed(start + (PREAMBLE_US + 0.5) * samplesPerUs);
  let carried: f32 = 0;
  let total: f32 = 0;
  for (let bit = 0; bit < bitCount; bit++, centre += step) {
    const first = firstTap(centre);
    const row = shapesAt(centre);
    const a = products(WEIGHTED, first, row, BIT);
    const b = products(WEIGHT, first, row, BIT_BY_NEXT);
    const c = products(WEIGHT, first, row, BIT_SQUARED);
    const ab = f32x4.add(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
    const cc = f32x4.add(c, v128.shuffle<f32>(c, c, 1, 0, 3, 2));
    const sums = f32x4.add(v128.shuffle<f32>(ab, cc, 0, 1, 4, 5), v128.shuffle<f32>(ab, cc, 2, 3, 6, 7));
    const terms = f32x4.mul(sums, factors);
    let own = f32x4.extract_lane(terms, 0) + get(PRIOR, bit);
    let next = -f32x4.extract_lane(terms, 1);
    // The silence either side is like a 1 before and a 0 after.
    if (bit === 0) own += next;
    if (bit === bitCount - 1) {
      own -= next;
      next = 0;
    }
    v128.store(TERMS + bit * 16, terms);
    set(TERMS, 4 * bit, own);

    const lead = own + carried;
    const ifOne = abs(lead + next);
    const ifZero = abs(lead - next);
    set(LEAD, bit, lead);
    carried = 0.5 * (ifOne - ifZero);
    total += 0.5 * (ifOne + ifZero - f32x4.extract_lane(terms, 2));
  }
  return total;
}

export function traceBack(bitCount: i32): void {
  let next: f32 = 0;
  for (let bit = bitCount - 1; bit >= 0; bit--) {
    const lead = get(LEAD, bit) + coupling(bit) * next;
    store<u8>(BITS + bit, <i32>(lead > 0));
    next = copysign<f32>(1, lead);
  }
}

/** The least-squares height of the pulses, given the bits, as a multiple of the height that `matchBits` was told. */
export function heightRatio(bitCount: i32): f32 {
  let match: f32 = 0;
  let energy: f32 = 0;
  for (let bit = 0; bit < bitCount; bit++) {
    match += signOf(bit) * (field(bit) - get(PRIOR, bit));
    energy += get(TERMS, 4 * bit + 2);
    if (bit > 0) energy -= 2 * signOf(bit - 1) * signOf(bit) * coupling(bit - 1);
  }
  return match / energy;
}
