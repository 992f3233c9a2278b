import { formatFrequency } from "@superhet/band-plan";
import { ReceiverError } from "../problem.js";
import type { SourceState } from "../protocol/events.js";
import type { Source } from "../sources/source.js";
import { contains, usableBand } from "../tuning.js";
import type { Calibration } from "./calibration.js";
import { type Capture, capture } from "./capture.js";
import type { CarrierEstimate } from "./carrier-frequency.js";
import {
  BROADCAST_BAND,
  findStations,
  measureKnown,
  measureStation,
  rankStations,
  SEARCH_PPM,
  type Station,
} from "./references.js";
import { median } from "./statistics.js";

export interface CalibrateOptions {
  /** A transmitter known to be exactly here. By default, broadcast FM stations are looked for. */
  frequencyHz?: number;
  /** Aborting makes it resolve with nothing. */
  signal?: AbortSignal;
}

type Measurement = CarrierEstimate & { trueHz: number };

const SURVEY_SECONDS = 0.04;
const MEASURE_SECONDS = 1.3;
/** Five stations outvote two that are off frequency. Trying no more than seven keeps it well under 20 s. */
const STATIONS = { enough: 5, mostTried: 7 } as const;
/** A known transmitter may not be on the air all the time. */
const KNOWN_TRIES = 7;
const RECORDING_SECONDS = 3;
/** A measurement takes a second, and its filter a little more. */
const LEAST_RECORDING_SECONDS = 1.1;
/** The share of the sample rate, either side of the centre, that is clear of the band's edges. */
const REACH_SHARE = 0.4;
/** Standard errors: about 99% with the few segments that there are. */
const COVERAGE = 4;
/** The steps of the tuner and of the sample clock. */
const LEAST_UNCERTAINTY_PPM = 0.1;

/**
 * Measures the error of a source's crystal against transmitters. It retunes the source, and sets no correction.
 * With nothing to measure it throws a `ReceiverError` whose code is `"nothing-to-measure"`.
 */
export async function calibrate(source: Source, options: CalibrateOptions = {}): Promise<Calibration | undefined> {
  const { frequencyHz, signal } = options;
  const { hardware } = source.state;
  if (hardware?.settings.converterOffsetHz) {
    throw nothingToMeasure("A converter adds an error of its own to the dongle's.", "Calibrate without the converter.");
  }
  requireInReach(source.state, frequencyHz);
  const measurements = hardware
    ? await (frequencyHz === undefined ? tuneToStations(source, signal) : tuneToKnown(source, frequencyHz, signal))
    : await measureRecording(source, frequencyHz, signal);
  if (signal?.aborted) return undefined;
  if (measurements.length > 0) return combine(measurements, hardware?.settings.ppm ?? 0);
  throw frequencyHz === undefined
    ? nothingToMeasure(
        "There is nothing to measure: no broadcast FM station is strong enough.",
        "Check the antenna, or give the frequency of a steady transmitter, such as a weather station or an ATIS.",
      )
    : nothingToMeasure(
        `There is nothing to measure: no steady signal is within ${SEARCH_PPM} ppm of ${formatFrequency(frequencyHz)}.`,
        "Choose a strong AM or FM transmitter that stays on the air, or give no frequency to use broadcast stations.",
      );
}

function nothingToMeasure(message: string, remedy: string): ReceiverError {
  return new ReceiverError({ code: "nothing-to-measure", message, remedy });
}

/** A frequency that a dongle cannot tune to is left for it to refuse, with the nearest that works. */
function requireInReach(state: SourceState, frequencyHz: number | undefined): void {
  if (state.hardware && frequencyHz !== undefined) return;
  const wanted = frequencyHz === undefined ? BROADCAST_BAND : { lowHz: frequencyHz, highHz: frequencyHz };
  const ranges = state.hardware?.ranges ?? [usableBand(state)];
  if (ranges.some(({ lowHz, highHz }) => lowHz <= wanted.highHz && highHz >= wanted.lowHz)) return;
  const what = frequencyHz === undefined ? "the broadcast FM band" : formatFrequency(frequencyHz);
  const reach = ranges.map(({ lowHz, highHz }) => `${formatFrequency(lowHz)} to ${formatFrequency(highHz)}`);
  throw nothingToMeasure(
    `There is nothing to measure: this source does not reach ${what}.`,
    `Give the frequency of a steady transmitter from ${reach.join(" or ")}.`,
  );
}

