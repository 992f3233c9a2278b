import { formatFrequency, type SweepSettings } from "@superhet/receiver";

const LISTED_PEAKS = 10;
const LEAST_PROMINENCE_DB = 10;

export interface Peak {
  frequencyHz: number;
  levelDbfs: number;
  overNoiseDb: number;
}

/** The strongest signals, strongest first. A run of bins well above the median is one signal. */
export function findPeaks(levelsDbfs: Float32Array, { lowHz, binHz }: SweepSettings): Peak[] {
  const measuredDbfs = levelsDbfs.filter(Number.isFinite).sort();
  const noiseDbfs = measuredDbfs[measuredDbfs.length >> 1];
  const peaks: Peak[] = [];
  let current: Peak | undefined;
  levelsDbfs.forEach((levelDbfs, bin) => {
    const candidate = { frequencyHz: lowHz + bin * binHz, levelDbfs, overNoiseDb: levelDbfs - noiseDbfs };
    if (current && candidate.overNoiseDb < LEAST_PROMINENCE_DB / 2) current = undefined;
    else if (current && levelDbfs > current.levelDbfs) Object.assign(current, candidate);
    else if (!current && candidate.overNoiseDb >= LEAST_PROMINENCE_DB) {
      current = candidate;
      peaks.push(current);
    }
  });
  return peaks.sort((a, b) => b.levelDbfs - a.levelDbfs).slice(0, LISTED_PEAKS);
}

export function describePeaks(peaks: readonly Peak[]): string[] {
  if (peaks.length === 0) return [`Nothing stands ${LEAST_PROMINENCE_DB} dB over the noise.`];
  const rows = peaks.map(({ frequencyHz, levelDbfs, overNoiseDb }) => {
    const level = `${levelDbfs.toFixed(1).padStart(7)} dBFS`;
    return `${formatFrequency(frequencyHz).padStart(16)}${level}  ${overNoiseDb.toFixed(0)} dB over the noise`;
  });
  return ["Strongest signals:", ...rows];
}
