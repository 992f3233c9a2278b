import type { Samples } from "../sources/source.js";

const INSPECTED_VALUES = 1024;
const SMOOTHING = 0.2;

/** The share of a block's values that are at full scale, estimated from its start. */
export function clippingOf(samples: Samples): number {
  const count = Math.min(INSPECTED_VALUES, samples.length);
  const [low, high] = samples instanceof Uint8Array ? [0, 255] : [-0.999, 0.999];
  let clippedCount = 0;
  for (let index = 0; index < count; index++) {
    if (samples[index] <= low || samples[index] >= high) clippedCount++;
  }
  return clippedCount / Math.max(1, count);
}

/** How busy the processor is and how overloaded the input, each as a share from 0 to 1. */
export class Gauges {
  #busyMs = 0;
  #sinceMs: number = performance.now();
  #clippingSum = 0;
  #blockCount = 0;
  #load = 0;
  #clipping = 0;

  addWork(durationMs: number): void {
    this.#busyMs += durationMs;
  }

  inspect(samples: Samples): void {
    this.#clippingSum += clippingOf(samples);
    this.#blockCount++;
  }

  read(): { loadShare: number; clippingShare: number } {
    const nowMs = performance.now();
    this.#load += SMOOTHING * (Math.min(1, this.#busyMs / Math.max(1, nowMs - this.#sinceMs)) - this.#load);
    this.#clipping += SMOOTHING * (this.#clippingSum / Math.max(1, this.#blockCount) - this.#clipping);
    this.#sinceMs = nowMs;
    this.#busyMs = 0;
    this.#clippingSum = 0;
    this.#blockCount = 0;
    return { loadShare: this.#load, clippingShare: this.#clipping };
  }
}
