import { makeWindow } from "../design/windows.js";
import { Transform } from "../spectrum/transform.js";
import type { Arena } from "../wasm/arena.js";
import { Fifo } from "../wasm/fifo.js";
import type { Heap } from "../wasm/heap.js";

const FRAME_SECONDS = 0.016;
const FORGETTING_FACTOR = 0.85;
const MULTIPLEX = { audioHz: 15_000, pilotHz: 19_000, subcarrierHz: 38_000, deemphasisHz: 3_200 };
const MIN_PILOT_DEVIATION_HZ = 2_500;
/** Bins that differ by less than this factor in power hold the programme, which both signals share. */
const LEAST_POWER_RATIO = 2;

/**
 * Tells which of two versions of one FM broadcast sounds cleaner. Distortion and noise fill the gaps in the
 * programme's spectrum, so it sums, over the audible bins of the two multiplexes that clearly differ, the de-emphasised
 * amplitude that the second has lost and the amplitude that it has gained.
 */
export class DistortionComparator {
  /** The two signals, as complex samples. */
  readonly first: Fifo;
  readonly second: Fifo;
  removed = 0;
  added = 0;
  /** Whether the stereo difference was compared too. */
  hasStereo = false;
  readonly #heap: Heap;
  readonly #sampleRateHz: number;
  readonly #isStereo: boolean;
  readonly #transform: Transform;
  readonly #window: number;
  readonly #powers: Float64Array = new Float64Array(2);

  constructor(arena: Arena, sampleRateHz: number, isStereo: boolean) {
    const size = 2 ** Math.round(Math.log2(FRAME_SECONDS * sampleRateHz));
    this.#heap = arena.heap;
    this.#sampleRateHz = sampleRateHz;
    this.#isStereo = isStereo;
    this.first = new Fifo(arena, 2);
    this.second = new Fifo(arena, 2);
    this.#transform = new Transform(arena, size);
    // Scaled so that a sine's bin reads its amplitude.
    this.#window = arena.table(`comparator window ${size}`, () => makeWindow("hann", size).map((x) => (2 * x) / size));
  }

  reset(): void {
    this.removed = this.added = 0;
    this.first.consume(this.first.length);
    this.second.consume(this.second.length);
  }

  /** Call after appending the same number of frames to both signals. */
  run(): void {
    const { size, input, gapBytes } = this.#transform;
    if (this.first.length <= size) return;
    this.#demodulate(this.first, input);
    this.#demodulate(this.second, input + gapBytes);
    const spectrum = this.#transform.run();
    const binHz = this.#sampleRateHz / size;
    this.removed *= FORGETTING_FACTOR;
    this.added *= FORGETTING_FACTOR;
    for (let bin = 2; bin * binHz < MULTIPLEX.audioHz; bin++) this.#compare(spectrum, bin, bin * binHz);
    if (!this.#isStereo) return;
    this.#readPowers(spectrum, Math.round(MULTIPLEX.pilotHz / binHz));
    this.hasStereo = Math.max(this.#powers[0], this.#powers[1]) > MIN_PILOT_DEVIATION_HZ ** 2;
    if (!this.hasStereo) return;
    const subcarrierBin = Math.round(MULTIPLEX.subcarrierHz / binHz);
    const reachBins = Math.floor(MULTIPLEX.audioHz / binHz);
    for (let bin = -reachBins; bin <= reachBins; bin++) this.#compare(spectrum, subcarrierBin + bin, bin * binHz);
  }

  #demodulate(signal: Fifo, target: number): void {
    const { kernels } = this.#heap;
    const { size } = this.#transform;
    kernels.discriminate(signal.head(0), signal.head(1), target, size, this.#sampleRateHz / (2 * Math.PI), 0);
    kernels.multiply(target, this.#window, target, size);
    signal.consume(size);
  }

  /** One complex transform holds both real spectra: they are its even and odd parts. */
  #readPowers(spectrum: number, bin: number): void {
    const { floats } = this.#heap;
    const real = spectrum >>> 2;
    const imaginary = (spectrum + this.#transform.gapBytes) >>> 2;
    const mirror = this.#transform.size - bin;
    const a = floats[real + bin];
    const b = floats[imaginary + bin];
    this.#powers[0] = (a + floats[real + mirror]) ** 2 + (b - floats[imaginary + mirror]) ** 2;
    this.#powers[1] = (a - floats[real + mirror]) ** 2 + (b + floats[imaginary + mirror]) ** 2;
  }

  #compare(spectrum: number, bin: number, audioHz: number): void {
    this.#readPowers(spectrum, bin);
    const first = this.#powers[0];
    const second = this.#powers[1];
    const change = (Math.sqrt(second) - Math.sqrt(first)) / Math.sqrt(1 + (audioHz / MULTIPLEX.deemphasisHz) ** 2);
    if (second > LEAST_POWER_RATIO * first) this.added += change;
    else if (first > LEAST_POWER_RATIO * second) this.removed -= change;
  }
}
