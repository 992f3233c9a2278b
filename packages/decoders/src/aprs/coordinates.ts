import { round } from "../units.js";
import type { AprsPosition } from "./report.js";

export type Coordinates = Pick<AprsPosition, "latitudeDegrees" | "longitudeDegrees" | "ambiguityDigits">;

/** An angle as it is sent. */
export interface Angle {
  degrees: number;
  minutes: number;
  negative: boolean;
}

/** The size of the area left open by each number of blanked digits. */
const AMBIGUITY_MINUTES = [0, 0.1, 1, 10, 60];

/** Returns `undefined` for a place that is not on Earth. */
export function checkCoordinates(latitude: number, longitude: number): Coordinates | undefined {
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) return undefined;
  return { latitudeDegrees: round(latitude, 6), longitudeDegrees: round(longitude, 6) };
}

export function toCoordinates(latitude: Angle, longitude: Angle, ambiguityDigits: number = 0): Coordinates | undefined {
  const coordinates = checkCoordinates(toDegrees(latitude, ambiguityDigits), toDegrees(longitude, ambiguityDigits));
  return coordinates && ambiguityDigits > 0 ? { ...coordinates, ambiguityDigits } : coordinates;
}

function toDegrees({ degrees, minutes, negative }: Angle, ambiguityDigits: number): number {
  if (minutes >= 60) return Number.NaN;
  const area = AMBIGUITY_MINUTES[ambiguityDigits];
  const middle = area === 0 ? minutes : (Math.floor(minutes / area + 1e-9) + 0.5) * area;
  return (degrees + middle / 60) * (negative ? -1 : 1);
}
