import { DspError } from "../errors.js";
import { Arena } from "../wasm/arena.js";
import type { Heap } from "../wasm/heap.js";

const MIN_SIZE = 8;
const MAX_SIZE = 262_144;
const MIN_KERNEL_SIZE = 16;
/** Keeps the planes from falling on the same cache sets. */
const PLANE_PADDING_BYTES = 576;

export function requireFftSize(size: number): void {
  if (size >= MIN_SIZE && size <= MAX_SIZE && Number.isInteger(Math.log2(size))) return;
  throw new DspError(`An FFT cannot have ${size} points.`, `Use a power of two from ${MIN_SIZE} to ${MAX_SIZE}.`);
}

/** See assembly/fft.ts for the layout. */
function buildTwiddles(size: number): Float32Array {
  const twiddles = new Float32Array(1.5 * size);
  for (let position = 0; position < size / 4; position++) {
    for (let power = 1, index = 24 * (position >> 2) + (position & 3); power <= 3; power++, index += 8) {
      const angle = (-2 * Math.PI * position * power) / size;
      twiddles[index] = Math.cos(angle);
      twiddles[index + 4] = Math.sin(angle);
    }
  }
  return twiddles;
}

export function twiddlesOf(arena: Arena, size: number): number {
  return arena.table(`twiddles ${size}`, () => buildTwiddles(size));
}

/** From a real plane of `size` points to its imaginary plane. */
export function planeGapBytes(size: number): number {
  return 4 * size + PLANE_PADDING_BYTES;
}

/** The gain of symmetric taps in each of `size` bins, scaled for the unscaled inverse transform. */
export function evenResponseOf(taps: Float32Array, size: number): Float32Array {
  const arena = new Arena();
  const transform = new Transform(arena, size);
  const { floats } = arena.heap;
  taps.forEach((tap, index) => {
    floats[(transform.input >>> 2) + ((index - (taps.length >> 1)) & (size - 1))] = tap / size;
  });
  const first = transform.run() >>> 2;
  const response = floats.slice(first, first + size);
  arena.dispose();
  return response;
}

/** A forward FFT on planes in the heap. Swapping the planes on the way in and out makes it an unscaled inverse. */
export class Transform {
  readonly size: number;
  /** The address of the input's real plane. Running the transform overwrites it. */
  readonly input: number;
  /** From a real plane to its imaginary plane. */
  readonly gapBytes: number;
  readonly twiddles: number;
  readonly #heap: Heap;
  readonly #kernelSize: number;

  constructor(arena: Arena, size: number) {
    this.size = size;
    this.#heap = arena.heap;
    this.#kernelSize = Math.max(size, MIN_KERNEL_SIZE);
    this.gapBytes = planeGapBytes(this.#kernelSize);
    this.input = arena.allocate(4 * this.gapBytes);
    this.twiddles = twiddlesOf(arena, this.#kernelSize);
  }

  /** Returns the address of the result's real plane. */
  run(): number {
    const { input, gapBytes } = this;
    if (this.size < this.#kernelSize) {
      this.#spread(input);
      this.#spread(input + gapBytes);
    }
    return this.#heap.kernels.fft(input, input + 2 * gapBytes, gapBytes, this.#kernelSize, this.twiddles, 0);
  }

  /** The same for interleaved input at `pairs`. The inverse's result comes with its planes swapped. */
  runOnPairs(pairs: number, isInverse: boolean): number {
    const { input, gapBytes, size } = this;
    const { kernels } = this.#heap;
    if (isInverse) kernels.deinterleave(pairs, input + gapBytes, input, size);
    else if (size < this.#kernelSize) kernels.deinterleave(pairs, input, input + gapBytes, size);
    else return kernels.fft(input, input + 2 * gapBytes, gapBytes, size, this.twiddles, pairs);
    return this.run();
  }

  /** A zero after each sample makes a transform of twice the size give the wanted one, twice over. */
  #spread(plane: number): void {
    const { floats } = this.#heap;
    const start = plane >>> 2;
    for (let index = this.size - 1; index >= 0; index--) {
      floats[start + 2 * index] = floats[start + index];
      floats[start + 2 * index + 1] = 0;
    }
  }
}
