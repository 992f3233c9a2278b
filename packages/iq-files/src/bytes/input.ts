/** Where the bytes of a recording come from. */
export interface ByteSource {
  /** A path or file name. The rate, centre and format may be taken from it. */
  readonly name: string;
  /** Undefined for a stream, which is read once, in order. */
  readonly sizeBytes: number | undefined;
  /** Reads at least one byte into `target` and returns how many, or 0 at the end. A stream may ignore `position`. */
  read(position: number, target: Uint8Array): number | Promise<number>;
  /**
   * Whether `read` never returns a promise.
   * @internal
   */
  readonly isSynchronous?: boolean;
  /** Releases the source, and ends a pending `read` with 0. */
  close(): void | Promise<void>;
}

const WINDOW_BYTES = 65536;

/** A source with a window of look-ahead, so that headers are parsed alike from files and from streams. */
export class Input {
  readonly name: string;
  readonly sizeBytes: number | undefined;
  readonly #source: ByteSource;
  #window: Uint8Array = new Uint8Array(WINDOW_BYTES);
  #start: number = 0;
  #end: number = 0;
  #isClosed: boolean = false;

  constructor(source: ByteSource) {
    this.#source = source;
    this.name = source.name;
    this.sizeBytes = source.sizeBytes;
  }

  /**
   * Returns `length` bytes, or fewer at the end, valid until the next call. It waits for no more than `minimum`.
   * On a stream, what lies before `position` is given up.
   */
  async peek(position: number, length: number, minimum: number = length): Promise<Uint8Array> {
    if (position < this.#start || position + minimum > this.#end) await this.#fill(position, minimum);
    const end = Math.min(position + length, this.#end);
    return this.#window.subarray(position - this.#start, Math.max(end, position) - this.#start);
  }

  /** As {@link ByteSource.read}. */
  read(position: number, target: Uint8Array): number | Promise<number> {
    if (position >= this.#start && position < this.#end) {
      const count = Math.min(target.length, this.#end - position);
      target.set(this.#window.subarray(position - this.#start, position - this.#start + count));
      return count;
    }
    if (this.sizeBytes !== undefined) return this.#readSource(position, target);
    return this.#readStream(position, target);
  }

  /** Fills all of `target` with one synchronous read, if the source can. */
  readAtOnce(position: number, target: Uint8Array): boolean {
    return this.#source.isSynchronous === true && this.#source.read(position, target) === target.length;
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await this.#source.close();
  }

  #readSource(position: number, target: Uint8Array): number | Promise<number> {
    const isPastEnd = this.sizeBytes !== undefined && position >= this.sizeBytes;
    return this.#isClosed || isPastEnd ? 0 : this.#source.read(position, target);
  }

  /** Reads a stream beyond the window, which then is empty and marks how far the stream has come. */
  async #readStream(position: number, target: Uint8Array): Promise<number> {
    let count = 1;
    while (this.#end <= position && count > 0) {
      const isThere = this.#end === position;
      count = await this.#readSource(this.#end, isThere ? target : this.#window.subarray(0, position - this.#end));
      this.#end += count;
      this.#start = this.#end;
    }
    return count;
  }

  async #fill(position: number, minimum: number): Promise<void> {
    const isHeld = position >= this.#start && position < this.#end;
    const kept = isHeld ? this.#window.subarray(position - this.#start, this.#end - this.#start) : [];
    if (minimum > this.#window.length) this.#window = new Uint8Array(minimum);
    this.#window.set(kept);
    let filled = kept.length;
    this.#start = this.#end;
    while (filled < minimum) {
      const count = await this.read(position + filled, this.#window.subarray(filled));
      if (count === 0) break;
      filled += count;
    }
    this.#start = position;
    this.#end = position + filled;
  }
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The bytes from `start` to `end` as one character each. */
export function tagAt(bytes: Uint8Array, start: number, end: number = start + 4): string {
  return String.fromCharCode(...bytes.subarray(start, end));
}
