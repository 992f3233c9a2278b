import { encodeS16, encodeU8 } from "../samples/encode.js";
import { type ByteSink, markHandled } from "./sink.js";

export interface SampleStream {
  readonly type: "u8" | "s16" | "f32";
  readonly channelCount: number;
  readonly sampleRateHz: number;
}

/** A container's part in writing: keeping its header or metadata up to date. */
export interface Framing {
  /** Called at the start, and whenever three quarters of a second of samples have gone to the sink. */
  checkpoint(frames: number): void;
  finish(frames: number): void;
}

type Values = Uint8Array | Int16Array | Float32Array;

export const CHECKPOINT_SECONDS: number = 0.75;
const MAX_BUFFER_BYTES = 256 * 1024;
const ARRAYS = { u8: Uint8Array, s16: Int16Array, f32: Float32Array };
const DONE = Promise.resolve();

export function frameBytesOf({ type, channelCount }: SampleStream): number {
  return ARRAYS[type].BYTES_PER_ELEMENT * channelCount;
}

/** Converts samples into a buffer and passes it on often enough that a killed process loses under a second. */
export class SampleWriter {
  readonly #sink: ByteSink;
  readonly #framing: Framing | undefined;
  readonly #channelCount: number;
  readonly #buffer: Values;
  readonly #bytes: Uint8Array;
  readonly #checkpointFrames: number;
  #bufferedValues: number = 0;
  #flushedFrames: number = 0;
  #nextCheckpoint: number = 0;
  #failure: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(sink: ByteSink, stream: SampleStream, framing: Framing | undefined) {
    this.#sink = sink;
    this.#framing = framing;
    this.#channelCount = stream.channelCount;
    // A whole number of buffers makes up the time between checkpoints.
    const frames = stream.sampleRateHz * CHECKPOINT_SECONDS;
    const buffers = Math.ceil((frames * frameBytesOf(stream)) / MAX_BUFFER_BYTES);
    const bufferFrames = Math.ceil(frames / buffers);
    this.#checkpointFrames = buffers * bufferFrames;
    this.#buffer = new ARRAYS[stream.type](bufferFrames * stream.channelCount);
    this.#bytes = new Uint8Array(this.#buffer.buffer);
    this.#flush();
  }

  get frames(): number {
    return this.#flushedFrames + this.#bufferedValues / this.#channelCount;
  }

  /** Takes floats, or values of the stored type. */
  write(values: Values): Promise<void> {
    if (this.#closing) throw new Error("The writer is closed.");
    if (values.length % this.#channelCount !== 0) {
      throw new RangeError(`${values.length} values are not whole samples of ${this.#channelCount} values each.`);
    }
    if (this.#failure) return this.#failure;
    try {
      for (let done = 0; done < values.length; ) {
        const count = Math.min(values.length - done, this.#buffer.length - this.#bufferedValues);
        convert(values.subarray(done, done + count), this.#buffer.subarray(this.#bufferedValues));
        this.#bufferedValues += count;
        done += count;
        if (this.#bufferedValues === this.#buffer.length) this.#flush();
      }
      // Whoever reads a pipe is waiting for these samples.
      if (!this.#sink.isSeekable) this.#flush();
    } catch (error) {
      return this.#fail(error);
    }
    return this.#sink.pending ?? DONE;
  }

  /** Takes every step even if one fails, so that a full disk still leaves a true header. Throws the first failure. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    const steps = [
      () => (this.#failure ? undefined : this.#flush()),
      () => this.#framing?.finish(this.#flushedFrames),
      () => this.#sink.close(),
    ];
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        this.#fail(error);
      }
    }
    return this.#failure;
  }

  #fail(error: unknown): Promise<void> {
    this.#bufferedValues = 0;
    this.#failure ??= markHandled(Promise.reject(error));
    return this.#failure;
  }

  #flush(): void {
    if (this.#bufferedValues > 0) {
      this.#sink.append(this.#bytes.subarray(0, this.#bufferedValues * this.#buffer.BYTES_PER_ELEMENT));
      this.#flushedFrames = this.frames;
      this.#bufferedValues = 0;
    }
    if (this.#flushedFrames < this.#nextCheckpoint) return;
    this.#nextCheckpoint = this.#flushedFrames + this.#checkpointFrames;
    this.#framing?.checkpoint(this.#flushedFrames);
  }
}

function convert(source: Values, target: Values): void {
  if (source.BYTES_PER_ELEMENT === target.BYTES_PER_ELEMENT) target.set(source);
  else if (target instanceof Int16Array) encodeS16(source as Float32Array, target);
  else encodeU8(source as Float32Array, target as Uint8Array);
}
