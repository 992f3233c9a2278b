import {
  type FrequencyRange,
  formatFrequency,
  type MonitorSettings,
  type SourceState,
  type StationState,
  usableBand,
  wholeBand,
} from "@superhet/receiver";
import { planCoverage, type Source } from "@superhet/receiver/node";
import { UsageError } from "../../../failure.js";
import { anyHolds, describeRanges } from "../../../input/ranges.js";
import { say } from "../../../terminal/messages.js";
import { cover } from "../../monitor/coverage.js";
import type { DecodeRequest, StationOptions } from "./options.js";

export type Watch = NonNullable<StationState["watch"]>;
type Channels = MonitorSettings["channels"];

export interface StationTuning {
  watch: Watch;
  scan: MonitorSettings["scan"];
}

/** Further than this from the spike at the centre, a channel gains nothing. */
const DC_CLEARANCE_HZ = 40_000;
/** Half of the finest usual grid, so that a centre can fall between two channels. */
const CENTER_STEP_HZ = 3125;
/** The tuner lands within this of what it is asked for. */
const SAME_CENTER_HZ = 1000;

function extentOf(ranges: readonly FrequencyRange[]): FrequencyRange {
  return {
    lowHz: ranges.reduce((least, { lowHz }) => Math.min(least, lowHz), Number.POSITIVE_INFINITY),
    highHz: ranges.reduce((most, { highHz }) => Math.max(most, highHz), Number.NEGATIVE_INFINITY),
  };
}

function pointsAt(frequenciesHz: readonly number[]): FrequencyRange[] {
  return frequenciesHz.map((frequencyHz) => ({ lowHz: frequencyHz, highHz: frequencyHz }));
}

export function bandOf({ descriptor, options, frequencyHz }: DecodeRequest): FrequencyRange {
  const { bandwidthHz } = descriptor.input(options, frequencyHz);
  return { lowHz: frequencyHz - bandwidthHz / 2, highHz: frequencyHz + bandwidthHz / 2 };
}

/** The centre that holds the range and is clearest of these frequencies. Of equals, it is the nearest to the middle. */
function centerHolding(range: FrequencyRange, spareHz: number, frequenciesHz: readonly number[]): number {
  const middleHz = (range.lowHz + range.highHz) / 2;
  const clearanceAt = (centerHz: number): number =>
    frequenciesHz.reduce((least, each) => Math.min(least, Math.abs(each - centerHz)), DC_CLEARANCE_HZ);
  let bestHz = middleHz;
  for (let offsetHz = CENTER_STEP_HZ; offsetHz <= spareHz / 2; offsetHz += CENTER_STEP_HZ) {
    for (const centerHz of [middleHz + offsetHz, middleHz - offsetHz]) {
      if (clearanceAt(centerHz) > clearanceAt(bestHz)) bestHz = centerHz;
    }
  }
  return Math.round(bestHz);
}

/** Sets the rate and the gain that a decoder asks for, where the present ones would not do and no flag gave them. */
async function suitDecoders(source: Source, requests: DecodeRequest[], options: StationOptions): Promise<void> {
  for (const request of requests) {
    const { sampleRateHz, gainDb } = request.descriptor.hardware ?? {};
    const { lowHz, highHz } = bandOf(request);
    const usable = usableBand(source.state);
    const isTooSlow = usable.highHz - usable.lowHz < highHz - lowHz;
    if (sampleRateHz && isTooSlow && options.rate === undefined) await source.configure?.({ sampleRateHz });
    const present = source.state.hardware?.settings;
    const isAutomatic = present?.gainDb === "auto" || present?.adaptiveGain;
    if (gainDb !== undefined && isAutomatic && options.gain === undefined) await source.configure?.({ gainDb });
  }
}

