import { formatFrequency, type Peak, type SweepHop } from "@superhet/receiver";
import { jsonLine, localDateAndTime } from "../../terminal/text.js";

/** One hop as rtl_power writes it: in local time, and with the last value twice, as its readers expect. */
export function csvRow({ firstBinHz, binHz, levelsDbfs, transformCount }: SweepHop, time: Date): string {
  const edges = [firstBinHz, firstBinHz + levelsDbfs.length * binHz].map(Math.round);
  const values = Array.from(levelsDbfs, (level) => level.toFixed(2));
  const head = [...localDateAndTime(time), ...edges, binHz.toFixed(2), transformCount];
  return [head.join(", "), values.join(", "), values.at(-1)].join(", ");
}

export function jsonRow({ firstBinHz, binHz, levelsDbfs }: SweepHop, time: Date, simulated: boolean): string {
  const levels = Array.from(levelsDbfs, (level) => Number(level.toFixed(2)));
  return jsonLine({
    time: time.toISOString(),
    frequency: firstBinHz,
    step: binHz,
    levels,
    simulated: simulated || undefined,
  });
}

export function describePeaks(peaks: readonly Peak[]): string[] {
  if (peaks.length === 0) return ["Nothing stands 10 dB over the noise."];
  const rows = peaks.map(({ frequencyHz, levelDbfs, overNoiseDb }) => {
    const level = `${levelDbfs.toFixed(1).padStart(7)} dBFS`;
    return `${formatFrequency(frequencyHz).padStart(16)}${level}  ${overNoiseDb.toFixed(0)} dB over the noise`;
  });
  return ["Strongest signals:", ...rows];
}
