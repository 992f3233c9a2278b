import { KERNELS_BASE64 } from "../generated/kernels.js";

type Kernel = (...addressesAndCounts: number[]) => number;

/** The exports of assembly/index.ts, where each is described. */
export type Kernels = Record<
  | "accumulatePower"
  | "bandPassBytes"
  | "bandPassFloats"
  | "biquad"
  | "biquadSeries"
  | "bytesToPlanes"
  | "clamp"
  | "decimate"
  | "deinterleave"
  | "demodulateSubcarrier"
  | "discriminate"
  | "fft"
  | "floatsToWords"
  | "foldBins"
  | "halve"
  | "heapBase"
  | "interleave"
  | "magnitude"
  | "measure"
  | "mix"
  | "multiply"
  | "overlapSave"
  | "peakPower"
  | "premixDecimate"
  | "ramp"
  | "resampleExact"
  | "resampleInterpolated"
  | "sanitize"
  | "stereoMatrix",
  Kernel
> & { memory: { buffer: ArrayBuffer; grow(pages: number): number } };

// Node and browsers both have these, but TypeScript declares them only with one platform's library.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

export function instantiateKernels(): Kernels {
  const text = atob(KERNELS_BASE64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
}
