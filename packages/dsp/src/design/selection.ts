import { halfLengthOf, type LowPass, tapsOf } from "./low-pass.js";
import { kaiserWindow } from "./windows.js";

/** The only full-rate step of a channel: a symmetric low-pass, to be moved up to the channel's frequency. */
export interface Selection {
  /** Equal keys mean equal taps. */
  readonly key: string;
  readonly sampleRateHz: number;
  readonly decimation: number;
  /** The taps on each side of the middle one. */
  readonly halfLength: number;
  makeTaps(): Float32Array;
  /** The gain within the channel, if a later filter has to level it. */
  readonly gainAt?: (frequencyHz: number) => number;
}

/** Puts the bell's first side lobe 78 dB down. */
const BELL_BETA = 10.6;

export function lowPassSelection(filter: LowPass, decimation: number): Selection {
  const { sampleRateHz } = filter;
  const halfLength = halfLengthOf(filter);
  return { key: JSON.stringify(filter), sampleRateHz, decimation, halfLength, makeTaps: () => tapsOf(filter) };
}

/** Flat over the pass band of `wanted`, and stops only what would alias to within its stop band. */
export function looseSelection(wanted: LowPass, decimation: number): Selection {
  const { sampleRateHz } = wanted;
  if (decimation === 1)
    return { key: "none", sampleRateHz, decimation, halfLength: 0, makeTaps: () => Float32Array.of(1) };
  return lowPassSelection({ ...wanted, stopbandHz: sampleRateHz / decimation - wanted.stopbandHz }, decimation);
}

/**
 * Stops the same aliases with half the taps, by letting the channel droop: the taps are a bare Kaiser window.
 * Retuning it steps the amplitude slightly, so it suits only FM.
 */
export function bellSelection(wanted: LowPass, decimation: number): Selection {
  if (decimation === 1) return looseSelection(wanted, decimation);
  const { sampleRateHz } = wanted;
  // Further into its transition, the channel's filter falls faster than the bell's skirt rises.
  const guardedHz = wanted.passbandHz + (wanted.stopbandHz - wanted.passbandHz) / 5;
  const firstAliasHz = sampleRateHz / decimation - guardedHz;
  const halfLength = Math.round((Math.hypot(BELL_BETA, Math.PI) * sampleRateHz) / (2 * Math.PI * firstAliasHz));
  const window = kaiserWindow(BELL_BETA);
  const transformAt = (frequencyHz: number): number => {
    const root = Math.sqrt(BELL_BETA ** 2 - ((2 * Math.PI * frequencyHz * halfLength) / sampleRateHz) ** 2);
    return Math.sinh(root) / root;
  };
  return {
    key: `bell ${halfLength}`,
    sampleRateHz,
    decimation,
    halfLength,
    makeTaps() {
      const taps = new Float32Array(2 * halfLength + 1).map((_, index) => window(index / halfLength - 1));
      const gain = taps.reduce((sum, tap) => sum + tap, 0);
      return taps.map((tap) => tap / gain);
    },
    gainAt: (frequencyHz) => transformAt(frequencyHz) / transformAt(0),
  };
}
