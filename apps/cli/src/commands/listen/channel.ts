import { CTCSS_TONES_HZ, DCS_CODES, type Tone } from "@superhet/decoders";
import { type ChannelSettings, formatFrequency, MODES, usualMode } from "@superhet/receiver";
import { UsageError } from "../../failure.js";
import type { ListenOptions } from "../listen.js";

function toneOf(text: string): Tone {
  const [, code, polarity] = /^d(?:cs)?\s*(\d{3})([ni])?$/i.exec(text) ?? [];
  if (DCS_CODES.includes(code)) return { kind: "dcs", code, inverted: polarity?.toLowerCase() === "i" };
  const frequencyHz = Number(text.replace(",", ".").replace(/\s*hz$/i, ""));
  if (CTCSS_TONES_HZ.includes(frequencyHz)) return { kind: "ctcss", frequencyHz };
  throw new UsageError(`"${text}" is not a standard CTCSS tone or DCS code.`, "Write it like 88.5, D023 or D023I.");
}

/** The channel that the options describe. */
export function channelOf(frequencyHz: number, options: ListenOptions): ChannelSettings {
  const { mode = usualMode(frequencyHz), bandwidth: bandwidthHz, deemphasis, tone } = options;
  const { minBandwidthHz, maxBandwidthHz } = MODES[mode];
  if (bandwidthHz !== undefined && (bandwidthHz < minBandwidthHz || bandwidthHz > maxBandwidthHz)) {
    throw new UsageError(
      `A channel of ${mode} cannot be ${formatFrequency(bandwidthHz)} wide.`,
      `Give a --bandwidth from ${formatFrequency(minBandwidthHz)} to ${formatFrequency(maxBandwidthHz)}.`,
    );
  }
  if (tone !== undefined && mode !== "nfm") throw new UsageError("Only narrow FM carries a tone.", "Add -m nfm.");
  return {
    frequencyHz,
    mode,
    bandwidthHz,
    squelch: options.squelch,
    toneSquelch: tone === undefined ? undefined : toneOf(tone),
    stereo: !options.mono,
    deemphasisUs: deemphasis === undefined || deemphasis === "off" ? deemphasis : Number(deemphasis),
    noiseBlanker: options.noiseBlanker,
    decoders: { rds: mode === "wfm", tone: mode === "nfm" },
  };
}

export function audioChannelCount({ mode, stereo }: ChannelSettings): 1 | 2 {
  return mode === "raw" || (mode === "wfm" && stereo) ? 2 : 1;
}
