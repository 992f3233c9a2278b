import { parseDialFrequency, parseFrequency } from "@superhet/band-plan";
import { type Squelch, toProblem } from "@superhet/receiver";
import { InvalidArgumentError } from "commander";

/** Turns the text of an option into its value, or throws `InvalidArgumentError` with what is accepted. */
type Parser<Value> = (text: string) => Value;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SECONDS_BY_UNIT: Record<string, number> = { "": 1, ms: 0.001, s: 1, m: 60, min: 60, h: 3600 };

function decimal(text: string): number {
  const plain = text.trim().replace(",", ".").replace("−", "-");
  return DECIMAL.test(plain) ? Number(plain) : Number.NaN;
}

function within(value: number, least: number, most: number, expectation: string): number {
  if (value >= least && value <= most) return value;
  throw new InvalidArgumentError(`Give ${expectation}.`);
}

function hertz(parse: () => number): number {
  try {
    return parse();
  } catch (error) {
    const { message, remedy } = toProblem(error);
    throw new InvalidArgumentError(`${message} ${remedy}`);
  }
}

/** A place on the dial. A bare number under 2,000 is in megahertz. */
export const frequency: Parser<number> = (text) => hertz(() => parseDialFrequency(text));

/** A rate, a bandwidth or a step. Bare numbers from `leastHz` up are hertz; smaller ones are ambiguous. */
export function widthBetween(leastHz: number, mostHz: number): Parser<number> {
  return (text) =>
    within(
      hertz(() => parseFrequency(text, leastHz)),
      leastHz,
      mostHz,
      `${leastHz} to ${mostHz} Hz`,
    );
}

/** `LOW:HIGH`. */
export const range: Parser<{ lowHz: number; highHz: number }> = (text) => {
  const parts = text.split(":");
  if (parts.length !== 2) throw new InvalidArgumentError("Give LOW:HIGH, such as 144M:146M.");
  const [lowHz, highHz] = parts.map((part) => frequency(part));
  if (lowHz > highHz) throw new InvalidArgumentError("Give the lower frequency first.");
  return { lowHz, highHz };
};

export function numberBetween(least: number, most: number): Parser<number> {
  return (text) => within(decimal(text), least, most, `a number from ${least} to ${most}`);
}

export const port: Parser<number> = (text) =>
  within(/^\d+$/.test(text) ? Number(text) : Number.NaN, 0, 65_535, "a port from 1 to 65535, or 0 for any free one");

export const seconds: Parser<number> = (text) => {
  const [, count = "", unit = ""] = /^(.*?)\s*(ms|s|min|m|h)?$/i.exec(text.trim()) ?? [];
  const value = decimal(count) * SECONDS_BY_UNIT[unit.toLowerCase()];
  return within(value, 0.001, 1e9, "a time in seconds, or with a unit: 90, 1.5m, 2h");
};

function decibels(text: string): number {
  return decimal(text.replace(/\s*db(fs)?$/i, ""));
}

export const gain: Parser<number | "auto" | "adaptive"> = (text) => {
  const word = text.toLowerCase();
  if (word === "auto" || word === "adaptive") return word;
  return within(decibels(text), -10, 60, "adaptive, auto, or a gain from -10 to 60 dB");
};

export const squelch: Parser<Squelch> = (text) => {
  const word = text.toLowerCase();
  if (word === "auto" || word === "off") return word;
  return within(decibels(text), -150, 0, "auto, off, or a level from -150 to 0 dBFS, such as -40");
};

/** One of the choices, in any letter case. */
export function oneOf<const Choice>(choices: readonly Choice[]): Parser<Choice> {
  return (text) => {
    const choice = choices.find((each) => String(each).toLowerCase() === text.toLowerCase());
    if (choice === undefined) throw new InvalidArgumentError(`Give one of: ${choices.join(", ")}.`);
    return choice;
  };
}
