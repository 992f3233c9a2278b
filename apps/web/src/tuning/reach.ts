// What a source can reach, and where the hardware or a channel must go for the two to meet.

import { type Band, bandAt, snap } from "@superhet/band-plan";
import {
  type ChannelEntry,
  centerFor,
  DEMO_STATIONS,
  type FrequencyRange,
  formatFrequency,
  type HardwareSettings,
  MODES,
  type Mode,
  type Problem,
  type SourceState,
  usableBand,
  wholeBand,
} from "@superhet/receiver";
import { SampleRate } from "@superhet/rtlsdr-driver";
import { clamp, contains, isInside } from "../math/range.js";
import { roundStep } from "../math/round-step.js";
import type { Channel } from "./channel-schema.js";
import { passbandAt } from "./channels.js";

/** A frequency, with as much as is known about how to listen to it. */
export type Station = Pick<ChannelEntry, "frequencyHz"> & Partial<Pick<ChannelEntry, "mode" | "bandwidthHz" | "tone">>;

/** Keeps the saved centre if the channel is well inside it, so that the band looks as it was left. */
export function centredFor(
  channel: Channel,
  hardware: Partial<HardwareSettings>,
  ranges?: readonly FrequencyRange[],
): Partial<HardwareSettings> {
  const { sampleRateHz = SampleRate.Ksps2400, centerHz } = hardware;
  const fits = centerHz !== undefined && isInside(passbandAt(channel), usableBand({ centerHz, sampleRateHz }));
  return { ...hardware, sampleRateHz, centerHz: fits ? centerHz : centerFor(channel, sampleRateHz, ranges) };
}

/** What every tuner covers: the E4000 begins highest, and the FC0012 ends lowest. */
const SURE_RANGE: FrequencyRange = { lowHz: 52e6, highHz: 948e6 };
const SHORT_WAVE: FrequencyRange = { lowHz: 0, highHz: 30e6 };

/**
 * What to open a dongle with. Its range is known only once it is open, and a centre outside that would fail the
 * opening, so a doubtful one is left for afterwards.
 */
export function openingSettings(channel: Channel, saved: Partial<HardwareSettings>): Partial<HardwareSettings> {
  const { centerHz = 0, ...rest } = centredFor(channel, saved);
  const { directSampling = "off", converterOffsetHz = 0 } = saved;
  const isSure =
    directSampling === "off" ? contains(SURE_RANGE, centerHz + converterOffsetHz) : centerHz === saved.centerHz;
  return isSure ? { ...rest, centerHz } : rest;
}

function describe({ lowHz, highHz }: FrequencyRange): string {
  return `${formatFrequency(lowHz)} to ${formatFrequency(highHz)}`;
}

function remedyOutside(frequencyHz: number, { ranges, settings }: NonNullable<SourceState["hardware"]>): string {
  const [nearestHz] = ranges
    .map(({ lowHz, highHz }) => clamp(frequencyHz, lowHz, highHz))
    .sort((first, second) => Math.abs(first - frequencyHz) - Math.abs(second - frequencyHz));
  if (settings.directSampling !== "off" && frequencyHz > nearestHz) return "Switch direct sampling off, under Setup.";
  const nearest = `The nearest that works is ${formatFrequency(nearestHz)}.`;
  const isPlain = settings.directSampling === "off" && settings.converterOffsetHz === 0;
  return isPlain && contains(SHORT_WAVE, frequencyHz)
    ? `${nearest} Short wave needs direct sampling or an upconverter, under Setup.`
    : nearest;
}

/** Why a frequency cannot be heard from this source, if it cannot. */
export function findObstacle(frequencyHz: number, source: SourceState, canRetune: boolean): Problem | undefined {
  const hardware = canRetune ? source.hardware : undefined;
  const ranges = hardware?.ranges ?? [];
  if ([wholeBand(source), ...ranges].some((range) => contains(range, frequencyHz))) return undefined;
  const outside = (what: string, remedy: string): Problem => ({
    code: "out-of-reach",
    message: `${formatFrequency(frequencyHz)} is outside ${what}.`,
    remedy,
  });
  if (hardware) {
    return outside(`the tuner's range, ${ranges.map(describe).join(" and ")}`, remedyOutside(frequencyHz, hardware));
  }
  const band = describe(wholeBand(source));
  if (source.kind === "file") return outside(`this recording, which covers ${band}`, "Tune inside it.");
  if (source.kind === "soundcard")
    return outside(`the sound card's ${band}`, "Turn the radio, and set its centre here.");
  return outside(
    `the shared band, ${band}`,
    "Only a controller can move the band. Enter the server's token under Setup to be one.",
  );
}

/** The preferred mode, or a narrower one if the band is too small for it. */
function modeFitting(preferred: Mode, sampleRateHz: number): Mode {
  return [preferred, "nfm" as const].find((mode) => MODES[mode].defaultBandwidthHz <= sampleRateHz) ?? "usb";
}

/** The most promising place in a source's band. */
export function stationInBand(source: SourceState, bands: readonly Band[], preferredMode: Mode): Station {
  const band = usableBand(source);
  const demoStation = DEMO_STATIONS.find(({ frequencyHz }) => source.simulated && contains(band, frequencyHz));
  // A dongle has a spike at its centre. A recording's centre is most likely what was recorded.
  const hasSpike = source.hardware !== undefined && source.kind !== "soundcard";
  const roundHz = roundStep(source.sampleRateHz / 50);
  const nearHz = hasSpike
    ? Math.round((source.centerHz - source.sampleRateHz / 12) / roundHz) * roundHz
    : source.centerHz;
  const plan = bandAt(bands, nearHz);
  const mode = plan?.mode ?? modeFitting(preferredMode, source.sampleRateHz);
  return demoStation ?? { frequencyHz: hasSpike && plan ? snap(nearHz, plan) : Math.round(nearHz), mode };
}

interface Listener {
  frequencyHz: number;
  /** The frequency was asked for, rather than remembered from last time. */
  isDeliberate: boolean;
  canRetune: boolean;
  isLocal: boolean;
}

interface Arrival {
  /** Where the active channel goes, if it cannot stay. */
  move?: "to-demo" | "into-band";
  /** Why a frequency that was asked for is not heard. */
  problem?: Problem;
  mayRetune: boolean;
}

/** What to do when a source opens. */
export function planArrival(source: SourceState, { frequencyHz, isDeliberate, canRetune, isLocal }: Listener): Arrival {
  // Merely opening the page must not move the band under the server's other listeners.
  const mayRetune = canRetune && (isLocal || isDeliberate);
  const isNearDemo = DEMO_STATIONS.some((station) => Math.abs(station.frequencyHz - frequencyHz) < source.sampleRateHz);
  if (source.simulated && mayRetune && !isDeliberate && !isNearDemo) return { move: "to-demo", mayRetune };
  const obstacle = findObstacle(frequencyHz, source, mayRetune);
  const isOnFringe = canRetune && !mayRetune && !contains(usableBand(source), frequencyHz);
  const isWorthTelling = isDeliberate && source.kind !== "file" && source.kind !== "soundcard";
  return {
    move: obstacle || isOnFringe ? "into-band" : undefined,
    problem: isWorthTelling ? obstacle : undefined,
    mayRetune,
  };
}
