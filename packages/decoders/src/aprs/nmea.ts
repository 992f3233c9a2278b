import { round } from "../units.js";
import { type Angle, toCoordinates } from "./coordinates.js";
import { readTimestamp, toCourse } from "./fields.js";
import type { AprsPositionReport } from "./report.js";

const PLACE = String.raw`(?<latitude>\d{4}\.\d+,[NS]),(?<longitude>\d{5}\.\d+,[EW])`;
const TIME = String.raw`(?<time>\d{6})[\d.]*`;
const NUMBER = String.raw`\d{1,6}(?:\.\d*)?`;
/** Only sentences that claim a valid fix match. */
const SENTENCES = [
  `RMC,${TIME},A,${PLACE},(?<speed>${NUMBER})?,(?<course>${NUMBER})?,`,
  `GGA,${TIME},${PLACE},[1-9],[^,]*,[^,]*,(?<altitude>-?${NUMBER})?,`,
  `GLL,${PLACE}(?:,${TIME},A|\\*|$)`,
].map((sentence) => new RegExp(`^G[A-Z]${sentence}`));

/** Reads a raw GPS sentence, as older trackers send them. `body` follows the `$`. */
export function parseNmea(body: string): AprsPositionReport | undefined {
  const fields = SENTENCES.map((sentence) => sentence.exec(body)?.groups).find(Boolean);
  const coordinates = fields && toCoordinates(readAngle(fields.latitude), readAngle(fields.longitude));
  if (!coordinates) return undefined;
  return {
    type: "position",
    format: "nmea",
    ...coordinates,
    symbol: "//",
    courseDegrees: fields.course ? toCourse(Math.round(Number(fields.course)) || 360) : undefined,
    speedKnots: fields.speed ? Number(fields.speed) : undefined,
    altitudeMeters: fields.altitude ? round(Number(fields.altitude), 1) : undefined,
    timestamp: readTimestamp(`${fields.time}h`),
    comment: "",
  };
}

function readAngle(field: string): Angle {
  const value = Number.parseFloat(field);
  return { degrees: Math.floor(value / 100), minutes: value % 100, negative: /[SW]/.test(field) };
}
