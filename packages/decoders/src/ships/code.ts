import type { DecoderCode, FeedEncoder, MapFeature } from "../registry/code.js";
import { numberColumn, textColumn } from "../registry/columns.js";
import { ShipDecoder } from "./decoder.js";
import type { ShipOptions } from "./descriptor.js";
import { kindOf, statusOf, symbolOf } from "./kinds.js";
import type { ShipMessage } from "./message.js";
import { NmeaEncoder } from "./messages/nmea.js";
import { parseAis } from "./messages/parse.js";
import { POSITION_SECONDS } from "./tracker.js";

/** Slower than this, a course over the ground is mostly noise. */
const LEAST_KNOTS_FOR_COURSE: number = 0.5;

/** The leading zeros of a coast station's are part of it. */
function formatMmsi(mmsi: number): string {
  return String(mmsi).padStart(9, "0");
}

function toText({ bytes, channel, ship }: ShipMessage): string[] {
  const report = parseAis(bytes);
  const { latitudeDegrees, longitudeDegrees, speedKnots, courseDegrees, callSign, destination } = report;
  const details = [
    ship?.name,
    ship && kindOf(ship),
    latitudeDegrees !== undefined && `${latitudeDegrees.toFixed(5)} ${longitudeDegrees?.toFixed(5)}`,
    speedKnots !== undefined && `${speedKnots.toFixed(1)} kn`,
    courseDegrees !== undefined && `${Math.round(courseDegrees)}°`,
    statusOf(report),
    callSign && `call sign ${callSign}`,
    destination && `bound for ${destination}`,
  ];
  const head = `${formatMmsi(report.mmsi)} ${channel} type ${String(report.type).padEnd(2)}`;
  return [`${head}  ${details.filter(Boolean).join(", ")}`.trimEnd()];
}

function toJson({ bytes, channel, levelDbfs, errorPpm, ship }: ShipMessage): object {
  const report = parseAis(bytes);
  return { ...report, name: report.name ?? ship?.name, kind: ship && kindOf(ship), channel, levelDbfs, errorPpm };
}

function toMapFeature({ ship }: ShipMessage): MapFeature | undefined {
  if (ship?.latitudeDegrees === undefined || ship.longitudeDegrees === undefined) return undefined;
  const isMoving = (ship.speedKnots ?? 0) >= LEAST_KNOTS_FOR_COURSE;
  return {
    id: formatMmsi(ship.mmsi),
    label: ship.name ?? formatMmsi(ship.mmsi),
    symbol: symbolOf(ship),
    latitudeDegrees: ship.latitudeDegrees,
    longitudeDegrees: ship.longitudeDegrees,
    headingDegrees: ship.headingDegrees ?? (isMoving ? ship.courseDegrees : undefined),
    altitudeMeters: ship.altitudeMeters,
  };
}

function nmeaFeed(lineEnd: string): () => FeedEncoder<ShipMessage> {
  return () => {
    const encoder = new NmeaEncoder();
    return { encode: ({ message }) => encoder.encode(message.bytes, message.channel).join(lineEnd) + lineEnd };
  };
}

export const code: DecoderCode<ShipMessage, ShipOptions> = {
  create: (context, emit) => new ShipDecoder(context, emit),
  toText,
  toJson,
  columns: [
    textColumn("MMSI", ({ ship }) => ship && formatMmsi(ship.mmsi)),
    textColumn("Name", ({ ship }) => ship?.name),
    numberColumn("Knots", ({ ship }) => ship?.speedKnots, 1),
    numberColumn("Course", ({ ship }) => ship?.courseDegrees),
    numberColumn("Latitude", ({ ship }) => ship?.latitudeDegrees, 4),
    numberColumn("Longitude", ({ ship }) => ship?.longitudeDegrees, 4),
    textColumn("Kind", ({ ship }) => ship && kindOf(ship)),
    textColumn("Status", ({ ship }) => ship && statusOf(ship)),
    textColumn("Destination", ({ ship }) => ship?.destination),
    textColumn("Call sign", ({ ship }) => ship?.callSign),
    numberColumn("Length (m)", ({ ship }) => ship?.lengthMeters),
    numberColumn("dBFS", ({ levelDbfs }) => levelDbfs),
  ],
  identity: ({ bytes, channel }) => `${channel}${bytes.join()}`,
  target: { idOf: ({ ship }) => ship && formatMmsi(ship.mmsi), expirySeconds: POSITION_SECONDS },
  toMapFeature,
  feeds: { nmea: nmeaFeed("\n"), udp: nmeaFeed("\r\n"), tcp: nmeaFeed("\r\n") },
};
