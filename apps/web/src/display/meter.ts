import { clamp } from "../math/range.js";

/** The signal meter and the squelch control share this scale, so that one can be set against the other. */
export const METER_DBFS = { low: -100, high: 0 } as const;

export function meterPercent(levelDbfs: number): string {
  return `${clamp((100 * (levelDbfs - METER_DBFS.low)) / (METER_DBFS.high - METER_DBFS.low), 0, 100)}%`;
}
