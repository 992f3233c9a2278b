// The numbers in this file are the first bit and the width of each field (ITU-R M.1371, annex 8).
import { round } from "../../units.js";
import { Fields } from "./fields.js";
import type { AisReport } from "./report.js";

type Part = Partial<AisReport>;

const STEPS_PER_DEGREE: number = 600_000;
const LONG_RANGE_STEPS_PER_DEGREE: number = 600;
/** The rate of turn is sent as this times its square root. */
const TURN_SCALE: number = 4.733;

/** Values from `limit` up mean "unknown". */
function below(limit: number, value: number, divisor: number = 1): number | undefined {
  return value < limit ? value / divisor : undefined;
}

function trimmed(text: string): string | undefined {
  return text.trimEnd() || undefined;
}

function position(longitude: number, latitude: number): Part {
  if (Math.abs(longitude) > 180 || Math.abs(latitude) > 90) return {};
  return { latitudeDegrees: round(latitude, 7), longitudeDegrees: round(longitude, 7) };
}

function fix(fields: Fields, first: number): Part {
  return {
    ...position(fields.signed(first + 1, 28) / STEPS_PER_DEGREE, fields.signed(first + 29, 27) / STEPS_PER_DEGREE),
    isAccurate: fields.flag(first),
  };
}

function motion(fields: Fields, first: number): Part {
  return {
    ...fix(fields, first + 10),
    speedKnots: below(1023, fields.unsigned(first, 10), 10),
    courseDegrees: below(3600, fields.unsigned(first + 66, 12), 10),
    headingDegrees: below(360, fields.unsigned(first + 78, 9)),
    second: below(60, fields.unsigned(first + 87, 6)),
  };
}

function turn(value: number): Part {
  if (value === -128) return {};
  if (Math.abs(value) === 127) return { fastTurn: value < 0 ? "left" : "right" };
  return { turnDegreesPerMinute: round(Math.sign(value) * (value / TURN_SCALE) ** 2, 2) };
}

function dimensions(fields: Fields, first: number): Part {
  if (fields.unsigned(first, 30) === 0) return {};
  return {
    toBowMeters: fields.unsigned(first, 9),
    toSternMeters: fields.unsigned(first + 9, 9),
    toPortMeters: fields.unsigned(first + 18, 6),
    toStarboardMeters: fields.unsigned(first + 24, 6),
  };
}

/** Month, day, hour, minute and perhaps second. */
function dayAndTime(fields: Fields, first: number, hasSecond: boolean): string | undefined {
  const month = fields.unsigned(first, 4);
  const day = fields.unsigned(first + 4, 5);
  if (month < 1 || month > 12 || day < 1) return undefined;
  const time = [fields.unsigned(first + 9, 5), fields.unsigned(first + 14, 6)];
  if (hasSecond) time.push(fields.unsigned(first + 20, 6));
  const pad = (value: number): string => String(value).padStart(2, "0");
  const isTimeKnown = time[0] < 24 && time.every((value) => value < 60);
  return `${pad(month)}-${pad(day)}${isTimeKnown ? `T${time.map(pad).join(":")}Z` : ""}`;
}

function classAPosition(fields: Fields): Part {
  return {
    ...motion(fields, 50),
    ...turn(fields.signed(42, 8)),
    navigationStatus: below(15, fields.unsigned(38, 4)),
    maneuver: fields.unsigned(143, 2) || undefined,
    hasRaim: fields.flag(148),
    radioStatus: fields.unsigned(149, 19),
  };
}

function baseStation(fields: Fields): Part {
  const year = fields.unsigned(38, 14);
  const rest = dayAndTime(fields, 52, true);
  return {
    ...fix(fields, 78),
    utc: year > 0 && year <= 9999 && rest ? `${String(year).padStart(4, "0")}-${rest}` : undefined,
    fixType: fields.unsigned(134, 4) || undefined,
    hasRaim: fields.flag(148),
    radioStatus: fields.unsigned(149, 19),
  };
}

function voyage(fields: Fields): Part {
  return {
    name: trimmed(fields.text(112, 20)),
    callSign: trimmed(fields.text(70, 7)),
    imo: fields.unsigned(40, 30) || undefined,
    shipType: fields.unsigned(232, 8) || undefined,
    ...dimensions(fields, 240),
    destination: trimmed(fields.text(302, 20)),
    eta: dayAndTime(fields, 274, false),
    draughtMeters: fields.unsigned(294, 8) / 10 || undefined,
    aisVersion: fields.unsigned(38, 2),
    fixType: fields.unsigned(270, 4) || undefined,
    isTerminalReady: !fields.flag(422),
  };
}

