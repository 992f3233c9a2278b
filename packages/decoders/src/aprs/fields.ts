// Parsers here work on byte strings: one character for each byte of the frame.
import { escapeByte } from "../ax25/escape.js";
import type { AprsTimestamp } from "./report.js";

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/g;
const UNSAFE_CHARACTER = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Free text: UTF-8 where it is valid and Latin-1 elsewhere, trimmed, with control characters made visible. */
export function readText(byteString: string): string {
  return byteString
    .replace(UTF8_SEQUENCE, (sequence) =>
      decodeURIComponent([...sequence].map((byte) => `%${byte.charCodeAt(0).toString(16)}`).join("")),
    )
    .trim()
    .replace(UNSAFE_CHARACTER, (character) => escapeByte(character.charCodeAt(0)));
}

export function readBase91(digits: string): number {
  return [...digits].reduce((value, digit) => value * 91 + digit.charCodeAt(0) - 33, 0);
}

/** Reads `DDHHMMz`, `DDHHMM/`, `HHMMSSh` or `MMDDHHMM`. */
export function readTimestamp(field: string): AprsTimestamp | undefined {
  const match = /^(\d\d)(\d\d)(\d\d)([zh/]|\d\d)$/.exec(field);
  if (!match) return undefined;
  const [first, second, third, fourth] = match.slice(1).map(Number);
  let time: AprsTimestamp;
  if (match[4] === "h") time = { hour: first, minute: second, second: third, zone: "utc" };
  else if (match[4].length === 2) time = { month: first, day: second, hour: third, minute: fourth, zone: "utc" };
  else time = { day: first, hour: second, minute: third, zone: match[4] === "z" ? "utc" : "local" };

  const { month = 1, day = 1, hour, minute, second: seconds = 0 } = time;
  const isDate = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate && hour < 24 && minute < 60 && seconds < 60 ? time : undefined;
}

/** APRS sends north as 360 and "unknown" as 0. */
export function toCourse(degrees: number): number | undefined {
  return degrees >= 1 && degrees <= 360 ? degrees : undefined;
}

export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
