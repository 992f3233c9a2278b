import { round } from "../units.js";
import { readText, readTimestamp, withoutUndefined } from "./fields.js";
import type { AprsWeather, AprsWeatherReport } from "./report.js";

interface WeatherField {
  pattern: RegExp;
  name: keyof AprsWeather;
  convert(value: number): number;
}

export const METERS_PER_SECOND_PER_MPH: number = 0.44704;

const same = (value: number): number => value;
const fromMilesPerHour = (speed: number): number => speed * METERS_PER_SECOND_PER_MPH;
const fromHundredthsOfInch = (depth: number): number => depth * 0.254;

/** Dots or spaces in place of digits mean that the station has no such sensor. */
const FIELDS: WeatherField[] = [
  { pattern: /^c([\d. ]{3})/, name: "windDirectionDegrees", convert: same },
  { pattern: /^s([\d. ]{3})/, name: "windSpeedMetersPerSecond", convert: fromMilesPerHour },
  { pattern: /^g([\d. ]{3})/, name: "windGustMetersPerSecond", convert: fromMilesPerHour },
  { pattern: /^t([-\d. ][\d. ]{2})/, name: "temperatureCelsius", convert: (fahrenheit) => (fahrenheit - 32) / 1.8 },
  { pattern: /^r([\d. ]{3})/, name: "rainLastHourMillimeters", convert: fromHundredthsOfInch },
  { pattern: /^p([\d. ]{3})/, name: "rainLast24HoursMillimeters", convert: fromHundredthsOfInch },
  { pattern: /^P([\d. ]{3})/, name: "rainSinceMidnightMillimeters", convert: fromHundredthsOfInch },
  { pattern: /^h(100(?!\d)|[\d. ]{2})/, name: "humidityPercent", convert: (percent) => percent || 100 },
  { pattern: /^b([\d. ]{5})/, name: "pressureHectopascals", convert: (tenths) => tenths / 10 },
  { pattern: /^L([\d. ]{3})/, name: "luminosityWattsPerSquareMeter", convert: same },
  { pattern: /^l([\d. ]{3})/, name: "luminosityWattsPerSquareMeter", convert: (excess) => excess + 1000 },
  // The letter for wind speed means snow once the wind has been given.
  { pattern: /^s([\d. ]{3})/, name: "snowLast24HoursMillimeters", convert: (inches) => inches * 25.4 },
];

/** A field that is not in the list, such as radiation, a flood level or a raw rain count. */
const OTHER_FIELD = /^[A-Za-z#][-+]?[\d.]{2,6}/;

/**
 * Reads the weather fields at the start of `text`, in any order. `wind` is what stood in the place of course and speed.
 * Fields of other kinds stay in the `rest`.
 */
export function readWeather(text: string, wind?: AprsWeather): { weather?: AprsWeather; rest: string } {
  const weather: AprsWeather = withoutUndefined(wind ?? {});
  const unread = FIELDS.slice(wind ? 2 : 0);
  let others = "";
  let rest = text;
  for (;;) {
    const index = unread.findIndex(({ pattern }) => pattern.test(rest));
    const match = (unread[index]?.pattern ?? OTHER_FIELD).exec(rest);
    if (!match) return { weather: Object.keys(weather).length > 0 ? weather : undefined, rest: others + rest };
    rest = rest.slice(match[0].length);
    if (index < 0) {
      others += match[0];
      continue;
    }
    const [{ name, convert }] = unread.splice(index, 1);
    const value = Number.parseFloat(match[1]);
    if (Number.isFinite(value)) weather[name] = round(convert(value), 2);
  }
}

export function parseWeatherReport(body: string): AprsWeatherReport | undefined {
  const { weather, rest } = readWeather(body.slice(8));
  return weather && { type: "weather", weather, timestamp: readTimestamp(body.slice(0, 8)), comment: readText(rest) };
}
