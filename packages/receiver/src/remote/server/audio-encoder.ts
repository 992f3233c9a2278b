import { floatsToIntegers } from "@superhet/dsp";
import type { AudioRequest } from "../../protocol/commands.js";
import type { ReceiverEvent } from "../../protocol/events.js";
import type { ChannelSettings } from "../../protocol/settings.js";
import { encodeAdpcm } from "../wire/adpcm.js";
import type { RemoteAudioRequest } from "../wire/messages.js";
import { OPUS_FORMAT } from "../wire/opus.js";
import { NO_PAYLOAD, type WireRecord } from "../wire/records.js";

/** Makes an encoder, which turns interleaved samples in `OPUS_FORMAT` into one packet. */
export type CreateOpusEncoder = () => (samples: Int16Array) => Uint8Array;

const VOICE_RATE_HZ = 16_000;
/** The highest note that survives that rate. */
const VOICE_TOP_HZ = 6400;
/** For music, where either end lacks Opus. */
const PLAIN_MUSIC_RATE_HZ = 32_000;

function needsFullRange({ mode, bandwidthHz = 0 }: ChannelSettings): boolean {
  if (mode === "am" || mode === "sam") return bandwidthHz / 2 > VOICE_TOP_HZ;
  if (mode === "usb" || mode === "lsb") return bandwidthHz > VOICE_TOP_HZ;
  return mode === "wfm" || mode === "raw";
}

function hasTwoSides({ mode, stereo = true, pan = 0 }: ChannelSettings): boolean {
  return pan !== 0 || mode === "raw" || (mode === "wfm" && stereo);
}

function isSilent(samples: Float32Array): boolean {
  for (let index = 0; index < samples.length; index++) if (samples[index] !== 0) return false;
  return true;
}

/** Compresses one listener's sound: voice as ADPCM, which costs next to nothing, and music as Opus. */
export class AudioEncoder {
  readonly #createOpusEncoder: CreateOpusEncoder | undefined;
  #opus: { encode: ReturnType<CreateOpusEncoder>; samples: Int16Array; filled: number } | undefined;

  constructor(createOpusEncoder: CreateOpusEncoder | undefined) {
    this.#createOpusEncoder = createOpusEncoder;
  }

  /** The least that the receiver has to make, for these channels to be heard in full. */
  formatFor(request: RemoteAudioRequest, channels: readonly ChannelSettings[]): AudioRequest {
    const common = { type: "audio.start", events: true } as const;
    const isMusic = channels.some(needsFullRange);
    if (isMusic && request.opus && this.#createOpusEncoder) {
      return { ...common, sampleRateHz: OPUS_FORMAT.sampleRateHz, channelCount: OPUS_FORMAT.channelCount };
    }
    const channelCount = channels.some(hasTwoSides) ? request.channelCount : 1;
    return { ...common, sampleRateHz: isMusic ? PLAIN_MUSIC_RATE_HZ : VOICE_RATE_HZ, channelCount };
  }

  encode({ samples, sampleRateHz, channelCount }: Extract<ReceiverEvent, { type: "audio" }>): WireRecord[] {
    if (sampleRateHz === OPUS_FORMAT.sampleRateHz && this.#createOpusEncoder) {
      return this.#encodeOpus(samples, this.#createOpusEncoder);
    }
    if (this.#opus) this.#opus.filled = 0;
    const fields = [sampleRateHz, channelCount, samples.length / channelCount];
    if (isSilent(samples)) return [{ kind: "silence", fields, payload: NO_PAYLOAD }];
    return [{ kind: "adpcm", fields, payload: encodeAdpcm(samples, channelCount) }];
  }

  #encodeOpus(samples: Float32Array, create: CreateOpusEncoder): WireRecord[] {
    const packetLength = OPUS_FORMAT.frameCount * OPUS_FORMAT.channelCount;
    this.#opus ??= { encode: create(), samples: new Int16Array(packetLength), filled: 0 };
    const opus = this.#opus;
    const records: WireRecord[] = [];
    for (let start = 0; start < samples.length; ) {
      const part = samples.subarray(start, start + packetLength - opus.filled);
      floatsToIntegers(part, opus.samples.subarray(opus.filled));
      start += part.length;
      opus.filled += part.length;
      if (opus.filled < packetLength) continue;
      records.push({ kind: "opus", fields: [], payload: opus.encode(opus.samples) });
      opus.filled = 0;
    }
    return records;
  }
}
