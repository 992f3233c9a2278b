import { noiseFloorDbfs } from "../display/level-scale.js";
import type { Curve } from "../display/trace.js";
import { frequencyAt } from "../math/range.js";

export interface Peak {
  frequencyHz: number;
  levelDbfs: number;
}

const OVER_NOISE_DB = 10;
/** A dip of this much between two summits makes them two signals. */
const VALLEY_DB = 15;
/** A summit this much weaker than a signal, and within its own width of it, is one of its sidebands. */
const SIDEBAND_DB = 12;

/** The strongest signals of a curve, strongest first. Each is placed at the middle of its power. */
export function findPeaks({ range, levelsDbfs }: Curve, maxCount: number): Peak[] {
  const thresholdDbfs = (noiseFloorDbfs(levelsDbfs) ?? 0) + OVER_NOISE_DB;
  const summits = Array.from(levelsDbfs.keys())
    .filter((bin) => levelsDbfs[bin] > thresholdDbfs)
    .sort((first, second) => levelsDbfs[second] - levelsDbfs[first]);
  const isTaken = new Uint8Array(levelsDbfs.length);
  const shadowsDbfs = new Float32Array(levelsDbfs.length).fill(thresholdDbfs);
  const peaks: Peak[] = [];
  for (const summit of summits) {
    if (peaks.length === maxCount) break;
    if (isTaken[summit]) continue;
    const levelDbfs = levelsDbfs[summit];
    const footDbfs = Math.max(levelDbfs - VALLEY_DB, thresholdDbfs - OVER_NOISE_DB / 2);
    let [first, last] = [summit, summit];
    while (levelsDbfs[first - 1] > footDbfs && !isTaken[first - 1]) first--;
    while (levelsDbfs[last + 1] > footDbfs && !isTaken[last + 1]) last++;
    const isSkirtOfStronger = isTaken[first - 1] || isTaken[last + 1];
    isTaken.fill(1, first, last + 1);
    if (isSkirtOfStronger || levelDbfs < shadowsDbfs[summit]) continue;
    const width = last - first;
    shadowsDbfs.fill(levelDbfs - SIDEBAND_DB, Math.max(0, first - width), last + width + 1);
    let [power, moment] = [0, 0];
    for (let bin = first; bin <= last; bin++) {
      const binPower = 10 ** (levelsDbfs[bin] / 10);
      power += binPower;
      moment += binPower * (bin + 0.5);
    }
    peaks.push({ frequencyHz: frequencyAt(range, moment / power / levelsDbfs.length), levelDbfs });
  }
  return peaks;
}

/** The strongest of `findPeaks` that is within reach of a frequency. */
export function peakNear(peaks: readonly Peak[], frequencyHz: number, reachHz: number): Peak | undefined {
  return peaks.find((peak) => Math.abs(peak.frequencyHz - frequencyHz) <= reachHz);
}
