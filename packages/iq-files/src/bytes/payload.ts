import type { Input } from "./input.js";

/** A run of sample bytes in a file. */
export interface Span {
  readonly position: number;
  /** Infinity for all the rest of a stream. */
  readonly lengthBytes: number;
  /** Its place among the file's spans. */
  readonly index: number;
}

/** Finds the span after `previous`, or the first. On a stream it is called only once `previous` has been read. */
export type NextSpan = (previous: Span | undefined) => Promise<Span | undefined> | Span | undefined;

interface Mark {
  readonly span: Span;
  /** Sample bytes before the span. */
  readonly offset: number;
}

/** KiwiSDR starts a span every 2 kB, so only some are remembered for seeking. */
const SPANS_PER_MARK = 1024;
/** Programs that write to a pipe give a size of about 2 or 4 GiB to mean "until the end". */
const OPEN_ENDED_BYTES = 0x7ff00000;

/** The sample bytes of a file as one sequence, however the container cuts them up. */
export class Payload {
  readonly input: Input;
  readonly #next: NextSpan;
  readonly #marks: Mark[] = [];
  #span: Span | undefined;
  #usedBytes: number = 0;
  #lengthBytes: number | undefined;

  private constructor(input: Input, next: NextSpan) {
    this.input = input;
    this.#next = next;
  }

  /** Finds the first span of a stream, or all the spans of a file. */
  static async open(input: Input, next: NextSpan): Promise<Payload> {
    const payload = new Payload(input, next);
    payload.#span = await next(undefined);
    if (input.sizeBytes === undefined) return payload;
    let offset = 0;
    for (let span = payload.#span; span; span = await next(span)) {
      if (span.index % SPANS_PER_MARK === 0) payload.#marks.push({ span, offset });
      offset += span.lengthBytes;
    }
    payload.#lengthBytes = offset;
    return payload;
  }

  /** All of `input` from `position` on. */
  static from(input: Input, position: number): Promise<Payload> {
    const lengthBytes = (input.sizeBytes ?? Number.POSITIVE_INFINITY) - position;
    return Payload.open(input, (previous) => (previous ? undefined : { position, lengthBytes, index: 0 }));
  }

  /** Undefined for a stream. */
  get lengthBytes(): number | undefined {
    return this.#lengthBytes;
  }

  /** At the end of a stream: whether it stopped before its header said it would. */
  get isCutShort(): boolean {
    return this.#span !== undefined && this.#span.lengthBytes < OPEN_ENDED_BYTES;
  }

  /** Reads at least one byte and returns how many, or 0 at the end. */
  async read(target: Uint8Array): Promise<number> {
    while (this.#span && this.#usedBytes >= this.#span.lengthBytes) {
      this.#usedBytes -= this.#span.lengthBytes;
      this.#span = await this.#next(this.#span);
    }
    if (!this.#span) return 0;
    const leftBytes = this.#span.lengthBytes - this.#usedBytes;
    const part = leftBytes < target.length ? target.subarray(0, leftBytes) : target;
    const count = await this.input.read(this.#span.position + this.#usedBytes, part);
    this.#usedBytes += count;
    return count;
  }

  /** As {@link Input.readAtOnce}. If that cannot be done, nothing is consumed. */
  readAtOnce(target: Uint8Array): boolean {
    const span = this.#span;
    const usedBytes = this.#usedBytes + target.length;
    if (!span || usedBytes > span.lengthBytes) return false;
    if (!this.input.readAtOnce(span.position + this.#usedBytes, target)) return false;
    this.#usedBytes = usedBytes;
    return true;
  }

  /** Goes back to the nearest mark; the next `read` walks on from there. */
  seek(offset: number): void {
    const mark = this.#marks.findLast((candidate) => candidate.offset <= offset);
    this.#span = mark?.span;
    this.#usedBytes = offset - (mark?.offset ?? 0);
  }
}
