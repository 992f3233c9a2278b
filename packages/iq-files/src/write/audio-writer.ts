import { RecordingError } from "../errors.js";
import { checkTuning } from "../limits.js";
import { type SampleStream, SampleWriter } from "./sample-writer.js";
import type { ByteSink } from "./sink.js";
import { WavFraming } from "./wav-framing.js";

export interface AudioWriterOptions {
  /**
   * 16-bit WAV, or bare s16le. Default: `raw` for `-`, for names ending in .raw, .s16 or .pcm, and for two channels
   * (I and Q) under .cs16; otherwise `wav`.
   */
  container?: "wav" | "raw";
  sampleRateHz: number;
  /** 1 or 2. */
  channelCount: number;
}

export interface AudioWriter {
  /** Samples written so far to each channel. */
  readonly sampleCount: number;
  /**
   * Writes interleaved samples: floats, clipped to ±1, or 16-bit values as they are. The array is free for reuse at once.
   * Awaiting gives backpressure; without it, order is kept and `close` reports any failure.
   */
  write(samples: Float32Array | Int16Array): Promise<void>;
  /** Completes the file. Call it after a failure too. */
  close(): Promise<void>;
}

export function checkAudioOptions(options: AudioWriterOptions): void {
  checkTuning(options);
  if (options.channelCount !== 1 && options.channelCount !== 2) {
    throw new RecordingError("bad-option", `Audio cannot have ${options.channelCount} channels.`, "Give 1 or 2.");
  }
}

export function writeAudioTo(
  sink: ByteSink,
  { container, sampleRateHz, channelCount }: AudioWriterOptions,
): AudioWriter {
  const stream: SampleStream = { type: "s16", channelCount, sampleRateHz };
  const writer = new SampleWriter(sink, stream, container === "raw" ? undefined : new WavFraming(sink, stream));
  return {
    get sampleCount(): number {
      return writer.frames;
    },
    write: (samples: Float32Array | Int16Array): Promise<void> => writer.write(samples),
    close: (): Promise<void> => writer.close(),
  };
}
