import type { ChannelSettings } from "../protocol/settings.js";

const AIRBAND = { lowHz: 108e6, highHz: 137e6, spacingHz: 25_000 };

/** Ground stations that share a 25 kHz airband channel send up to 8 kHz off it, so there AFC is on unless refused. */
export function usesAfcByDefault({ frequencyHz, mode }: Pick<ChannelSettings, "frequencyHz" | "mode">): boolean {
  const isAirband = frequencyHz >= AIRBAND.lowHz && frequencyHz <= AIRBAND.highHz;
  return mode === "am" && isAirband && Math.round(frequencyHz) % AIRBAND.spacingHz === 0;
}
