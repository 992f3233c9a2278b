/** A power spectrum from `-reach` to `reach` bins, and the frequencies in it that a carrier may have. */
export interface SearchArea {
  readonly powers: Float64Array;
  readonly reach: number;
  readonly binHz: number;
  readonly rangeHz: number;
  readonly bandwidthHz: number;
}

/** Noise alone, averaged over four windows, stays under this many times its floor. */
const CARRIER_OVER_FLOOR = 12;
/** How far the sidebands of AM speech reach. */
const SIDEBAND_HZ = 3_500;
/** Further than this, a second carrier and its sidebands are outside the channel's filter anyway. */
const MAX_INTERFERER_HZ = 7_900;
const INTERFERER_POWER = { least: 1e-3, overMirror: 4, surely: 0.3 };
/** The carrier that is being followed is left only for one this much stronger. */
const HYSTERESIS = 2.5;
/** FM counts as present when its channel holds this much more than noise, as a share of the noise. */
const MIN_FM_EXCESS = 1.2;
/** A centroid that still moves after this many rounds is sliding towards a neighbour. */
const CENTROID = { rounds: 5, restHz: 50 };

/** The harmonic mean of the bins, which signals hardly raise. */
function noiseFloorOf({ powers }: SearchArea): number {
  let sum = 0;
  for (let index = 0; index < powers.length; index++) sum += 1 / (powers[index] + 1e-30);
  return powers.length / sum;
}

function powerAt({ powers, reach }: SearchArea, bin: number): number {
  return Math.abs(bin) <= reach ? powers[bin + reach] : 0;
}

/** A carrier between two bins is shared by them. */
function linePowerAt(area: SearchArea, bin: number): number {
  return powerAt(area, bin - 1) + powerAt(area, bin) + powerAt(area, bin + 1);
}

function strongestBin(area: SearchArea, lowHz: number, highHz: number): number {
  let best = Math.ceil(lowHz / area.binHz);
  for (let bin = best + 1; bin * area.binHz <= highHz; bin++) if (powerAt(area, bin) > powerAt(area, best)) best = bin;
  return best;
}

function lineHzAt(area: SearchArea, bin: number): number {
  return area.binHz * (bin + (powerAt(area, bin + 1) - powerAt(area, bin - 1)) / (linePowerAt(area, bin) + 1e-30));
}

/** How far the search may go on one side, short of the sidebands of a carrier that lies beyond the range. */
function limitHz(area: SearchArea, side: number, floor: number): number {
  const { rangeHz } = area;
  const [near, far] = [side * (rangeHz - SIDEBAND_HZ), side * (rangeHz + SIDEBAND_HZ)];
  const bin = strongestBin(area, Math.min(near, far), Math.max(near, far));
  const distanceHz = side * lineHzAt(area, bin);
  const isNeighbour = distanceHz > rangeHz && powerAt(area, bin) > CARRIER_OVER_FLOOR * floor;
  return side * (isNeighbour ? Math.max(0, distanceHz - SIDEBAND_HZ) : rangeHz + area.binHz / 2);
}

/** The strongest spectral line in range, which in AM is the carrier; NaN if there is none. */
export function findAmCarrierHz(area: SearchArea, followedHz: number): number {
  const floor = noiseFloorOf(area);
  const strongest = strongestBin(area, limitHz(area, -1, floor), limitHz(area, 1, floor));
  if (!(powerAt(area, strongest) > CARRIER_OVER_FLOOR * floor)) return Number.NaN;
  const followed = strongestBin(area, followedHz - area.binHz, followedHz + area.binHz);
  const bin = HYSTERESIS * linePowerAt(area, followed) > linePowerAt(area, strongest) ? followed : strongest;
  return Math.max(-area.rangeHz, Math.min(area.rangeHz, lineHzAt(area, bin)));
}

/** The distance to a second carrier that would whistle, or infinity. A sideband differs by having a mirror image. */
export function findInterfererDistanceHz(area: SearchArea, carrierHz: number): number {
  const carrier = Math.round(carrierHz / area.binHz);
  const carrierPower = linePowerAt(area, carrier);
  const leastPower = Math.max(3 * CARRIER_OVER_FLOOR * noiseFloorOf(area), INTERFERER_POWER.least * carrierPower);
  for (let distance = Math.ceil(SIDEBAND_HZ / area.binHz); distance * area.binHz < MAX_INTERFERER_HZ; distance++) {
    const above = linePowerAt(area, carrier + distance);
    const below = linePowerAt(area, carrier - distance);
    const power = Math.max(above, below);
    const isLone =
      power > INTERFERER_POWER.overMirror * Math.min(above, below) || power > INTERFERER_POWER.surely * carrierPower;
    if (power > leastPower && isLone) return distance * area.binHz;
  }
  return Number.POSITIVE_INFINITY;
}

/** The power above the floor, in one channel about `centerHz`, times the bin raised to `order`. */
function momentOf(area: SearchArea, floor: number, centerHz: number, order: 0 | 1): number {
  const { binHz, bandwidthHz, reach } = area;
  const last = Math.min(reach, (centerHz + bandwidthHz / 2) / binHz);
  let sum = 0;
  for (let bin = Math.max(-reach, Math.ceil((centerHz - bandwidthHz / 2) / binHz)); bin <= last; bin++) {
    sum += (area.powers[bin + reach] - floor) * (order === 0 ? 1 : bin);
  }
  return sum;
}

/** Moves a channel to the centroid of what it holds until it rests; NaN if that is noise or out of range. */
function centroidFrom(area: SearchArea, floor: number, startHz: number): number {
  let centerHz = startHz;
  for (let round = 0; round < CENTROID.rounds; round++) {
    const excess = momentOf(area, floor, centerHz, 0);
    if (!(excess > (MIN_FM_EXCESS * floor * area.bandwidthHz) / area.binHz)) return Number.NaN;
    const lastHz = centerHz;
    centerHz = (area.binHz * momentOf(area, floor, centerHz, 1)) / excess;
    if (Math.abs(centerHz - lastHz) < CENTROID.restHz && Math.abs(centerHz) <= area.rangeHz) return centerHz;
  }
  return Number.NaN;
}

/** The centroid of FM's spectrum is its mean frequency, and so its carrier; NaN if there is none in range. */
export function findFmCarrierHz(area: SearchArea, followedHz: number): number {
  const floor = noiseFloorOf(area);
  const nearbyHz = centroidFrom(area, floor, followedHz);
  if (!Number.isNaN(nearbyHz)) return nearbyHz;
  return centroidFrom(area, floor, area.binHz * strongestBin(area, -area.rangeHz, area.rangeHz));
}
