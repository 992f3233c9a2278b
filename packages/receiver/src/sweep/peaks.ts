import { usualMode } from "@superhet/band-plan";

/** A signal in a spectrum. */
export interface Peak {
  /** The middle of its power. */
  frequencyHz: number;
  /** Of its strongest bin. */
  levelDbfs: number;
  overNoiseDb: number;
}

/** Bin `n` is centred on `lowHz + n × binHz`. */
export interface SpectrumAxis {
  lowHz: number;
  binHz: number;
}

/** From one bin to another, both included. */
type Bins = [first: number, last: number];

/** A bin at this level or below was not measured. */
const UNMEASURED_DBFS = -199;
const OVER_NOISE_DB = 10;
/** A dip of this much between two maxima makes them two signals. */
const VALLEY_DB = 15;
/** A maximum this much weaker than a signal, and within that signal's width of it, is one of its sidebands. */
const SIDEBAND_DB = 12;
/** An FM broadcast fills this much on each side, though a steady tone may break it into separate lines. */
const BROADCAST_REACH_HZ = 100_000;
/** Its weaker sidebands, HD Radio's among them, are centred within this. The next station is further. */
const BROADCAST_SIDEBANDS_HZ = 185_000;
/** Fewer strong bins than this within a broadcast's reach are separate carriers. */
const LEAST_BROADCAST_BINS = 5;

/** The level that a fifth of the bins lie under: the noise, even in a busy band. */
function noiseOf(levelsDbfs: Float32Array): number {
  const measured = levelsDbfs.filter((level) => level > UNMEASURED_DBFS).sort();
  return measured[Math.floor(measured.length / 5)];
}

/** The centroid of the power, as a bin. */
function centroidOf(levelsDbfs: Float32Array, [first, last]: Bins): number {
  let [power, moment] = [0, 0];
  for (let bin = first; bin <= last; bin++) {
    const binPower = 10 ** (levelsDbfs[bin] / 10) || 0;
    power += binPower;
    moment += binPower * bin;
  }
  return moment / power;
}

/** The bins of the FM broadcast that has this maximum, if there is one. Mean shift: a window moves to its centroid. */
function broadcastAround(
  levelsDbfs: Float32Array,
  top: number,
  footDbfs: number,
  axis: SpectrumAxis,
): Bins | undefined {
  if (usualMode(axis.lowHz + top * axis.binHz) !== "wfm") return undefined;
  const reach = Math.floor(BROADCAST_REACH_HZ / axis.binHz);
  const around = (bin: number): Bins => [Math.max(0, bin - reach), Math.min(levelsDbfs.length - 1, bin + reach)];
  let bins = around(top);
  for (let round = 0; round < 4; round++) bins = around(Math.round(centroidOf(levelsDbfs, bins)));
  const strongCount = levelsDbfs.subarray(bins[0], bins[1] + 1).filter((level) => level > footDbfs).length;
  return strongCount >= LEAST_BROADCAST_BINS && top >= bins[0] && top <= bins[1] ? bins : undefined;
}

/** The strongest signals of a spectrum, strongest first. Each stands 10 dB over the noise, and is listed once. */
export function findPeaks(levelsDbfs: Float32Array, axis: SpectrumAxis, maxCount: number = 10): Peak[] {
  const noiseDbfs = noiseOf(levelsDbfs);
  const tops: number[] = [];
  for (const [bin, level] of levelsDbfs.entries()) if (level >= noiseDbfs + OVER_NOISE_DB) tops.push(bin);
  tops.sort((a, b) => levelsDbfs[b] - levelsDbfs[a]);
  const isTaken = new Uint8Array(levelsDbfs.length);
  const listed: { center: number; sidebandBins: number; levelDbfs: number }[] = [];
  for (const top of tops) {
    if (listed.length === maxCount) break;
    if (isTaken[top]) continue;
    const levelDbfs = levelsDbfs[top];
    const footDbfs = Math.max(levelDbfs - VALLEY_DB, noiseDbfs + OVER_NOISE_DB / 2);
    let [first, last] = [top, top];
    while (levelsDbfs[first - 1] > footDbfs && !isTaken[first - 1]) first--;
    while (levelsDbfs[last + 1] > footDbfs && !isTaken[last + 1]) last++;
    const isSkirt = isTaken[first - 1] || isTaken[last + 1];
    const middle = centroidOf(levelsDbfs, [first, last]);
    const isSideband = listed.some(
      (other) => Math.abs(other.center - middle) <= other.sidebandBins && levelDbfs < other.levelDbfs - SIDEBAND_DB,
    );
    isTaken.fill(1, first, last + 1);
    if (isSkirt || isSideband) continue;
    const broadcast = broadcastAround(levelsDbfs, top, footDbfs, axis);
    if (broadcast) isTaken.fill(1, broadcast[0], broadcast[1] + 1);
    const sidebandBins = broadcast ? BROADCAST_SIDEBANDS_HZ / axis.binHz : 1.5 * (last - first);
    listed.push({ center: broadcast ? centroidOf(levelsDbfs, broadcast) : middle, sidebandBins, levelDbfs });
  }
  return listed.map(({ center, levelDbfs }) => ({
    frequencyHz: Math.round(axis.lowHz + center * axis.binHz),
    levelDbfs,
    overNoiseDb: levelDbfs - noiseDbfs,
  }));
}
