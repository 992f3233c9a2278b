import type { Selection } from "../design/selection.js";
import type { Arena } from "../wasm/arena.js";
import type { Intake } from "../wasm/intake.js";
import type { Lane } from "../wasm/lane.js";
import { type BandPass, ByteBandPass, FloatBandPass } from "./band-pass.js";

/** The most input frames that a selector needs before the one that it is centred on. */
export function historyOf({ halfLength }: Selection): number {
  return halfLength + 4;
}

/** How many outputs the intake has the samples for, from the one centred on `nextFrame`. */
export function outputsReady(intake: Intake, { halfLength, decimation }: Selection, nextFrame: number): number {
  return Math.max(0, Math.ceil((intake.endFrame - halfLength - nextFrame) / decimation));
}

/**
 * Cuts a band out of an intake and decimates it: y[m] = sum of h[k] exp(-j w k) x[m decimation + k].
 * The band is left at its aliased frequency, so that the oscillator which brings it to 0 Hz runs at the lower rate.
 */
export class BandSelector {
  /** The input frame on which the next output is centred. */
  nextFrame: number;
  centerHz: number;
  /** It does no mixing. */
  readonly premixedHz: number = 0;
  readonly selection: Selection;
  readonly #arena: Arena;
  readonly #intake: Intake;
  /** Made on first use: a channel that the channeliser serves never needs it. */
  #filter: BandPass | undefined;
  #filterCenterHz: number = Number.NaN;

  constructor(arena: Arena, intake: Intake, selection: Selection, centerHz: number, firstFrame: number) {
    this.#arena = arena;
    this.#intake = intake;
    this.selection = selection;
    this.centerHz = centerHz;
    this.nextFrame = firstFrame;
  }

  tune(centerHz: number): void {
    this.centerHz = centerHz;
  }

  run(output: Lane): void {
    const intake = this.#intake;
    const count = outputsReady(intake, this.selection, this.nextFrame);
    if (count === 0) return;
    this.#filter ??= new (intake.format === "cu8" ? ByteBandPass : FloatBandPass)(this.#arena, intake, this.selection);
    if (this.#filterCenterHz !== this.centerHz) {
      this.#filterCenterHz = this.centerHz;
      this.#filter.tune((2 * Math.PI * this.centerHz) / this.selection.sampleRateHz);
    }
    output.reserve(count);
    this.#filter.apply(this.nextFrame, output, count);
    output.commit(count);
    this.nextFrame += count * this.selection.decimation;
  }
}
