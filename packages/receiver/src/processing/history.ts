import { BroadcastReader, type BroadcastStorage } from "@superhet/ring-buffer";
import { allocateSamples, type Block, type Past, type SampleFormat, type Samples } from "../sources/source.js";

/** Everything that a thread needs to read the recent past of a band. A new rate takes a new history. */
export interface HistoryStorage {
  ring: BroadcastStorage<Uint8Array>;
  format: SampleFormat;
  sampleRateHz: number;
}

/** From `position` until the next mark, the tuning is the same and time runs evenly. Positions count samples. */
export interface Mark {
  position: number;
  timeSeconds: number;
  centerHz: number;
  lostSamples: number;
  settled: boolean;
}

export const BYTES_PER_SAMPLE: Record<SampleFormat, number> = { cu8: 2, cf32: 8 };
const BLOCK_SAMPLES = 65_536;
/** A history is made this much longer than asked for. */
export const OVERWRITE_CLEARANCE_SECONDS = 1;

/** Reads the ring at any position still held, and knows when and where each sample was received. */
export class History implements Past {
  readonly format: SampleFormat;
  readonly sampleRateHz: number;
  readonly #reader: BroadcastReader<Uint8Array>;
  readonly #marks: Mark[] = [];
  /** The ring itself if only this thread uses it, and otherwise room for a copy, as the writer may overtake a reader. */
  readonly #memory: Samples;
  readonly #isInPlace: boolean;
  /** One past the newest sample that has been announced, with its mark. */
  end = 0;

  constructor({ ring, format, sampleRateHz }: HistoryStorage) {
    this.format = format;
    this.sampleRateHz = sampleRateHz;
    this.#reader = new BroadcastReader(ring);
    this.#isInPlace = ring.data.buffer instanceof ArrayBuffer;
    if (!this.#isInPlace) this.#memory = allocateSamples(format, BLOCK_SAMPLES);
    else this.#memory = format === "cu8" ? ring.data : new Float32Array(ring.data.buffer);
  }

  get oldest(): number {
    return Math.min(this.end, Math.ceil(this.#reader.oldestPosition / BYTES_PER_SAMPLE[this.format]));
  }

  /** The oldest position from which playing can start without being overwritten at once. */
  get safeOldest(): number {
    const capacity = this.#reader.capacity / BYTES_PER_SAMPLE[this.format];
    return Math.max(0, this.end - capacity + Math.round(OVERWRITE_CLEARANCE_SECONDS * this.sampleRateHz));
  }

  /** How far the source has got, which is ahead of `end` while announcements wait in line. */
  get written(): number {
    return this.#reader.writePosition / BYTES_PER_SAMPLE[this.format];
  }

  advance(end: number, mark?: Mark): void {
    this.end = end;
    if (mark) this.#marks.push(mark);
    while (this.#marks.length > 1 && this.#marks[1].position <= this.oldest) this.#marks.shift();
  }

  markAt(position: number): Mark {
    return this.#marks.findLast((mark) => mark.position <= position) ?? this.#marks[0];
  }

  timeAt(position: number): number {
    const mark = this.markAt(position);
    return mark.timeSeconds + (position - mark.position) / this.sampleRateHz;
  }

  positionAt(timeSeconds: number): number {
    const mark = this.#marks.findLast((each) => each.timeSeconds <= timeSeconds);
    if (!mark) return this.safeOldest;
    const position = mark.position + Math.round((timeSeconds - mark.timeSeconds) * this.sampleRateHz);
    return Math.max(this.safeOldest, Math.min(position, this.#nextMarkAfter(mark.position)));
  }

  /** Whether it holds a moment, and with no break the time before it. */
  holds(timeSeconds: number, beforeSeconds: number): boolean {
    const position = this.positionAt(timeSeconds);
    const heldSamples = position - Math.max(this.safeOldest, this.markAt(position).position);
    const missSamples = Math.abs(this.timeAt(position) - timeSeconds) * this.sampleRateHz;
    return missSamples < 1 && heldSamples >= beforeSeconds * this.sampleRateHz;
  }

  /** Since when the centre has been what it is just before `position`. */
  tunedSince(position: number): number {
    const { centerHz } = this.markAt(position - 1);
    const other = this.#marks.findLast((mark) => mark.position < position && mark.centerHz !== centerHz);
    return other ? this.#nextMarkAfter(other.position) : 0;
  }

  read(position: number, limit: number): Block | undefined {
    const count = Math.min(limit, this.#nextMarkAfter(position)) - position;
    const samples = this.#isInPlace ? this.#view(position, count) : this.#copy(position, count);
    if (!samples) return undefined;
    const mark = this.markAt(position);
    return {
      samples,
      centerHz: mark.centerHz,
      sampleRateHz: this.sampleRateHz,
      timeSeconds: this.timeAt(position),
      lostSamples: mark.position === position ? mark.lostSamples : 0,
      settled: mark.settled,
    };
  }

  /** The blocks between two positions, as far as they are held. */
  *blocks(from: number, to: number): Iterable<Block> {
    for (let position = from; position >= this.oldest && position < to; ) {
      const block = this.read(position, to);
      if (!block) return;
      position += block.samples.length / 2;
      yield block;
    }
  }

  /** As far as the ring's end, at most. */
  #view(position: number, count: number): Samples | undefined {
    const start = (2 * position) % this.#memory.length;
    return position < this.oldest ? undefined : this.#memory.subarray(start, start + 2 * count);
  }

  #copy(position: number, count: number): Samples | undefined {
    const samples = this.#memory.subarray(0, 2 * count);
    const firstByte = position * BYTES_PER_SAMPLE[this.format];
    this.#reader.seek(firstByte);
    const bytesRead = this.#reader.read(new Uint8Array(samples.buffer, 0, samples.byteLength));
    return bytesRead === samples.byteLength && this.#reader.position === firstByte + bytesRead ? samples : undefined;
  }

  #nextMarkAfter(position: number): number {
    return this.#marks.find((mark) => mark.position > position)?.position ?? this.end;
  }
}
