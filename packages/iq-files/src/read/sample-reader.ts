import { viewOf } from "../bytes/input.js";
import type { Payload } from "../bytes/payload.js";
import type { Warn } from "../containers/layout.js";
import { quote, RecordingError, unknownSettings } from "../errors.js";
import { decode, dropChannels, swapPairs } from "../samples/decode.js";
import { asFloats } from "../samples/encode.js";
import type { Encoding } from "../samples/encoding.js";
import type { RecordingInfo } from "../types.js";

/** Everything that opening a file found out. */
export interface Opened {
  readonly info: RecordingInfo;
  readonly payload: Payload;
  readonly warn: Warn;
  close(): Promise<void>;
}

const MAX_SCRATCH_BYTES = 4 * 2 ** 20;

/** Reads whole frames from a payload and hands over their first channel: one value of audio, or two of IQ. */
export class SampleReader {
  readonly deliveredFormat: "cu8" | "cf32";
  invalidValues: number = 0;
  readonly #opened: Opened;
  readonly #encoding: Encoding;
  readonly #swapIq: boolean;
  readonly #isVerbatim: boolean;
  readonly #keptValues: number;
  readonly #frameBytes: number;
  /** The start of a frame whose rest has yet to come down the pipe. */
  #partial: Uint8Array = new Uint8Array(0);
  #scratch: Uint8Array = new Uint8Array(0);
  #position: number = 0;
  #nextCapture: number = 1;
  /** Left for the next read to carry out, so that a seek cannot disturb one that is under way. */
  #seekTarget: number | undefined;
  #isReading: boolean = false;
  #isClosed: boolean = false;

  constructor(opened: Opened, encoding: Encoding, swapIq: boolean) {
    const { kind, channelCount } = opened.info;
    this.#opened = opened;
    // Unlike a dongle, 8-bit audio has its silence on a code.
    this.#encoding = kind === "audio" && encoding.type === "u8" ? { ...encoding, zero: 128, fullScale: 128 } : encoding;
    this.#swapIq = swapIq && kind === "iq";
    this.#keptValues = kind === "iq" ? 2 : 1;
    this.#frameBytes = channelCount * encoding.bytes;
    this.deliveredFormat = kind === "iq" && channelCount === 2 && encoding.type === "u8" ? "cu8" : "cf32";
    this.#isVerbatim = this.deliveredFormat === "cu8" && !swapIq;
  }

  get position(): number {
    return this.#seekTarget ?? this.#position;
  }

  requireCenterHz(): number {
    const { centerHz, name, warnings } = this.#opened.info;
    if (centerHz === undefined) throw unknownSettings(name, ["center"], warnings);
    return centerHz;
  }

  seek(sample: number): void {
    const { sampleCount, name } = this.#opened.info;
    if (sampleCount === undefined) {
      throw new RecordingError(
        "not-seekable",
        `${quote(name)} is a pipe, and cannot seek.`,
        "Save it to a file first.",
      );
    }
    if (Number.isNaN(sample)) throw new RangeError("The sample to seek to must be a number, not NaN.");
    this.#seekTarget = Math.max(0, Math.min(Math.floor(sample), sampleCount));
  }

  async read(target: Uint8Array | Float32Array): Promise<number> {
    if (this.#isReading) throw new Error("Await each read before the next.");
    // Merely compiling the general way costs V8 more than reading 300 MB does.
    return target instanceof Uint8Array && this.readAtOnce(target) ? target.length : this.#readAnyFormat(target);
  }

  readAtOnce(target: Uint8Array): boolean {
    if (!this.#isVerbatim || this.#isReading) return false;
    const frames = this.#framesToRead(target.length >>> 1);
    if (frames === 0 || 2 * frames !== target.length || !this.#opened.payload.readAtOnce(target)) return false;
    this.#position += frames;
    return true;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#opened.close();
  }

  async #readAnyFormat(target: Uint8Array | Float32Array): Promise<number> {
    const isBytes = target.BYTES_PER_ELEMENT === 1;
    const isDirect = isBytes && this.deliveredFormat === "cu8";
    const values = isBytes && !isDirect ? asFloats(target as Uint8Array) : target;
    if (values.length < this.#keptValues) throw new RangeError("The target is too short for one sample.");
    const wanted = this.#framesToRead(Math.floor(values.length / this.#keptValues));
    if (wanted === 0) return 0;

    this.#isReading = true;
    try {
      const frames = isDirect
        ? await this.#readFrames(values as Uint8Array, wanted)
        : await this.#readDecoded(values as Float32Array, wanted);
      const count = frames * this.#keptValues;
      if (this.#swapIq) swapPairs(values, count);
      this.#position += frames;
      return values === target ? count : count * Float32Array.BYTES_PER_ELEMENT;
    } finally {
      this.#isReading = false;
    }
  }

  /** Carries out a pending seek, and stops at the next capture or the end. */
  #framesToRead(room: number): number {
    const { captures, sampleCount = Number.POSITIVE_INFINITY } = this.#opened.info;
    if (this.#seekTarget !== undefined) {
      this.#opened.payload.seek(this.#seekTarget * this.#frameBytes);
      this.#position = this.#seekTarget;
      this.#seekTarget = undefined;
      this.#partial = new Uint8Array(0);
      this.#nextCapture = 1;
    }
    while (this.#nextCapture < captures.length && captures[this.#nextCapture].sampleStart <= this.#position) {
      this.#nextCapture++;
    }
    const end = this.#nextCapture < captures.length ? captures[this.#nextCapture].sampleStart : sampleCount;
    return this.#isClosed ? 0 : Math.min(room, end - this.#position);
  }

  async #readFrames(target: Uint8Array, wanted: number): Promise<number> {
    const { payload, warn } = this.#opened;
    const wantedBytes = wanted * this.#frameBytes;
    const enoughBytes = payload.lengthBytes === undefined ? this.#frameBytes : wantedBytes;
    let filled = this.#partial.length;
    if (filled > 0) target.set(this.#partial);
    while (filled < enoughBytes) {
      const isWhole = filled === 0 && wantedBytes === target.length;
      const count = await payload.read(isWhole ? target : target.subarray(filled, wantedBytes));
      if (this.#isClosed) return 0;
      if (count === 0) {
        if (payload.lengthBytes !== undefined) warn("The file became shorter while it was being read.");
        else if (payload.isCutShort) warn("The stream is truncated: its header promised more samples.");
        else if (filled > 0) warn("The stream ended in the middle of a sample, which was left out.");
        break;
      }
      filled += count;
    }
    const spare = filled % this.#frameBytes;
    if (spare > 0 || this.#partial.length > 0) this.#partial = Uint8Array.from(target.subarray(filled - spare, filled));
    return (filled - spare) / this.#frameBytes;
  }

  async #readDecoded(target: Float32Array, wanted: number): Promise<number> {
    const fitting = Math.min(wanted, Math.floor(MAX_SCRATCH_BYTES / this.#frameBytes));
    if (this.#scratch.length < fitting * this.#frameBytes) this.#scratch = new Uint8Array(fitting * this.#frameBytes);
    const frames = await this.#readFrames(this.#scratch, fitting);
    const keptBytes = this.#keptValues * this.#encoding.bytes;
    if (keptBytes < this.#frameBytes) dropChannels(this.#scratch, frames, this.#frameBytes, keptBytes);
    const invalid = decode(viewOf(this.#scratch), target, frames * this.#keptValues, this.#encoding);
    if (invalid > 0)
      this.#opened.warn("Samples that are NaN, infinite or absurd were replaced by 0. Is the format right?");
    this.invalidValues += invalid;
    return frames;
  }
}
