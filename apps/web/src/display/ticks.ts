import type { FrequencyRange } from "@superhet/receiver";
import { fractionOf, spanOf } from "../math/range.js";
import { roundStep } from "../math/round-step.js";
import { formatSigned, unitOf } from "../text/format.js";
import type { LevelScale } from "./level-scale.js";

export interface Tick {
  value: number;
  fraction: number;
  label: string;
}

function multiplesBetween(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, index) => (first + index) * step);
}

/** Round frequencies, with labels that all have the same unit and just enough decimals. */
export function frequencyTicks(view: FrequencyRange, widthPx: number): Tick[] {
  const labelWidthPx = spanOf(view) < view.highHz / 2000 ? 96 : 68;
  const stepHz = roundStep((spanOf(view) * labelWidthPx) / Math.max(widthPx, labelWidthPx));
  const [size, prefix] = unitOf(Math.max(-view.lowHz, view.highHz));
  const decimals = Math.max(0, Math.ceil(Math.log10(size / stepHz) - 1e-9));
  return multiplesBetween(view.lowHz, view.highHz, stepHz).map((value) => ({
    value,
    fraction: fractionOf(view, value),
    label: `${(value / size).toFixed(decimals)}${prefix}`,
  }));
}

/** Round levels, as fractions of the way up, clear of both ends. */
export function levelTicks({ lowDbfs, highDbfs }: LevelScale, heightPx: number): Tick[] {
  const dbPerPixel = (highDbfs - lowDbfs) / Math.max(heightPx, 1);
  return multiplesBetween(lowDbfs + 8 * dbPerPixel, highDbfs - 30 * dbPerPixel, roundStep(28 * dbPerPixel)).map(
    (value) => ({
      value,
      fraction: (value - lowDbfs) / (highDbfs - lowDbfs),
      label: formatSigned(value),
    }),
  );
}
