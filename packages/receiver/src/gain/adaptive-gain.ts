import { GainLoop } from "./gain-loop.js";
import { LevelMeter } from "./level-meter.js";

/** More bands than a scan visits. */
const REMEMBERED_BANDS = 256;

interface BandGain {
  loop: GainLoop;
  /** A scan's visit can be shorter than a window, which the next visit then goes on with. */
  meter: LevelMeter;
}

/** Chooses a tuner's gain from its samples. Each band has a gain of its own, so a scan does not search at every hop. */
export class AdaptiveGain {
  readonly #stepsDb: readonly number[];
  /** By centre, the last visited last. */
  readonly #bands: Map<number, BandGain> = new Map();
  #band: BandGain;

  constructor(stepsDb: readonly number[], gainDb: number, centerHz: number) {
    this.#stepsDb = stepsDb;
    this.#band = this.#visit(centerHz, gainDb);
  }

  get gainDb(): number {
    return this.#band.loop.gainDb;
  }

  /** A band that is new starts its search from the present gain. */
  moveTo(centerHz: number): void {
    this.#band = this.#visit(centerHz, this.gainDb);
  }

  /** Takes cu8 that was sampled at `gainDb`, and says whether that has changed. */
  write(samples: Uint8Array, sampleRateHz: number): boolean {
    const { loop, meter } = this.#band;
    const { gainDb } = loop;
    for (let start: number | undefined = 0; loop.gainDb === gainDb; ) {
      start = meter.write(samples, start, loop.windowSeconds * sampleRateHz);
      if (start === undefined) return false;
      loop.update(meter.read());
    }
    return true;
  }

  dispose(): void {
    for (const { meter } of this.#bands.values()) meter.dispose();
  }

  #visit(centerHz: number, gainDb: number): BandGain {
    const bands = this.#bands;
    const band = bands.get(centerHz) ?? { loop: new GainLoop(this.#stepsDb, gainDb), meter: new LevelMeter() };
    bands.delete(centerHz);
    bands.set(centerHz, band);
    if (bands.size > REMEMBERED_BANDS) {
      const [[oldestHz, oldest]] = bands;
      bands.delete(oldestHz);
      oldest.meter.dispose();
    }
    return band;
  }
}
