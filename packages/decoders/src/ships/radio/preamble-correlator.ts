import { BAUD, type Burst, FRAMES_PER_BIT, NOMINAL_INDEX, PREAMBLE_BITS, PREAMBLES, tracePhase } from "./gmsk.js";
import { floatsAt, type Kernels, LANES } from "./kernels.js";
import { FIRST_SAMPLE_BITS, type Tuner } from "./tuner.js";

/** The grid that assembly/preamble.ts searches. */
const TIMES: number = 56;
const FREQUENCIES: number = 7;
const SEGMENT_BITS: number = 4;
const FREQUENCY_STEP_HZ: number = 100;
const TIME_STEP_FRAMES: number = FRAMES_PER_BIT / 2;
const PREAMBLE_FRAMES: number = 2 * PREAMBLE_BITS;
/** The search starts this far before the first look's window. */
const EARLIEST_FRAMES: number = 12 * FRAMES_PER_BIT;
/** A burst at an Eb/N0 of 3 dB matches about 0.5. */
const LEAST_MATCH: number = 0.33;

/** Where a parabola through three evenly spaced values peaks, in steps from the middle one. */
function peakOffset(values: Float32Array, middle: number, stride: number): number {
  const before = values[middle - stride];
  const after = values[middle + stride];
  return (before - after) / (2 * (before + after - 2 * values[middle])) || 0;
}

/** The second look: finds the time and frequency of a burst from its training sequence and flag. */
export class PreambleCorrelator {
  readonly #kernels: Kernels;
  readonly #tuner: Tuner;
  readonly #matches: Float32Array;

  constructor(kernels: Kernels, tuner: Tuner) {
    this.#kernels = kernels;
    this.#tuner = tuner;
    this.#matches = floatsAt(kernels, kernels.matchesAddress(), TIMES * FREQUENCIES * LANES);
    const waveforms = floatsAt(kernels, kernels.preamblesAddress(), 2 * LANES * PREAMBLE_FRAMES);
    const phases = new Float32Array(PREAMBLE_FRAMES);
    for (const [lane, levels] of PREAMBLES.entries()) {
      tracePhase(levels, FIRST_SAMPLE_BITS, 0.5, PREAMBLE_FRAMES, phases);
      for (const [frame, phase] of phases.entries()) {
        waveforms[2 * LANES * frame + lane] = Math.cos(Math.PI * NOMINAL_INDEX * phase);
        waveforms[2 * LANES * frame + LANES + lane] = Math.sin(Math.PI * NOMINAL_INDEX * phase);
      }
    }
    const turns = floatsAt(kernels, kernels.turnsAddress(), 2 * FREQUENCIES);
    for (let step = 0; step < FREQUENCIES; step++) {
      const radians = (2 * Math.PI * (step - (FREQUENCIES >> 1)) * FREQUENCY_STEP_HZ * SEGMENT_BITS) / BAUD;
      turns.set([Math.cos(radians), Math.sin(radians)], 2 * step);
    }
  }

  /** Searches near a rough time and frequency. If a burst is there, fills `burst` and returns its preamble. */
  find(frame: number, offsetHz: number, burst: Burst): Int8Array | undefined {
    const matches = this.#matches;
    this.#tuner.tune(frame - EARLIEST_FRAMES, offsetHz, TIMES / 2 + PREAMBLE_BITS);
    const best = this.#kernels.matchPreambles();
    if (!(matches[best] >= LEAST_MATCH)) return undefined;

    let time = Math.floor(best / (LANES * FREQUENCIES));
    let frequency = Math.floor(best / LANES) % FREQUENCIES;
    if (time > 0 && time < TIMES - 1) time += peakOffset(matches, best, LANES * FREQUENCIES);
    if (frequency > 0 && frequency < FREQUENCIES - 1) frequency += peakOffset(matches, best, LANES);
    burst.startFrame = frame - EARLIEST_FRAMES + time * TIME_STEP_FRAMES;
    burst.offsetHz = offsetHz + (frequency - (FREQUENCIES >> 1)) * FREQUENCY_STEP_HZ;
    burst.modulationIndex = NOMINAL_INDEX;
    return PREAMBLES[best % LANES];
  }
}
