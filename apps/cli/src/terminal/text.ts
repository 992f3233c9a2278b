/** Controls, and the characters that reorder or break a line. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

/** Makes text from the air, a file or a device safe for a terminal: an escape becomes `<0x1b>`. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `<0x${hexOf(character, 2)}>`);
}

/** One line of JSON that is also safe for a terminal. JSON itself escapes only the first 32 controls. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (character) => `\\u${hexOf(character, 4)}`);
}

/** Such as `0:07` or `1:02:03`. */
export function formatClock(seconds: number): string {
  const whole = Math.floor(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const twoDigits = (value: number): string => String(value).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(whole % 60)}`;
}

/** The local date and time of day, as `2026-03-01` and `18:04:09`. */
export function localDateAndTime(time: Date): [date: string, clock: string] {
  const local = new Date(time.getTime() - 60_000 * time.getTimezoneOffset()).toISOString();
  return [local.slice(0, 10), local.slice(11, 19)];
}
