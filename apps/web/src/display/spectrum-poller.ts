import type { FrequencyRange, Spectrum, SpectrumRequest } from "@superhet/receiver";

/** An answer is lost when a connection breaks. */
const GIVE_UP_AFTER_MS = 2000;
/** Frames come on a grid of their own; without some slack, every second one would be just too early. */
const SLACK_MS = 4;

export interface SpectrumWish extends FrequencyRange {
  binCount: number;
  atPlayhead?: boolean;
  timeSeconds?: number;
}

let lastId = 0;

/** An answer is told from those to others by this. */
export function newSpectrumId(): number {
  return ++lastId;
}

/** Asks for one spectrum at a time, so that a slow page or network gets fewer and nothing queues up. */
export class SpectrumPoller {
  readonly #id: number = newSpectrumId();
  readonly #send: (request: SpectrumRequest) => void;
  #askedAtMs: number = Number.NEGATIVE_INFINITY;
  #isWaiting: boolean = false;

  constructor(send: (request: SpectrumRequest) => void) {
    this.#send = send;
  }

  poll(nowMs: number, perSecond: number, wish: SpectrumWish): void {
    if (nowMs - this.#askedAtMs < (this.#isWaiting ? GIVE_UP_AFTER_MS : 1000 / perSecond - SLACK_MS)) return;
    this.#askedAtMs = nowMs;
    this.#isWaiting = true;
    this.#send({ type: "spectrum.request", id: this.#id, ...wish });
  }

  /** Whether this is the poller's answer, and has something to show. */
  accept(spectrum: Spectrum): boolean {
    if (spectrum.id !== this.#id) return false;
    this.#isWaiting = false;
    return spectrum.levelsDbfs.length > 0;
  }
}
