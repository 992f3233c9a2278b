import { type Band, bandsOf, type Grid } from "@superhet/band-plan";
import type { Tone } from "@superhet/decoders/registry";
import { MODES } from "@superhet/dsp";
import { ReceiverError } from "../problem.js";
import { usesAfcByDefault } from "../processing/carrier-following.js";
import { LIMITS } from "../protocol/limits.js";
import type { FrequencyRange } from "../protocol/settings.js";
import { contains } from "../tuning.js";
import type { MonitoredChannel, MonitoredGrid, MonitorSettings } from "./settings.js";

type Channels = MonitorSettings["channels"];

/** A carrier from `lowHz` to `highHz` is this channel's. No two channels' ranges overlap. */
export interface PlannedChannel extends FrequencyRange {
  frequencyHz: number;
  mode: MonitoredChannel["mode"];
  bandwidthHz: number;
  /** The width in which signals must be measured, to tell this channel from its neighbours. */
  resolutionHz: number;
  /** It is a 25 kHz airband channel, on which each station may have a carrier of its own. */
  hasOffsetCarriers: boolean;
  /** Those that open its squelch. With none, any transmission does. */
  tones: Tone[];
}

const MOST_CHANNELS = 1_000_000;
const DEFAULT_STEP_HZ = 12_500;
/** A band with a finer step than this is tuned freely, as sideband is, and has no channels. */
const LEAST_BAND_STEP_HZ = 5_000;
/** A band's step below this only names frequencies: its channels are wider, and several steps apart. */
const LEAST_BAND_SPACING_HZ = 8_000;
/** What a wide step leaves room for. */
const WIDEST_HZ = { nfm: 16_000, am: MODES.am.defaultBandwidthHz };
const RESOLUTION_HZ = { least: 6_250, most: 12_500 };
const AIRBAND: FrequencyRange = { lowHz: 108e6, highHz: 137e6 };
const AIRBAND_SPACING_HZ = 25_000;
/** Between the furthest offset carrier, at 8 kHz, and the next 8.33 kHz channel. */
const OFFSET_CARRIER_REACH_HZ = 8_150;
/** Steps such as 25/3 kHz fall between whole hertz. */
const ROUNDING_HZ = 1;
const EVERYWHERE: FrequencyRange = { lowHz: Number.NEGATIVE_INFINITY, highHz: Number.POSITIVE_INFINITY };

