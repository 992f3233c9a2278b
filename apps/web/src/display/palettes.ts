import { clamp } from "../math/range.js";
import type { LevelScale } from "./level-scale.js";
import { DB_PER_STEP, LOWEST_DBFS } from "./waterfall-rows.js";

/** Each grows steadily lighter, so that strength reads the same with any kind of colour vision. */
export const PALETTES = {
  ocean: ["05080f", "0a1633", "11306e", "1858a8", "1f8fc4", "5cc6c8", "e8dc7a", "fffbe8"],
  ember: ["05060c", "1d0f3d", "521668", "8f2769", "cb4649", "f0801f", "f7c53c", "fdfcc0"],
  forest: ["070a0f", "2b1650", "3b4585", "2c708e", "21988a", "4cbf6c", "aadb32", "fdf06a"],
  grey: ["06080b", "ffffff"],
} as const;

export type PaletteName = keyof typeof PALETTES;

/** Red, green, blue and alpha for each of the 256 levels that a waterfall row can hold. */
export function colorTable(name: PaletteName, scale: LevelScale): Uint8Array {
  const stops = PALETTES[name].map((hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
  const table = new Uint8Array(256 * 4);
  for (let step = 0; step < 256; step++) {
    const strength = (LOWEST_DBFS + step * DB_PER_STEP - scale.lowDbfs) / (scale.highDbfs - scale.lowDbfs);
    const position = (step === 0 ? 0 : clamp(strength, 0, 1)) * (stops.length - 1);
    const below = Math.min(Math.floor(position), stops.length - 2);
    const color = stops[below].map((part, index) => part + (position - below) * (stops[below + 1][index] - part));
    table.set([...color.map(Math.round), 255], step * 4);
  }
  return table;
}