function canTune(source: Source, centerHz: number): boolean {
  return source.state.hardware?.ranges.some((range) => contains(range, centerHz)) ?? false;
}

/** Off the centre, where a tuner may have a spike. A frequency out of range is left for the source to refuse. */
async function captureBeside(source: Source, frequencyHz: number, signal?: AbortSignal): Promise<Capture> {
  const { sampleRateHz } = source.state;
  const asideHz = sampleRateHz > 1e6 ? sampleRateHz / 6 : 0.1 * sampleRateHz;
  const centers = canTune(source, frequencyHz) ? [frequencyHz + asideHz, frequencyHz - asideHz] : [];
  await source.configure?.({ centerHz: centers.find((centerHz) => canTune(source, centerHz)) ?? frequencyHz });
  return capture(source, MEASURE_SECONDS, signal);
}

async function tuneToKnown(source: Source, trueHz: number, signal?: AbortSignal): Promise<Measurement[]> {
  for (let tries = 0; tries < KNOWN_TRIES && !signal?.aborted; tries++) {
    const carrier = measureKnown(await captureBeside(source, trueHz, signal), trueHz);
    if (carrier) return [{ ...carrier, trueHz }];
  }
  return [];
}

async function tuneToStations(source: Source, signal?: AbortSignal): Promise<Measurement[]> {
  const reachHz = REACH_SHARE * source.state.sampleRateHz;
  const stations: Station[] = [];
  // Neighbouring bands overlap by a channel, so that no station is only seen cut in two.
  const hopHz = Math.max(reachHz, 2 * reachHz - 100e3);
  for (let hz = BROADCAST_BAND.lowHz + hopHz / 2; hz - hopHz / 2 < BROADCAST_BAND.highHz; hz += hopHz) {
    if (signal?.aborted || !canTune(source, hz)) continue;
    await source.configure?.({ centerHz: hz });
    stations.push(...findStations(await capture(source, SURVEY_SECONDS, signal), reachHz));
  }
  const measurements: Measurement[] = [];
  for (const station of rankStations(stations).slice(0, STATIONS.mostTried)) {
    if (signal?.aborted || measurements.length === STATIONS.enough) break;
    const measurement = measureStation(await captureBeside(source, station.apparentHz, signal), station);
    if (measurement) measurements.push(measurement);
  }
  return measurements;
}

async function measureRecording(
  source: Source,
  trueHz: number | undefined,
  signal?: AbortSignal,
): Promise<Measurement[]> {
  const taken = await capture(source, RECORDING_SECONDS, signal);
  if (taken.samples.length / 2 < LEAST_RECORDING_SECONDS * taken.sampleRateHz && !signal?.aborted) {
    throw nothingToMeasure(
      "There is nothing to measure: the recording is too short.",
      `Use one of at least ${LEAST_RECORDING_SECONDS} s, with no gap or retune in it.`,
    );
  }
  if (trueHz !== undefined) {
    const carrier = measureKnown(taken, trueHz);
    return carrier ? [{ ...carrier, trueHz }] : [];
  }
  return rankStations(findStations(taken, REACH_SHARE * taken.sampleRateHz))
    .slice(0, STATIONS.mostTried)
    .flatMap((station) => measureStation(taken, station) ?? []);
}

/** Tuning and sampling share one crystal, so a transmitter seems to be at true × (1 + correction) / (1 + error). */
function combine(measurements: readonly Measurement[], correctionPpm: number): Calibration {
  const errorsPpm = measurements.map(({ trueHz, frequencyHz }) => ((1e6 + correctionPpm) * trueHz) / frequencyHz - 1e6);
  const ppm = median(errorsPpm);
  const scatterPpm = median(measurements.map(({ trueHz, standardErrorHz }) => (1e6 * standardErrorHz) / trueHz));
  const disagreementPpm = median(errorsPpm.map((errorPpm) => Math.abs(errorPpm - ppm)));
  const uncertaintyPpm = Math.hypot(COVERAGE * scatterPpm, 2 * disagreementPpm);
  return {
    ppm: tenths(ppm),
    uncertaintyPpm: Math.max(LEAST_UNCERTAINTY_PPM, Math.ceil(10 * uncertaintyPpm) / 10),
    references: measurements.map(({ trueHz }, index) => ({ frequencyHz: trueHz, ppm: tenths(errorsPpm[index]) })),
  };
}

function tenths(value: number): number {
  // Adding zero turns −0 into 0.
  return Math.round(10 * value) / 10 + 0;
}
