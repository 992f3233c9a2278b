import { METERS_PER_FOOT, round } from "../units.js";
import { checkCoordinates } from "./coordinates.js";
import { readBase91, readText } from "./fields.js";
import type { AprsPosition } from "./report.js";
import { readCompressedTelemetry } from "./telemetry.js";

const TELEMETRY = /\|((?:[!-{]{2}){2,7})\|/;
const ALTITUDE = /\/A=(-\d{5}|\d{6})/;
/** The "DAO" extension: a datum letter, whose case tells the coding, and a further digit of each coordinate. */
const EXTRA_PRECISION = /!(?:[A-Z]([\d ]{2})|[a-z]([ -{]{2}))!/;

/** Completes a position with its comment, and moves the data that comments carry into their fields. */
export function withComment(bare: Omit<AprsPosition, "comment">, text: string): AprsPosition {
  const position = { ...bare };
  const comment = text
    .replace(TELEMETRY, (_, digits: string) => {
      position.telemetry = readCompressedTelemetry(digits);
      return "";
    })
    .replace(ALTITUDE, (_, feet: string) => {
      position.altitudeMeters = round(Number(feet) * METERS_PER_FOOT, 1);
      return "";
    })
    .replace(EXTRA_PRECISION, (_, decimal: string | undefined, base91: string) => {
      if (position.ambiguityDigits) return "";
      const [latitude, longitude] = [...(decimal ?? base91)].map((digit) => {
        if (digit === " ") return 0;
        return decimal ? Number(digit) / 10 : readBase91(digit) / 91;
      });
      Object.assign(
        position,
        checkCoordinates(refine(position.latitudeDegrees, latitude), refine(position.longitudeDegrees, longitude)),
      );
      return "";
    });
  return { ...position, comment: readText(comment) };
}

function refine(degrees: number, hundredthsOfMinute: number): number {
  return degrees + (degrees < 0 ? -hundredthsOfMinute : hundredthsOfMinute) / 6000;
}
