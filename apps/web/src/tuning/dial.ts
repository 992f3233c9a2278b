import { parseDialFrequency, parseFrequency } from "@superhet/band-plan";

export interface DialDigit {
  placeHz: number;
  digit: number;
  /** A zero before the number proper, which is shown dimmed. */
  isLeading: boolean;
}

const PLACE_COUNT = 10;

/** The digits of a frequency, from gigahertz down to hertz. */
export function dialDigits(frequencyHz: number): DialDigit[] {
  const wholeHz = Math.abs(Math.round(frequencyHz));
  const length = Math.max(PLACE_COUNT, String(wholeHz).length);
  return Array.from({ length }, (_, index) => {
    const placeHz = 10 ** (length - 1 - index);
    return { placeHz, digit: Math.floor(wholeHz / placeHz) % 10, isLeading: placeHz > Math.max(wholeHz, 1e6) };
  });
}

const BARE_NUMBER = /^\s*[\d.,]+\s*$/;
/** Few tuners go past 2 GHz, so a larger number is most likely in the next smaller unit. */
const HIGHEST_HZ = 2e9;

/**
 * What someone who types this on the dial most likely means. A bare number is in the largest unit that keeps it under
 * 2 GHz (`119.9`, `7074`, `145500`), unless the source can reach it only in another.
 */
export function likelyFrequency(text: string, canReach: (frequencyHz: number) => boolean): number {
  if (!BARE_NUMBER.test(text)) return Math.round(parseDialFrequency(text));
  // One comma is a decimal comma: a number pad has no other use for it.
  const number = parseFrequency(text.replace(/^([^.,]*),([^.,]*)$/, "$1.$2"), 0);
  const readings = [1e6, 1e3, 1].map((unitHz) => Math.round(number * unitHz));
  const likely = readings.filter((readingHz) => readingHz < HIGHEST_HZ);
  return [...likely, ...readings].find(canReach) ?? likely[0] ?? Math.round(number);
}
