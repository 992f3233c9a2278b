// GMSK as AIS sends it (ITU-R M.1371, annex 2): phase(t) = pi index (sum of level[k] q(t - k - 1/2)), with t in bits.
// q rises from 0 to 1; it is the integral of one bit through a Gaussian filter.

export const BAUD: number = 9600;
export const FRAMES_PER_BIT: number = 4;
export const CHANNEL_RATE_HZ: number = FRAMES_PER_BIT * BAUD;
export const NOMINAL_INDEX: number = 0.5;
/** Training and the opening flag. */
export const PREAMBLE_BITS: number = 32;

const BANDWIDTH_TIME: number = 0.4;
const PULSE_STEPS: number = 128;

/** Where a burst lies and how it was sent. */
export interface Burst {
  /** The start of its training sequence, as a fractional index into the channel's samples. */
  startFrame: number;
  offsetHz: number;
  modulationIndex: number;
}

/** q(-u) for u from 0 to 1, beyond which it is under 1%. By symmetry, q(u) = 1 - q(-u). */
const PULSE_TAIL: Float64Array = (() => {
  const deviation = Math.sqrt(Math.LN2) / (2 * Math.PI * BANDWIDTH_TIME);
  return Float64Array.from({ length: PULSE_STEPS + 1 }, (_, step) => {
    let sum = 0;
    let weights = 0;
    for (let delay = -1.5; delay <= 1.5; delay += 1 / 32) {
      const weight = Math.exp(-0.5 * (delay / deviation) ** 2);
      sum += weight * Math.min(1, Math.max(0, 0.5 - step / PULSE_STEPS - delay));
      weights += weight;
    }
    return sum / weights;
  });
})();

/** The phase, in units of pi index, that two levels have added at `share` of the way from one's middle to the next's. */
export function phaseBetween(level: number, nextLevel: number, share: number): number {
  const step = (share * PULSE_STEPS + 0.5) | 0;
  return level * (1 - PULSE_TAIL[step]) + nextLevel * PULSE_TAIL[PULSE_STEPS - step];
}

/** Writes the phase, in units of pi index, at `count` times. They must lie between the middles of levels. */
export function tracePhase(
  levels: Int8Array,
  firstBits: number,
  stepBits: number,
  count: number,
  phases: Float32Array,
): void {
  let bit = 0;
  let sum = 0;
  for (let index = 0; index < count; index++) {
    const time = firstBits - 0.5 + index * stepBits;
    while (time >= bit + 1) sum += levels[bit++];
    phases[index] = sum + phaseBetween(levels[bit], levels[bit + 1], time - bit);
  }
}

function levelsOf(bits: string, level: number): Int8Array {
  // One more than the bits: the first level of the data, which is unknown.
  const levels = new Int8Array(bits.length + 1);
  for (let bit = 0; bit < bits.length; bit++) levels[bit] = (levels[bit - 1] ?? level) * (bits[bit] === "0" ? -1 : 1);
  return levels;
}

/** The levels that a burst can start with: training may begin with either bit, and NRZI at either level. */
export const PREAMBLES: readonly Int8Array[] = ["01", "10"].flatMap((pair) =>
  [1, -1].map((level) => levelsOf(`${pair.repeat(12)}01111110`, level)),
);

const SINE_STEPS: number = 2048;
const SINES: Float32Array = Float32Array.from({ length: SINE_STEPS }, (_, step) =>
  Math.sin((2 * Math.PI * (step + 0.5)) / SINE_STEPS),
);

/** From a table, good to -55 dB. */
export function sineOfTurns(turns: number): number {
  return SINES[Math.floor(turns * SINE_STEPS) & (SINE_STEPS - 1)];
}

export function cosineOfTurns(turns: number): number {
  return sineOfTurns(turns + 0.25);
}
