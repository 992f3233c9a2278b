import type { DecoderCode, MapFeature, MapSymbol } from "../registry/code.js";
import { numberColumn, textColumn } from "../registry/columns.js";
import { METERS_PER_FOOT } from "../units.js";
import { createAircraftDecoder } from "./decoder.js";
import type { AircraftOptions } from "./descriptor.js";
import { jsonFilesEncoder } from "./feeds/json-files.js";
import { avrEncoder, beastEncoder } from "./feeds/raw.js";
import { sbsEncoder } from "./feeds/sbs.js";
import type { AircraftMessage } from "./message.js";
import { hexOf } from "./messages/bits.js";
import { type Aircraft, EXPIRY_SECONDS, RANGE_KM } from "./tracker.js";

/** What each emitter category is called, and its symbol if that is not an aeroplane. */
const CATEGORIES: Readonly<Record<string, readonly [name: string, symbol?: MapSymbol]>> = {
  A1: ["light"],
  A2: ["small"],
  A3: ["large"],
  A4: ["high vortex"],
  A5: ["heavy"],
  A6: ["fast"],
  A7: ["helicopter", "helicopter"],
  B1: ["glider", "glider"],
  B2: ["balloon", "balloon"],
  B3: ["parachutist", "person"],
  B4: ["ultralight", "glider"],
  B6: ["drone"],
  B7: ["spacecraft"],
  C1: ["rescue vehicle", "truck"],
  C2: ["service vehicle", "truck"],
  C3: ["obstacle", "antenna"],
  C4: ["obstacle", "antenna"],
  C5: ["obstacle", "antenna"],
};

function altitudeOf({ isOnGround, altitudeFeet, geometricAltitudeFeet }: Aircraft): number | undefined {
  return isOnGround ? 0 : (altitudeFeet ?? geometricAltitudeFeet);
}

function speedOf(aircraft: Aircraft): number | undefined {
  return aircraft.groundSpeedKnots ?? aircraft.trueAirspeedKnots ?? aircraft.indicatedAirspeedKnots;
}

function directionOf({ trackDegrees, headingDegrees }: Aircraft): number | undefined {
  return trackDegrees ?? headingDegrees;
}

function positionOf({ latitudeDegrees, longitudeDegrees }: Aircraft, places: number): string | undefined {
  if (latitudeDegrees === undefined || longitudeDegrees === undefined) return undefined;
  return `${latitudeDegrees.toFixed(places)} ${longitudeDegrees.toFixed(places)}`;
}

function remarkOn({ emergency, isOutOfRange }: Aircraft): string | undefined {
  if (emergency) return `EMERGENCY: ${emergency}`;
  return isOutOfRange ? `over ${RANGE_KM} km away: is your position right?` : undefined;
}

function toText({ bytes, aircraft }: AircraftMessage): string[] {
  const { distanceKm, bearingDegrees, climbFeetPerMinute, squawk } = aircraft;
  const figure = (value: number | undefined, unit: string): string | false =>
    value !== undefined && `${Math.round(value)}${unit}`;
  const details = [
    aircraft.isOnGround ? "on the ground" : figure(altitudeOf(aircraft), " ft"),
    figure(climbFeetPerMinute || undefined, " ft/min"),
    figure(speedOf(aircraft), " kn"),
    figure(directionOf(aircraft), "°"),
    positionOf(aircraft, 5),
    distanceKm !== undefined && `${distanceKm.toFixed(1)} km at ${figure(bearingDegrees, "°")}`,
    squawk && `squawk ${squawk}`,
    remarkOn(aircraft),
  ];
  const head = `${aircraft.address} DF${String(bytes[0] >> 3).padEnd(2)} ${(aircraft.callsign ?? "").padEnd(8)}`;
  return [`${head} ${details.filter(Boolean).join(", ")}`.trimEnd()];
}

function toMapFeature({ aircraft }: AircraftMessage): MapFeature | undefined {
  const { address, latitudeDegrees, longitudeDegrees } = aircraft;
  if (latitudeDegrees === undefined || longitudeDegrees === undefined) return undefined;
  const feet = altitudeOf(aircraft);
  return {
    id: address,
    label: aircraft.callsign ?? address,
    symbol: CATEGORIES[aircraft.category ?? ""]?.[1] ?? "aircraft",
    latitudeDegrees,
    longitudeDegrees,
    headingDegrees: directionOf(aircraft),
    altitudeMeters: feet && feet * METERS_PER_FOOT,
  };
}

export const code: DecoderCode<AircraftMessage, AircraftOptions> = {
  create: createAircraftDecoder,
  toText,
  toJson: ({ bytes, levelDbfs, aircraft }) => ({ ...aircraft, format: bytes[0] >> 3, hex: hexOf(bytes), levelDbfs }),
  columns: [
    textColumn("Address", ({ aircraft }) => aircraft.address),
    textColumn("Flight", ({ aircraft }) => aircraft.callsign),
    textColumn("Remark", ({ aircraft }) => remarkOn(aircraft)),
    {
      title: "Feet",
      text: ({ aircraft }) => (aircraft.isOnGround ? "ground" : String(altitudeOf(aircraft) ?? "")),
      value: ({ aircraft }) => altitudeOf(aircraft),
    },
    numberColumn("Knots", ({ aircraft }) => speedOf(aircraft)),
    numberColumn("Track", ({ aircraft }) => directionOf(aircraft)),
    numberColumn("km", ({ aircraft }) => aircraft.distanceKm, 1),
    numberColumn("Bearing", ({ aircraft }) => aircraft.bearingDegrees),
    textColumn("Squawk", ({ aircraft }) => aircraft.squawk),
    textColumn("Position", ({ aircraft }) => positionOf(aircraft, 3)),
    numberColumn("ft/min", ({ aircraft }) => aircraft.climbFeetPerMinute),
    textColumn("Kind", ({ aircraft }) => CATEGORIES[aircraft.category ?? ""]?.[0]),
    numberColumn("dBFS", ({ levelDbfs }) => levelDbfs),
    numberColumn("Replies", ({ aircraft }) => aircraft.replyCount),
  ],
  target: { idOf: ({ aircraft }) => aircraft.address, expirySeconds: EXPIRY_SECONDS },
  toMapFeature,
  feeds: { raw: avrEncoder, avr: avrEncoder, beast: beastEncoder, sbs: sbsEncoder, writeJson: jsonFilesEncoder },
};
