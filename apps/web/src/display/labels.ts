import type { FrequencyRange } from "@superhet/receiver";
import { clamp, contains, fractionOf } from "../math/range.js";

const CHARACTER_PX = 6.5;
const PADDING_PX = 18;
const MAX_WIDTH_PX = 140;
/** On a phone, a second row would cover the signals. */
const TWO_ROWS_FROM_PX = 600;

export interface PlacedLabel<Item> {
  item: Item;
  fraction: number;
  row: number;
  /** How far the name is moved from its frequency, to stay on the screen. */
  shiftPx: number;
}

/** Puts the names of the items in view on a few rows, leaving out those that there is no room for. */
export function placeLabels<Item extends { name: string; frequencyHz: number }>(
  items: readonly Item[],
  view: FrequencyRange,
  widthPx: number,
): PlacedLabel<Item>[] {
  const freeFromPx = new Array<number>(widthPx < TWO_ROWS_FROM_PX ? 1 : 2).fill(Number.NEGATIVE_INFINITY);
  return items
    .filter((item) => contains(view, item.frequencyHz))
    .sort((first, second) => first.frequencyHz - second.frequencyHz)
    .flatMap((item) => {
      const fraction = fractionOf(view, item.frequencyHz);
      const halfPx = Math.min(item.name.length * CHARACTER_PX + PADDING_PX, MAX_WIDTH_PX) / 2;
      const middlePx = clamp(fraction * widthPx, halfPx, widthPx - halfPx);
      const row = freeFromPx.findIndex((freePx) => freePx <= middlePx - halfPx);
      if (row < 0) return [];
      freeFromPx[row] = middlePx + halfPx;
      return [{ item, fraction, row, shiftPx: middlePx - fraction * widthPx }];
    });
}
