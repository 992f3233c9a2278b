import { checkTuning } from "../limits.js";
import { asFloats } from "../samples/encode.js";
import { type SampleStream, SampleWriter } from "./sample-writer.js";
import { type SaveMetadata, SigmfFraming } from "./sigmf-framing.js";
import type { ByteSink } from "./sink.js";
import { WavFraming } from "./wav-framing.js";

export interface IqWriterOptions {
  /** In Node, the path's extension decides by default. */
  container?: "raw" | "sigmf" | "wav";
  /** The format of the samples to come. SigMF and WAV store it; a `raw` file is always cu8, with floats rounded. */
  sampleFormat: "cu8" | "cf32";
  sampleRateHz: number;
  centerHz?: number;
  /** When the first sample was taken. */
  startTime?: Date;
  /** The receiver that was used. Only SigMF stores it. */
  hardware?: string;
  /** Only SigMF stores it. */
  description?: string;
}

export interface IqWriter {
  /** Samples written so far. */
  readonly sampleCount: number;
  /**
   * Writes whole samples, I before Q: floats, or the bytes of `sampleFormat`. The array is free for reuse at once.
   * Awaiting gives backpressure; without it, order is kept and `close` reports any failure.
   */
  write(samples: Uint8Array | Float32Array): Promise<void>;
  /** Notes that samples were lost before the next `write`. Only SigMF can store this. */
  noteGap(samples: number): void;
  /** Notes that the next `write` has another centre. Only SigMF can store this. */
  noteRetune(centerHz: number): void;
  /** Completes the file. Call it after a failure too. */
  close(): Promise<void>;
}

export type IqOutput =
  { container: "raw" | "wav"; sink: ByteSink } | { container: "sigmf"; sink: ByteSink; saveMetadata: SaveMetadata };

export function writeIqTo(output: IqOutput, options: IqWriterOptions): IqWriter {
  const { sink, container } = output;
  const takesFloats = options.sampleFormat === "cf32";
  const type = takesFloats && container !== "raw" ? "f32" : "u8";
  const stream: SampleStream = { type, channelCount: 2, sampleRateHz: options.sampleRateHz };
  const sigmf = container === "sigmf" ? new SigmfFraming(output.saveMetadata, options) : undefined;
  const writer = new SampleWriter(sink, stream, container === "wav" ? new WavFraming(sink, stream, options) : sigmf);
  return {
    get sampleCount(): number {
      return writer.frames;
    },
    write(samples: Uint8Array | Float32Array): Promise<void> {
      const isFloatBytes = takesFloats && samples.BYTES_PER_ELEMENT === 1;
      if (isFloatBytes && samples.length % 8 !== 0)
        throw new RangeError("A cf32 sample has 8 bytes: write whole ones.");
      return writer.write(isFloatBytes ? asFloats(samples as Uint8Array) : samples);
    },
    noteGap(samples: number): void {
      if (!Number.isSafeInteger(samples) || samples < 0) throw new RangeError(`${samples} is not a count of samples.`);
      sigmf?.noteGap(writer.frames, samples);
    },
    noteRetune(centerHz: number): void {
      checkTuning({ centerHz });
      sigmf?.noteRetune(writer.frames, centerHz);
    },
    close: (): Promise<void> => writer.close(),
  };
}
