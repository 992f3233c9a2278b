import type { IqWriterOptions } from "./iq-writer.js";
import type { Framing } from "./sample-writer.js";

/** Replaces the whole metadata file, or leaves the old one. */
export type SaveMetadata = (json: string) => void;

interface Segment {
  readonly sampleStart: number;
  lostSamples: number;
  centerHz: number | undefined;
}

const SIGMF_VERSION = "1.2.5";

/** Keeps SigMF metadata in step with the samples that were flushed. */
export class SigmfFraming implements Framing {
  readonly #save: SaveMetadata;
  readonly #options: IqWriterOptions;
  readonly #segments: Segment[];
  #savedSegments: number = 0;

  constructor(save: SaveMetadata, options: IqWriterOptions) {
    this.#save = save;
    this.#options = options;
    this.#segments = [{ sampleStart: 0, lostSamples: 0, centerHz: options.centerHz }];
  }

  noteGap(position: number, samples: number): void {
    if (samples > 0) this.#segmentAt(position).lostSamples += samples;
  }

  noteRetune(position: number, centerHz: number): void {
    if (centerHz !== this.#segments.at(-1)?.centerHz) this.#segmentAt(position).centerHz = centerHz;
  }

  checkpoint(frames: number): void {
    const count = Math.max(1, this.#segments.findLastIndex(({ sampleStart }) => sampleStart < frames) + 1);
    if (count === this.#savedSegments) return;
    this.#savedSegments = count;
    this.#save(this.#format(this.#segments.slice(0, count)));
  }

  finish(frames: number): void {
    this.checkpoint(frames);
  }

  #segmentAt(sampleStart: number): Segment {
    const last = this.#segments[this.#segments.length - 1];
    if (last.sampleStart < sampleStart) this.#segments.push({ ...last, sampleStart });
    // The first segment is saved before it has samples, so it can change after that.
    if (sampleStart === 0) this.#savedSegments = 0;
    return this.#segments[this.#segments.length - 1];
  }

  #format(segments: Segment[]): string {
    const { sampleFormat, sampleRateHz, startTime, hardware, description } = this.#options;
    const global = {
      "core:datatype": sampleFormat === "cu8" ? "cu8" : "cf32_le",
      "core:version": SIGMF_VERSION,
      "core:sample_rate": sampleRateHz,
      "core:recorder": "Superhet",
      "core:hw": hardware,
      "core:description": description,
    };
    const captures = segments.map(({ sampleStart, lostSamples, centerHz }) => {
      const globalIndex = sampleStart + lostSamples;
      return {
        "core:sample_start": sampleStart,
        "core:global_index": globalIndex,
        "core:frequency": centerHz,
        "core:datetime": startTime && new Date(startTime.getTime() + (1000 * globalIndex) / sampleRateHz),
      };
    });
    return `${JSON.stringify({ global, captures, annotations: [] }, undefined, 2)}\n`;
  }
}
