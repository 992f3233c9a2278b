import { halfLengthOf, type LowPass, tapsOf } from "../design/low-pass.js";
import type { Kernels } from "../generated/kernels.js";
import { evenResponseOf, planeGapBytes, twiddlesOf } from "../spectrum/transform.js";
import type { Arena } from "../wasm/arena.js";
import { Fifo } from "../wasm/fifo.js";
import type { Stage } from "./stage.js";

/** Output waits for its block to fill, which a listener would notice if it took much longer than this. */
const MAX_BLOCK_SECONDS = 0.014;
/** Larger transforms would leave the first-level cache. */
const SIZES = [1024, 512, 256, 128];
/** The cost of one point of a block, in taps of the decimator. */
const POINT_COST = 20;

function reachOf(filter: LowPass): number {
  return 2 * Math.ceil(halfLengthOf(filter) / 2);
}

function blockOutputsOf(filter: LowPass, factor: number, size: number): number {
  return Math.floor((size - 2 * reachOf(filter)) / factor);
}

/** The size of transform for an `OverlapSaveFilter`, if one is both cheaper than a `Decimator` and prompt enough. */
export function worthwhileBlockSize(filter: LowPass, factor: number): number | undefined {
  return SIZES.find((size) => {
    const outputs = blockOutputsOf(filter, factor, size);
    const isPrompt = outputs * factor <= MAX_BLOCK_SECONDS * filter.sampleRateHz;
    return isPrompt && POINT_COST * size < outputs * 2 * halfLengthOf(filter);
  });
}

/**
 * A `Decimator` for complex samples by overlap-save fast convolution: y = IFFT(H FFT(x)), less the samples that wrapped
 * round. Blocks are counted from the start of the stream. See "Overlap–save method" in Wikipedia.
 */
export class OverlapSaveFilter implements Stage {
  readonly input: Fifo;
  readonly #kernels: Kernels;
  readonly #size: number;
  readonly #factor: number;
  readonly #reach: number;
  readonly #blockOutputs: number;
  readonly #weights: number;
  readonly #twiddles: number;
  readonly #inverseTwiddles: number;
  readonly #work: number;

  constructor(arena: Arena, filter: LowPass, factor: number, size: number) {
    this.#kernels = arena.heap.kernels;
    this.#size = size;
    this.#factor = factor;
    this.#reach = reachOf(filter);
    this.#blockOutputs = blockOutputsOf(filter, factor, size);
    this.#twiddles = twiddlesOf(arena, size);
    this.#inverseTwiddles = twiddlesOf(arena, factor % 2 === 0 ? size / 2 : size);
    this.#weights = arena.table(`weights ${size} ${JSON.stringify(filter)}`, () =>
      evenResponseOf(tapsOf(filter), size),
    );
    // Nothing is kept here between runs, so all channels work in one place, which stays in the cache.
    this.#work = arena.table(`block work ${size}`, () => new Uint8Array(4 * planeGapBytes(size)));
    this.input = new Fifo(arena, 2, this.#reach);
  }

  run(output: Fifo): void {
    const { input } = this;
    const blockInputs = this.#blockOutputs * this.#factor;
    const blockCount = Math.floor((input.length - this.#size) / blockInputs) + 1;
    if (blockCount <= 0) return;
    output.reserve(blockCount * this.#blockOutputs);
    this.#kernels.overlapSave(
      input.head(0),
      input.head(1),
      output.tail(0),
      output.tail(1),
      blockCount,
      this.#blockOutputs,
      this.#factor,
      this.#reach,
      this.#size,
      this.#weights,
      this.#twiddles,
      this.#inverseTwiddles,
      this.#work,
      planeGapBytes(this.#size),
    );
    output.commit(blockCount * this.#blockOutputs);
    input.consume(blockCount * blockInputs);
  }
}
