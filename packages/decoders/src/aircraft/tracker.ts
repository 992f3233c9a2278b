// Gathers each aircraft's replies into what is known of it now.
import type { Position } from "../registry/options.js";
import { round } from "../units.js";
import { courseBetween } from "./geodesy.js";
import { Locator } from "./locator.js";
import type { Emergency, Readings, Report } from "./messages/report.js";
import { VELOCITY_TYPE_CODE } from "./messages/squitter.js";

export interface Aircraft extends Readings {
  /** Six hex digits, after `~` if they are not an ICAO address. */
  address: string;
  replyCount: number;
  emergency?: Emergency;
  isClimbGeometric?: boolean;
  latitudeDegrees?: number;
  longitudeDegrees?: number;
  /** When that position was heard, from the start of the stream. */
  positionSeconds?: number;
  /** From the receiver, if its position was given. */
  distanceKm?: number;
  bearingDegrees?: number;
  /** It gives a position too far away to be heard from, which suggests that the receiver's own is wrong. */
  isOutOfRange?: boolean;
}

/** An aircraft, or a reading that changes in flight, is forgotten when it has not been heard for this long. */
export const EXPIRY_SECONDS: number = 60;
/** Many times what one antenna can hear. Past it, the aircraft that was heard first is forgotten. */
export const MOST_AIRCRAFT: number = 4096;
/** The radio horizon of an airliner, seen from a high mountain. */
export const RANGE_KM: number = 700;

export const EMERGENCY_SQUAWKS: ReadonlyMap<string | undefined, Emergency> = new Map([
  ["7500", "unlawful interference"],
  ["7600", "no radio"],
  ["7700", "general"],
]);

/** For this long, a position on the surface outweighs a status that says airborne. */
const SURFACE_SECONDS: number = 20;
const LEAP_FEET: number = 1000;
const NEVER: number = Number.NEGATIVE_INFINITY;

// Readings that go stale together. Every aircraft has every key, which makes it several times cheaper to copy.
const NO_MOTION = {
  groundSpeedKnots: undefined,
  trackDegrees: undefined,
  headingDegrees: undefined,
  indicatedAirspeedKnots: undefined,
  trueAirspeedKnots: undefined,
  climbFeetPerMinute: undefined,
  isClimbGeometric: undefined,
};
const NO_POSITION = {
  latitudeDegrees: undefined,
  longitudeDegrees: undefined,
  positionSeconds: undefined,
  distanceKm: undefined,
  bearingDegrees: undefined,
  isOutOfRange: undefined,
};
const NO_OTHERS = {
  callsign: undefined,
  category: undefined,
  squawk: undefined,
  emergency: undefined,
  isOnGround: undefined,
  altitudeFeet: undefined,
  geometricAltitudeFeet: undefined,
};

function isNear(feet: number, otherFeet: number | undefined): boolean {
  return otherFeet === undefined || Math.abs(feet - otherFeet) <= LEAP_FEET;
}

class Track {
  readonly aircraft: Aircraft;
  readonly locator: Locator = new Locator();
  /** When each was last heard. */
  readonly seconds: Record<
    "reply" | "altitude" | "geometric" | "motion" | "position" | "surface" | "emergency",
    number
  > = {
    reply: NEVER,
    altitude: NEVER,
    geometric: NEVER,
    motion: NEVER,
    position: NEVER,
    surface: NEVER,
    emergency: NEVER,
  };
  #lastSquawk: string | undefined;
  #lastFeet: number | undefined;

  constructor(address: string) {
    this.aircraft = { address, ...NO_OTHERS, ...NO_MOTION, ...NO_POSITION, replyCount: 0 };
  }

  /**
   * A reply with its address over its parity is now and then another aircraft's, garbled. So unless it comes in a
   * squitter, a new squawk or a leap in altitude must be heard twice running.
   */
  take(report: Report, now: number): void {
    const { aircraft, seconds } = this;
    const { readings, cpr } = report;
    seconds.reply = now;
    aircraft.replyCount++;
    aircraft.callsign = readings.callsign ?? aircraft.callsign;
    aircraft.category = readings.category ?? aircraft.category;
    // A transponder with no ground switch always calls itself airborne.
    if (cpr) seconds.surface = cpr.isSurface ? now : NEVER;
    aircraft.isOnGround = now - seconds.surface < SURFACE_SECONDS || (readings.isOnGround ?? aircraft.isOnGround);
    this.#takeAltitude(report, now);
    this.#takeSquawk(report, now);
    if (report.typeCode === VELOCITY_TYPE_CODE || cpr?.isSurface) this.#takeMotion(report, now);
  }

  place(position: Position, receiver: Position | undefined, now: number): void {
    const { aircraft } = this;
    const course = receiver && courseBetween(receiver, position);
    this.seconds.position = now;
    if (course && course.distanceKm > RANGE_KM) {
      Object.assign(aircraft, NO_POSITION, { isOutOfRange: true });
      return;
    }
    aircraft.isOutOfRange = undefined;
    aircraft.latitudeDegrees = round(position[0], 6);
    aircraft.longitudeDegrees = round(position[1], 6);
    aircraft.positionSeconds = now;
    aircraft.distanceKm = course && round(course.distanceKm, 1);
    aircraft.bearingDegrees = course && round(course.bearingDegrees, 1) % 360;
  }

