// What a listener sends: JSON text, one message at a time, beginning with `hello`.
import type { DecoderOptions } from "@superhet/decoders/registry";
import { MODES, type Mode } from "@superhet/dsp";
import * as v from "valibot";
import { ReceiverError } from "../../problem.js";
import type { AudioRequest, Command } from "../../protocol/commands.js";
import { LIMITS } from "../../protocol/limits.js";
import { REMOTE_LIMITS } from "../limits.js";

/** The server chooses the rate and the codec; the listener's end converts to what its speaker wants. */
export interface RemoteAudioRequest {
  type: "audio.start";
  channelCount: 1 | 2;
  /** Whether the listener can decode Opus. */
  opus: boolean;
}

export type RemoteCommand = Exclude<Command, AudioRequest> | RemoteAudioRequest;

export type ListenerMessage =
  | { type: "hello"; version: number; token?: string }
  /** Answers each ping, in order. */
  | { type: "pong" }
  | RemoteCommand;

type NumberSchema = v.GenericSchema<number>;

function between(least: number, most: number): NumberSchema {
  return v.pipe(v.number(), v.minValue(least), v.maxValue(most));
}

function wholeBetween(least: number, most: number): NumberSchema {
  return v.pipe(between(least, most), v.integer());
}

/** The length is checked first, so that a long list is refused without being read. */
function listOf<Item>(item: v.GenericSchema<Item>, most: number): v.GenericSchema<unknown[], Item[]> {
  return v.pipe(v.array(v.unknown()), v.maxLength(most), v.array(item));
}

const id = wholeBetween(0, Number.MAX_SAFE_INTEGER);
const flag = v.optional(v.boolean());
/** A recording of unknown frequency is centred on zero, so half of it is negative. */
const frequencyHz = between(-1e12, 1e12);
const bandwidthHz = v.optional(between(1, 1e6));
const timeSeconds = between(-1e10, 1e10);
const range = { lowHz: frequencyHz, highHz: frequencyHz };
const squelch = v.union([between(-200, 20), v.picklist(["auto", "off"])]);
const monitorMode = v.picklist(["nfm", "am"]);

const tone = v.variant("kind", [
  v.object({ kind: v.literal("ctcss"), frequencyHz: between(30, 300) }),
  v.object({ kind: v.literal("dcs"), code: v.pipe(v.string(), v.regex(/^[0-7]{3}$/)), inverted: v.boolean() }),
]);

const channelSettings = v.object({
  frequencyHz,
  mode: v.picklist(Object.keys(MODES) as Mode[]),
  bandwidthHz,
  squelch: v.optional(squelch),
  toneSquelch: v.optional(tone),
  stereo: flag,
  deemphasisUs: v.optional(v.union([between(1, 2000), v.literal("off")])),
  noiseBlanker: flag,
  afc: flag,
  denoise: flag,
  notch: flag,
  agc: v.optional(v.picklist(["fast", "medium", "slow", "off"])),
  equaliser: flag,
  mpx: flag,
  volume: v.optional(between(0, 4)),
  pan: v.optional(between(-1, 1)),
  decoders: v.optional(
    v.object({ rds: flag, rdsGroups: flag, rbds: flag, tone: flag, packetBaud: v.optional(v.picklist([1200, 9600])) }),
  ),
});

const word = v.pipe(v.string(), v.maxLength(64));
/** Only their form: each decoder's descriptor says which it takes. */
const decoderOptions: v.GenericSchema<DecoderOptions> = v.record(
  word,
  v.optional(v.union([v.boolean(), v.number(), word, v.strictTuple([v.number(), v.number()])])),
);

const hardwareSettings = v.partial(
  v.object({
    centerHz: frequencyHz,
    sampleRateHz: between(8000, 20e6),
    gainDb: v.union([between(-10, 100), v.literal("auto")]),
    adaptiveGain: v.boolean(),
    digitalAgc: v.boolean(),
    ppm: between(-LIMITS.ppm, LIMITS.ppm),
    biasTee: v.boolean(),
    directSampling: v.picklist(["off", "i", "q"]),
    converterOffsetHz: frequencyHz,
  }),
);

