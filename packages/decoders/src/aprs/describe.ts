import type { MapFeature, MapSymbol } from "../registry/code.js";
import { KILOMETERS_PER_NAUTICAL_MILE } from "../units.js";
import type { AprsPosition, AprsReport, AprsWeather } from "./report.js";

/** The codes of the primary symbol table. */
const PRIMARY_SYMBOLS: Partial<Record<MapSymbol, string>> = {
  aircraft: "'^",
  antenna: "#&r`",
  balloon: "O",
  bicycle: "b<",
  boat: "YC",
  car: ">Pjv",
  glider: "g",
  helicopter: "X",
  house: "-y",
  person: "[",
  ship: "s",
  truck: "kuURaf",
  weather: "_W",
};
/** The codes that mean much the same in the alternate table, and under its overlays. */
const COMMON_CODES = "#&->^_ksuvOW";

function measure(value: number | undefined, unit: string, decimals: number = 0): string | undefined {
  return value === undefined ? undefined : `${value.toFixed(decimals)}${unit}`;
}

function describeWeather(weather: AprsWeather = {}): (string | undefined)[] {
  return [
    measure(weather.temperatureCelsius, " °C", 1),
    measure(weather.windSpeedMetersPerSecond, " m/s wind", 1),
    measure(weather.humidityPercent, "% humidity"),
    measure(weather.pressureHectopascals, " hPa"),
  ];
}

function describePosition(position: AprsPosition): (string | undefined)[] {
  const { latitudeDegrees: north, longitudeDegrees: east, speedKnots } = position;
  return [
    `${measure(Math.abs(north), north < 0 ? "°S" : "°N", 4)} ${measure(Math.abs(east), east < 0 ? "°W" : "°E", 4)}`,
    speedKnots ? measure(speedKnots * KILOMETERS_PER_NAUTICAL_MILE, " km/h") : undefined,
    measure(position.altitudeMeters, " m"),
    ...describeWeather(position.weather),
    position.comment,
  ];
}

function describe(report: AprsReport): (string | undefined)[] {
  switch (report.type) {
    case "position":
      return describePosition(report);
    case "object":
    case "item":
      return [report.alive ? report.name : `${report.name} (withdrawn)`, ...describePosition(report)];
    case "message":
      return [`To ${report.addressee}: ${report.text}`];
    case "ack":
    case "reject":
      return [`To ${report.addressee}: message ${report.id} ${report.type === "ack" ? "received" : "rejected"}`];
    case "status":
      return [report.text];
    case "weather":
      return [...describeWeather(report.weather), report.comment];
    case "telemetry":
      return [`Telemetry ${report.telemetry.analog.join(", ")}`, report.comment];
    case "third-party":
      return [`From ${report.source}`, ...(report.report ? describe(report.report) : [report.text])];
  }
}

/** What a report says, in plain words. */
export function describeAprs(report: AprsReport | undefined): string {
  return report ? describe(report).filter(Boolean).join(" · ") : "";
}

function symbolOf([table, code]: string): MapSymbol {
  if (table !== "/" && !COMMON_CODES.includes(code)) return "dot";
  const symbols = Object.keys(PRIMARY_SYMBOLS) as MapSymbol[];
  return symbols.find((symbol) => PRIMARY_SYMBOLS[symbol]?.includes(code)) ?? "dot";
}

/** The sender's own place, or that of the object which it reports. */
export function mapFeatureOf(source: string, report: AprsReport | undefined): MapFeature | undefined {
  if (report?.type === "third-party") return mapFeatureOf(report.source, report.report);
  if (!report || !("latitudeDegrees" in report)) return undefined;
  const { latitudeDegrees, longitudeDegrees, courseDegrees, altitudeMeters } = report;
  const isSender = report.type === "position";
  const label = isSender ? source : report.name;
  return {
    id: label,
    label,
    symbol: symbolOf(report.symbol),
    latitudeDegrees,
    longitudeDegrees,
    headingDegrees: courseDegrees,
    altitudeMeters,
    isWithdrawn: !isSender && !report.alive,
  };
}
