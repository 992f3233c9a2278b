import { PowerSpectrum } from "@superhet/dsp";
import type { FrequencyRange } from "../../protocol/settings.js";
import type { SampleFormat, Samples } from "../../sources/source.js";
import { contains } from "../../tuning.js";
import { ImageTest } from "./images.js";
import { centroidOf, PeakPicker, strongestLineOf } from "./lobes.js";
import { NoiseFloor } from "./noise-floor.js";
import { SpurMap } from "./spur-map.js";

/** Something on the air during one frame. */
export interface Signal extends FrequencyRange {
  /** The centroid of its power. */
  frequencyHz: number;
  /** Of its strongest line. */
  lineHz: number;
  /** In a channel's width, where 1 is full scale. */
  power: number;
  /** Enough to open a squelch, and not only to keep one open. */
  strong: boolean;
  /** An FM broadcast, whose centroid swings widely from frame to frame. */
  isBroadcast: boolean;
}

export interface DetectorOptions {
  format: SampleFormat;
  sampleRateHz: number;
  frameSeconds: number;
  /** A fixed threshold, in place of the one that follows the noise. */
  thresholdDbfs?: number;
  /** Where every signal is part of an FM broadcast. */
  broadcastBand?: FrequencyRange;
}

const BIN_HZ = 600;
const LEAST_BINS = 32;
/** Transforming every sample would cost four times as much, and the thresholds lie far above what it would gain. */
const SNAPSHOTS_PER_FRAME = 5;
/** Each snapshot lies this much further round its fifth of the frame. Even spacing would catch some tone at one phase. */
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;
/** Signal and noise over the floor: 5.4 dB opens, and 3.4 dB keeps open. */
const OPEN_RATIO = 3.5;
const HOLD_SHARE = 0.63;
/** Whatever is steady and under 9 dB is a spur, and part of the floor. More is a carrier, even at the first look. */
const STRONGEST_SPUR = 8;
/** No transmitter or tuner is cleaner than 50 dB this close to a carrier. */
const SPLATTER = { share: 1e-5, reachHz: 100_000 };
/** An FM broadcast's analogue signal lies within `reachHz`, and its HD Radio sidebands are centred within `sidebandsHz`. */
const BROADCAST = { reachHz: 100_000, sidebandsHz: 185_000 };
/** A second carrier matters from 30 dB under the first. It stands 10 dB over the noise and the opposite sideband. */
const SECOND_CARRIER = { leastShare: 1e-3, overMirror: 10 };
const REMEMBERED_TUNINGS = 256;

/**
 * An energy detector with a constant false-alarm rate (CFAR), on Bartlett's periodogram of a few windowed snapshots of
 * each frame. Around each peak, over one channel's width, there is a signal if
 *
 *     sum power[k] >= 3.5 sum noise[k] spurs[k].
 */
export class EnergyDetector {
  readonly frameSamples: number;
  readonly #spectrum: PowerSpectrum;
  readonly #power: Float32Array;
  readonly #busy: Uint8Array;
  readonly #noise: NoiseFloor;
  readonly #images: ImageTest;
  readonly #spurMaps: Map<number, SpurMap> = new Map();
  readonly #binHz: number;
  readonly #threshold: number | undefined;
  readonly #broadcastBand: FrequencyRange | undefined;
  #peaks: PeakPicker | undefined;
  #spurs: SpurMap;
  #halfWidthBins = 0;
  #centerHz = 0;
  #snapshotPlace = 0;

  constructor({ format, sampleRateHz, frameSeconds, thresholdDbfs, broadcastBand }: DetectorOptions) {
    const size = Math.max(LEAST_BINS, 2 ** Math.round(Math.log2(sampleRateHz / BIN_HZ)));
    this.frameSamples = Math.max(SNAPSHOTS_PER_FRAME * size, Math.round(frameSeconds * sampleRateHz));
    this.#spectrum = new PowerSpectrum({ size, format });
    this.#power = new Float32Array(size);
    this.#busy = new Uint8Array(size);
    this.#binHz = sampleRateHz / size;
    this.#noise = new NoiseFloor(size, this.#binHz);
    this.#images = new ImageTest(size);
    this.#spurs = new SpurMap(size);
    this.#threshold = thresholdDbfs === undefined ? undefined : 10 ** (thresholdDbfs / 10);
    this.#broadcastBand = broadcastBand;
  }

