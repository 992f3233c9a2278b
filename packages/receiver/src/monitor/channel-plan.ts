import { MODES } from "@superhet/dsp";
import { ReceiverError } from "../problem.js";
import { LIMITS } from "../protocol/limits.js";
import type { FrequencyRange, MonitoredChannel, MonitorSettings } from "../protocol/settings.js";
import { contains } from "../tuning.js";

type Channels = MonitorSettings["channels"];

export interface PlannedChannel extends Required<MonitoredChannel> {
  /** A signal this far from the channel's frequency may be credited to it. */
  reachHz: number;
}

const MOST_CHANNELS = 1_000_000;
/** What a wide step leaves room for. */
const WIDEST_HZ = { nfm: 16_000, am: MODES.am.defaultBandwidthHz };
/** Steps such as 25/3 kHz fall between whole hertz. */
const ROUNDING_HZ = 1;
const EVERYWHERE: FrequencyRange = { lowHz: Number.NEGATIVE_INFINITY, highHz: Number.POSITIVE_INFINITY };

function plan({ frequencyHz, mode, bandwidthHz }: MonitoredChannel, stepHz?: number): PlannedChannel {
  const { defaultBandwidthHz, minBandwidthHz, maxBandwidthHz } = MODES[mode];
  const widthHz = Math.min(maxBandwidthHz, Math.max(minBandwidthHz, bandwidthHz ?? defaultBandwidthHz));
  return { frequencyHz, mode, bandwidthHz: widthHz, reachHz: (stepHz ?? widthHz) / 2 + ROUNDING_HZ };
}

/** Refuses a step or a range that no monitor could watch. */
export function requireUsable(channels: Channels): void {
  if (Array.isArray(channels)) return;
  const { stepHz, range } = channels;
  if (stepHz >= LIMITS.leastStepHz && (!range || (range.highHz - range.lowHz) / stepHz <= MOST_CHANNELS)) return;
  throw new ReceiverError({
    code: "bad-step",
    message: `The step must be ${LIMITS.leastStepHz / 1000} kHz or more, and give a million channels at most.`,
    remedy: "Use the band's own spacing, such as 12.5k, 25k or 8.33k.",
  });
}

/** The channels in a view, from low to high, each frequency once. */
export function channelsIn(channels: Channels, view: FrequencyRange = EVERYWHERE): PlannedChannel[] {
  requireUsable(channels);
  if (Array.isArray(channels)) {
    return channels
      .filter(({ frequencyHz }) => contains(view, frequencyHz))
      .sort((a, b) => a.frequencyHz - b.frequencyHz)
      .filter(({ frequencyHz }, index, sorted) => frequencyHz !== sorted[index - 1]?.frequencyHz)
      .map((channel) => plan(channel));
  }
  const { stepHz, mode, range = EVERYWHERE } = channels;
  const originHz = channels.range?.lowHz ?? 0;
  const first = Math.ceil((Math.max(view.lowHz, range.lowHz) - ROUNDING_HZ - originHz) / stepHz);
  const last = Math.floor((Math.min(view.highHz, range.highHz) + ROUNDING_HZ - originHz) / stepHz);
  const bandwidthHz = Math.min(stepHz, WIDEST_HZ[mode]);
  return Array.from({ length: last - first + 1 }, (_, index) =>
    plan({ frequencyHz: Math.round(originHz + (first + index) * stepHz), mode, bandwidthHz }, stepHz),
  );
}

/** The channel that a signal belongs to, if any. */
export function channelAt(channels: readonly PlannedChannel[], frequencyHz: number): PlannedChannel | undefined {
  let nearest: PlannedChannel | undefined;
  let leastHz = Number.POSITIVE_INFINITY;
  for (const channel of channels) {
    const distanceHz = Math.abs(channel.frequencyHz - frequencyHz);
    if (distanceHz <= channel.reachHz && distanceHz < leastHz) [nearest, leastHz] = [channel, distanceHz];
  }
  return nearest;
}