/** The mode in which a channel is monitored if it names none. */
export function defaultMonitorMode(frequencyHz: number): MonitoredChannel["mode"] {
  return contains(AIRBAND, frequencyHz) ? "am" : "nfm";
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

function plan(channel: MonitoredChannel, reachHz?: number): PlannedChannel {
  const { frequencyHz, mode, spacingHz, tone } = channel;
  const { defaultBandwidthHz, minBandwidthHz, maxBandwidthHz } = MODES[mode];
  const bandwidthHz = clamp(channel.bandwidthHz ?? defaultBandwidthHz, minBandwidthHz, maxBandwidthHz);
  const hasOffsetCarriers =
    usesAfcByDefault(channel) && (reachHz ?? (spacingHz ?? AIRBAND_SPACING_HZ) / 2) >= OFFSET_CARRIER_REACH_HZ;
  const leastReachHz = hasOffsetCarriers ? OFFSET_CARRIER_REACH_HZ : 0;
  const halfHz = (reachHz ?? Math.max(leastReachHz, (spacingHz ?? bandwidthHz) / 2)) + ROUNDING_HZ;
  const listedResolutionHz = Math.max(RESOLUTION_HZ.least, channel.bandwidthHz ?? RESOLUTION_HZ.most);
  return {
    frequencyHz,
    mode,
    bandwidthHz,
    lowHz: frequencyHz - halfHz,
    highHz: frequencyHz + halfHz,
    resolutionHz: Math.min(RESOLUTION_HZ.most, spacingHz ?? listedResolutionHz),
    hasOffsetCarriers,
    tones: tone && mode === "nfm" ? [tone] : [],
  };
}

/** Refuses a step or a range that no monitor could watch. */
export function requireUsable(channels: Channels): void {
  if (Array.isArray(channels)) return;
  const { stepHz = DEFAULT_STEP_HZ, range } = channels;
  if (stepHz >= LIMITS.leastStepHz && (!range || (range.highHz - range.lowHz) / stepHz <= MOST_CHANNELS)) return;
  throw new ReceiverError({
    code: "bad-step",
    message: `The step must be ${LIMITS.leastStepHz / 1000} kHz or more, and give a million channels at most.`,
    remedy: "Use the band's own spacing, such as 12.5k, 25k or 8.33k.",
  });
}

/** Of several entries for one frequency the first counts, and it takes the tones of all. */
function planList(list: readonly MonitoredChannel[]): PlannedChannel[] {
  const planned: PlannedChannel[] = [];
  for (const channel of list.map((each) => plan(each)).sort((a, b) => a.frequencyHz - b.frequencyHz)) {
    const last = planned.at(-1);
    if (last?.frequencyHz !== channel.frequencyHz) planned.push(channel);
    else last.tones = last.tones.length > 0 && channel.tones.length > 0 ? [...last.tones, ...channel.tones] : [];
  }
  return planned;
}

function frequenciesOn({ stepHz, originHz }: Grid, { lowHz, highHz }: FrequencyRange): number[] {
  const first = Math.ceil((lowHz - ROUNDING_HZ - originHz) / stepHz);
  const last = Math.floor((highHz + ROUNDING_HZ - originHz) / stepHz);
  return Array.from({ length: last - first + 1 }, (_, index) => Math.round(originHz + (first + index) * stepHz));
}

function onGrid(frequencyHz: number, spacingHz: number, settings: MonitoredGrid): MonitoredChannel {
  const { mode = defaultMonitorMode(frequencyHz), bandwidthHz = Math.min(spacingHz, WIDEST_HZ[mode]) } = settings;
  return { frequencyHz, mode, bandwidthHz, spacingHz };
}

/**
 * Where 25 and 8.33 kHz channels share the airband, only its exact frequency tells an offset carrier from a neighbour.
 * So a 25 kHz channel keeps its whole reach, and the two between get what is left.
 */
function planSharedAirband(channel: MonitoredChannel): PlannedChannel {
  const { frequencyHz } = channel;
  const wideHz = AIRBAND_SPACING_HZ * Math.floor(frequencyHz / AIRBAND_SPACING_HZ);
  if (frequencyHz === wideHz) return plan(channel, OFFSET_CARRIER_REACH_HZ);
  const planned = plan(channel);
  planned.lowHz = Math.max(planned.lowHz, wideHz + OFFSET_CARRIER_REACH_HZ + ROUNDING_HZ);
  planned.highHz = Math.min(planned.highHz, wideHz + AIRBAND_SPACING_HZ - OFFSET_CARRIER_REACH_HZ - ROUNDING_HZ);
  return planned;
}

function planBand(band: Band, within: FrequencyRange, settings: MonitoredGrid): PlannedChannel[] {
  const spacingHz = band.stepHz < LEAST_BAND_SPACING_HZ ? DEFAULT_STEP_HZ : band.stepHz;
  const isSharedAirband = contains(AIRBAND, band.lowHz) && band.stepHz < AIRBAND_SPACING_HZ;
  const part = { lowHz: Math.max(band.lowHz, within.lowHz), highHz: Math.min(band.highHz, within.highHz) };
  return frequenciesOn(band, part)
    .filter((frequencyHz) => frequencyHz < band.highHz)
    .map((frequencyHz) => onGrid(frequencyHz, spacingHz, settings))
    .map((channel) => (isSharedAirband && channel.mode === "am" ? planSharedAirband(channel) : plan(channel)));
}

function planGrid(settings: MonitoredGrid, view: FrequencyRange): PlannedChannel[] {
  const { stepHz = DEFAULT_STEP_HZ, range = EVERYWHERE, region = 1 } = settings;
  const within = { lowHz: Math.max(view.lowHz, range.lowHz), highHz: Math.min(view.highHz, range.highHz) };
  const bands = (settings.stepHz === undefined ? bandsOf(region) : []).filter(
    (band) => band.stepHz >= LEAST_BAND_STEP_HZ && band.lowHz <= within.highHz && band.highHz > within.lowHz,
  );
  const inBands = bands.flatMap((band) => planBand(band, within, settings));
  const outsideBands = frequenciesOn({ stepHz, originHz: settings.range?.lowHz ?? 0 }, within)
    .filter((frequencyHz) => !bands.some(({ lowHz, highHz }) => frequencyHz >= lowHz && frequencyHz < highHz))
    .map((frequencyHz) => plan(onGrid(frequencyHz, stepHz, settings)));
  return [...inBands, ...outsideBands].sort((a, b) => a.frequencyHz - b.frequencyHz);
}

/** Where two neighbours' ranges overlap, they meet as near to half-way as they can. */
function separate(channels: PlannedChannel[]): PlannedChannel[] {
  for (let index = 1; index < channels.length; index++) {
    const [below, above] = [channels[index - 1], channels[index]];
    if (below.highHz <= above.lowHz) continue;
    below.highHz = clamp((below.frequencyHz + above.frequencyHz) / 2, above.lowHz, below.highHz);
    above.lowHz = below.highHz;
  }
  return channels;
}

/** The channels in a view, from low to high, each frequency once. */
export function channelsIn(channels: Channels, view: FrequencyRange = EVERYWHERE): PlannedChannel[] {
  requireUsable(channels);
  if (!Array.isArray(channels)) return separate(planGrid(channels, view));
  return separate(planList(channels.filter(({ frequencyHz }) => contains(view, frequencyHz))));
}
