/** The levels at the bottom and the top of a plot, or at the two ends of the palette. */
export interface LevelScale {
  lowDbfs: number;
  highDbfs: number;
}

/** The level of a bin with nothing to show, as the receiver reports one outside the band. */
export const NO_SIGNAL_DBFS: number = -200;
/** Until there is a spectrum to fit one to. */
export const INITIAL_SCALE: LevelScale = { lowDbfs: -100, highDbfs: -20 };

const STEP_DB = 5;
const BELOW_FLOOR_DB = 10;
const ABOVE_PEAK_DB = 10;
const MIN_HEIGHT_DB = 50;
const MAX_HEIGHT_DB = 120;
const SHRINK_AFTER_SECONDS = 8;

/** The level that a fifth of the bins lie under: the noise, even in a busy band. */
export function noiseFloorDbfs(levelsDbfs: Float32Array): number | undefined {
  const stride = Math.ceil(levelsDbfs.length / 256);
  const sample = levelsDbfs.filter((level, bin) => bin % stride === 0 && level > NO_SIGNAL_DBFS + 1).sort();
  return sample[Math.floor(sample.length / 5)];
}

/** A scale that holds the noise and the strongest signal. */
export function fitScale(levelsDbfs: Float32Array): LevelScale | undefined {
  const floorDbfs = noiseFloorDbfs(levelsDbfs);
  if (floorDbfs === undefined) return undefined;
  const peakDbfs = levelsDbfs.reduce((peak, level) => Math.max(peak, level), floorDbfs);
  const topDbfs = Math.ceil((peakDbfs + ABOVE_PEAK_DB) / STEP_DB) * STEP_DB;
  const lowDbfs = Math.max(Math.round((floorDbfs - BELOW_FLOOR_DB) / STEP_DB) * STEP_DB, topDbfs - MAX_HEIGHT_DB);
  return { lowDbfs, highDbfs: Math.max(topDbfs, lowDbfs + MIN_HEIGHT_DB) };
}

/** A fitted scale less its margins, so that noise is dark and the strongest signal gets the brightest colour. */
export function withoutMargins({ lowDbfs, highDbfs }: LevelScale): LevelScale {
  return { lowDbfs: lowDbfs + BELOW_FLOOR_DB / 3, highDbfs: highDbfs - ABOVE_PEAK_DB };
}

/** Follows `fitScale`, but holds still through small changes and the pauses of a signal. */
export class AutoScale {
  #scale: LevelScale = INITIAL_SCALE;
  #lastFullSeconds: number = Number.NEGATIVE_INFINITY;

  /** Returns the same object for as long as the scale stays the same. */
  update(levelsDbfs: Float32Array, nowSeconds: number): LevelScale {
    const wanted = fitScale(levelsDbfs);
    if (!wanted) return this.#scale;
    const floorMoved = Math.abs(wanted.lowDbfs - this.#scale.lowDbfs) > STEP_DB;
    const excessDb = wanted.highDbfs - this.#scale.highDbfs;
    const shrinks = excessDb < -2 * STEP_DB && nowSeconds - this.#lastFullSeconds > SHRINK_AFTER_SECONDS;
    if (floorMoved || shrinks || excessDb > STEP_DB) this.#scale = wanted;
    if (wanted.highDbfs >= this.#scale.highDbfs - 2 * STEP_DB) this.#lastFullSeconds = nowSeconds;
    return this.#scale;
  }
}
