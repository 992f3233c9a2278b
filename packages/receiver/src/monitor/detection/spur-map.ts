import { type NoiseFloor, SEGMENT_BINS } from "./noise-floor.js";

/** The window spreads a constant over this many bins to each side. */
const SPIKE_REACH_BINS = 3;
/** The centre holds a signal when it is this much stronger than the spike has been. */
const OVER_SPIKE = 4;
/** 0.2 dB a second, so that a spike which has really grown is accepted in the end. */
const SPIKE_GROWTH = 1.0015;
const SPIKE_FRAMES = 10;
/** Spurs change slowly, so after the first frames only one in four is learnt from. */
const LEARNING = { firstFrames: 12, everyFrames: 4 };
/** About four seconds. */
const AVERAGED_UPDATES = 32;

/** What one tuning looks like with nobody on the air: its DC spike, and its spurs and ripple bin by bin. */
export class SpurMap {
  /** Each bin's usual power, as a multiple of the noise around it. */
  readonly excess: Float32Array;
  #frameCount = 0;
  #updateCount = 0;
  #spike: number | undefined;

  constructor(binCount: number) {
    this.excess = new Float32Array(binCount).fill(1);
  }

  /** Levels the middle of a spectrum with its sides, unless more than the spike is there. */
  removeSpike(power: Float32Array): void {
    const middle = power.length / 2;
    const spike = this.#spike ?? power[middle];
    const [low, high] = [middle - SPIKE_REACH_BINS, middle + SPIKE_REACH_BINS];
    let strongest = 0;
    for (let bin = low; bin <= high; bin++) strongest = Math.max(strongest, power[bin]);
    const occupied = this.#spike !== undefined && strongest > OVER_SPIKE * spike;
    this.#spike = occupied ? spike * SPIKE_GROWTH : spike + (strongest - spike) / (this.#spike ? SPIKE_FRAMES : 1);
    if (occupied) return;
    const beside = Math.min(power[low - 1] + power[low - 2], power[high + 1] + power[high + 2]) / 2;
    for (let bin = low; bin <= high; bin++) power[bin] = Math.min(power[bin], beside);
  }

  /** Nothing has been learnt yet. */
  get isBlank(): boolean {
    return this.#updateCount === 0;
  }

  /** Returns whether this frame is one to learn from. */
  countFrame(): boolean {
    return ++this.#frameCount <= LEARNING.firstFrames || this.#frameCount % LEARNING.everyFrames === 0;
  }

  /** Takes a running mean, of the bins that are not `busy`. */
  learn(power: Float32Array, { levels }: NoiseFloor, busy: Uint8Array, ceiling: number): void {
    const { excess } = this;
    const weight = 1 / Math.min(++this.#updateCount, AVERAGED_UPDATES);
    for (let segment = 0, bin = 0; segment < levels.length; segment++) {
      const scale = 1 / levels[segment];
      for (const end = bin + SEGMENT_BINS; bin < end; bin++) {
        if (busy[bin] === 0) excess[bin] += weight * (Math.min(ceiling, power[bin] * scale) - excess[bin]);
      }
    }
  }
}
