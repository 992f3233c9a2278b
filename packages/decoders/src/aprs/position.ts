import { KILOMETERS_PER_MILE, METERS_PER_FOOT, round } from "../units.js";
import { withComment } from "./comment.js";
import { type Angle, checkCoordinates, toCoordinates } from "./coordinates.js";
import { readBase91, toCourse, withoutUndefined } from "./fields.js";
import type { AprsPosition } from "./report.js";
import { METERS_PER_SECOND_PER_MPH, readWeather } from "./weather.js";

type FormattedPosition = AprsPosition & { format: "plain" | "compressed" };

/** What the bytes after the symbol say, and the text after them. */
interface Extension {
  fields?: Partial<AprsPosition>;
  /** A course and speed, which for a weather station are those of the wind. */
  motion?: { directionDegrees?: number; speedKnots?: number };
  rest: string;
}

const PLAIN = /^(\d\d)([\d ]{2}\.[\d ]{2})([NSns])([!-~])(\d{3})([\d ]{2}\.[\d ]{2})([EWew])([!-~])(.*)$/s;
const COMPRESSED = /^([/\\A-Za-j])([!-{]{4})([!-{]{4})([!-~])([ -~]{3})(.*)$/s;
const WEATHER_SYMBOL = "_";
const METERS_PER_SECOND_PER_KNOT = 1852 / 3600;

/** Reads a plain or compressed position and all that follows it. */
export function parsePosition(text: string): FormattedPosition | undefined {
  return parsePlain(text) ?? parseCompressed(text);
}

function parsePlain(text: string): FormattedPosition | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const [, latitude, latitudeMinutes, northSouth, table, longitude, longitudeMinutes, eastWest, code, rest] = match;
  const coordinates = toCoordinates(
    readAngle(latitude, latitudeMinutes, northSouth),
    readAngle(longitude, longitudeMinutes, eastWest),
    latitudeMinutes.split(" ").length - 1,
  );
  return coordinates && complete("plain", { ...coordinates, symbol: table + code }, readPlainExtension(rest));
}

function readAngle(degrees: string, minutes: string, hemisphere: string): Angle {
  return {
    degrees: Number(degrees),
    minutes: Number(minutes.replaceAll(" ", "0")),
    negative: /[SW]/i.test(hemisphere),
  };
}

function readPlainExtension(text: string): Extension {
  const rest = text.slice(7);
  if (/^(\d{3}|\.{3}| {3})\/(\d{3}|\.{3}| {3})/.test(text)) {
    const [directionDegrees, speedKnots] = [text.slice(0, 3), text.slice(4, 7)].map((digits) =>
      /\d/.test(digits) ? Number(digits) : undefined,
    );
    return { motion: { directionDegrees, speedKnots }, rest };
  }
  if (/^RNG\d{4}/.test(text)) {
    return { fields: { rangeKilometers: round(Number(text.slice(3, 7)) * KILOMETERS_PER_MILE, 1) }, rest };
  }
  if (/^PHG\d[0-~]\d[0-8]/.test(text)) {
    const [power, height, gainDb, direction] = [...text.slice(3, 7)].map((digit) => digit.charCodeAt(0) - 48);
    const transmitter = withoutUndefined({
      powerWatts: power ** 2,
      heightMeters: round(10 * 2 ** height * METERS_PER_FOOT, 1),
      gainDb,
      directionDegrees: toCourse(direction * 45),
    });
    return { fields: { transmitter }, rest };
  }
  return { rest: text };
}

function parseCompressed(text: string): FormattedPosition | undefined {
  const match = COMPRESSED.exec(text);
  if (!match) return undefined;
  const [, table, latitude, longitude, code, extension, rest] = match;
  const coordinates = checkCoordinates(90 - readBase91(latitude) / 380_926, readBase91(longitude) / 190_463 - 180);
  // A leading digit would mean a plain position, so the overlays 0 to 9 are sent as a to j.
  const symbol = table.replace(/[a-j]/, (letter) => String(letter.charCodeAt(0) - 97)) + code;
  return (
    coordinates && complete("compressed", { ...coordinates, symbol }, { ...readCompressedExtension(extension), rest })
  );
}

function readCompressedExtension(digits: string): Omit<Extension, "rest"> {
  const [first, second, type] = [...digits].map(readBase91);
  if (first < 0 || first > 90 || second < 0) return {};
  const isFromGga = (type & 0x18) === 0x10;
  if (isFromGga) return { fields: { altitudeMeters: round(1.002 ** (first * 91 + second) * METERS_PER_FOOT, 1) } };
  if (first === 90) return { fields: { rangeKilometers: round(2 * 1.08 ** second * KILOMETERS_PER_MILE, 1) } };
  return { motion: { directionDegrees: first * 4 || 360, speedKnots: round(1.08 ** second - 1, 1) } };
}

function complete(
  format: FormattedPosition["format"],
  place: Omit<AprsPosition, "comment">,
  { fields, motion, rest }: Extension,
): FormattedPosition {
  if (place.symbol[1] === WEATHER_SYMBOL) {
    // The field is in knots for anything that moves, but weather software writes the plain form in miles an hour.
    const unit = format === "plain" ? METERS_PER_SECOND_PER_MPH : METERS_PER_SECOND_PER_KNOT;
    const wind = motion && {
      windDirectionDegrees: motion.directionDegrees,
      windSpeedMetersPerSecond: motion.speedKnots === undefined ? undefined : round(motion.speedKnots * unit, 2),
    };
    const { weather, rest: comment } = readWeather(rest, wind);
    return { format, ...withComment({ ...place, ...fields, weather }, comment) };
  }
  const movement = { courseDegrees: toCourse(motion?.directionDegrees ?? 0), speedKnots: motion?.speedKnots };
  return { format, ...withComment({ ...place, ...fields, ...movement }, rest) };
}