async function tuneToDecoders(source: Source, requests: DecodeRequest[], channelsHz: number[]): Promise<void> {
  const needs = [...requests.map(bandOf), ...pointsAt(channelsHz)];
  const range = extentOf(needs);
  const usable = usableBand(source.state);
  const widthHz = usable.highHz - usable.lowHz;
  const spareHz = widthHz - (range.highHz - range.lowHz);
  if (spareHz < 0 && needs.length > 1) {
    throw new UsageError(
      `A dongle hears ${formatFrequency(widthHz)} at once at this rate, and this asks for ${describeRanges([range])}.`,
      "Choose decoders and channels that lie closer together, or run a second server with a second dongle.",
    );
  }
  const frequenciesHz = [...requests.map(({ frequencyHz }) => frequencyHz), ...channelsHz];
  await source.configure?.({ centerHz: centerHolding(range, spareHz, frequenciesHz) });
}

function requireInBand({ state, bands = [wholeBand(state)] }: Source, request: DecodeRequest): void {
  const { descriptor, options, frequencyHz } = request;
  const { minRateHz } = descriptor.input(options, frequencyHz);
  if (anyHolds(bands, frequencyHz) && state.sampleRateHz >= minRateHz) return;
  throw new UsageError(
    `The ${descriptor.id} decoder needs ${formatFrequency(minRateHz)} or more at ${formatFrequency(frequencyHz)}, and the input covers ${describeRanges(bands)}.`,
    "Choose a frequency in that range, or correct --center and --rate.",
  );
}

/**
 * Tunes the source to all that the station is to hear. With no channels named and no decoder, it stays where it is if
 * someone has chosen that place, and otherwise goes where `monitor` would.
 */
export async function tuneStation(
  source: Source,
  channels: Channels | undefined,
  options: StationOptions,
  isPlaced: boolean,
): Promise<StationTuning> {
  const requests = options.decode ?? [];
  const named = channels && (Array.isArray(channels) || channels.range) ? channels : undefined;
  if (source.state.hardware && source.state.kind !== "soundcard" && requests.length > 0) {
    await suitDecoders(source, requests, options);
    const channelsHz = named ? planCoverage(named, source).frequenciesHz : [];
    if (options.center === undefined) await tuneToDecoders(source, requests, channelsHz);
  }
  const isKept = options.center !== undefined || requests.length > 0 || (isPlaced && !named);
  const center = isKept ? source.state.centerHz : undefined;
  const scan = channels && (await cover(source, channels, { ...options, center }));
  if (scan && requests.length > 0) {
    throw new UsageError("A decoder cannot run during a scan.", "Choose channels that fit in one band.");
  }
  if (scan) say("Warning: a scan moves the band many times a second, so listeners will hear little but the Log.");
  for (const request of requests) {
    requireInBand(source, request);
    say(`Decoding ${request.descriptor.id} on ${formatFrequency(request.frequencyHz)}.`);
  }
  const heardHz = [
    ...(named ? planCoverage(named, source, { keepCenter: !scan }).frequenciesHz : []),
    ...requests.map(({ frequencyHz }) => frequencyHz),
  ];
  const followsBand = heardHz.length === 0;
  const range = followsBand ? usableBand(source.state) : extentOf(pointsAt(heardHz));
  const { centerHz, sampleRateHz } = source.state;
  const home = { centerHz, sampleRateHz };
  return { scan, watch: { ...range, home, followsBand, isScanning: scan !== undefined, isAway: false } };
}

/** What the station hears once the source is tuned like this. `hopsHz` are the centres that its scan has just asked for. */
export function watchAt({ watch, scan }: StationTuning, source: SourceState, hopsHz: readonly number[]): Watch {
  const { centerHz, sampleRateHz } = source;
  if (watch.followsBand) return { ...watch, ...usableBand(source), home: { centerHz, sampleRateHz } };
  const isAtHome =
    sampleRateHz === watch.home.sampleRateHz &&
    [watch.home.centerHz, ...hopsHz].some((homeHz) => Math.abs(homeHz - centerHz) < SAME_CENTER_HZ);
  const holdsAll = !scan && [watch.lowHz, watch.highHz].every((edgeHz) => anyHolds([usableBand(source)], edgeHz));
  return { ...watch, isAway: !isAtHome && !holdsAll };
}
