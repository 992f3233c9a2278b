import type { Prefilter } from "../design/prefilter.js";
import { evenResponseOf, Transform } from "../spectrum/transform.js";
import type { TranslatingDecimator } from "../stages/translating-decimator.js";
import { Arena } from "../wasm/arena.js";
import { Fifo } from "../wasm/fifo.js";
import type { InputBuffer } from "../wasm/input-buffer.js";
import { Scratch } from "../wasm/scratch.js";
import { prefilterDecimation } from "./rate-layout.js";

/** A prefilter is at most about ten times as long as its decimation. */
const OVERLAP_PER_DECIMATION = 16;
const SIZE_PER_OVERLAP = 16;
/** The weights start on a whole vector, so the response may have to move by this many bins. */
const SLACK_BINS = 4;
const SCRATCH_BYTES = 512 * 1024;

export interface Subscription {
  readonly channeliser: Channeliser;
  /** Appends the decimator's samples from the blocks of the channeliser's last run. */
  run(output: Fifo): void;
  cancel(): void;
}

interface Subscriber {
  readonly decimator: TranslatingDecimator;
  readonly inverse: Transform;
  /** The filter's gain on whole bins, which equal channels share. */
  readonly response: number;
  /** The response, moved to lie on `weightsCenterHz`, from the bin `firstBin` on. */
  readonly weights: number;
  weightsCenterHz: number;
  firstBin: number;
}

/** The frames that successive blocks share, which covers the prefilter of any channel at this rate. */
export function overlapFramesOf(sampleRateHz: number): number {
  return OVERLAP_PER_DECIMATION * prefilterDecimation(sampleRateHz);
}

/**
 * A fast-convolution filter bank, which does the work of many `TranslatingDecimator`s by overlap-save: one forward FFT
 * X for all, then y = IFFT(fold(H X)) at a small size for each. See "Overlap–save method" in Wikipedia.
 * It gives the same samples as a decimator would, so either can take over from the other at any time, unheard.
 * The sharp filters come later, at the channel's rate, which keeps the blocks here short.
 */
export class Channeliser {
  /** For the channels that it serves to work in. */
  readonly scratch: Scratch;
  readonly #arena: Arena = new Arena();
  readonly #inputBuffer: InputBuffer;
  readonly #sampleRateHz: number;
  readonly #overlap: number;
  readonly #forward: Transform;
  readonly #inverses: Map<number, Transform> = new Map();
  /** Those of the last run, each as two planes, so that a channel can take its part of all in one go. */
  readonly #spectra: Fifo;
  readonly #spectrumFloats: number;
  /** The FFT's passes go back and forth between two buffers, and with an even number it ends where it began. */
  readonly #endsInPlace: boolean;
  /** The first input frame that the first of the spectra gives output for. */
  #firstFrame: number;

