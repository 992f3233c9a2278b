import { type Input, tagAt, viewOf } from "../bytes/input.js";
import type { Span } from "../bytes/payload.js";
import { damaged } from "../errors.js";
import type { Warn } from "./layout.js";

const RIFF_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const SIZE_WRAP = 2 ** 32;
const MAX_CHUNKS_WITHOUT_SAMPLES = 1000;
const MAX_KEPT_BYTES = 65536;
/** Samples can spell an id by chance, so an unfamiliar chunk is believed only if it is small too. */
const MAX_UNFAMILIAR_BYTES = 2 ** 24;
const FAMILIAR = /^(?:data|kiwi|auxi|LIST|JUNK|[iI][dD]3 )/;
const KEPT = ["fmt ", "auxi", "ds64"];

/** Finds the samples among the chunks of a WAV file, believing a size only if a chunk or the file's end follows it. */
export class WavChunks {
  /** The first of each chunk that describes the samples, among those passed so far. */
  readonly bodies: Map<string, Uint8Array> = new Map();
  hasData: boolean = false;
  readonly #input: Input;
  readonly #fileEnd: number;
  readonly #warn: Warn;

  constructor(input: Input, warn: Warn) {
    this.#input = input;
    this.#fileEnd = input.sizeBytes ?? Number.POSITIVE_INFINITY;
    this.#warn = warn;
  }

  async nextSpan(previous: Span | undefined): Promise<Span | undefined> {
    if (!previous) return this.#findData(RIFF_HEADER_BYTES, 0);
    const position = previous.position + previous.lengthBytes;
    const index = previous.index + 1;
    const next = await this.#input.peek(position, CHUNK_HEADER_BYTES + 1);
    // Writers differ on whether an odd-sized chunk gets its pad byte.
    const padding = previous.lengthBytes % 2 === 1 && next[0] === 0 ? 1 : 0;
    if (next.length === padding) return undefined;
    if (this.#isChunk(next.subarray(padding))) return this.#findData(position + padding, index);
    if (tagAt(next, 0, 3) === "TAG" && this.#fileEnd - position === 128) return undefined;

    if (this.#input.sizeBytes !== undefined) {
      this.#warn("The WAV header gives too small a size, so the samples were read to the end of the file.");
    }
    return { position, lengthBytes: await this.#unannouncedBytes(position), index };
  }

  #isChunk(header: Uint8Array): boolean {
    const id = tagAt(header, 0);
    if (FAMILIAR.test(id)) return true;
    if (header.length < CHUNK_HEADER_BYTES || !/^[\w ]{4}$/.test(id)) return false;
    return viewOf(header).getUint32(4, true) <= MAX_UNFAMILIAR_BYTES;
  }

  /** A size that wrapped is short by a multiple of 2^32, and chunks may follow the samples. */
  async #unannouncedBytes(position: number): Promise<number> {
    const restBytes = this.#fileEnd - position;
    const wrappedBytes = restBytes - (restBytes % SIZE_WRAP);
    if (!(wrappedBytes > 0)) return restBytes;
    return this.#isChunk(await this.#input.peek(position + wrappedBytes, CHUNK_HEADER_BYTES))
      ? wrappedBytes
      : restBytes;
  }

  async #findData(start: number, index: number): Promise<Span | undefined> {
    let position = start;
    for (let passed = 0; passed < MAX_CHUNKS_WITHOUT_SAMPLES; passed++) {
      let header = await this.#input.peek(position, CHUNK_HEADER_BYTES + 1);
      if (header[0] === 0) {
        header = header.subarray(1);
        position++;
      }
      const id = tagAt(header, 0);
      if (header.length < CHUNK_HEADER_BYTES || !/^[ -~]{4}$/.test(id)) return undefined;
      const sizeBytes = viewOf(header).getUint32(4, true);
      position += CHUNK_HEADER_BYTES;
      if (id === "data") return this.#dataSpan(position, sizeBytes, index);
      if (KEPT.includes(id) && !this.bodies.has(id)) {
        this.bodies.set(id, (await this.#input.peek(position, Math.min(sizeBytes, MAX_KEPT_BYTES))).slice());
      }
      position += sizeBytes;
    }
    if (index > 0) return undefined;
    throw damaged(this.#input.name, `it has over ${MAX_CHUNKS_WITHOUT_SAMPLES} chunks before its samples`);
  }

  #dataSpan(position: number, sizeBytes: number, index: number): Span {
    this.hasData = true;
    const ds64 = this.bodies.get("ds64");
    const isLong = sizeBytes === SIZE_WRAP - 1 && ds64 !== undefined && ds64.length >= 16;
    const claimedBytes = isLong ? Number(viewOf(ds64).getBigUint64(8, true)) : sizeBytes;
    const restBytes = this.#fileEnd - position;
    if (claimedBytes > restBytes) {
      this.#warn("The file is truncated: its WAV header promises more samples than it holds.");
    }
    return { position, lengthBytes: Math.min(claimedBytes, restBytes), index };
  }
}
