import { makeWindow, type WindowName } from "../design/windows.js";
import { Resource } from "../disposable.js";
import { requireLength, requireOneOf } from "../errors.js";
import { Arena } from "../wasm/arena.js";
import { InputBuffer, IQ_FORMATS, type IqFormat } from "../wasm/input-buffer.js";
import { POWER_FLOOR, toDecibels } from "./decibels.js";
import { requireFftSize, Transform } from "./transform.js";

export interface PowerSpectrumOptions {
  /** A power of two from 8 to 262,144. */
  size: number;
  format: IqFormat;
  /** Blackman-Harris by default. */
  window?: WindowName;
}

/**
 * An averaged periodogram, P[k] = mean |FFT(window x)[k]|², and its peaks, over the frames since the last reset.
 * Frames do not overlap. See https://pysdr.org/content/frequency_domain.html.
 * Bins run from -rate/2 up, with 0 Hz at `size / 2`. A full-scale complex tone on a bin reads 0 dBFS.
 */
export class PowerSpectrum extends Resource {
  readonly size: number;
  /** The window's equivalent noise bandwidth: divide a sum of bins by this to get the power in a band. */
  readonly noiseBandwidthBins: number;
  readonly #arena: Arena = new Arena();
  readonly #inputBuffer: InputBuffer;
  readonly #transform: Transform;
  readonly #window: number;
  readonly #totals: number;
  readonly #peaks: number;
  #nextFrame = 0;
  #frameCount = 0;

  constructor({ size, format, window = "blackman-harris" }: PowerSpectrumOptions) {
    super();
    requireFftSize(size);
    requireOneOf("sample format", format, IQ_FORMATS);
    const weights = makeWindow(window, size);
    let [gain, energy] = [0, 0];
    for (let index = 0; index < size; index++) {
      gain += weights[index];
      energy += weights[index] * weights[index];
    }
    // Negating every other sample moves 0 Hz to the middle bin.
    for (let index = 0; index < size; index++) weights[index] /= index % 2 === 0 ? gain : -gain;
    this.size = size;
    this.noiseBandwidthBins = (size * energy) / gain ** 2;
    this.#inputBuffer = new InputBuffer(this.#arena, format);
    this.#transform = new Transform(this.#arena, size);
    this.#window = this.#arena.store(weights);
    this.#totals = this.#arena.allocate(8 * size);
    this.#peaks = this.#arena.allocate(4 * size);
  }

  /** The number of whole FFT frames since the last reset. */
  get frameCount(): number {
    return this.#frameCount;
  }

  /** Takes interleaved samples, of any length. What does not fill a frame waits for the next call. */
  write(samples: Uint8Array | Float32Array): void {
    this.#arena.requireLive();
    for (let start = 0; start < samples.length; ) {
      start = this.#inputBuffer.take(samples, start);
      for (; this.#nextFrame + this.size <= this.#inputBuffer.endFrame; this.#nextFrame += this.size) this.#addFrame();
      this.#inputBuffer.discardBefore(this.#nextFrame);
    }
  }

  /** Writes the mean power of each bin, where 1 is full scale. */
  readAveragePower(output: Float32Array): void {
    this.#requireReadable(output);
    const { doubles } = this.#arena.heap;
    const start = this.#totals >>> 3;
    const scale = 1 / Math.max(1, this.#frameCount);
    for (let bin = 0; bin < this.size; bin++) output[bin] = Math.max(POWER_FLOOR, doubles[start + bin] * scale);
  }

  /** Writes the mean power of each bin in dBFS, never below -200. */
  readAverage(outputDbfs: Float32Array): void {
    this.readAveragePower(outputDbfs);
    for (let bin = 0; bin < this.size; bin++) outputDbfs[bin] = toDecibels(outputDbfs[bin]);
  }

  /** Writes the greatest power of each bin in dBFS, never below -200. */
  readPeak(outputDbfs: Float32Array): void {
    this.#requireReadable(outputDbfs);
    const { floats } = this.#arena.heap;
    const start = this.#peaks >>> 2;
    for (let bin = 0; bin < this.size; bin++) outputDbfs[bin] = toDecibels(floats[start + bin]);
  }

  /** Forgets everything written so far, a partly filled frame included. */
  reset(): void {
    this.#arena.requireLive();
    const { bytes } = this.#arena.heap;
    bytes.fill(0, this.#totals, this.#totals + 8 * this.size);
    bytes.fill(0, this.#peaks, this.#peaks + 4 * this.size);
    this.#frameCount = 0;
    this.#nextFrame = this.#inputBuffer.endFrame;
  }

  /** Frees the memory now, rather than when the object is collected. */
  dispose(): void {
    this.#arena.dispose();
  }

  #requireReadable(output: Float32Array): void {
    this.#arena.requireLive();
    requireLength("output", output, this.size);
  }

  #addFrame(): void {
    const { kernels } = this.#arena.heap;
    const { input, gapBytes, size } = this.#transform;
    this.#inputBuffer.toPlanes(this.#nextFrame, size, input, input + gapBytes);
    kernels.multiply(input, this.#window, input, size);
    kernels.multiply(input + gapBytes, this.#window, input + gapBytes, size);
    const result = this.#transform.run();
    kernels.accumulatePower(result, result + gapBytes, this.#totals, this.#peaks, size);
    this.#frameCount++;
  }
}
