/** H(z) = (b0 + b1 / z + b2 / z²) / (1 + a1 / z + a2 / z²) */
export type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The analogue filter (s² + zero) / (s² + damping s + pole), with s = j at `edgeHz`, by the bilinear transform. */
function highPassSection(sampleRateHz: number, edgeHz: number, zero: number, damping: number, pole: number): Biquad {
  const k = Math.tan((Math.PI * edgeHz) / sampleRateHz);
  const a0 = 1 + damping * k + pole * k * k;
  const b0 = (1 + zero * k * k) / a0;
  return [b0, (2 * (zero * k * k - 1)) / a0, b0, (2 * (pole * k * k - 1)) / a0, (1 - damping * k + pole * k * k) / a0];
}

/** First order, 3 dB down at `cornerHz`. */
export function dcBlock(sampleRateHz: number, cornerHz: number): Biquad {
  const k = Math.tan((Math.PI * cornerHz) / sampleRateHz);
  return [1 / (1 + k), -1 / (1 + k), 0, (k - 1) / (1 + k), 0];
}

/** Two first-order sections in a row, as one section, which runs in the time of either. */
export function joinFirstOrder([b0, b1, , a1]: Biquad, [d0, d1, , c1]: Biquad): Biquad {
  return [b0 * d0, b0 * d1 + b1 * d0, b1 * d1, a1 + c1, a1 * c1];
}

/** Second-order Butterworth. */
export function highPass(sampleRateHz: number, cornerHz: number): Biquad {
  return highPassSection(sampleRateHz, cornerHz, 0, Math.SQRT2, 1);
}

/** Sums term(0), term(1)... of a theta series, which converges within a few terms. */
function series(term: (index: number) => number): number {
  return [0, 1, 2, 3, 4, 5].reduce((sum, index) => sum + term(index), 0);
}

/**
 * An elliptic high-pass of twice `sectionCount` poles, by the series in the nome q for Jacobi's functions.
 * Its gain ripples from 1 up to `rippleDb` above that.
 */
export function ellipticHighPass(
  sampleRateHz: number,
  stopbandHz: number,
  passbandHz: number,
  rippleDb: number,
  sectionCount: number,
): Biquad[] {
  const order = 2 * sectionCount;
  const selectivity = stopbandHz / passbandHz;
  const root = (1 - selectivity ** 2) ** 0.25;
  const q0 = (0.5 * (1 - root)) / (1 + root);
  const q = q0 + 2 * q0 ** 5 + 15 * q0 ** 9;
  const jacobi = (x: number, odd: (x: number) => number, even: (x: number) => number): number =>
    (2 * q ** 0.25 * series((m) => (-1) ** m * q ** (m * (m + 1)) * odd((2 * m + 1) * x))) /
    (2 * series((m) => (-1) ** m * q ** (m * m) * even(2 * m * x)) - 1);
  const ripple = 10 ** (rippleDb / 20);
  const sigma = jacobi(Math.log((ripple + 1) / (ripple - 1)) / (2 * order), Math.sinh, Math.cosh);
  const w = Math.sqrt((1 + selectivity * sigma ** 2) * (1 + sigma ** 2 / selectivity));

  return Array.from({ length: sectionCount }, (_, index) => {
    const omega = jacobi((Math.PI * (index + 0.5)) / order, Math.sin, Math.cos);
    const v = Math.sqrt((1 - selectivity * omega ** 2) * (1 - omega ** 2 / selectivity));
    const divisor = 1 + (sigma * omega) ** 2;
    const lowPassPole = ((sigma * v) ** 2 + (omega * w) ** 2) / divisor ** 2;
    const damping = (2 * sigma * v) / divisor / lowPassPole;
    return highPassSection(sampleRateHz, Math.sqrt(stopbandHz * passbandHz), omega ** 2, damping, 1 / lowPassPole);
  });
}

export interface Deemphasis {
  readonly section: Biquad;
  /** The gain that another filter must add for the whole to match the analogue network. */
  correctionAt(frequencyHz: number): number;
}

/** 1 / (1 + j 2 pi f timeConstant) */
export function deemphasis(sampleRateHz: number, timeConstantSeconds: number): Deemphasis {
  const pole = Math.exp(-1 / (timeConstantSeconds * sampleRateHz));
  return {
    section: [1 - pole, 0, 0, -pole, 0],
    correctionAt(frequencyHz) {
      const angle = (2 * Math.PI * frequencyHz) / sampleRateHz;
      const digitalLoss = Math.hypot(1 - pole * Math.cos(angle), pole * Math.sin(angle)) / (1 - pole);
      return digitalLoss / Math.hypot(1, 2 * Math.PI * frequencyHz * timeConstantSeconds);
    },
  };
}
