import { PowerSpectrum } from "@superhet/dsp";

/** How full the ADC was during one window. */
export interface Levels {
  /** The peak that nine tenths of the time stayed under, so that short bursts such as Mode S do not count. */
  peakDbfs: number;
  /** The share of values at either end of the ADC's range. */
  clippedShare: number;
  /** The noise between the signals, as its power in the whole band. */
  floorDbfs: number;
}

const SNIPPET_SAMPLES = 128;
const SNIPPETS_PER_WINDOW = 64;
const PEAK_QUANTILE = 0.9;
/** Above the bins at the band's edges, which the dongle's filter dims, and below those that hold signals. */
const FLOOR_QUANTILE = 0.3;
const FULL_SCALE = 127.5;

/** Measures cu8 from evenly spaced snippets, so that its cost does not depend on the sample rate. */
export class LevelMeter {
  readonly #spectrum: PowerSpectrum = new PowerSpectrum({ size: SNIPPET_SAMPLES, format: "cu8" });
  readonly #power: Float32Array = new Float32Array(SNIPPET_SAMPLES);
  readonly #peaks: Float32Array = new Float32Array(SNIPPETS_PER_WINDOW);
  readonly #snippet: Uint8Array = new Uint8Array(2 * SNIPPET_SAMPLES);
  #snippetBytes = 0;
  #snippetCount = 0;
  #clippedCount = 0;
  #bytesToSkip = 0;

  /** Returns where in `samples` a window ended, after which `read` must be called, or undefined if none did. */
  write(samples: Uint8Array, start: number, windowSamples: number): number | undefined {
    const gapBytes = 2 * Math.max(0, Math.round(windowSamples / SNIPPETS_PER_WINDOW) - SNIPPET_SAMPLES);
    const snippet = this.#snippet;
    let index = start + this.#bytesToSkip;
    while (index < samples.length) {
      const piece = samples.subarray(index, index + snippet.length - this.#snippetBytes);
      snippet.set(piece, this.#snippetBytes);
      this.#snippetBytes += piece.length;
      index += piece.length;
      if (this.#snippetBytes < snippet.length) break;
      this.#measureSnippet();
      if (this.#snippetCount === SNIPPETS_PER_WINDOW) return index;
      index += gapBytes;
    }
    this.#bytesToSkip = index - samples.length;
    return undefined;
  }

  read(): Levels {
    const spectrum = this.#spectrum;
    spectrum.readAveragePower(this.#power);
    const floor = (quantile(this.#power, FLOOR_QUANTILE) * spectrum.size) / spectrum.noiseBandwidthBins;
    const levels = {
      peakDbfs: 20 * Math.log10(quantile(this.#peaks, PEAK_QUANTILE) / FULL_SCALE),
      clippedShare: this.#clippedCount / (SNIPPETS_PER_WINDOW * this.#snippet.length),
      floorDbfs: 10 * Math.log10(floor),
    };
    spectrum.reset();
    this.#snippetCount = this.#clippedCount = this.#bytesToSkip = 0;
    return levels;
  }

  dispose(): void {
    this.#spectrum.dispose();
  }

  #measureSnippet(): void {
    const snippet = this.#snippet;
    let [least, most, clipped] = [255, 0, 0];
    for (let index = 0; index < snippet.length; index++) {
      const value = snippet[index];
      if (value < least) least = value;
      if (value > most) most = value;
      if (value === 0 || value === 255) clipped++;
    }
    this.#peaks[this.#snippetCount++] = Math.max(most - FULL_SCALE, FULL_SCALE - least);
    this.#clippedCount += clipped;
    this.#snippetBytes = 0;
    this.#spectrum.write(snippet);
  }
}

/** Sorts `values`. */
function quantile(values: Float32Array, share: number): number {
  return values.sort()[Math.floor(share * values.length)];
}
