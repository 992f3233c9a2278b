import { PowerSpectrum } from "@superhet/dsp";
import type { SpectrumRequest } from "../protocol/commands.js";
import { emptySpectrum } from "../protocol/empty-spectrum.js";
import type { Spectrum } from "../protocol/events.js";
import { OUTSIDE_DBFS } from "../protocol/levels.js";
import { LIMITS, LONGEST_FFT_SECONDS } from "../protocol/limits.js";
import type { Block, Past } from "../sources/source.js";

const FFT_SIZES = { least: 256, most: 262_144 };
/** Short transforms are averaged over this long, about one frame of a display, or this many samples. */
const AVERAGE = { seconds: 0.03, samples: 65_536 };

interface Transform {
  analyser: PowerSpectrum;
  power: Float32Array;
  /** Where the samples behind `power` end. */
  position: number;
  centerHz: number;
}

/** Answers requests for any part of the band, with an FFT as long as the zoom calls for. Listeners share results. */
export class SpectrumAnalyser {
  readonly #stream: Pick<Past, "format" | "sampleRateHz">;
  readonly #transforms: Map<number, Transform> = new Map();

  constructor(stream: Pick<Past, "format" | "sampleRateHz">) {
    this.#stream = stream;
  }

  /** How many samples it takes to answer a request. */
  lengthFor(request: SpectrumRequest): number {
    const size = this.#sizeFor(request);
    const averagedSamples = Math.min(AVERAGE.samples, AVERAGE.seconds * this.#stream.sampleRateHz);
    return size * Math.max(1, Math.floor(averagedSamples / size));
  }

  /** `blocks` are the `lengthFor` samples just before `end`. They are not read if the answer is known. */
  measure(request: SpectrumRequest, end: { position: number; timeSeconds: number }, blocks: Iterable<Block>): Spectrum {
    const { id, lowHz, highHz } = request;
    const { binCount, binHz } = binsOf(request);
    const transform = binCount > 0 && binHz > 0 && this.#transformAt(request, end.position, blocks);
    if (!transform) return emptySpectrum(request);

    const size = transform.power.length;
    const fftBinHz = this.#stream.sampleRateHz / size;
    const firstBin = size / 2 + (lowHz - transform.centerHz) / fftBinHz;
    const levelsDbfs = rebin(transform.power, firstBin, binHz / fftBinHz, binCount);
    return { id, lowHz, highHz, timeSeconds: end.timeSeconds, levelsDbfs };
  }

  dispose(): void {
    for (const { analyser } of this.#transforms.values()) analyser.dispose();
    this.#transforms.clear();
  }

  #sizeFor(request: SpectrumRequest): number {
    const { sampleRateHz } = this.#stream;
    const wanted = 2 ** Math.ceil(Math.log2(sampleRateHz / binsOf(request).binHz)) || 0;
    const longest = 2 ** Math.floor(Math.log2(sampleRateHz * LONGEST_FFT_SECONDS));
    return Math.max(FFT_SIZES.least, Math.min(wanted, longest, FFT_SIZES.most));
  }

  #transformAt(request: SpectrumRequest, position: number, blocks: Iterable<Block>): Transform | undefined {
    const size = this.#sizeFor(request);
    const length = this.lengthFor(request);
    const transform = this.#transforms.get(size) ?? {
      analyser: new PowerSpectrum({ size, format: this.#stream.format }),
      power: new Float32Array(size),
      position: Number.NEGATIVE_INFINITY,
      centerHz: 0,
    };
    this.#transforms.set(size, transform);
    // A transform of nearly the same samples would show nothing new.
    if (Math.abs(position - transform.position) < length / 4) return transform;

    const { analyser } = transform;
    analyser.reset();
    let centerHz = 0;
    for (const block of blocks) {
      analyser.write(block.samples);
      centerHz = block.centerHz;
    }
    if (analyser.frameCount * size < length) return undefined;
    analyser.readAveragePower(transform.power);
    return Object.assign(transform, { position, centerHz });
  }
}

function binsOf({ lowHz, highHz, binCount: asked }: SpectrumRequest): { binCount: number; binHz: number } {
  const binCount = Math.min(Math.floor(asked), LIMITS.spectrumBins);
  return { binCount, binHz: (highHz - lowHz) / binCount };
}

/**
 * Bin `i` of the result spans `first + i × step` onward, in bins of `power`. Peaks survive shrinking. Only the result is
 * turned into dBFS: when zoomed in, the logarithms of a whole transform would cost more than the transform does.
 */
function rebin(power: Float32Array, first: number, step: number, count: number): Float32Array {
  const result = new Float32Array(count).fill(OUTSIDE_DBFS);
  const last = power.length - 1;
  for (let index = 0; index < count; index++) {
    const middle = first + (index + 0.5) * step;
    if (middle < 0 || middle > power.length) continue;
    if (step < 1) {
      const below = Math.min(Math.floor(middle), last - 1);
      const slope = Math.log10(power[below + 1] / power[below]);
      result[index] = 10 * (Math.log10(power[below]) + slope * Math.min(1, middle - below));
      continue;
    }
    const from = Math.max(0, Math.min(last, Math.ceil(middle - step / 2)));
    const to = Math.min(last, Math.max(from, Math.ceil(middle + step / 2) - 1));
    let strongest = 0;
    for (let bin = from; bin <= to; bin++) strongest = Math.max(strongest, power[bin]);
    result[index] = Math.max(OUTSIDE_DBFS, 10 * Math.log10(strongest));
  }
  return result;
}
