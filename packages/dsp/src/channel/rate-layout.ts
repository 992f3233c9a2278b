import { contourOf, type LowPass } from "../design/low-pass.js";
import { antiAliasPrefilter, lowPassPrefilter, type Prefilter, taylorPrefilter } from "../design/prefilter.js";
import { type Mode, type Passband, passbandOf } from "../modes.js";

/** How a channel gets from the input's rate to its own. */
export interface Layout {
  /** As asked for, or as much of it as the input holds. */
  readonly passband: Passband;
  /** The middle of the pass band, relative to the tuned frequency. */
  readonly centerHz: number;
  readonly prefilter: Prefilter;
  readonly intermediateRateHz: number;
  /** The channel's filter, about the middle of the pass band. */
  readonly filter: LowPass;
  /** False when the prefilter is the channel's filter already. */
  readonly hasSecondStage: boolean;
  readonly channelRateHz: number;
  /** How far either way AFC may move the filter; 0 without it. */
  readonly afcRangeHz: number;
}

/** What a channel's output is for. */
export interface Demand {
  readonly mode: Mode;
  readonly bandwidthHz: number;
  readonly minRateHz: number;
  readonly afc: boolean;
  readonly hasAudio: boolean;
  /** Mono sound for the ear, which is content with a lower rate than stereo and data. */
  readonly isPlainAudio: boolean;
}

interface Shape {
  readonly transitionHz: number;
  readonly attenuationDb: number;
  /** What the detector needs. */
  readonly minRateHz: number;
  /** The filter is short enough to be the prefilter itself, which costs less than two stages. */
  readonly isSingleStage?: boolean;
}

/** Below this, a longer prefilter saves nothing. */
const MIN_INTERMEDIATE_RATE_HZ = 31_000;
const PREFILTER_ATTENUATION_DB = 82;
/** The fraction of the input's rate that a pass band may reach either way. */
const USABLE_FRACTION = 0.43;

/** A raw channel wider than this, with no audio, feeds a decoder that does its own sharp filtering. */
const WIDE_BASEBAND_HZ = 60_000;

/** Airband ground stations send up to 8 kHz off their channel, and the next narrow channel is 8.33 kHz away. */
const AM_AFC = { rangeHz: 8_200, leastBandwidthHz: 9_000 };
/** This is 60 ppm at 145 MHz for a 12.5 kHz channel, and stops well short of its neighbour. */
const FM_AFC_BANDWIDTHS = 0.7;
/** The rate over the prefilter's widest edge. Any lower, and the filter would outgrow the channeliser's overlap. */
const AFC_OVERSAMPLING = 3.2;

function afcRangeOf({ afc, mode, bandwidthHz }: Demand): number {
  if (afc && mode === "nfm") return FM_AFC_BANDWIDTHS * bandwidthHz;
  if (!afc || (mode !== "am" && mode !== "sam")) return 0;
  return bandwidthHz >= AM_AFC.leastBandwidthHz ? AM_AFC.rangeHz : bandwidthHz / 2;
}

function shapeOf({ mode, bandwidthHz, hasAudio, isPlainAudio }: Demand): Shape {
  if (mode === "raw" && !hasAudio && bandwidthHz > WIDE_BASEBAND_HZ) {
    return { transitionHz: 0.3 * bandwidthHz, attenuationDb: 66, minRateHz: 1.3 * bandwidthHz, isSingleStage: true };
  }
  switch (mode) {
    case "wfm":
      return {
        transitionHz: 0.3 * Math.max(150_000, bandwidthHz),
        attenuationDb: 60,
        minRateHz: (isPlainAudio ? 1 : 1.2) * Math.max(200_000, bandwidthHz),
        isSingleStage: true,
      };
    case "usb":
    case "lsb":
      return { transitionHz: 250, attenuationDb: 90, minRateHz: 2.5 * (bandwidthHz + 500) };
    case "cw":
      return { transitionHz: Math.max(50, 0.3 * bandwidthHz), attenuationDb: 80, minRateHz: 4_000 };
    default: {
      // FM voice is content with a rate that just holds the channel. An envelope's harmonics, and data, need more.
      const oversampling = mode === "nfm" && isPlainAudio ? 1.25 : 1.5;
      return { transitionHz: 0.12 * bandwidthHz, attenuationDb: 76, minRateHz: oversampling * bandwidthHz };
    }
  }
}

/** A power of two, so that the channeliser can take over the prefilter sample for sample. */
export function prefilterDecimation(
  sampleRateHz: number,
  minIntermediateRateHz: number = MIN_INTERMEDIATE_RATE_HZ,
): number {
  return (
    2 ** Math.max(0, Math.floor(Math.log2(sampleRateHz / Math.max(MIN_INTERMEDIATE_RATE_HZ, minIntermediateRateHz))))
  );
}

export function layoutOf(sampleRateHz: number, demand: Demand): Layout {
  const { mode, bandwidthHz, isPlainAudio } = demand;
  const shape = shapeOf(demand);
  const { transitionHz, attenuationDb } = shape;
  const minRateHz = Math.max(shape.minRateHz, demand.minRateHz);
  const wanted = passbandOf(mode, bandwidthHz);
  const lowHz = Math.max(wanted.lowHz, -USABLE_FRACTION * sampleRateHz);
  const highHz = Math.min(wanted.highHz, USABLE_FRACTION * sampleRateHz);
  const passbandHz = (highHz - lowHz) / 2;
  const stopbandHz = Math.min(passbandHz + transitionHz, sampleRateHz / 2);
  // Mono does not mind a gentle edge, so its filter may start to fall earlier, and is shorter for it.
  const flatHz = mode === "wfm" && isPlainAudio ? 0.62 * passbandHz : passbandHz;
  const filter = { sampleRateHz, passbandHz: flatHz, stopbandHz, attenuationDb };
  const band = { passband: { lowHz, highHz }, centerHz: (lowHz + highHz) / 2 };

  const hasSecondStage = !shape.isSingleStage;
  const afcRangeHz = Math.min(afcRangeOf(demand), sampleRateHz / 2 - stopbandHz);
  const searched = { ...filter, passbandHz: flatHz + afcRangeHz, stopbandHz: stopbandHz + afcRangeHz };
  const minSearchRateHz = afcRangeHz > 0 ? AFC_OVERSAMPLING * searched.stopbandHz : 0;
  const decimation = hasSecondStage
    ? prefilterDecimation(sampleRateHz, Math.max(2 * minRateHz, minSearchRateHz))
    : Math.max(1, Math.floor(sampleRateHz / minRateHz));
  const intermediateRateHz = sampleRateHz / decimation;
  const firstOfTwo = mode === "nfm" && afcRangeHz === 0 ? taylorPrefilter : antiAliasPrefilter;
  const prefilter = hasSecondStage
    ? firstOfTwo({ ...searched, attenuationDb: PREFILTER_ATTENUATION_DB }, decimation)
    : lowPassPrefilter(filter, decimation);
  const { gainAt } = prefilter;
  const contour = gainAt && contourOf((frequencyHz) => 1 / gainAt(frequencyHz), passbandHz);
  const channelRateHz = intermediateRateHz / Math.max(1, Math.floor(intermediateRateHz / minRateHz));
  return {
    ...band,
    filter: { ...filter, contour },
    prefilter,
    intermediateRateHz,
    hasSecondStage,
    channelRateHz,
    afcRangeHz,
  };
}
