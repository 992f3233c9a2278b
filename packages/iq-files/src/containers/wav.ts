import { type Input, tagAt, viewOf } from "../bytes/input.js";
import { Payload } from "../bytes/payload.js";
import { damaged, quote, RecordingError } from "../errors.js";
import { type Encoding, parseEncoding } from "../samples/encoding.js";
import { parseAuxi } from "./auxi.js";
import type { Layout, Warn } from "./layout.js";
import { WavChunks } from "./wav-chunks.js";

export const WAV_PCM: number = 1;
export const WAV_FLOAT: number = 3;
const WAV_EXTENSIBLE = 0xfffe;
const MAX_CHANNELS = 256;

/** True also for a file that was cut off before the word WAVE. */
export function isWav(head: Uint8Array): boolean {
  return /^(?:RIFF|RF64|BW64)$/.test(tagAt(head, 0)) && "WAVE".startsWith(tagAt(head, 8));
}

export async function readWav(input: Input, warn: Warn): Promise<Layout> {
  const chunks = new WavChunks(input, warn);
  const payload = await Payload.open(input, (previous) => chunks.nextSpan(previous));
  const format = chunks.bodies.get("fmt ");
  if (!format || format.length < 16) throw damaged(input.name, "its WAV header is cut off or has no format chunk");
  if (!chunks.hasData) throw damaged(input.name, "its WAV header is cut off or has no data chunk");

  const view = viewOf(format);
  const channelCount = view.getUint16(2, true);
  if (channelCount < 1 || channelCount > MAX_CHANNELS)
    throw damaged(input.name, `its WAV header gives ${channelCount} channels`);
  const auxi = chunks.bodies.get("auxi");
  return {
    container: chunks.bodies.has("ds64") ? "rf64" : "wav",
    payload,
    channelCount,
    kind: channelCount % 2 === 1 ? "audio" : undefined,
    encoding: parseWavEncoding(input.name, view, channelCount),
    sampleRateHz: view.getUint32(4, true),
    ...(auxi && parseAuxi(auxi)),
  };
}

function parseWavEncoding(name: string, format: DataView, channelCount: number): Encoding {
  const outerTag = format.getUint16(0, true);
  const tag = outerTag === WAV_EXTENSIBLE && format.byteLength >= 26 ? format.getUint16(24, true) : outerTag;
  if (tag !== WAV_PCM && tag !== WAV_FLOAT) {
    const cause = `${quote(name)} is a compressed WAV file (format ${tag}).`;
    throw new RecordingError("unsupported", cause, "Convert it to PCM: sox IN.wav -e signed -b 16 OUT.wav");
  }
  const bits = format.getUint16(14, true);
  // 12 or 24 bits may sit at the top of a wider word, which the frame's size gives away.
  const wordBytes = format.getUint16(12, true) / channelCount;
  const isWord = [2, 3, 4].includes(wordBytes) && bits > 8 && wordBytes * 8 >= bits;
  const storedBits = isWord ? wordBytes * 8 : bits;
  const encoding = parseEncoding(`${tag === WAV_FLOAT ? "f" : storedBits === 8 ? "u" : "s"}${storedBits}`);
  if (!encoding) throw damaged(name, `its WAV header gives ${bits} bits a sample`);
  return encoding;
}
