import { PREAMBLE_BITS, phaseBetween } from "./gmsk.js";
import { floatsAt, type Kernels, LANES, MAX_BITS } from "./kernels.js";

const STATES: number = 4;
const STATE_FLOATS: number = 2 * LANES;
/** The first three lanes are nearly coherent, and differ in modulation index. */
const INDEX_STEPS: readonly number[] = [0, -0.024, 0.024, 0];
/** The share of its carrier reference that a path keeps from bit to bit. */
const MEMORIES: readonly number[] = [0.92, 0.92, 0.92, 0.4];
export const CENTRE_LANE: number = 0;
/** Less sensitive, but it follows a carrier that drifts or is badly modulated. */
export const AGILE_LANE: number = 3;

/** The Viterbi detector of assembly/viterbi.ts, and the paths through what it leaves. */
export class Trellis {
  /** Which of the four detectors the paths are read from. */
  lane: number = CENTRE_LANE;
  /** The path that was last traced: +1 or -1 for each bit. */
  readonly levels: Int8Array = new Int8Array(MAX_BITS);
  /** For each bit of that path, by how much it beat the other way into its state. */
  readonly margins: Float32Array = new Float32Array(MAX_BITS);
  readonly #kernels: Kernels;
  readonly #branches: Float32Array;
  readonly #entries: Float32Array;
  #modulationIndex: number = 0;

  constructor(kernels: Kernels) {
    this.#kernels = kernels;
    this.#branches = floatsAt(kernels, kernels.branchesAddress(), 10 * 2 * LANES);
    this.#entries = floatsAt(kernels, kernels.trellisAddress(), MAX_BITS * STATES * STATE_FLOATS);
  }

  /** The modulation index that the current lane assumes. */
  get modulationIndex(): number {
    return this.#modulationIndex + INDEX_STEPS[this.lane];
  }

  /** Detects the tuned samples. */
  run(preamble: Int8Array, modulationIndex: number, bitCount: number): void {
    if (modulationIndex !== this.#modulationIndex) this.#setIndex(modulationIndex);
    let known = 0;
    for (let bit = 0; bit < PREAMBLE_BITS; bit++) known |= Number(preamble[bit] > 0) << bit;
    this.levels.set(preamble);
    this.#kernels.runViterbi(bitCount, known);
  }

  /** Chooses the coherent lane that fits the first `bitCount` bits best. */
  chooseLane(bitCount: number): void {
    const first = (bitCount - 1) * STATES * STATE_FLOATS;
    let best = first;
    for (let entry = first; entry < first + STATES * STATE_FLOATS; entry += STATE_FLOATS) {
      for (let at = entry; at < entry + AGILE_LANE; at++) if (this.#entries[at] > this.#entries[best]) best = at;
    }
    this.lane = best % LANES;
  }

  /** Traces the best path back from bit `bitCount` - 1, but takes the losing way at the bits marked in `detours`. */
  trace(bitCount: number, detours?: Uint8Array): void {
    const entries = this.#entries;
    const last = (bitCount - 1) * STATES * STATE_FLOATS + this.lane;
    let state = 0;
    for (let other = 1; other < STATES; other++) {
      if (entries[last + other * STATE_FLOATS] > entries[last + state * STATE_FLOATS]) state = other;
    }
    for (let bit = bitCount - 1; bit >= PREAMBLE_BITS; bit--) {
      const difference = entries[(bit * STATES + state) * STATE_FLOATS + LANES + this.lane];
      this.levels[bit] = 2 * (state & 1) - 1;
      this.margins[bit] = Math.abs(difference);
      const isFromHigh = Number(difference > 0) ^ (detours ? detours[bit] : 0);
      state = (state & 2) ^ (3 * isFromHigh);
    }
  }

  #setIndex(modulationIndex: number): void {
    this.#modulationIndex = modulationIndex;
    for (let lane = 0; lane < LANES; lane++) {
      const radians = Math.PI * (modulationIndex + INDEX_STEPS[lane]);
      for (let sample = 0; sample < 8; sample++) {
        const phase = phaseBetween(sample & 4 ? 1 : -1, sample & 2 ? 1 : -1, sample & 1 ? 0.75 : 0.25);
        this.#setBranch(sample, lane, 1, radians * phase);
      }
      this.#setBranch(8, lane, MEMORIES[lane], -radians);
      this.#setBranch(9, lane, MEMORIES[lane], radians);
    }
  }

  #setBranch(entry: number, lane: number, magnitude: number, radians: number): void {
    this.#branches[2 * LANES * entry + lane] = magnitude * Math.cos(radians);
    this.#branches[2 * LANES * entry + LANES + lane] = magnitude * Math.sin(radians);
  }
}
