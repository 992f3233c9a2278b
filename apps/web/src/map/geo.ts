// A spherical Earth, which is within 0.5% of the true one.

export type Position = readonly [latitudeDegrees: number, longitudeDegrees: number];

/** Web Mercator: from 0 to 1 eastwards from 180° W, and from 0 to 1 southwards from 85° N. */
export interface WorldPoint {
  x: number;
  y: number;
}

const EARTH_RADIUS_KM = 6371.0088;
const MOST_LATITUDE_DEGREES = 85.0511;
const RADIANS = Math.PI / 180;
const { sin, cos, asin, atan2, atanh, sqrt, min, max } = Math;

export function project([latitude, longitude]: Position): WorldPoint {
  const north = max(-MOST_LATITUDE_DEGREES, min(latitude, MOST_LATITUDE_DEGREES)) * RADIANS;
  return { x: longitude / 360 + 0.5, y: 0.5 - atanh(sin(north)) / (2 * Math.PI) };
}

/** The same meridian, named by the longitude that is nearest to another. It may lie past ±180°. */
export function longitudeNear(longitude: number, otherLongitude: number): number {
  return longitude + 360 * Math.round((otherLongitude - longitude) / 360);
}

/** The haversine formula. */
export function distanceKm(from: Position, to: Position): number {
  const haversine = (degrees: number): number => sin((degrees * RADIANS) / 2) ** 2;
  const sum = haversine(to[0] - from[0]) + cos(from[0] * RADIANS) * cos(to[0] * RADIANS) * haversine(to[1] - from[1]);
  return 2 * EARTH_RADIUS_KM * asin(min(1, sqrt(sum)));
}

/** Where a great circle leads. The longitude goes on past ±180°, so that a ring of such points stays in one piece. */
export function destination([latitude, longitude]: Position, bearingDegrees: number, rangeKm: number): Position {
  const [north, bearing, arc] = [latitude * RADIANS, bearingDegrees * RADIANS, rangeKm / EARTH_RADIUS_KM];
  const sinNorth = sin(north) * cos(arc) + cos(north) * sin(arc) * cos(bearing);
  const east = atan2(sin(bearing) * sin(arc) * cos(north), cos(arc) - sin(north) * sinNorth);
  return [asin(sinNorth) / RADIANS, longitude + east / RADIANS];
}

/** Reads `53.55, 9.99` or `33.9°S 151.2°E`. */
export function parsePosition(text: string): Position | undefined {
  const degrees = String.raw`([-+−]?\d+(?:[.,]\d+)?)\s*°?\s*`;
  const match = new RegExp(String.raw`^${degrees}([NS])?(?:\s*[,;]\s*|\s+)${degrees}([EW])?$`, "i").exec(text.trim());
  if (!match) return undefined;
  const read = (digits: string, side: string = ""): number =>
    Number(digits.replace("−", "-").replace(",", ".")) * (/[SW]/i.test(side) ? -1 : 1);
  const [latitude, longitude] = [read(match[1], match[2]), read(match[3], match[4])];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? [latitude, longitude] : undefined;
}
