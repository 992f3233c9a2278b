import { type FrequencyRange, formatFrequency } from "@superhet/receiver";

/** A recording may have been retuned hundreds of times. */
const MOST_NAMED = 4;

export function anyHolds(ranges: readonly FrequencyRange[], frequencyHz: number): boolean {
  return ranges.some(({ lowHz, highHz }) => frequencyHz >= lowHz && frequencyHz <= highHz);
}

/** Such as `144 MHz to 146 MHz, 433.5 MHz`. */
export function describeRanges(ranges: readonly FrequencyRange[]): string {
  const describe = ({ lowHz, highHz }: FrequencyRange): string =>
    lowHz === highHz ? formatFrequency(lowHz) : `${formatFrequency(lowHz)} to ${formatFrequency(highHz)}`;
  return ranges.slice(0, MOST_NAMED).map(describe).join(", ");
}
