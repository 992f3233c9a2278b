import type { FrequencyRange, Spectrum } from "@superhet/receiver";
import { isSameRange } from "../math/range.js";

/** Equal bins across a range, ready to be drawn as a line. */
export interface Curve {
  range: FrequencyRange;
  levelsDbfs: Float32Array;
  peaksDbfs?: Float32Array;
}

/** Averages successive spectra, and remembers the highest level of each bin. */
export class Trace implements Curve {
  range: FrequencyRange = { lowHz: 0, highHz: 1 };
  levelsDbfs: Float32Array = new Float32Array(0);
  peaksDbfs?: Float32Array;
  #timeSeconds: number = 0;

  add(spectrum: Spectrum, averagingSeconds: number, holdPeaks: boolean = false): void {
    const { lowHz, highHz, levelsDbfs, timeSeconds } = spectrum;
    const elapsedSeconds = Math.abs(timeSeconds - this.#timeSeconds);
    this.#timeSeconds = timeSeconds;
    if (!isSameRange(spectrum, this.range) || levelsDbfs.length !== this.levelsDbfs.length) {
      this.range = { lowHz, highHz };
      this.levelsDbfs = levelsDbfs.slice();
      this.peaksDbfs = undefined;
    }
    // The weight follows the time that passed, so that the average does not depend on the frame rate.
    const weight = averagingSeconds > 0 ? 1 - Math.exp(-elapsedSeconds / averagingSeconds) : 1;
    const average = this.levelsDbfs;
    for (let bin = 0; bin < average.length; bin++) average[bin] += weight * (levelsDbfs[bin] - average[bin]);

    const peaks = holdPeaks ? (this.peaksDbfs ?? levelsDbfs.slice()) : undefined;
    if (peaks) for (let bin = 0; bin < peaks.length; bin++) peaks[bin] = Math.max(peaks[bin], levelsDbfs[bin]);
    this.peaksDbfs = peaks;
  }

  clear(): void {
    this.levelsDbfs = new Float32Array(0);
    this.peaksDbfs = undefined;
  }
}
