import { PowerSpectrum } from "@superhet/dsp";
import type { Problem } from "../protocol/events.js";
import type { FrequencyRange } from "../protocol/settings.js";
import type { Block, Source } from "../sources/source.js";
import { covers, SAME_CENTER_HZ, wholeBand } from "../tuning.js";

export interface SweepOptions {
  /** Aborting ends the sweep quietly. */
  signal?: AbortSignal;
  /** Shown every block that is read. */
  onBlock?(block: Block): void;
  /** Told of the first hop that the tuner cannot reach or lock on. The sweep goes on, with a gap at each. */
  onGap?(problem: Problem): void;
  /** Told of the first hop whose samples clip, with the band that they hold. */
  onClipping?(band: FrequencyRange): void;
}

/** With this many transforms, and several FFT bins to a bin, noise alone stays far below 10 dB over its mean. */
const LEAST_TRANSFORMS = 2;
const LEAST_SECONDS = 0.001;
const FULL_SCALE = 0.999;
/** The window spreads a line at the centre over this many FFT bins to each side. */
export const DC_REACH_BINS = 4;

/** The power spectrum of one tuning. */
export interface HopSpectrum {
  centerHz: number;
  timeSeconds: number;
  /** Linear, from −rate/2 up, scaled so that the bins of a signal add up to its power. */
  power: Float32Array;
  transformCount: number;
  /** The share of its samples that were at full scale. */
  clippingShare: number;
  /** Something new stands at the centre: a signal, or a change of the dongle's own offset. */
  hasLineAtCenter: boolean;
}

/**
 * The RTL2832U's fixed filter, whose taps give −0.62 dB at 0.8 MHz from the centre and −1.51 dB at 1 MHz.
 * A fourth power fits that within 0.05 dB.
 */
function dongleDroopDb(offsetHz: number): number {
  return -1.51 * (offsetHz / 1e6) ** 4;
}

/**
 * Tunes a source and takes Bartlett's periodogram of it, from the samples that belong to that tuning alone:
 *
 *     power[k] = mean over transforms of |FFT(window (x - dc))[k]|² / droop[k].
 */
export class HopAnalyser {
  readonly #source: Source;
  readonly #range: FrequencyRange;
  readonly #onBlock: SweepOptions["onBlock"];
  readonly #blocks: AsyncIterator<Block>;
  readonly #analyser: PowerSpectrum;
  readonly #gains: Float32Array;
  readonly #samples: Float32Array;
  /** The mean of the previous measurement, which is the dongle's DC offset unless a carrier sat at that centre. */
  #offset: [number, number] = [0, 0];
  /** What the last measurement left of a block. */
  #pending: Block | undefined;

  constructor(source: Source, range: FrequencyRange, fftSize: number, { signal, onBlock }: SweepOptions) {
    const { sampleRateHz, hardware } = source.state;
    this.#source = source;
    this.#range = range;
    this.#onBlock = onBlock;
    this.#blocks = source.blocks({ signal, blockSeconds: LEAST_SECONDS })[Symbol.asyncIterator]();
    this.#analyser = new PowerSpectrum({ size: fftSize, format: "cf32", window: "blackman-harris" });
    this.#gains = Float32Array.from({ length: fftSize }, (_, bin) => {
      const droopDb = hardware ? dongleDroopDb((bin / fftSize - 0.5) * sampleRateHz) : 0;
      return 10 ** (-droopDb / 10) / this.#analyser.noiseBandwidthBins;
    });
    const transforms = Math.max(LEAST_TRANSFORMS, Math.floor((LEAST_SECONDS * sampleRateHz) / fftSize));
    this.#samples = new Float32Array(2 * transforms * fftSize);
  }

  /** Resolves with nothing when the source has ended. */
  async measure(centerHz: number): Promise<HopSpectrum | undefined> {
    if (this.#source.state.centerHz !== centerHz) await this.#source.configure?.({ centerHz });
    const last = await this.#collect(centerHz);
    if (!last) return undefined;
    const clippingShare = this.#countClipped() / this.#samples.length;
    const shiftPower = this.#removeOffset();
    const power = new Float32Array(this.#gains.length);
    this.#analyser.reset();
    this.#analyser.write(this.#samples);
    this.#analyser.readAveragePower(power);
    for (let bin = 0; bin < power.length; bin++) power[bin] *= this.#gains[bin];
    return {
      centerHz: last.centerHz,
      timeSeconds: last.timeSeconds,
      power,
      transformCount: this.#analyser.frameCount,
      clippingShare,
      hasLineAtCenter: shiftPower > 4 * meanBesideCenter(power),
    };
  }

  async close(): Promise<void> {
    await this.#blocks.return?.();
    this.#analyser.dispose();
  }

  /** Fills `#samples` without a gap, and returns the last block used. */
  async #collect(centerHz: number): Promise<Block | undefined> {
    const target = this.#samples;
    for (let filled = 0, filledAtHz = centerHz; ; ) {
      const block: Block | undefined = this.#pending ?? (await this.#read());
      this.#pending = undefined;
      if (!block) return undefined;
      const usable = block.settled && this.#belongs(block, centerHz);
      if (!usable || block.lostSamples > 0 || block.centerHz !== filledAtHz) filled = 0;
      filledAtHz = block.centerHz;
      if (!usable) continue;
      const { samples } = block;
      const count = Math.min(samples.length, target.length - filled);
      const [zero, scale] = samples instanceof Uint8Array ? [127.5, 1 / 127.5] : [0, 1];
      for (let index = 0; index < count; index++) target[filled + index] = (samples[index] - zero) * scale;
      filled += count;
      if (filled < target.length) continue;
      const timeSeconds = block.timeSeconds + count / 2 / block.sampleRateHz;
      this.#pending = { ...block, samples: samples.subarray(count), timeSeconds, lostSamples: 0 };
      return this.#pending;
    }
  }

  async #read(): Promise<Block | undefined> {
    const { value: block } = await this.#blocks.next();
    if (block) this.#onBlock?.(block);
    return block;
  }

  /** A recording cannot be tuned, so each of its captures that holds the range counts. */
  #belongs(block: Block, centerHz: number): boolean {
    if (this.#source.configure) return Math.abs(block.centerHz - centerHz) < SAME_CENTER_HZ;
    return covers(wholeBand(block), this.#range);
  }

  #countClipped(): number {
    const samples = this.#samples;
    let count = 0;
    for (let index = 0; index < samples.length; index++) if (Math.abs(samples[index]) >= FULL_SCALE) count++;
    return count;
  }

  /** Takes the known DC offset out, and returns the power of the constant that remains. */
  #removeOffset(): number {
    const samples = this.#samples;
    const [offsetI, offsetQ] = this.#offset;
    let [sumI, sumQ] = [0, 0];
    for (let index = 0; index < samples.length; index += 2) {
      samples[index] -= offsetI;
      samples[index + 1] -= offsetQ;
      sumI += samples[index];
      sumQ += samples[index + 1];
    }
    const [shiftI, shiftQ] = [(2 * sumI) / samples.length, (2 * sumQ) / samples.length];
    this.#offset = [offsetI + shiftI, offsetQ + shiftQ];
    return shiftI ** 2 + shiftQ ** 2;
  }
}

function meanBesideCenter(power: Float32Array): number {
  const middle = power.length / 2;
  let sum = 0;
  for (let step = DC_REACH_BINS + 1; step <= 3 * DC_REACH_BINS; step++)
    sum += power[middle - step] + power[middle + step];
  return sum / (4 * DC_REACH_BINS);
}