  /** It starts early enough for any decimator that has kept up with the input buffer. */
  constructor(inputBuffer: InputBuffer, sampleRateHz: number) {
    this.#inputBuffer = inputBuffer;
    this.#sampleRateHz = sampleRateHz;
    this.#overlap = overlapFramesOf(sampleRateHz);
    this.#forward = new Transform(this.#arena, SIZE_PER_OVERLAP * this.#overlap);
    this.scratch = new Scratch(this.#arena.allocate(SCRATCH_BYTES), SCRATCH_BYTES);
    this.#spectra = new Fifo(this.#arena, 1);
    this.#spectrumFloats = (2 * this.#forward.gapBytes) / 4;
    this.#endsInPlace = Math.ceil(Math.log2(this.#forward.size) / 2) % 2 === 0;
    this.#firstFrame = this.#overlap * Math.floor(inputBuffer.endFrame / this.#overlap - 0.5);
  }

  /** The first input frame that the next block gives output for. */
  get nextFrame(): number {
    return this.#frameOf(this.#spectra.length / this.#spectrumFloats);
  }

  /** The decimator's decimation must be a power of two above 1. */
  subscribe(decimator: TranslatingDecimator): Subscription {
    const { prefilter } = decimator;
    const size = this.#forward.size / prefilter.decimation;
    const inverse = this.#inverses.get(size) ?? new Transform(this.#arena, size);
    this.#inverses.set(size, inverse);
    const arena = new Arena();
    const response = arena.table(`response ${this.#forward.size} ${size} ${prefilter.key}`, () =>
      this.#responseOf(prefilter, size + SLACK_BINS),
    );
    const weights = arena.allocate(2 * 4 * size);
    const subscriber = { decimator, inverse, response, weights, weightsCenterHz: Number.NaN, firstBin: 0 };
    return { channeliser: this, run: (output) => this.#serve(subscriber, output), cancel: () => arena.dispose() };
  }

  /** Transforms every whole block of new input. Each subscription must run before this does again. */
  run(): void {
    const { size, input: work, gapBytes, twiddles } = this.#forward;
    const { heap } = this.#arena;
    const spectra = this.#spectra;
    this.#firstFrame = this.nextFrame;
    spectra.consume(spectra.length);
    while (this.nextFrame - this.#overlap / 2 + size <= this.#inputBuffer.endFrame) {
      spectra.reserve(this.#spectrumFloats);
      const from = this.#endsInPlace ? spectra.tail(0) : work;
      const to = this.#endsInPlace ? work : spectra.tail(0);
      this.#inputBuffer.toPlanes(this.nextFrame - this.#overlap / 2, size, from, from + gapBytes);
      heap.kernels.fft(from, to, gapBytes, size, twiddles, 0);
      spectra.commit(this.#spectrumFloats);
    }
  }

  dispose(): void {
    this.#arena.dispose();
  }

  #frameOf(block: number): number {
    return this.#firstFrame + block * (this.#forward.size - this.#overlap);
  }

  #centerWeights(subscriber: Subscriber): void {
    const { decimator, inverse, response, weights } = subscriber;
    const { floats } = this.#arena.heap;
    const centerBin = (decimator.centerHz * this.#forward.size) / this.#sampleRateHz;
    const alignedBin = SLACK_BINS * Math.ceil(centerBin / SLACK_BINS);
    const first = (response >>> 2) + SLACK_BINS + Math.floor(alignedBin - centerBin);
    const fraction = (alignedBin - centerBin) % 1;
    for (let bin = 0; bin < 2 * inverse.size; bin++) {
      floats[(weights >>> 2) + bin] = (1 - fraction) * floats[first + bin] + fraction * floats[first + bin + 1];
    }
    subscriber.weightsCenterHz = decimator.centerHz;
    subscriber.firstBin = alignedBin - inverse.size;
  }

  #serve(subscriber: Subscriber, output: Fifo): void {
    if (subscriber.weightsCenterHz !== subscriber.decimator.centerHz) this.#centerWeights(subscriber);
    const { decimator, weights, firstBin, inverse } = subscriber;
    const { decimation } = decimator.prefilter;
    const { size, gapBytes } = this.#forward;
    // A sink that threw may have cost this channel its last turn.
    decimator.nextFrame = Math.max(decimator.nextFrame, this.#firstFrame);
    const count = (this.nextFrame - decimator.nextFrame) / decimation;
    if (count <= 0) return;
    const block = Math.floor((decimator.nextFrame - this.#firstFrame) / (size - this.#overlap));
    output.reserve(count);
    this.#arena.heap.kernels.extractChannel(
      this.#spectra.head(0) + 2 * gapBytes * block,
      gapBytes,
      size,
      firstBin,
      weights,
      inverse.size,
      this.#overlap / 2 / decimation,
      inverse.twiddles,
      inverse.input,
      inverse.gapBytes,
      output.tail(0),
      output.tail(1),
      (decimator.nextFrame - this.#frameOf(block)) / decimation,
      count,
    );
    output.commit(count);
    decimator.nextFrame += count * decimation;
  }

  /** The filter's gain from `bins` below its centre to `bins` above. */
  #responseOf(prefilter: Prefilter, bins: number): Float32Array {
    const { size } = this.#forward;
    const response = evenResponseOf(prefilter.makeTaps(), size);
    return new Float32Array(2 * bins).map((_, index) => response[(index - bins) & (size - 1)]);
  }
}
