import { formatFrequency } from "@superhet/band-plan";
import {
  completeOptions,
  type DecoderDescriptor,
  type DecoderInput,
  type DecoderOptions,
  getDecoder,
} from "@superhet/decoders/registry";
import { MODES } from "@superhet/dsp";
import { ReceiverError } from "../problem.js";
import type { DecoderRequest } from "../protocol/commands.js";
import type { Problem } from "../protocol/events.js";
import type { ChannelSettings } from "../protocol/settings.js";
import { contains, type Span, wholeBand } from "../tuning.js";

/** A request for a decoder, checked and with its defaults. It has either a channel to follow or a frequency. */
export interface DecoderJob {
  descriptor: DecoderDescriptor;
  options: DecoderOptions;
  channelId?: number;
  frequencyHz?: number;
  /** Equal for jobs that decode the same thing in the same way. */
  key: string;
}

type Wish = Pick<DecoderRequest, "decoder" | "options" | "channelId" | "frequencyHz">;

/** Throws if there is no such decoder or option, or nothing says where to listen. */
export function jobOf({ decoder, options: given, channelId: followed, frequencyHz: wantedHz }: Wish): DecoderJob {
  const descriptor = getDecoder(decoder);
  const options = completeOptions(descriptor, given);
  const frequencyHz = wantedHz ?? descriptor.frequencyHz;
  const channelId = frequencyHz === undefined ? followed : undefined;
  if (frequencyHz === undefined && channelId === undefined) {
    throw new ReceiverError({
      code: "no-frequency",
      message: `The ${decoder} decoder has not been told where to listen.`,
      remedy: "Give it a frequencyHz, or the channelId of a channel to follow.",
    });
  }
  return { descriptor, options, channelId, frequencyHz, key: JSON.stringify([decoder, options, frequencyHz]) };
}

/** The channel that gives a decoder its input. For the whole band, it is the part that must be received well. */
export function channelForDecoder(
  { kind, mode: wanted = "nfm", bandwidthHz }: DecoderInput,
  frequencyHz: number,
): Required<Pick<ChannelSettings, "frequencyHz" | "mode" | "bandwidthHz">> {
  if (kind === "band") return { frequencyHz, mode: "raw", bandwidthHz };
  const mode = kind === "baseband" ? "raw" : wanted;
  return { frequencyHz, mode, bandwidthHz: Math.min(bandwidthHz, MODES[mode].maxBandwidthHz) };
}

/** Why a decoder cannot have its input from a band, if it cannot. */
export function unmetNeed({ descriptor, options }: DecoderJob, frequencyHz: number, band: Span): Problem | undefined {
  if (!contains(wholeBand(band), frequencyHz)) {
    return {
      code: "outside-band",
      message: `${formatFrequency(frequencyHz)} is outside the band, so the ${descriptor.id} decoder hears nothing.`,
      remedy: "It starts by itself when the receiver is tuned there.",
    };
  }
  const { minRateHz } = descriptor.input(options, frequencyHz);
  if (band.sampleRateHz >= minRateHz) return undefined;
  return {
    code: "band-too-narrow",
    message: `An input ${formatFrequency(band.sampleRateHz)} wide is too narrow to hold ${descriptor.title}.`,
    remedy: `Use a sample rate of at least ${formatFrequency(minRateHz)}.`,
  };
}
