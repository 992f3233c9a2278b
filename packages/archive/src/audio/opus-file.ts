// A call as an Ogg Opus file (RFC 7845). A comment in it holds the call's entry, so that the file can stand alone.

import { randomInt } from "node:crypto";
import { isMainThread } from "node:worker_threads";
import { loadNative } from "../native.js";
import { AUDIO_RATE_HZ, type NewEntry } from "../types.js";
import { readPages, writePage } from "./ogg.js";

interface Encoder {
  /** Without a value, it reads one. */
  ctl(request: number, value?: number): number;
  encode(samples: Int16Array): Uint8Array;
}

interface OpusModule {
  Encoder: new (format: typeof FORMAT & { application: string }) => Encoder;
  Decoder: new (format: typeof FORMAT) => { decode(packet: Uint8Array): Uint8Array; drop(): void };
}

const FORMAT = { channels: 1, sample_rate: AUDIO_RATE_HZ };
const FRAME_SAMPLES = AUDIO_RATE_HZ / 50;
/** The most that Opus allows, 120 ms, for the fewest calls into the encoder. */
const PACKET_SAMPLES = 6 * FRAME_SAMPLES;
/** 6 s, which holds most calls. A page has room for 127 packets. */
const PAGE_SAMPLES = 50 * PACKET_SAMPLES;
/** Positions in the file count at 48 kHz, whatever the rate. */
const GRANULES_PER_SAMPLE = 48_000 / AUDIO_RATE_HZ;
const BITS_PER_SECOND = 24_000;
const HEADER_PAGES = 2;
const ENTRY_COMMENT = "SUPERHET_ENTRY_1=";

/** The numbers of libopus's requests. */
const REQUEST = { setBitrate: 4002, setVbr: 4006, setComplexity: 4010, getLookahead: 4027, reset: 4028 };

/** The package's native build has global buffers and crashes when a worker ends, so workers take this one. */
const WASM_BUILD = "@evan/opus/wasm/index.js";

/** Opus's transform coder alone, at its least effort and a constant rate, takes a third of the time of its speech coder. */
function createEncoder(): Encoder {
  // The package itself falls back on WebAssembly where it has no native build.
  const opus = loadNative<OpusModule>(isMainThread ? "@evan/opus" : WASM_BUILD);
  const encoder = new opus.Encoder({ ...FORMAT, application: "restricted_lowdelay" });
  encoder.ctl(REQUEST.setBitrate, BITS_PER_SECOND);
  encoder.ctl(REQUEST.setVbr, 0);
  encoder.ctl(REQUEST.setComplexity, 0);
  return encoder;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function identificationHeader(preSkip: number): Buffer {
  const header = Buffer.alloc(19);
  header.write("OpusHead\x01\x01");
  header.writeUInt16LE(preSkip, 10);
  header.writeUInt32LE(AUDIO_RATE_HZ, 12);
  return header;
}

function commentHeader(entry: NewEntry): Buffer {
  const counted = (text: string): Buffer[] => [uint32(Buffer.byteLength(text)), Buffer.from(text)];
  const comments = [`DATE=${new Date(entry.timeMs).toISOString()}`, ENTRY_COMMENT + JSON.stringify(entry)];
  const parts = [...counted("Superhet"), uint32(comments.length), ...comments.flatMap(counted)];
  return Buffer.concat([Buffer.from("OpusTags"), ...parts]);
}

/** Compresses one call after another, each as it comes, and holds it in memory: 3 kB a second. */
export class OpusFileEncoder {
  readonly #encoder: Encoder = createEncoder();
  readonly #lookaheadSamples: number = this.#encoder.ctl(REQUEST.getLookahead);
  /** Sound waits until it fills a page, as the encoder is faster in long runs. */
  readonly #waiting: Int16Array = new Int16Array(PAGE_SAMPLES);
  #waitingCount = 0;
  #serial: number = randomInt(2 ** 32);
  #pages: Buffer[] = [];

  write(samples: Int16Array): void {
    for (let start = 0; start < samples.length; ) {
      if (this.#waitingCount === PAGE_SAMPLES) this.#encodePage(false);
      const part = samples.subarray(start, start + PAGE_SAMPLES - this.#waitingCount);
      this.#waiting.set(part, this.#waitingCount);
      this.#waitingCount += part.length;
      start += part.length;
    }
  }

  /** Returns the whole file, and is then ready for the next. */
  finish(entry: NewEntry): Buffer {
    // Silence pushes out what the encoder still holds.
    this.write(new Int16Array(this.#lookaheadSamples));
    this.#encodePage(true);
    const headers = [identificationHeader(GRANULES_PER_SAMPLE * this.#lookaheadSamples), commentHeader(entry)].map(
      (packet, sequence) => writePage({ packets: [packet], granulePosition: 0 }, { serial: this.#serial, sequence }),
    );
    const file = Buffer.concat([...headers, ...this.#pages]);
    this.#encoder.ctl(REQUEST.reset, 0);
    this.#serial = (this.#serial + 1) >>> 0;
    this.#pages = [];
    return file;
  }

  #encodePage(isLast: boolean): void {
    // The last frame is filled with silence. Players drop what lies beyond the page's position.
    const paddedCount = FRAME_SAMPLES * Math.ceil(this.#waitingCount / FRAME_SAMPLES);
    this.#waiting.fill(0, this.#waitingCount, paddedCount);
    const packets: Uint8Array[] = [];
    for (let start = 0; start < paddedCount; start += PACKET_SAMPLES) {
      packets.push(this.#encoder.encode(this.#waiting.subarray(start, Math.min(paddedCount, start + PACKET_SAMPLES))));
    }
    const granulePosition = GRANULES_PER_SAMPLE * (PAGE_SAMPLES * this.#pages.length + this.#waitingCount);
    const sequence = HEADER_PAGES + this.#pages.length;
    this.#pages.push(writePage({ packets, granulePosition }, { serial: this.#serial, sequence, isLast }));
    this.#waitingCount = 0;
  }
}

/** The entry that a file was finished with; nothing if the file is cut short or damaged. */
export function entryIn(file: Buffer): NewEntry | undefined {
  const comments = Buffer.from(readPages(file)?.[1]?.packets[0] ?? []);
  const start = comments.indexOf(ENTRY_COMMENT);
  if (start < 0) return undefined;
  return JSON.parse(comments.toString("utf8", start + ENTRY_COMMENT.length, start + comments.readUInt32LE(start - 4)));
}

/** The samples of a file as 16-bit little-endian bytes; nothing if it is damaged. */
export function decodeOpusFile(file: Buffer): Buffer | undefined {
  const pages = readPages(file);
  if (!pages) return undefined;
  const decoder = new (loadNative<OpusModule>(WASM_BUILD).Decoder)(FORMAT);
  const frames = pages.slice(HEADER_PAGES).flatMap(({ packets }) => packets.map((packet) => decoder.decode(packet)));
  decoder.drop();
  const preSkip = Buffer.from(pages[0].packets[0]).readUInt16LE(10);
  const byteAt = (granule: number): number => (2 * granule) / GRANULES_PER_SAMPLE;
  return Buffer.concat(frames).subarray(byteAt(preSkip), byteAt(pages[pages.length - 1].granulePosition));
}
