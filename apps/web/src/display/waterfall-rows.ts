import type { FrequencyRange, Spectrum } from "@superhet/receiver";
import { clamp, spanOf } from "../math/range.js";

export const ROW_COUNT: number = 750;
export const COLUMN_COUNT: number = 2048;

/** A level is kept in a byte, as steps above the lowest level. Zero stands for no data. */
export const LOWEST_DBFS: number = -150;
export const DB_PER_STEP: number = 0.6;

/** After a longer wait, as in a hidden tab, rows are left blank rather than filled with a guess. */
const MAX_FILLED_SECONDS = 1.5;

export function levelCode(levelDbfs: number): number {
  return clamp(Math.round((levelDbfs - LOWEST_DBFS) / DB_PER_STEP), 0, 255);
}

/**
 * What the waterfall shows, as a ring of rows. Each has its own time and frequencies, so the past stays in place
 * through a zoom, a pan or a retune, and a click can be turned back into a moment.
 */
export class WaterfallRows {
  readonly levels: Uint8Array = new Uint8Array(ROW_COUNT * COLUMN_COUNT);
  /** Rows written so far. Row `n` is kept in slot `n % ROW_COUNT`. */
  count: number = 0;
  /** Goes up with each row that is written or redrawn, so that a painter can tell which it has yet to take. */
  stamp: number = 0;
  /** By slot. */
  readonly stamps: Float64Array = new Float64Array(ROW_COUNT);
  readonly #lowHz: Float64Array = new Float64Array(ROW_COUNT);
  readonly #columnHz: Float64Array = new Float64Array(ROW_COUNT).fill(1);
  readonly #timeSeconds: Float64Array = new Float64Array(ROW_COUNT).fill(Number.NaN);

  /**
   * Adds as many rows as the time since the last one calls for, when all of them span `depthSeconds`. They stand still
   * while a recording plays again what they show, so that time always runs one way down them.
   */
  add(spectrum: Spectrum, depthSeconds: number): void {
    const rowSeconds = depthSeconds / ROW_COUNT;
    const lastSeconds = this.timeAt(0) ?? Number.POSITIVE_INFINITY;
    const elapsedSeconds = spectrum.timeSeconds - lastSeconds;
    if (elapsedSeconds < 0) {
      if (this.depthOf(spectrum.timeSeconds + rowSeconds) !== undefined) return;
      if (this.timeAt(0) !== undefined) this.clear();
      this.#reserve(spectrum.timeSeconds, rowSeconds);
      this.#append(spectrum, spectrum.timeSeconds);
      return;
    }
    const due = Math.floor(elapsedSeconds / rowSeconds);
    for (let row = Math.max(1, due - ROW_COUNT + 1); row <= due; row++) {
      const isBlank = row < due && elapsedSeconds > MAX_FILLED_SECONDS;
      this.#append(isBlank ? undefined : spectrum, lastSeconds + row * rowSeconds);
    }
  }

  clear(): void {
    this.levels.fill(0);
    this.#timeSeconds.fill(Number.NaN);
    this.count += ROW_COUNT;
    this.stamps.fill(++this.stamp);
  }

  /** The slot of the row that is `age` rows below the top. */
  slotOf(age: number): number {
    return (this.count + ROW_COUNT - 1 - age) % ROW_COUNT;
  }

  /** The moment shown at a depth from 0 (the top) to 1, if the waterfall has got that far. */
  timeAt(depth: number): number | undefined {
    const timeSeconds = this.#timeSeconds[this.slotOf(clamp(Math.floor(depth * ROW_COUNT), 0, ROW_COUNT - 1))];
    return Number.isNaN(timeSeconds) ? undefined : timeSeconds;
  }

  /** The depth of the first row that is no later than a moment, if there is one. */
  depthOf(timeSeconds: number): number | undefined {
    for (let age = 0; age < ROW_COUNT; age++) {
      if (this.#timeSeconds[this.slotOf(age)] <= timeSeconds) return age / ROW_COUNT;
    }
    return undefined;
  }

  /** The depth of the oldest row. */
  get filledDepth(): number {
    let age = ROW_COUNT - 1;
    while (age > 0 && Number.isNaN(this.#timeSeconds[this.slotOf(age)])) age--;
    return age / ROW_COUNT;
  }

  /** The column of a slot at the left edge of a view. */
  firstColumn(slot: number, view: FrequencyRange): number {
    return (view.lowHz - this.#lowHz[slot]) / this.#columnHz[slot];
  }

  /** How many columns of a slot a view is wide. */
  columnsAcross(slot: number, view: FrequencyRange): number {
    return spanOf(view) / this.#columnHz[slot];
  }

  /** The moment of a row, counted as `count` is; nothing if it has scrolled away or was never written. */
  timeOfRow(row: number): number | undefined {
    const timeSeconds = row >= this.count - ROW_COUNT && row >= 0 ? this.#timeSeconds[row % ROW_COUNT] : Number.NaN;
    return Number.isNaN(timeSeconds) ? undefined : timeSeconds;
  }

  /** Whether a row was drawn for just this view. */
  fits(row: number, view: FrequencyRange, binCount: number): boolean {
    const slot = row % ROW_COUNT;
    return this.#lowHz[slot] === view.lowHz && this.#columnHz[slot] === spanOf(view) / binCount;
  }

  redraw(row: number, spectrum: Spectrum): void {
    if (this.timeOfRow(row) !== undefined) this.#write(row % ROW_COUNT, spectrum);
  }

  /** Blank rows for the time before the first spectrum, which a server or a recording may still hold. */
  #reserve(firstSeconds: number, rowSeconds: number): void {
    for (let age = Math.min(ROW_COUNT - 1, Math.floor(firstSeconds / rowSeconds)); age > 0; age--) {
      this.#append(undefined, firstSeconds - age * rowSeconds);
    }
  }

  #append(spectrum: Spectrum | undefined, timeSeconds: number): void {
    const slot = this.count++ % ROW_COUNT;
    this.#timeSeconds[slot] = timeSeconds;
    this.#write(slot, spectrum);
  }

  #write(slot: number, spectrum: Spectrum | undefined): void {
    const row = this.levels.subarray(slot * COLUMN_COUNT, (slot + 1) * COLUMN_COUNT);
    // Chained to the line above, this stalls Firefox for seconds.
    row.fill(0);
    this.stamps[slot] = ++this.stamp;
    this.#lowHz[slot] = spectrum?.lowHz ?? 0;
    if (!spectrum) return;
    const { levelsDbfs } = spectrum;
    this.#columnHz[slot] = spanOf(spectrum) / levelsDbfs.length;
    for (let bin = 0; bin < levelsDbfs.length; bin++) {
      row[bin] = levelCode(levelsDbfs[bin]);
    }
  }
}
