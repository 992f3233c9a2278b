import { BurstFit } from "./burst-fit.js";
import { FrameReader } from "./frame-reader.js";
import type { Burst } from "./gmsk.js";
import { type Kernels, MAX_BITS } from "./kernels.js";
import { ListDecoder } from "./list-decoder.js";
import { AGILE_LANE, CENTRE_LANE, Trellis } from "./trellis.js";
import type { Tuner } from "./tuner.js";

/** Enough for a message of one slot. */
const SHORT_BITS: number = 240;
/** Bits read beyond the closing flag, while the transmitter fades. */
export const TAIL_BITS: number = 4;
/** A wrong bit later than this before the end is in the flag, and harms nothing. */
const UNCHECKED_BITS: number = 6;
/** Nothing weaker is ever recovered. The fit flatters noise, to about 1.5. */
const LEAST_EB_N0: number = 1.8;
/** A carrier this much steadier than noise, in variance of power over mean squared, is a strong signal. Noise has 1. */
const STEADY_ENVELOPE: number = 0.45;

/** Reads the message from a burst whose preamble has been found. */
export class BurstDecoder {
  readonly fit: BurstFit = new BurstFit();
  readonly #tuner: Tuner;
  readonly #trellis: Trellis;
  readonly #reader: FrameReader = new FrameReader();
  readonly #list: ListDecoder;

  constructor(kernels: Kernels, tuner: Tuner) {
    this.#tuner = tuner;
    this.#trellis = new Trellis(kernels);
    this.#list = new ListDecoder(this.#trellis, this.#reader);
  }

  /** Of the latest message, from the start of training. */
  get levels(): Int8Array {
    return this.#trellis.levels;
  }

  /** Of the latest message, to the end of its flag. */
  get bitCount(): number {
    return Math.min(this.#reader.endBit, MAX_BITS - TAIL_BITS);
  }

  /** Also corrects `burst`. */
  decode(burst: Burst, preamble: Int8Array): Uint8Array | undefined {
    const trellis = this.#trellis;
    this.#detect(burst, preamble, SHORT_BITS);
    const isStrong = this.#envelopeVariance() < STEADY_ENVELOPE;
    const { startFrame, offsetHz, modulationIndex } = burst;
    trellis.chooseLane(SHORT_BITS);
    this.#read(SHORT_BITS);
    if (this.bitCount + TAIL_BITS > SHORT_BITS) {
      const bitCount = this.bitCount + TAIL_BITS;
      this.#detect(burst, preamble, bitCount);
      this.#read(bitCount);
      this.#reader.endBit = Math.min(this.bitCount, bitCount - TAIL_BITS);
    }
    const { bitCount } = this;
    this.#refine(burst);

    if (this.fit.ebN0 >= LEAST_EB_N0) {
      this.#detect(burst, preamble, bitCount + TAIL_BITS);
      trellis.lane = CENTRE_LANE;
      const scale = (2 * Math.sqrt(this.fit.signalPower)) / this.fit.noisePower;
      const message = this.#list.decode(bitCount + TAIL_BITS, bitCount - UNCHECKED_BITS, scale);
      if (message) return message;
    }
    if (!isStrong) return undefined;

    // A strong burst that failed has a faulty transmitter, or a length that the standard does not list.
    burst.startFrame = startFrame;
    burst.offsetHz = offsetHz;
    this.#detect(burst, preamble, MAX_BITS, modulationIndex);
    trellis.lane = AGILE_LANE;
    const message = this.#read(MAX_BITS, true);
    if (message) this.#refine(burst);
    return message;
  }

  #detect(burst: Burst, preamble: Int8Array, bitCount: number, modulationIndex: number = burst.modulationIndex): void {
    this.#tuner.tune(burst.startFrame, burst.offsetHz, bitCount);
    this.#trellis.run(preamble, modulationIndex, bitCount);
  }

  #read(bitCount: number, anyLength: boolean = false): Uint8Array | undefined {
    this.#trellis.trace(bitCount);
    return this.#reader.read(this.levels, bitCount, anyLength);
  }

  #refine(burst: Burst): void {
    burst.modulationIndex = this.#trellis.modulationIndex;
    this.fit.refine(this.#tuner.samples, this.levels, this.bitCount, burst);
  }

  /** Over the first 96 bits, which every burst has. */
  #envelopeVariance(): number {
    const { samples } = this.#tuner;
    const frames = 2 * 96;
    let sum = 0;
    let squares = 0;
    for (let index = 0; index < 2 * frames; index += 2) {
      const power = samples[index] ** 2 + samples[index + 1] ** 2;
      sum += power;
      squares += power * power;
    }
    return (frames * squares) / (sum * sum) - 1;
  }
}
