import type { Recording } from "@superhet/iq-files";
import { SpectrumAnalyser } from "../processing/spectrum-analyser.js";
import type { SpectrumRequest } from "../protocol/commands.js";
import type { Spectrum } from "../protocol/events.js";
import { recordingBlockAt } from "./recording-block.js";
import { allocateSamples, type Block, type SampleFormat, type SourcePast } from "./source.js";

/** Any moment of a recording, read through a handle of its own so that playing is not disturbed. */
export class RecordingPast implements SourcePast {
  readonly format: SampleFormat;
  readonly sampleRateHz: number;
  readonly #recording: Recording;
  readonly #analyser: SpectrumAnalyser;
  /** A recording takes one read at a time. */
  #lastRead: Promise<unknown> = Promise.resolve();

  constructor(recording: Recording) {
    this.format = recording.deliveredFormat;
    this.sampleRateHz = recording.sampleRateHz;
    this.#recording = recording;
    this.#analyser = new SpectrumAnalyser(this);
  }

  positionAt(timeSeconds: number): number {
    return Math.max(0, Math.min(Math.round(timeSeconds * this.sampleRateHz), this.#recording.sampleCount ?? 0));
  }

  timeAt(position: number): number {
    return position / this.sampleRateHz;
  }

  read(position: number, limit: number): Promise<Block | undefined> {
    const reading = this.#lastRead.then(async () => {
      const samples = allocateSamples(this.format, limit - position);
      this.#recording.seek(position);
      const length = await this.#recording.read(samples);
      return length > 0 ? recordingBlockAt(this.#recording, position, samples.subarray(0, length)) : undefined;
    });
    this.#lastRead = Promise.allSettled([reading]);
    return reading;
  }

  /** Near the start, where too few samples come before the moment, the first ones stand for it. */
  async spectrumAt(timeSeconds: number, request: SpectrumRequest): Promise<Spectrum> {
    const length = this.#analyser.lengthFor(request);
    const position = this.positionAt(timeSeconds);
    const end = Math.max(position, length);
    const blocks: Block[] = [];
    for (let next = end - length; next < end; ) {
      const block = await this.read(next, end);
      if (!block) break;
      blocks.push(block);
      next += block.samples.length / 2;
    }
    return this.#analyser.measure(request, { position: end, timeSeconds: this.timeAt(position) }, blocks);
  }

  async close(): Promise<void> {
    await this.#recording.close();
    this.#analyser.dispose();
  }
}