  /** `widthHz` is the narrowest channel's. A tuning that a scan returns to keeps what was learnt about it. */
  tune(centerHz: number, widthHz: number): void {
    const size = this.#power.length;
    const halfWidthBins = widthHz / 2 / this.#binHz;
    if (halfWidthBins !== this.#halfWidthBins) {
      this.#peaks = new PeakPicker(size, Math.max(1, Math.round(halfWidthBins / 3 - 0.5)));
    }
    this.#halfWidthBins = halfWidthBins;
    this.#centerHz = centerHz;
    this.#noise.reset();
    this.#spurs = this.#spurMaps.get(centerHz) ?? new SpurMap(size);
    if (this.#spurMaps.size < REMEMBERED_TUNINGS) this.#spurMaps.set(centerHz, this.#spurs);
  }

  /** The signals of a frame, strongest first. Spurs are not learnt under them, nor under the `known` ones. */
  examine(frame: Samples, known: Iterable<FrequencyRange>): Signal[] {
    if (!this.measureLevels(frame)) return [];
    const signals = this.#joinBroadcasts(this.#findSignals());
    if (this.#spurs.countFrame()) this.#learnSpurs([...known, ...signals.filter(({ strong }) => strong)]);
    return signals;
  }

  /** Enough for `snrAt`. Returns false if the frame has digital silence, or samples that are not numbers. */
  measureLevels(frame: Samples): boolean {
    const power = this.#power;
    const slotSamples = Math.floor(this.frameSamples / SNAPSHOTS_PER_FRAME);
    const snapshots = Array.from({ length: SNAPSHOTS_PER_FRAME }, (_, slot) => {
      this.#snapshotPlace = (this.#snapshotPlace + GOLDEN_SECTION) % 1;
      const first = slot * slotSamples + Math.floor(this.#snapshotPlace * (slotSamples - power.length));
      return frame.subarray(2 * first, 2 * (first + power.length));
    });
    this.#images.setSnapshots(snapshots);
    this.#spectrum.reset();
    for (const snapshot of snapshots) this.#spectrum.write(snapshot);
    this.#spectrum.readAveragePower(power);
    // After learning from silence, the DC spike would pass for a carrier when it came back.
    const isUsable = !snapshots.some(isSilent) && this.#noise.update(power);
    if (isUsable) this.#spurs.removeSpike(power);
    else power.fill(0);
    return isUsable;
  }

  /** Signal over noise at a frequency, in the newest frame. */
  snrAt(frequencyHz: number): number {
    const { power, noise } = this.#measure(this.#binOf(frequencyHz));
    return power > noise ? power / noise - 1 : 0;
  }

  /** Whether a range has a second carrier in the newest frame: a line that, unlike a sideband, has no mirror image. */
  hasSecondCarrier(carrierHz: number, range: FrequencyRange): boolean {
    const power = this.#power;
    const carrier = this.#binOf(carrierHz);
    const least = Math.max(
      SECOND_CARRIER.leastShare * power[Math.round(carrier)],
      SECOND_CARRIER.overMirror * this.#noise.at(carrier),
    );
    const high = Math.round(this.#binOf(range.highHz));
    for (let bin = Math.round(this.#binOf(range.lowHz)); bin <= high; bin++) {
      if (!(power[bin] > least && power[bin] >= power[bin - 1] && power[bin] >= power[bin + 1])) continue;
      const line = strongestLineOf(power, bin, bin);
      const hasMirror = SECOND_CARRIER.overMirror * power[Math.round(2 * carrier - line)] > power[bin];
      if (!hasMirror && contains(range, this.#hertzOf(line))) return true;
    }
    return false;
  }

  dispose(): void {
    this.#spectrum.dispose();
    this.#images.dispose();
  }

  #findSignals(): Signal[] {
    const signals: Signal[] = [];
    for (const lobe of this.#peaks?.find(this.#power, this.#noise) ?? []) {
      const { power, noise, floor } = this.#measure(lobe.center);
      const threshold = this.#threshold ?? (this.#spurs.isBlank ? STRONGEST_SPUR * noise : OPEN_RATIO * floor);
      if (power < HOLD_SHARE * threshold) continue;
      if (this.#images.isImage(lobe, this.#power, this.#noise.at(lobe.center))) continue;
      signals.push({
        lowHz: this.#hertzOf(lobe.low),
        highHz: this.#hertzOf(lobe.high),
        frequencyHz: this.#hertzOf(lobe.center),
        lineHz: this.#hertzOf(strongestLineOf(this.#power, lobe.low, lobe.high)),
        power,
        strong: power >= threshold,
        isBroadcast: false,
      });
    }
    return signals.sort((a, b) => b.power - a.power).filter((signal) => !isSplatter(signal, signals));
  }

  /** A broadcast's pilot, subcarriers and tones are separate lobes. Each strongest lobe takes in those around it. */
  #joinBroadcasts(strongestFirst: Signal[]): Signal[] {
    const band = this.#broadcastBand;
    const joined: Signal[] = [];
    for (const signal of strongestFirst) {
      const { frequencyHz } = signal;
      const stations = joined.filter(({ isBroadcast }) => isBroadcast);
      if (stations.some((station) => Math.abs(station.frequencyHz - frequencyHz) < BROADCAST.sidebandsHz)) continue;
      const isBroadcast = band && frequencyHz > band.lowHz - BROADCAST.reachHz && frequencyHz < band.highHz;
      joined.push(isBroadcast ? this.#broadcastAround(signal, stations) : signal);
    }
    return joined;
  }

  /** Mean shift: a window of a broadcast's width, less what the stronger stations take, moves to its centroid. */
  #broadcastAround(signal: Signal, stations: readonly Signal[]): Signal {
    let [leastHz, mostHz] = [this.#hertzOf(0), this.#hertzOf(this.#power.length - 1)];
    for (const { frequencyHz, lowHz, highHz } of stations) {
      if (frequencyHz < signal.frequencyHz) leastHz = Math.max(leastHz, highHz);
      else mostHz = Math.min(mostHz, lowHz);
    }
    let { frequencyHz } = signal;
    for (let round = 0; round < 4; round++) {
      const low = Math.round(this.#binOf(Math.max(leastHz, frequencyHz - BROADCAST.reachHz)));
      const high = Math.round(this.#binOf(Math.min(mostHz, frequencyHz + BROADCAST.reachHz)));
      frequencyHz = this.#hertzOf(centroidOf(this.#power, low, high));
    }
    const range = { lowHz: frequencyHz - BROADCAST.reachHz, highHz: frequencyHz + BROADCAST.reachHz };
    return { ...signal, ...range, frequencyHz, lineHz: frequencyHz, isBroadcast: true };
  }

  /** Sums a channel's width around a bin. */
  #measure(center: number): { power: number; noise: number; floor: number } {
    const low = Math.max(0, Math.ceil(center - this.#halfWidthBins));
    const high = Math.min(this.#power.length - 1, Math.floor(center + this.#halfWidthBins));
    const { excess } = this.#spurs;
    let power = 0;
    let noise = 0;
    let floor = 0;
    for (let bin = low; bin <= high; bin++) {
      const level = this.#noise.at(bin);
      power += this.#power[bin];
      noise += level;
      floor += level * excess[bin];
    }
    const scale = 1 / this.#spectrum.noiseBandwidthBins;
    return { power: power * scale, noise: noise * scale, floor: Math.min(floor, STRONGEST_SPUR * noise) * scale };
  }

  #learnSpurs(occupied: FrequencyRange[]): void {
    const margin = this.#halfWidthBins;
    this.#busy.fill(0);
    for (const { lowHz, highHz } of occupied) {
      this.#busy.fill(1, Math.max(0, this.#binOf(lowHz) - margin), Math.max(0, this.#binOf(highHz) + margin + 1));
    }
    this.#spurs.learn(this.#power, this.#noise, this.#busy, STRONGEST_SPUR * margin);
  }

  #binOf(frequencyHz: number): number {
    return (frequencyHz - this.#centerHz) / this.#binHz + this.#power.length / 2;
  }

  #hertzOf(bin: number): number {
    return this.#centerHz + (bin - this.#power.length / 2) * this.#binHz;
  }
}

function isSilent(samples: Samples): boolean {
  for (let index = 2; index < samples.length; index++) if (samples[index] !== samples[index - 2]) return false;
  return true;
}

function isSplatter({ frequencyHz, power }: Signal, strongestFirst: readonly Signal[]): boolean {
  for (const other of strongestFirst) {
    if (other.power * SPLATTER.share < power) break;
    if (Math.abs(other.frequencyHz - frequencyHz) < SPLATTER.reachHz) return true;
  }
  return false;
}
