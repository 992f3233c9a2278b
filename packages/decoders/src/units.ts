export const METERS_PER_FOOT: number = 0.3048;
export const KILOMETERS_PER_MILE: number = 1.609344;
export const KILOMETERS_PER_NAUTICAL_MILE: number = 1.852;

/** Rounds away the false precision of a change of units, and the minus zero that JSON cannot carry. */
export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}
