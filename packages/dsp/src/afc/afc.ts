import { NcoMixer } from "../stages/nco-mixer.js";
import type { Stage } from "../stages/stage.js";
import { Stft } from "../stages/stft.js";
import type { Arena } from "../wasm/arena.js";
import { Fifo } from "../wasm/fifo.js";
import { findAmCarrierHz, findFmCarrierHz, findInterfererDistanceHz, type SearchArea } from "./carrier-search.js";

export interface AfcOptions {
  readonly sampleRateHz: number;
  readonly bandwidthHz: number;
  /** How far either way a carrier is followed. */
  readonly rangeHz: number;
  readonly isFm: boolean;
}

interface Retune {
  readonly frame: number;
  readonly offsetHz: number;
  readonly isGlide: boolean;
}

const WINDOW_SECONDS = 0.008;
/** A search is made after this many windows, on those and as many before them. */
const WINDOWS_PER_SEARCH = 2;
/** The signal is held back this long, so that the start of a transmission is already on tune. */
const LOOK_AHEAD_SECONDS = 0.024;
/** Smaller errors are left, since each correction is faintly heard. */
const DEAD_BAND_HZ = 150;
const GRID_HZ = 10;
/** After this long without a carrier, the channel returns to its tuned frequency. */
const HOLD_SECONDS = 0.3;
/** FM's mean frequency is averaged for up to this long, unless it stays this far away for this many searches. */
const FM_AVERAGE = { seconds: 0.5, jumpHz: 1_500, jumpSearches: 4 };
/** Beside a second carrier, the sound is cut off half way to it, but no lower than this. */
const MIN_AUDIO_HZ = 2_800;

/**
 * Automatic frequency control, ahead of the channel's filter: y[n] = x[n] exp(-j 2π offset n / rate). It feeds forward
 * from a short-time spectrum, so it finds each transmission at once, even one that the filter would not have passed.
 */
export class Afc implements Stage {
  readonly input: Fifo;
  /** The carrier's distance from the tuned frequency. */
  offsetHz = 0;
  readonly #isFm: boolean;
  readonly #stft: Stft;
  readonly #delay: Fifo;
  readonly #mixer: NcoMixer;
  readonly #lookAheadFrames: number;
  readonly #searchSeconds: number;
  readonly #area: SearchArea;
  readonly #newerPowers: Float64Array;
  readonly #retunes: Retune[] = [];
  #mixedFrames = 0;
  #windowCount = 0;
  #absentSeconds = 0;
  #interfererDistanceHz: number = Number.POSITIVE_INFINITY;
  #meanHz = 0;
  #meanCount = 0;
  #strayCount = 0;

  constructor(arena: Arena, { sampleRateHz, bandwidthHz, rangeHz, isFm }: AfcOptions) {
    const onWindow = (): number => this.#onWindow();
    const stft = new Stft(arena, { planeCount: 2, sampleRateHz, windowSeconds: WINDOW_SECONDS, overlap: 2, onWindow });
    const reach = Math.min(stft.size / 2 - 1, Math.ceil((rangeHz + bandwidthHz / 2) / stft.binHz));
    this.input = stft.input;
    this.#isFm = isFm;
    this.#stft = stft;
    this.#delay = new Fifo(arena, 2);
    this.#mixer = new NcoMixer(arena, sampleRateHz, 0);
    this.#lookAheadFrames = Math.round(LOOK_AHEAD_SECONDS * sampleRateHz);
    this.#searchSeconds = 2 * WINDOWS_PER_SEARCH * stft.hopSeconds;
    this.#area = { powers: new Float64Array(2 * reach + 1), reach, binHz: stft.binHz, rangeHz, bandwidthHz };
    this.#newerPowers = new Float64Array(2 * reach + 1);
  }

