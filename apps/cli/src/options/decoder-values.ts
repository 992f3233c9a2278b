import type { Position } from "@superhet/decoders/registry";
import { InvalidArgumentError } from "commander";
import { type Address, parseAddress } from "../network/address.js";

/** `writeJson` is `--write-json`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** `LAT,LON` in degrees, as a map copies them: `52.3, -4.76` or `52.3°N 4.76°W`. */
export function position(text: string): Position {
  const degrees = String.raw`([+-]?\d+(?:\.\d+)?)\s*°?\s*`;
  const pattern = new RegExp(String.raw`^${degrees}([NS]?)\s*[,;\s]\s*${degrees}([EW]?)$`);
  const [, north, side, east, half] = pattern.exec(text.trim().toUpperCase().replaceAll("−", "-")) ?? [];
  const [latitude, longitude] = [Number(north) * (side === "S" ? -1 : 1), Number(east) * (half === "W" ? -1 : 1)];
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return [latitude, longitude];
  throw new InvalidArgumentError("Give the latitude and longitude in degrees, such as 52.31,4.76 or -33.9,151.2.");
}

export function address(text: string): Address {
  const parsed = parseAddress(text);
  if (parsed) return parsed;
  throw new InvalidArgumentError("Give HOST:PORT, such as 127.0.0.1:10110.");
}