  forgetBefore(oldest: number): void {
    const { aircraft, seconds } = this;
    if (seconds.altitude < oldest) aircraft.altitudeFeet = undefined;
    if (seconds.geometric < oldest) aircraft.geometricAltitudeFeet = undefined;
    if (seconds.motion < oldest) Object.assign(aircraft, NO_MOTION);
    if (seconds.position < oldest) Object.assign(aircraft, NO_POSITION);
    if (seconds.emergency < oldest) aircraft.emergency = undefined;
  }

  #takeAltitude({ readings, typeCode, geometricAboveBarometricFeet }: Report, now: number): void {
    const { aircraft } = this;
    const { altitudeFeet: feet, geometricAltitudeFeet } = readings;
    if (feet !== undefined) {
      const isCredible = typeCode !== undefined || isNear(feet, aircraft.altitudeFeet) || isNear(feet, this.#lastFeet);
      if (isCredible) aircraft.altitudeFeet = feet;
      this.#lastFeet = feet;
      this.seconds.altitude = now;
    }
    if (geometricAltitudeFeet !== undefined) aircraft.geometricAltitudeFeet = geometricAltitudeFeet;
    else if (geometricAboveBarometricFeet !== undefined && aircraft.altitudeFeet !== undefined) {
      aircraft.geometricAltitudeFeet = aircraft.altitudeFeet + geometricAboveBarometricFeet;
    } else return;
    this.seconds.geometric = now;
  }

  #takeSquawk({ readings: { squawk }, typeCode, emergency }: Report, now: number): void {
    if (squawk === undefined && emergency === undefined) return;
    const { aircraft } = this;
    const hadEmergencySquawk = EMERGENCY_SQUAWKS.has(aircraft.squawk);
    if (squawk !== undefined) {
      if (typeCode !== undefined || squawk === (this.#lastSquawk ?? squawk)) aircraft.squawk = squawk;
      this.#lastSquawk = squawk;
    }
    const declared = (emergency === "none" ? undefined : emergency) ?? EMERGENCY_SQUAWKS.get(aircraft.squawk);
    if (declared) this.seconds.emergency = now;
    if (declared || emergency === "none" || hadEmergencySquawk) aircraft.emergency = declared;
  }

  /** Each such message tells the whole motion, so what it leaves out is no longer known. */
  #takeMotion({ readings, isClimbGeometric }: Report, now: number): void {
    const { aircraft } = this;
    this.seconds.motion = now;
    aircraft.groundSpeedKnots = readings.groundSpeedKnots;
    aircraft.trackDegrees = readings.trackDegrees;
    aircraft.headingDegrees = readings.headingDegrees;
    aircraft.indicatedAirspeedKnots = readings.indicatedAirspeedKnots;
    aircraft.trueAirspeedKnots = readings.trueAirspeedKnots;
    aircraft.climbFeetPerMinute = readings.climbFeetPerMinute;
    aircraft.isClimbGeometric = readings.climbFeetPerMinute === undefined ? undefined : isClimbGeometric;
  }
}

export class AircraftTracker {
  readonly #tracks: Map<string, Track> = new Map();
  readonly #receiver: Position | undefined;
  /** Stands in for the receiver's position as the reference for aircraft on the ground. */
  #latestPosition: Position | undefined;
  #sweptSeconds: number = 0;

  constructor(receiver?: Position) {
    this.#receiver = receiver;
  }

  get size(): number {
    return this.#tracks.size;
  }

  /** Returns all that is now known of the sender, as a copy. */
  take(report: Report, seconds: number): Aircraft {
    if (Math.abs(seconds - this.#sweptSeconds) >= 1) this.#sweep(seconds);
    const track = this.#tracks.get(report.address) ?? this.#add(report.address);
    track.take(report, seconds);
    const nearby = this.#receiver ?? this.#latestPosition;
    const position = report.cpr && track.locator.locate(report.cpr, seconds, track.aircraft.groundSpeedKnots, nearby);
    if (position) {
      track.place(position, this.#receiver, seconds);
      this.#latestPosition = position;
    }
    return { ...track.aircraft };
  }

  #sweep(seconds: number): void {
    this.#sweptSeconds = seconds;
    for (const [address, track] of this.#tracks) {
      const silentSeconds = seconds - track.seconds.reply;
      // Time runs back when a recording is rewound or looped.
      if (silentSeconds > EXPIRY_SECONDS || silentSeconds < 0) this.#tracks.delete(address);
      else track.forgetBefore(seconds - EXPIRY_SECONDS);
    }
  }

  #add(address: string): Track {
    if (this.#tracks.size >= MOST_AIRCRAFT) {
      const [earliest] = this.#tracks.keys();
      this.#tracks.delete(earliest);
    }
    const track = new Track(address);
    this.#tracks.set(address, track);
    return track;
  }
}
