import type { FrequencyRange, Spectrum, SpectrumRequest } from "@superhet/receiver";
import { clamp, isSameRange, spanOf } from "../math/range.js";
import { NO_SIGNAL_DBFS } from "./level-scale.js";
import { newSpectrumId } from "./spectrum-poller.js";
import { ROW_COUNT, type WaterfallRows } from "./waterfall-rows.js";

export interface PastWish extends FrequencyRange {
  binCount: number;
  /** The history begins here. */
  oldestSeconds: number;
  /** How many requests may be on their way at once. */
  parallel: number;
  /** One spectrum stands for at least this long, and while answers are slow for up to `mostSeconds`. */
  leastSeconds: number;
  mostSeconds: number;
}

interface Lookup {
  id: number;
  /** The rows that the answer is for, newest first. */
  rows: number[];
  timeSeconds: number;
  askedAtMs: number;
}

/** A drag or a pinch is left to end first. */
const SETTLE_MS = 120;
/** A server that is behind declines, and is asked again after this. */
const DECLINED_MS = 500;
/** An answer is lost when a connection breaks. One that is merely late is still worth having. */
const GIVE_UP_AFTER_MS = 10_000;
/** An answer further off than this is of another moment, because the one asked for is no longer held. */
const SAME_MOMENT_SECONDS = 0.05;
/** The redrawing tries to go this many times as fast as the waterfall runs. */
const AIMED_SPEED = 10;
/** Where the hardware was on another band, it probably was for a while. */
const ROWS_SKIPPED_OFF_BAND = 25;

/** Redraws from the receiver's history, newest first, the rows that are blank or were drawn for another view. */
export class PastRedrawer {
  readonly #rows: WaterfallRows;
  readonly #send: (request: SpectrumRequest) => void;
  /** By slot, the row that has been asked for in this view. */
  readonly #asked: Float64Array = new Float64Array(ROW_COUNT).fill(-1);
  #lookups: Lookup[] = [];
  #wish: PastWish | undefined;
  #restsUntilMs: number = 0;
  #lastWaitMs: number = 0;

  constructor(rows: WaterfallRows, send: (request: SpectrumRequest) => void) {
    this.#rows = rows;
    this.#send = send;
  }

  poll(nowMs: number, wish: PastWish): void {
    if (!this.#wish || !isSameRange(wish, this.#wish) || wish.binCount !== this.#wish.binCount) {
      this.#asked.fill(-1);
      this.#restsUntilMs = nowMs + SETTLE_MS;
    }
    this.#wish = wish;
    this.#lookups = this.#lookups.filter(({ askedAtMs }) => nowMs - askedAtMs < GIVE_UP_AFTER_MS);
    this.#ask(nowMs);
  }

  accept(spectrum: Spectrum, nowMs: number): void {
    const lookup = this.#lookups.find(({ id }) => id === spectrum.id);
    if (!lookup) return;
    this.#lookups = this.#lookups.filter((other) => other !== lookup);
    this.#lastWaitMs = nowMs - lookup.askedAtMs;
    const { levelsDbfs, timeSeconds } = spectrum;
    if (levelsDbfs.length === 0) {
      for (const row of lookup.rows) this.#asked[row % ROW_COUNT] = -1;
      this.#restsUntilMs = nowMs + DECLINED_MS;
    } else if (Math.abs(timeSeconds - lookup.timeSeconds) < SAME_MOMENT_SECONDS) {
      if (levelsDbfs.some((level) => level > NO_SIGNAL_DBFS + 1)) {
        for (const row of lookup.rows) this.#rows.redraw(row, spectrum);
      } else {
        const [newest] = lookup.rows;
        const oldest = Math.max(0, newest - ROWS_SKIPPED_OFF_BAND, this.#rows.count - ROW_COUNT);
        for (let row = newest; row >= oldest; row--) this.#asked[row % ROW_COUNT] = row;
      }
    }
    this.#ask(nowMs);
  }

  #ask(nowMs: number): void {
    const wish = this.#wish;
    if (!wish || nowMs < this.#restsUntilMs) return;
    while (this.#lookups.length < wish.parallel) {
      const rows = this.#takeRows(wish);
      const timeSeconds = this.#rows.timeOfRow(rows[rows.length >> 1] ?? -1);
      if (timeSeconds === undefined) return;
      const { lowHz, highHz, binCount } = wish;
      const id = newSpectrumId();
      this.#lookups.push({ id, rows, timeSeconds, askedAtMs: nowMs });
      this.#send({ type: "spectrum.request", id, lowHz, highHz, binCount, timeSeconds });
    }
  }

  /** The newest rows in need that one spectrum can stand for. Bins of 10 Hz, for one, take 0.1 s of signal. */
  #takeRows(wish: PastWish): number[] {
    const pacedSeconds = clamp((AIMED_SPEED * this.#lastWaitMs) / 1000, wish.leastSeconds, wish.mostSeconds);
    const spanSeconds = Math.max(pacedSeconds, wish.binCount / spanOf(wish));
    const taken: number[] = [];
    let firstSeconds: number | undefined;
    for (let row = this.#rows.count - 1; ; row--) {
      const timeSeconds = this.#rows.timeOfRow(row);
      if (timeSeconds === undefined || Math.abs((firstSeconds ?? timeSeconds) - timeSeconds) >= spanSeconds)
        return taken;
      const isDone = this.#asked[row % ROW_COUNT] === row || this.#rows.fits(row, wish, wish.binCount);
      if (isDone || timeSeconds < wish.oldestSeconds) continue;
      this.#asked[row % ROW_COUNT] = row;
      firstSeconds ??= timeSeconds;
      taken.push(row);
    }
  }
}
