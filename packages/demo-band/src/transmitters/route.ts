/** The middle and radius of a circle, which is followed clockwise, or the other way at a negative speed. */
export type Route = readonly [latitude: number, longitude: number, radiusMiles: number, knots: number];

export interface Fix {
  readonly latitude: number;
  readonly longitude: number;
  /** From the circle's middle. */
  readonly bearingRadians: number;
  readonly courseDegrees: number;
}

/** Where a craft is at a time. By default the longitude picks where on the circle it starts, so that each differs. */
export function fixOn(route: Route, seconds: number, startRadians: number = 1000 * route[1]): Fix {
  const [latitude, longitude, radiusMiles, knots] = route;
  const bearingRadians = startRadians + (knots * seconds) / 3600 / (radiusMiles || 1);
  // A nautical mile is a minute of latitude.
  const radiusDegrees = radiusMiles / 60;
  const course = (bearingRadians * 180) / Math.PI + (knots < 0 ? 270 : 90);
  return {
    latitude: latitude + radiusDegrees * Math.cos(bearingRadians),
    longitude: longitude + (radiusDegrees * Math.sin(bearingRadians)) / Math.cos((latitude * Math.PI) / 180),
    bearingRadians,
    courseDegrees: ((course % 360) + 360) % 360,
  };
}
