const UNITS: readonly (readonly [number, string])[] = [
  [1e6, "M"],
  [1e3, "k"],
  [1, ""],
];

/** The multiplier and its prefix that suit a frequency. Radio people say 1090 MHz, so there is no G. */
export function unitOf(valueHz: number): readonly [number, string] {
  return UNITS.find(([size]) => Math.abs(valueHz) >= size) ?? [1, ""];
}

/** As people type it, to the hertz: `96.3M`, `198k`. */
export function formatShortFrequency(frequencyHz: number): string {
  const [size, prefix] = unitOf(frequencyHz);
  return `${Math.round(frequencyHz) / size}${prefix || "Hz"}`;
}

export function formatSampleRate(sampleRateHz: number): string {
  const [size, prefix] = unitOf(sampleRateHz);
  return `${Number((sampleRateHz / size).toFixed(3))} ${prefix}S/s`;
}

/** `0:07`, `12:30`, `1:02:03`. */
export function formatDuration(durationSeconds: number): string {
  const whole = Math.max(0, Math.floor(durationSeconds));
  const [hours, minutes, seconds] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const pad = (value: number): string => String(value).padStart(2, "0");
  return hours > 0 ? `${hours}:${pad(minutes)}:${pad(seconds)}` : `${minutes}:${pad(seconds)}`;
}

export function formatSize(bytes: number): string {
  const [size, prefix] = bytes >= 1e9 ? [1e9, "G"] : unitOf(bytes);
  return `${Number((bytes / size).toPrecision(3))} ${prefix}B`;
}

export function formatAge(ageSeconds: number): string {
  if (ageSeconds < 1) return "now";
  if (ageSeconds < 120) return `${Math.round(ageSeconds)} s ago`;
  return ageSeconds < 7200 ? `${Math.round(ageSeconds / 60)} min ago` : `${Math.round(ageSeconds / 3600)} h ago`;
}

/** With a true minus sign, and none before a zero. */
export function formatSigned(value: number, decimals: number = 0): string {
  return (Math.round(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals).replace("-", "−");
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
