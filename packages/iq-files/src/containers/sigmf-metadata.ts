import type { Input } from "../bytes/input.js";
import { damaged, quote, RecordingError } from "../errors.js";
import { isCenter, validTime } from "../limits.js";
import { type Encoding, parseEncoding } from "../samples/encoding.js";
import type { Capture } from "../types.js";
import type { Member } from "./tar.js";

export interface SigmfMetadata {
  readonly encoding: Encoding;
  readonly isComplex: boolean;
  /** Values in a frame. */
  readonly channelCount: number;
  readonly sampleRateHz: number | undefined;
  readonly captures: Capture[];
  /** The name of a foreign data file, and the bytes in it that are not samples. */
  readonly dataset: string | undefined;
  readonly headers: { sampleStart: number; sizeBytes: number }[];
  readonly trailingBytes: number;
}

type Fields = Record<string, unknown>;

const MAX_METADATA_BYTES = 64 * 2 ** 20;
const MAX_CHANNELS = 1024;

export async function readSigmfMetadata(input: Input, { name, position, sizeBytes }: Member): Promise<SigmfMetadata> {
  if (sizeBytes > MAX_METADATA_BYTES) {
    throw new RecordingError("unsupported", `${quote(name)} is over 64 MiB.`, "Remove annotations from it.");
  }
  const root = parseJson(name, new TextDecoder().decode(await input.peek(position, sizeBytes)));
  if (!isObject(root) || !isObject(root.global)) throw damaged(name, 'it has no "global" object');
  const { global } = root;
  const datatype = global["core:datatype"];
  if (typeof datatype !== "string") throw damaged(name, "it gives no datatype");
  const encoding = /^[cr]/i.test(datatype) ? parseEncoding(datatype.slice(1)) : undefined;
  if (!encoding) throw damaged(name, `${quote(datatype)} is not a SigMF datatype`);
  const isComplex = /^c/i.test(datatype);
  const channelCount = countOf(name, global, "num_channels") ?? 1;
  if (channelCount < 1 || channelCount > MAX_CHANNELS) throw damaged(name, `it gives ${channelCount} channels`);

  const entries = (Array.isArray(root.captures) ? root.captures.filter(isObject) : [])
    .map((fields) => ({ fields, sampleStart: countOf(name, fields, "sample_start") ?? 0 }))
    .sort((a, b) => a.sampleStart - b.sampleStart);
  // Indices should include the offset, but not every writer agrees.
  const offset = countOf(name, global, "offset") ?? 0;
  if (entries[0]?.sampleStart >= offset) for (const entry of entries) entry.sampleStart -= offset;

  const dataset = global["core:dataset"];
  return {
    encoding,
    isComplex,
    channelCount: isComplex ? 2 * channelCount : channelCount,
    sampleRateHz: numberOf(global, "sample_rate"),
    captures: parseCaptures(name, entries),
    dataset: typeof dataset === "string" ? dataset : undefined,
    headers: entries
      .map(({ fields, sampleStart }) => ({ sampleStart, sizeBytes: countOf(name, fields, "header_bytes") ?? 0 }))
      .filter((header) => header.sizeBytes > 0),
    trailingBytes: countOf(name, global, "trailing_bytes") ?? 0,
  };
}

function parseCaptures(name: string, entries: { fields: Fields; sampleStart: number }[]): Capture[] {
  const captures: Capture[] = [];
  let lostBefore: number | undefined;
  for (const { fields, sampleStart } of entries) {
    const previous = captures.at(-1);
    const globalIndex = numberOf(fields, "global_index");
    const lost = globalIndex === undefined ? (lostBefore ?? 0) : globalIndex - sampleStart;
    const centerHz = numberOf(fields, "frequency");
    const datetime = fields["core:datetime"];
    if (centerHz !== undefined && !isCenter(Math.abs(centerHz))) throw damaged(name, `its frequency is ${centerHz} Hz`);
    captures.push({
      sampleStart: previous ? sampleStart : 0,
      centerHz: centerHz ?? previous?.centerHz,
      startTime: typeof datetime === "string" ? parseTime(datetime) : undefined,
      gapSamples: Math.max(0, lost - (lostBefore ?? lost)),
    });
    lostBefore = lost;
  }
  return captures;
}

/** SigMF times are UTC, but `Date` takes one without its Z for local time. */
function parseTime(text: string): Date | undefined {
  return validTime(new Date(/[T ][\d:.]+$/.test(text) ? `${text}Z` : text));
}

function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(name, "it is not valid JSON", error);
  }
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Some writers put numbers in quotes. */
function numberOf(fields: Fields, key: string): number | undefined {
  const value = fields[`core:${key}`];
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

function countOf(name: string, fields: Fields, key: string): number | undefined {
  const count = numberOf(fields, key);
  if (count !== undefined && !(Number.isSafeInteger(count) && count >= 0))
    throw damaged(name, `its ${key} is ${count}`);
  return count;
}
