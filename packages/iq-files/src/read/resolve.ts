import { viewOf } from "../bytes/input.js";
import type { Layout, Warn } from "../containers/layout.js";
import { quote, RecordingError } from "../errors.js";
import { isCenter, isRate } from "../limits.js";
import { decode } from "../samples/decode.js";
import { type Encoding, encodingOf, parseEncoding } from "../samples/encoding.js";
import type { Capture, Overrides, RecordingInfo } from "../types.js";
import { type NameFacts, parseComplexFormat, parseFileName } from "./file-name.js";

export interface Resolved {
  readonly info: Omit<RecordingInfo, "name" | "warnings">;
  readonly encoding: Encoding | undefined;
}

const PROBE_FRAMES = 4096;
const MAX_AUDIO_RATE_HZ = 48_000;

export function parseFormatOption(format: string | undefined): Encoding | undefined {
  if (format === undefined) return undefined;
  const encoding = parseComplexFormat(format.toLowerCase()) ?? parseEncoding(format);
  if (encoding) return encoding;
  const remedy = "Give --format cu8, cs8, cs16 or cf32, or a SigMF datatype such as ci16_be.";
  throw new RecordingError("bad-option", `${quote(format)} is not a sample format.`, remedy);
}

/** Settles each fact: the user's word counts most, then the container's, then the file name's. */
export async function resolve(
  layout: Layout,
  overrides: Overrides,
  wanted: "iq" | "audio",
  warn: Warn,
): Promise<Resolved> {
  const { payload, container } = layout;
  const named = parseFileName(payload.input.name);
  const kind = layout.kind ?? (await inferKind(layout, named, overrides, wanted));
  const channelCount = layout.channelCount ?? (kind === "iq" ? 2 : 1);
  const encoding =
    parseFormatOption(overrides.format) ?? layout.encoding ?? named.encoding ?? assumeEncoding(layout, kind, warn);

  const statedRateHz = layout.sampleRateHz ?? named.sampleRateHz;
  const sampleRateHz = overrides.sampleRateHz ?? believe(statedRateHz, isRate, "sample rate", warn);
  const storedCenterHz = believe(storedCenter(layout, named), isCenter, "centre frequency", warn);
  const centerHz = overrides.centerHz ?? storedCenterHz;
  // Not every program writes UTC in its header, so a name that is known to be UTC is the better clock.
  const prefersName = named.isUtc && (container === "wav" || container === "rf64");
  const startTime = (prefersName ? named.startTime : layout.startTime) ?? layout.startTime ?? named.startTime;

  const frameBytes = encoding && encoding.bytes * channelCount;
  const frames = frameBytes && payload.lengthBytes !== undefined ? payload.lengthBytes / frameBytes : undefined;
  const sampleCount = frames === undefined ? undefined : Math.floor(frames);
  if (frames !== sampleCount) warn("The file is truncated in the middle of its last sample, which was left out.");
  if (kind === "iq" && channelCount > 2)
    warn(`The file holds ${channelCount / 2} IQ channels. Only the first is read.`);
  const mayBeAudio = !layout.kind && container === "wav" && (sampleRateHz ?? 0) <= MAX_AUDIO_RATE_HZ;
  if (wanted === "iq" && kind === "iq" && mayBeAudio && centerHz === undefined) {
    warn("The file may be stereo audio: nothing in it says that it is IQ.");
  }

  const first: Capture = { sampleStart: 0, centerHz, startTime, gapSamples: 0 };
  const shiftHz = centerHz === undefined || storedCenterHz === undefined ? 0 : centerHz - storedCenterHz;
  const later = (layout.captures ?? [])
    .filter(({ sampleStart }) => sampleStart > 0 && sampleStart < (sampleCount ?? 0))
    .map((capture) => ({
      ...capture,
      centerHz: capture.centerHz === undefined ? centerHz : capture.centerHz + shiftHz,
    }));
  return {
    encoding,
    info: {
      kind,
      container,
      format: encoding && (kind === "iq" ? `c${encoding.type}` : encoding.type),
      channelCount,
      sampleRateHz,
      centerHz,
      sampleCount,
      durationSeconds: sampleCount !== undefined && sampleRateHz ? sampleCount / sampleRateHz : undefined,
      startTime,
      captures: [first, ...later],
    },
  };
}

function believe(
  hz: number | undefined,
  isValid: (hz: number) => boolean,
  noun: string,
  warn: Warn,
): number | undefined {
  if (hz === undefined || isValid(hz)) return hz;
  warn(`The ${noun} that the file gives, ${hz} Hz, is impossible and was ignored.`);
  return undefined;
}

/** `auxi` has 32 bits for the centre, so above 4.29 GHz only the name is right. */
function storedCenter({ centerHz }: Layout, named: NameFacts): number | undefined {
  const hasWrapped = named.centerHz !== undefined && named.centerHz % 2 ** 32 === centerHz;
  return hasWrapped ? named.centerHz : (centerHz ?? named.centerHz);
}

/** Pipes have no name to go by, and nearly always come from rtl_sdr or rtl_fm. */
function assumeEncoding({ payload }: Layout, kind: "iq" | "audio", warn: Warn): Encoding | undefined {
  if (kind === "audio") {
    warn("The audio has no header, and is taken to be mono s16le.");
    return encodingOf("s16");
  }
  if (payload.lengthBytes !== undefined) return undefined;
  warn("The pipe is taken to carry cu8, as rtl_sdr writes. For anything else, give --format.");
  return encodingOf("u8");
}

/** For headerless files and two-channel WAV, which may be either. */
async function inferKind(
  layout: Layout,
  named: NameFacts,
  overrides: Overrides,
  wanted: "iq" | "audio",
): Promise<"iq" | "audio"> {
  if (overrides.format !== undefined) return wanted;
  if (layout.container === "raw" && named.encoding) return "iq";
  if (wanted === "audio" || named.isAudio) return "audio";
  return layout.centerHz === undefined && (await hasTwinChannels(layout)) ? "audio" : "iq";
}

/** I and Q are never the same signal, but mono audio is often stored twice. Looks in the middle, past any silence. */
async function hasTwinChannels({ payload, encoding, channelCount }: Layout): Promise<boolean> {
  if (!encoding || channelCount !== 2 || !payload.lengthBytes) return false;
  const frameBytes = 2 * encoding.bytes;
  const bytes = new Uint8Array(PROBE_FRAMES * frameBytes);
  payload.seek(Math.floor(payload.lengthBytes / frameBytes / 2) * frameBytes);
  const values = new Float32Array(2 * Math.floor((await payload.read(bytes)) / frameBytes));
  payload.seek(0);
  decode(viewOf(bytes), values, values.length, encoding);
  return values.every((value, i) => value === values[i ^ 1]) && new Set(values).size > 2;
}