function rescueAircraft(fields: Fields): Part {
  return {
    ...fix(fields, 60),
    altitudeMeters: below(4095, fields.unsigned(38, 12)),
    speedKnots: below(1023, fields.unsigned(50, 10)),
    courseDegrees: below(3600, fields.unsigned(116, 12), 10),
    second: below(60, fields.unsigned(128, 6)),
    regional: fields.unsigned(134, 8),
    isTerminalReady: !fields.flag(142),
    isAssigned: fields.flag(146),
    hasRaim: fields.flag(147),
    radioStatus: fields.unsigned(148, 20),
  };
}

function classBPosition(fields: Fields): Part {
  return {
    ...motion(fields, 46),
    regional: fields.unsigned(139, 2),
    isCarrierSense: fields.flag(141),
    hasDisplay: fields.flag(142),
    hasDsc: fields.flag(143),
    hasWholeBand: fields.flag(144),
    acceptsChannelManagement: fields.flag(145),
    isAssigned: fields.flag(146),
    hasRaim: fields.flag(147),
    radioStatus: fields.unsigned(148, 20),
  };
}

function classBExtended(fields: Fields): Part {
  return {
    ...motion(fields, 46),
    name: trimmed(fields.text(143, 20)),
    shipType: fields.unsigned(263, 8) || undefined,
    ...dimensions(fields, 271),
    regional: fields.unsigned(139, 4),
    fixType: fields.unsigned(301, 4) || undefined,
    hasRaim: fields.flag(305),
    isTerminalReady: !fields.flag(306),
    isAssigned: fields.flag(307),
  };
}

function aidToNavigation(fields: Fields): Part {
  const name = fields.text(43, 20);
  return {
    ...fix(fields, 163),
    name: trimmed(name.length === 20 ? name + fields.text(272, 14) : name),
    aidType: fields.unsigned(38, 5) || undefined,
    ...dimensions(fields, 219),
    fixType: fields.unsigned(249, 4) || undefined,
    second: below(60, fields.unsigned(253, 6)),
    isOffPosition: fields.flag(259),
    regional: fields.unsigned(260, 8),
    hasRaim: fields.flag(268),
    isVirtual: fields.flag(269),
    isAssigned: fields.flag(270),
  };
}

function classBStatic(fields: Fields): Part {
  const part = fields.unsigned(38, 2);
  if (part === 0) return { part: "A", name: trimmed(fields.text(40, 20)) };
  if (part !== 1 || fields.bitCount < 168) return {};
  // A ship's own boat has an MMSI that starts with 98, and names the ship in place of its size.
  const isTender = Math.floor(fields.unsigned(8, 30) / 1e7) === 98;
  return {
    part: "B",
    callSign: trimmed(fields.text(90, 7)),
    shipType: fields.unsigned(40, 8) || undefined,
    ...(isTender ? { mothershipMmsi: fields.unsigned(132, 30) } : dimensions(fields, 132)),
    vendor: trimmed(fields.text(48, 3)),
    model: fields.unsigned(66, 4),
    serial: fields.unsigned(70, 20),
  };
}

function longRangePosition(fields: Fields): Part {
  const steps = LONG_RANGE_STEPS_PER_DEGREE;
  return {
    ...position(fields.signed(44, 18) / steps, fields.signed(62, 17) / steps),
    isAccurate: fields.flag(38),
    speedKnots: below(63, fields.unsigned(79, 6)),
    courseDegrees: below(360, fields.unsigned(85, 9)),
    navigationStatus: below(15, fields.unsigned(40, 4)),
    isDelayed: fields.flag(94),
    hasRaim: fields.flag(39),
  };
}

const LAYOUTS: Readonly<Record<number, readonly [leastBits: number, read: (fields: Fields) => Part]>> = {
  1: [168, classAPosition],
  2: [168, classAPosition],
  3: [168, classAPosition],
  4: [168, baseStation],
  5: [424, voyage],
  9: [168, rescueAircraft],
  11: [168, baseStation],
  18: [168, classBPosition],
  19: [312, classBExtended],
  21: [272, aidToNavigation],
  24: [160, classBStatic],
  27: [96, longRangePosition],
};

/** Never throws. Other types, and messages too short for theirs, give only their type and sender. */
export function parseAis(bytes: Uint8Array): AisReport {
  const fields = new Fields(bytes);
  const report = { type: fields.unsigned(0, 6), repeat: fields.unsigned(6, 2), mmsi: fields.unsigned(8, 30) };
  const layout = LAYOUTS[report.type];
  return layout && fields.bitCount >= layout[0] ? { ...report, ...layout[1](fields) } : report;
}
