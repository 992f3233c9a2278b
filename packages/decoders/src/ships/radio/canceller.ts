// Successive interference cancellation: x -= g s, where s is the burst modulated again from its levels, and the gain g
// is the mean of x conj(s) over the bits nearby. What is left may hold a weaker burst that shared the slot.
import { type Burst, CHANNEL_RATE_HZ, cosineOfTurns, FRAMES_PER_BIT, sineOfTurns, tracePhase } from "./gmsk.js";
import { MAX_BITS } from "./kernels.js";

/** Either side. Longer lets the oscillator wander; shorter takes more of the weaker burst away too. */
const MEAN_FRAMES: number = 8 * FRAMES_PER_BIT;
/** The transmitter's power rises and falls over this, at unknown levels, so those samples are erased instead. */
const RAMP_FRAMES: number = 5 * FRAMES_PER_BIT;
const FADE_FRAMES: number = 4 * FRAMES_PER_BIT;
const MAX_FRAMES: number = FRAMES_PER_BIT * MAX_BITS;

export class Canceller {
  readonly #phases: Float32Array = new Float32Array(MAX_FRAMES);
  readonly #replica: Float32Array = new Float32Array(2 * MAX_FRAMES);
  /** Running sums of x conj(s). */
  readonly #sums: Float64Array = new Float64Array(2 * MAX_FRAMES + 2);

  /** `levels` must reach one bit past `bitCount`. */
  cancel(samples: Float32Array, burst: Burst, levels: Int8Array, bitCount: number): void {
    const replica = this.#replica;
    const sums = this.#sums;
    const first = Math.ceil(burst.startFrame + FRAMES_PER_BIT / 2);
    const count = bitCount * FRAMES_PER_BIT;
    const turnsPerFrame = burst.offsetHz / CHANNEL_RATE_HZ;
    tracePhase(levels, (first - burst.startFrame) / FRAMES_PER_BIT, 1 / FRAMES_PER_BIT, count, this.#phases);
    for (let frame = 0; frame < count; frame++) {
      const turns = (burst.modulationIndex / 2) * this.#phases[frame] + turnsPerFrame * frame;
      const cosine = cosineOfTurns(turns);
      const sine = sineOfTurns(turns);
      const i = samples[2 * (first + frame)];
      const q = samples[2 * (first + frame) + 1];
      replica[2 * frame] = cosine;
      replica[2 * frame + 1] = sine;
      sums[2 * frame + 2] = sums[2 * frame] + i * cosine + q * sine;
      sums[2 * frame + 3] = sums[2 * frame + 1] + q * cosine - i * sine;
    }
    for (let frame = 0; frame < count; frame++) {
      const from = Math.max(0, frame - MEAN_FRAMES);
      const to = Math.min(count, frame + MEAN_FRAMES + 1);
      const real = (sums[2 * to] - sums[2 * from]) / (to - from);
      const imaginary = (sums[2 * to + 1] - sums[2 * from + 1]) / (to - from);
      samples[2 * (first + frame)] -= real * replica[2 * frame] - imaginary * replica[2 * frame + 1];
      samples[2 * (first + frame) + 1] -= real * replica[2 * frame + 1] + imaginary * replica[2 * frame];
    }
    samples.fill(0, 2 * (first - RAMP_FRAMES - FRAMES_PER_BIT / 2), 2 * first);
    samples.fill(0, 2 * (first + count), 2 * (first + count + FADE_FRAMES));
  }
}
