import type { FrequencyRange } from "@superhet/receiver";

const MIN_SPAN_HZ = 2000;

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function spanOf(range: FrequencyRange): number {
  return range.highHz - range.lowHz;
}

export function middleOf(range: FrequencyRange): number {
  return (range.lowHz + range.highHz) / 2;
}

export function around(middleHz: number, spanHz: number): FrequencyRange {
  return { lowHz: middleHz - spanHz / 2, highHz: middleHz + spanHz / 2 };
}

export function shifted(range: FrequencyRange, byHz: number): FrequencyRange {
  return { lowHz: range.lowHz + byHz, highHz: range.highHz + byHz };
}

export function contains(range: FrequencyRange, frequencyHz: number): boolean {
  return frequencyHz >= range.lowHz && frequencyHz <= range.highHz;
}

export function isInside(inner: FrequencyRange, outer: FrequencyRange): boolean {
  return contains(outer, inner.lowHz) && contains(outer, inner.highHz);
}

export function overlaps(first: FrequencyRange, second: FrequencyRange): boolean {
  return first.lowHz < second.highHz && second.lowHz < first.highHz;
}

export function isSameRange(first: FrequencyRange, second: FrequencyRange): boolean {
  return first.lowHz === second.lowHz && first.highHz === second.highHz;
}

/** How far across the range a frequency lies: 0 at its low end and 1 at its high end. */
export function fractionOf(range: FrequencyRange, frequencyHz: number): number {
  return (frequencyHz - range.lowHz) / spanOf(range);
}

export function frequencyAt(range: FrequencyRange, fraction: number): number {
  return range.lowHz + fraction * spanOf(range);
}

/** The nearest range of the same width inside `bounds`, or all of `bounds` if it is too wide. */
export function keptInside(range: FrequencyRange, bounds: FrequencyRange): FrequencyRange {
  if (spanOf(range) >= spanOf(bounds)) return bounds;
  return shifted(range, clamp(range.lowHz, bounds.lowHz, bounds.highHz - spanOf(range)) - range.lowHz);
}

/** Magnifies by `factor`, leaving `anchorHz` where it is on the screen. */
export function zoomed(view: FrequencyRange, factor: number, anchorHz: number, bounds: FrequencyRange): FrequencyRange {
  const spanHz = Math.max(spanOf(view) / factor, MIN_SPAN_HZ);
  const lowHz = anchorHz - fractionOf(view, anchorHz) * spanHz;
  return keptInside({ lowHz, highHz: lowHz + spanHz }, bounds);
}

/** The CSS that places the visible part of a range across a view. */
export function placement(range: FrequencyRange, view: FrequencyRange): string {
  // Just past the edges, so that the borders of a range that is cut off do not show.
  const [left, right] = [range.lowHz, range.highHz].map((edgeHz) => clamp(fractionOf(view, edgeHz), -0.01, 1.01));
  return `left: ${left * 100}%; width: ${(right - left) * 100}%`;
}
