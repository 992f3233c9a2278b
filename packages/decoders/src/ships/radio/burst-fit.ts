// Decision-directed estimation. With the levels known, z = y conj(s) should be a steady carrier, and what is left of
// its phase is regressed on what an error would add: the phase path for the index, and its slope for the timing.
// Each block of 16 bits has its own carrier, as oscillators wander; the turn from block to block is the frequency.
import { BAUD, type Burst, cosineOfTurns, FRAMES_PER_BIT, NOMINAL_INDEX, sineOfTurns, tracePhase } from "./gmsk.js";
import { MAX_BITS } from "./kernels.js";
import { FIRST_SAMPLE_BITS } from "./tuner.js";

const BLOCK_BITS: number = 16;
const BLOCK_FRAMES: number = 2 * BLOCK_BITS;
const MAX_INDEX_ERROR: number = 0.1;
const MAX_TIMING_ERROR_BITS: number = 0.5;

function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value)) || 0;
}

/** Measures a burst against the levels that were read from it. */
export class BurstFit {
  /** Of a tuned sample. */
  signalPower: number = 0;
  noisePower: number = 0;
  readonly #phases: Float32Array = new Float32Array(2 * MAX_BITS);
  readonly #carrier: Float32Array = new Float32Array(2 * BLOCK_FRAMES);

  get ebN0(): number {
    return (2 * this.signalPower) / this.noisePower;
  }

  /** `tuned` holds the burst as `burst` describes it, and `burst` is corrected. */
  refine(tuned: Float32Array, levels: Int8Array, bitCount: number, burst: Burst): void {
    const phases = this.#phases;
    const carrier = this.#carrier;
    const blocks = Math.floor((bitCount - 2) / BLOCK_BITS);
    const frames = blocks * BLOCK_FRAMES;
    tracePhase(levels, FIRST_SAMPLE_BITS, 0.5, frames + 2, phases);
    const turnsPerPhase = burst.modulationIndex / 2;
    let total = 0;
    let signal = 0;
    let indexSum = 0;
    let indexWeight = 0;
    let timingSum = 0;
    let timingWeight = 0;
    let turnReal = 0;
    let turnImaginary = 0;
    let lastReal = 0;
    let lastImaginary = 0;
    for (let first = 1; first < frames; first += BLOCK_FRAMES) {
      let real = 0;
      let imaginary = 0;
      let meanPhase = 0;
      for (let index = 0; index < BLOCK_FRAMES; index++) {
        const phase = phases[first + index];
        const cosine = cosineOfTurns(turnsPerPhase * phase);
        const sine = sineOfTurns(turnsPerPhase * phase);
        const i = tuned[2 * (first + index)];
        const q = tuned[2 * (first + index) + 1];
        carrier[2 * index] = i * cosine + q * sine;
        carrier[2 * index + 1] = q * cosine - i * sine;
        real += carrier[2 * index] / BLOCK_FRAMES;
        imaginary += carrier[2 * index + 1] / BLOCK_FRAMES;
        meanPhase += phase / BLOCK_FRAMES;
        total += i * i + q * q;
      }
      const power = real * real + imaginary * imaginary;
      for (let index = 0; index < BLOCK_FRAMES; index++) {
        const error = carrier[2 * index + 1] * real - carrier[2 * index] * imaginary;
        const path = phases[first + index] - meanPhase;
        const slope = phases[first + index + 1] - phases[first + index - 1];
        indexSum += error * path;
        indexWeight += power * path * path;
        timingSum += error * slope;
        timingWeight += power * slope * slope;
      }
      signal += power;
      turnReal += real * lastReal + imaginary * lastImaginary;
      turnImaginary += imaginary * lastReal - real * lastImaginary;
      lastReal = real;
      lastImaginary = imaginary;
    }

    this.signalPower = signal / blocks;
    this.noisePower = Math.max(total / frames - this.signalPower, 1e-6 * this.signalPower);
    const indexError = clamp(indexSum / indexWeight / Math.PI, MAX_INDEX_ERROR);
    const earlyBits = clamp(timingSum / timingWeight / (Math.PI * burst.modulationIndex), MAX_TIMING_ERROR_BITS);
    // More high levels than low ones turn an error in the index into one in frequency.
    const indexDrift = (Math.PI * indexError * (phases[frames] - phases[0])) / blocks;
    burst.offsetHz += ((Math.atan2(turnImaginary, turnReal) - indexDrift) * BAUD) / (2 * Math.PI * BLOCK_BITS);
    burst.startFrame -= earlyBits * FRAMES_PER_BIT;
    burst.modulationIndex = NOMINAL_INDEX + clamp(burst.modulationIndex + indexError - NOMINAL_INDEX, MAX_INDEX_ERROR);
  }
}
