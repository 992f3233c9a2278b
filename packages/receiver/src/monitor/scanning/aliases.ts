import type { Signal } from "../detection/energy-detector.js";

/** A dongle's filter lets strong signals from just outside the band fold in this far from its centre, or further. */
const SUSPECT_SHARE = 0.3;
/** The filter takes at least this much off what folds in. */
const LEAST_REJECTION = 10;
export const SAME_CARRIER_HZ = 3_000;

/**
 * Tells signals near a hop's edges from aliases. An alias lies exactly one sample rate from its cause, so a probe (a
 * brief retune) past the opposite edge settles the matter. Lasts for one visit.
 */
export class AliasCheck {
  readonly #centerHz: number;
  readonly #sampleRateHz: number;
  /** What each probe saw, by its centre. */
  readonly #probes: Map<number, readonly Signal[]> = new Map();

  constructor(centerHz: number, sampleRateHz: number) {
    this.#centerHz = centerHz;
    this.#sampleRateHz = sampleRateHz;
  }

  /** Where to probe for the sake of a signal, unless there is no need or it has been done. */
  probeFor({ frequencyHz }: Signal): number | undefined {
    const share = (frequencyHz - this.#centerHz) / this.#sampleRateHz;
    const probeHz = this.#centerHz - Math.sign(share) * Math.round(this.#sampleRateHz / 2);
    return Math.abs(share) < SUSPECT_SHARE || this.#probes.has(probeHz) ? undefined : probeHz;
  }

  record(probeHz: number, signals: readonly Signal[]): void {
    this.#probes.set(probeHz, signals);
  }

  isAlias({ frequencyHz, power }: Signal): boolean {
    const isCause = (seen: Signal): boolean =>
      seen.power > LEAST_REJECTION * power &&
      Math.abs(Math.abs(seen.frequencyHz - frequencyHz) - this.#sampleRateHz) < SAME_CARRIER_HZ;
    return [...this.#probes.values()].some((signals) => signals.some(isCause));
  }
}
