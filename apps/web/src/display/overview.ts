import type { FrequencyRange, Spectrum, SpectrumRequest } from "@superhet/receiver";
import { fitScale, INITIAL_SCALE, type LevelScale, NO_SIGNAL_DBFS, withoutMargins } from "./level-scale.js";
import { SpectrumPoller } from "./spectrum-poller.js";
import { levelCode } from "./waterfall-rows.js";

/** Time runs across, and frequency upward. */
export const OVERVIEW_SIZE = { columns: 512, bins: 48 } as const;
/** Two spectra of about 30 ms to a column, however long the recording. It is a power of two. */
const LOOK_COUNT = 2 * OVERVIEW_SIZE.columns;

/** The van der Corput sequence: 0, 1/2, 1/4, 3/4 and so on, so that the picture is whole at once and then sharpens. */
function shareOfLook(index: number): number {
  let share = 0;
  for (let rest = index, step = 0.5; rest > 0; rest >>= 1, step /= 2) share += (rest & 1) * step;
  return share;
}

/** A spectrogram of a whole recording, from spectra that are asked for one at a time. */
export class Overview {
  /** Goes up with each spectrum. */
  lookCount: number = 0;
  readonly #levelsDbfs: Float32Array = new Float32Array(OVERVIEW_SIZE.columns * OVERVIEW_SIZE.bins).fill(
    NO_SIGNAL_DBFS,
  );
  readonly #isSeen: Uint8Array = new Uint8Array(OVERVIEW_SIZE.columns);
  readonly #band: FrequencyRange;
  readonly #durationSeconds: number;
  readonly #poller: SpectrumPoller;

  constructor(band: FrequencyRange, durationSeconds: number, send: (request: SpectrumRequest) => void) {
    this.#band = band;
    this.#durationSeconds = durationSeconds;
    this.#poller = new SpectrumPoller(send);
  }

  get scale(): LevelScale {
    const fitted = fitScale(this.#levelsDbfs.filter((level) => level > NO_SIGNAL_DBFS));
    return withoutMargins(fitted ?? INITIAL_SCALE);
  }

  poll(nowMs: number, perSecond: number): void {
    if (this.lookCount === LOOK_COUNT) return;
    const timeSeconds = (shareOfLook(this.lookCount) + 0.5 / LOOK_COUNT) * this.#durationSeconds;
    this.#poller.poll(nowMs, perSecond, { ...this.#band, binCount: OVERVIEW_SIZE.bins, timeSeconds });
  }

  /** Whether this was an answer of its own. Each cell keeps the strongest level seen in it. */
  accept(spectrum: Spectrum): boolean {
    if (!this.#poller.accept(spectrum) || this.lookCount === LOOK_COUNT) return false;
    const { columns, bins } = OVERVIEW_SIZE;
    const column = Math.min(columns - 1, Math.floor((columns * spectrum.timeSeconds) / this.#durationSeconds));
    const levelsDbfs = this.#levelsDbfs.subarray(column * bins);
    spectrum.levelsDbfs.forEach((level, bin) => {
      levelsDbfs[bin] = Math.max(levelsDbfs[bin], level);
    });
    this.#isSeen[column] = 1;
    this.lookCount++;
    return true;
  }

  /** Fills an image of `OVERVIEW_SIZE`. A column that is yet to be seen repeats the one before. */
  paint(pixels: Uint32Array, colors: Uint8Array): void {
    const { columns, bins } = OVERVIEW_SIZE;
    const palette = new Uint32Array(colors.buffer);
    for (let column = 0, seen = 0; column < columns; column++) {
      if (this.#isSeen[column]) seen = column;
      for (let bin = 0; bin < bins; bin++) {
        pixels[(bins - 1 - bin) * columns + column] = palette[levelCode(this.#levelsDbfs[seen * bins + bin])];
      }
    }
  }
}