  run(output: Fifo): void {
    const delay = this.#delay;
    this.#stft.run(delay);
    while (delay.length > this.#lookAheadFrames) {
      const next = this.#retunes.at(0);
      const count = Math.min(
        delay.length - this.#lookAheadFrames,
        (next?.frame ?? Number.POSITIVE_INFINITY) - this.#mixedFrames,
      );
      this.#mixer.input.appendFrom(delay, count);
      this.#mixer.run(output);
      delay.consume(count);
      this.#mixedFrames += count;
      if (next?.frame !== this.#mixedFrames) continue;
      if (next.isGlide) this.#mixer.glideTo(-next.offsetHz, 0);
      else this.#mixer.jumpTo(-next.offsetHz);
      this.#retunes.shift();
    }
  }

  /** Every second window is enough to search in, but a filter needs them all. */
  #onWindow(): number {
    const stft = this.#stft;
    const isSearched = stft.frame % stft.size === 0;
    stft.analyse();
    if (isSearched) this.#accumulate();
    if (this.#interfererDistanceHz === Number.POSITIVE_INFINITY) return isSearched ? 1 : 0;
    this.#rejectInterferer();
    return 0;
  }

  #accumulate(): void {
    const { powers, reach } = this.#area;
    const newer = this.#newerPowers;
    for (let bin = -reach; bin <= reach; bin++) newer[bin + reach] += this.#stft.powerAt(bin);
    if (++this.#windowCount % WINDOWS_PER_SEARCH !== 0) return;
    for (let index = 0; index < powers.length; index++) powers[index] += newer[index];
    if (this.#windowCount > WINDOWS_PER_SEARCH) this.#search();
    powers.set(newer);
    newer.fill(0);
  }

  #search(): void {
    const carrierHz = (this.#isFm ? findFmCarrierHz : findAmCarrierHz)(this.#area, this.offsetHz);
    const isAbsent = Number.isNaN(carrierHz);
    this.#absentSeconds = isAbsent ? this.#absentSeconds + this.#searchSeconds : 0;
    this.#interfererDistanceHz =
      isAbsent || this.#isFm ? Number.POSITIVE_INFINITY : findInterfererDistanceHz(this.#area, carrierHz);
    if (isAbsent) {
      this.#meanCount = 0;
      if (this.#absentSeconds > HOLD_SECONDS && this.offsetHz !== 0) this.#retune(0, false);
      return;
    }
    const wantedHz = GRID_HZ * Math.round((this.#isFm ? this.#average(carrierHz) : carrierHz) / GRID_HZ);
    if (Math.abs(wantedHz - this.offsetHz) > DEAD_BAND_HZ) this.#retune(wantedHz, this.#meanCount > 1);
  }

  #average(carrierHz: number): number {
    this.#strayCount = Math.abs(carrierHz - this.#meanHz) > FM_AVERAGE.jumpHz ? this.#strayCount + 1 : 0;
    if (this.#strayCount >= FM_AVERAGE.jumpSearches) this.#meanCount = this.#strayCount = 0;
    this.#meanHz +=
      (carrierHz - this.#meanHz) * Math.max(1 / ++this.#meanCount, this.#searchSeconds / FM_AVERAGE.seconds);
    return this.#meanHz;
  }

  #retune(offsetHz: number, isGlide: boolean): void {
    this.offsetHz = offsetHz;
    this.#retunes.push({ frame: Math.max(0, this.#stft.frame - this.#lookAheadFrames), offsetHz, isGlide });
  }

  #rejectInterferer(): void {
    const { reach, binHz } = this.#area;
    const edgeHz = Math.max(MIN_AUDIO_HZ, this.#interfererDistanceHz / 2);
    for (let bin = -reach; bin <= reach; bin++) {
      // The edge slopes over four bins, since a sheer one would ring beyond the window.
      const gain = 0.5 - (Math.abs(bin * binHz - this.offsetHz) - edgeHz) / (4 * binHz);
      this.#stft.setGain(bin, Math.max(0, Math.min(1, gain)));
    }
    this.#stft.filter();
  }
}
