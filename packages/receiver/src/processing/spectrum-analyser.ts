import { PowerSpectrum } from "@superhet/dsp";
import type { SpectrumRequest } from "../protocol/commands.js";
import { emptySpectrum } from "../protocol/empty-spectrum.js";
import type { Spectrum } from "../protocol/events.js";
import { OUTSIDE_DBFS } from "../protocol/levels.js";
import { LIMITS } from "../protocol/limits.js";
import type { History } from "./history.js";

const FFT_SIZES = { least: 256, most: 262_144 };
/** A longer transform would blur what changes. */
const LONGEST_FFT_SECONDS = 0.4;
/** Short transforms are averaged over this long, about one frame of a display, or this many samples. */
const AVERAGE = { seconds: 0.03, samples: 65_536 };

interface Transform {
  analyser: PowerSpectrum;
  levelsDbfs: Float32Array;
  /** Where the samples behind `levelsDbfs` end. */
  position: number;
}

/** Answers requests for any part of the band, with an FFT as long as the zoom calls for. Listeners share results. */
export class SpectrumAnalyser {
  readonly #history: History;
  readonly #transforms: Map<number, Transform> = new Map();

  constructor(history: History) {
    this.#history = history;
  }

  /** The spectrum of the samples just before `position`. */
  measure(request: SpectrumRequest, position: number): Spectrum {
    const history = this.#history;
    const { id, lowHz, highHz } = request;
    const binCount = Math.min(Math.floor(request.binCount), LIMITS.spectrumBins);
    const binHz = (highHz - lowHz) / binCount;
    if (!(binCount > 0 && binHz > 0)) return emptySpectrum(request);
    const size = this.#sizeFor(binHz);
    const transform = this.#transformAt(size, position);
    if (!transform) return emptySpectrum(request);

    const fftBinHz = history.sampleRateHz / size;
    const firstBin = size / 2 + (lowHz - history.markAt(transform.position - 1).centerHz) / fftBinHz;
    const levelsDbfs = rebin(transform.levelsDbfs, firstBin, binHz / fftBinHz, binCount);
    return { id, lowHz, highHz, timeSeconds: history.timeAt(position), levelsDbfs };
  }

  dispose(): void {
    for (const { analyser } of this.#transforms.values()) analyser.dispose();
  }

  #sizeFor(binHz: number): number {
    const { sampleRateHz } = this.#history;
    const wanted = 2 ** Math.ceil(Math.log2(sampleRateHz / binHz));
    const longest = 2 ** Math.floor(Math.log2(sampleRateHz * LONGEST_FFT_SECONDS));
    return Math.max(FFT_SIZES.least, Math.min(wanted, longest, FFT_SIZES.most));
  }

  #transformAt(size: number, position: number): Transform | undefined {
    const history = this.#history;
    const averagedSamples = Math.min(AVERAGE.samples, AVERAGE.seconds * history.sampleRateHz);
    const length = size * Math.max(1, Math.floor(averagedSamples / size));
    if (position - length < history.oldest) return undefined;
    const transform = this.#transforms.get(size) ?? {
      analyser: new PowerSpectrum({ size, format: history.format }),
      levelsDbfs: new Float32Array(size),
      position: Number.NEGATIVE_INFINITY,
    };
    this.#transforms.set(size, transform);
    // A transform of nearly the same samples would show nothing new.
    if (Math.abs(position - transform.position) < length / 4) return transform;

    transform.analyser.reset();
    for (let next = position - length; next < position; ) {
      const block = history.read(next, position);
      if (!block) return undefined;
      transform.analyser.write(block.samples);
      next += block.samples.length / 2;
    }
    transform.analyser.readAverage(transform.levelsDbfs);
    transform.position = position;
    return transform;
  }
}

/** Bin `i` of the result spans `first + i × step` onward, in source bins. Peaks survive shrinking. */
function rebin(source: Float32Array, first: number, step: number, count: number): Float32Array {
  const result = new Float32Array(count).fill(OUTSIDE_DBFS);
  const last = source.length - 1;
  for (let index = 0; index < count; index++) {
    const middle = first + (index + 0.5) * step;
    if (middle < 0 || middle > source.length) continue;
    if (step < 1) {
      const below = Math.min(Math.floor(middle), last - 1);
      result[index] = source[below] + (source[below + 1] - source[below]) * Math.min(1, middle - below);
      continue;
    }
    const from = Math.max(0, Math.min(last, Math.ceil(middle - step / 2)));
    const to = Math.min(last, Math.max(from, Math.ceil(middle + step / 2) - 1));
    for (let bin = from; bin <= to; bin++) result[index] = Math.max(result[index], source[bin]);
  }
  return result;
}