const monitorStep = v.optional(between(LIMITS.leastStepHz, 1e7));
const monitorSettings = v.object({
  channels: v.union([
    listOf(
      v.object({ frequencyHz, mode: monitorMode, bandwidthHz, spacingHz: monitorStep, tone: v.optional(tone) }),
      REMOTE_LIMITS.monitoredChannels,
    ),
    v.object({
      stepHz: monitorStep,
      mode: v.optional(monitorMode),
      range: v.optional(v.object(range)),
      bandwidthHz,
      region: v.optional(v.picklist([1, 2, 3])),
    }),
  ]),
  squelch,
  audioRateHz: v.optional(between(8000, 48_000)),
  partSeconds: v.optional(between(1, 1e6)),
  scan: v.optional(
    v.object({ centersHz: listOf(frequencyHz, REMOTE_LIMITS.monitoredChannels), staySeconds: between(0.1, 1e6) }),
  ),
});

const message = v.variant("type", [
  v.object({ type: v.literal("hello"), version: id, token: v.optional(v.pipe(v.string(), v.maxLength(1024))) }),
  v.object({ type: v.literal("pong") }),
  v.object({
    type: v.literal("spectrum.request"),
    id,
    ...range,
    binCount: between(1, LIMITS.spectrumBins),
    atPlayhead: flag,
    timeSeconds: v.optional(between(0, 1e10)),
  }),
  v.object({ type: v.literal("channel.set"), id, settings: channelSettings }),
  v.object({ type: v.literal("channel.remove"), id }),
  v.object({
    type: v.literal("decoder.start"),
    id,
    decoder: word,
    options: v.optional(decoderOptions),
    frequencyHz: v.optional(frequencyHz),
    channelId: v.optional(id),
    intervalSeconds: v.optional(between(0, 3600)),
  }),
  v.object({ type: v.literal("decoder.stop"), id }),
  v.object({ type: v.literal("audio.start"), channelCount: v.picklist([1, 2]), opus: v.boolean() }),
  v.object({ type: v.literal("audio.stop") }),
  v.object({ type: v.literal("rewind"), timeSeconds: v.union([timeSeconds, v.literal("live")]) }),
  v.object({
    type: v.literal("clip.start"),
    id,
    fromSeconds: timeSeconds,
    toSeconds: timeSeconds,
    of: v.union([channelSettings, v.object(range)]),
  }),
  v.object({ type: v.literal("clip.next"), id }),
  v.object({ type: v.literal("monitor.start"), settings: monitorSettings }),
  v.object({ type: v.literal("monitor.stop") }),
  v.object({ type: v.literal("hardware.set"), settings: hardwareSettings }),
  v.object({ type: v.literal("history.resize"), seconds: between(1, LIMITS.historySeconds) }),
  v.object({ type: v.literal("playback.set"), timeSeconds: v.optional(timeSeconds), paused: flag, loop: flag }),
  v.object({ type: v.literal("sweep.start"), settings: v.object({ ...range, binHz: between(1, 1e7) }) }),
  v.object({ type: v.literal("sweep.stop") }),
  v.object({ type: v.literal("calibrate"), frequencyHz: v.optional(frequencyHz) }),
]);

type Complete<Type> = { [Key in keyof Type]-?: Complete<Type[Key]> };
type Same<A, B> = [A, B] extends [B, A] ? true : false;
// This stops compiling when a command gains a kind or a field, even an optional one, that the schema lacks.
true satisfies Same<Complete<v.InferOutput<typeof message>>, Complete<ListenerMessage>>;

const MAX_REASON_LENGTH = 120;

export function badMessage(reason: string): ReceiverError {
  return new ReceiverError({
    code: "bad-message",
    message: `The server cannot take this message: ${reason.slice(0, MAX_REASON_LENGTH)}.`,
    remedy: "Reload the page. A program of your own must keep to the commands and limits in the guide to sharing.",
  });
}

/** Returns the message without any field that it should not have, or throws. */
export function checkMessage(input: unknown): ListenerMessage {
  const result = v.safeParse(message, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw badMessage(`${v.getDotPath(issue) ?? "it"} is wrong (${issue.message})`);
}

export function parseMessage(text: string): ListenerMessage {
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch {
    throw badMessage("it is not JSON");
  }
  return checkMessage(input);
}

/** Messages on one topic decide one thing, such as a channel or the sound, so the last of them is what holds. */
export function topicOf(message: ListenerMessage | Command): string {
  const [subject] = message.type.split(".");
  // A listener has one clip, whatever its id.
  return "id" in message && subject !== "clip" ? `${subject} ${message.id}` : subject;
}
