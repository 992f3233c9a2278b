import { requireInteger, requireOneOf } from "../errors.js";

export type WindowName = "rectangular" | "hann" | "hamming" | "blackman" | "blackman-harris" | "flat-top";

/** w(x) = a0 - a1 cos x + a2 cos 2x - ... */
const COSINE_TERMS: Record<WindowName, readonly number[]> = {
  rectangular: [1],
  hann: [0.5, 0.5],
  hamming: [0.54, 0.46],
  blackman: [0.42, 0.5, 0.08],
  "blackman-harris": [0.35875, 0.48829, 0.14128, 0.01168],
  "flat-top": [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368],
};

/** A window for spectral analysis: periodic, with its peak at `size / 2`. */
export function makeWindow(name: WindowName, size: number): Float32Array {
  requireOneOf("window", name, Object.keys(COSINE_TERMS));
  requireInteger("window size", size, 1, 2 ** 24);
  const terms = COSINE_TERMS[name];
  const weights = new Float32Array(size);
  // A long one is made while sound plays, so it takes one cosine for two weights: the rest is Chebyshev's recurrence.
  for (let index = 0; index <= size / 2; index++) {
    const cosine = -Math.cos((2 * Math.PI * index) / size);
    let sum = 0;
    for (let order = 0, before = cosine, now = 1; order < terms.length; order++) {
      sum += terms[order] * now;
      const next = 2 * cosine * now - before;
      before = now;
      now = next;
    }
    weights[index] = weights[(size - index) % size] = sum;
  }
  return weights;
}

function besselI0(x: number): number {
  let sum = 1;
  for (let order = 1, term = 1; term > 1e-12 * sum; order++) {
    term *= (x * x) / (4 * order * order);
    sum += term;
  }
  return sum;
}

/** The shape of Kaiser's window that gives a filter this attenuation. */
export function kaiserBeta(attenuationDb: number): number {
  const excessDb = Math.max(0, attenuationDb - 21);
  return attenuationDb > 50 ? 0.1102 * (attenuationDb - 8.7) : 0.5842 * excessDb ** 0.4 + 0.07886 * excessDb;
}

/** Kaiser's window, as a function that spans -1 to 1. */
export function kaiserWindow(beta: number): (position: number) => number {
  const peak = besselI0(beta);
  return (position) => (Math.abs(position) > 1 ? 0 : besselI0(beta * Math.sqrt(1 - position * position)) / peak);
}

/** This many side lobes of Taylor's window are level, and the rest fall away. */
const TAYLOR_LOBES = 14;

interface TaylorWindow {
  /** From the middle of the main lobe to its first null, in cycles over the window's length. */
  readonly firstNull: number;
  /** w(x) = 1 + 2 sum of terms[m - 1] cos(pi m x), from -1 to 1. They are also its transform at whole cycles. */
  readonly terms: readonly number[];
}

/** Nearly the narrowest main lobe that side lobes this far down allow. */
export function taylorWindow(sideLobeDb: number): TaylorWindow {
  const a = Math.acosh(10 ** (sideLobeDb / 20)) / Math.PI;
  const nullAt = (n: number): number => (TAYLOR_LOBES * Math.hypot(a, n - 0.5)) / Math.hypot(a, TAYLOR_LOBES - 0.5);
  const nulls = Array.from({ length: TAYLOR_LOBES - 1 }, (_, index) => nullAt(index + 1));
  const terms = nulls.map((_, index) => {
    const m = index + 1;
    const moved = (product: number, at: number, other: number): number =>
      (product * (1 - (m / at) ** 2)) / (other === index ? 1 : 1 - (m / (other + 1)) ** 2);
    return nulls.reduce(moved, m % 2 === 1 ? 0.5 : -0.5);
  });
  return { firstNull: nulls[0], terms };
}
