import type { SampleFormat, ValueType } from "./samples/encoding.js";

export type Container = "raw" | "wav" | "rf64" | "sigmf" | "sigmf-archive" | "sdriq";

/** What the user knows better than the recording does. */
export interface Overrides {
  sampleRateHz?: number;
  centerHz?: number;
  /** A {@link SampleFormat} or a SigMF datatype, in any letter case. */
  format?: string;
  swapIq?: boolean;
}

/** A stretch of a recording without a retune or a gap. It lasts until the next one. */
export interface Capture {
  readonly sampleStart: number;
  readonly centerHz: number | undefined;
  readonly startTime: Date | undefined;
  /** Samples that were lost just before this capture. */
  readonly gapSamples: number;
}

/** What a file holds. Whatever it does not say is undefined. */
export interface RecordingInfo {
  /** The path or file name as given. Like all text from outside, escape it before showing it. */
  readonly name: string;
  readonly kind: "iq" | "audio";
  readonly container: Container;
  /** As stored: `cs16` for IQ, `s16` for audio. */
  readonly format: SampleFormat | ValueType | undefined;
  /** Values stored for each instant. I and Q count as two. */
  readonly channelCount: number;
  readonly sampleRateHz: number | undefined;
  /** At the start. See `captures` for retunes. */
  readonly centerHz: number | undefined;
  /** Undefined for a pipe. */
  readonly sampleCount: number | undefined;
  readonly durationSeconds: number | undefined;
  readonly startTime: Date | undefined;
  /** At least one, and the first starts at sample 0. Only SigMF has more. */
  readonly captures: readonly Capture[];
  /** Flaws that were worked around, as sentences. Reading may add to them, so look again at the end. */
  readonly warnings: readonly string[];
}

interface OpenFile extends RecordingInfo {
  readonly sampleRateHz: number;
  /** The sample that the next `read` starts with. */
  readonly position: number;
  /** Values so far that were NaN, infinite or beyond 10^12, and were replaced by 0. */
  readonly invalidValues: number;
  /** Moves to a sample, or to the nearer end if it is outside. Throws `not-seekable` for a pipe. */
  seek(sample: number): void;
  /** Releases the file. A pending `read` and all later ones give 0. */
  close(): Promise<void>;
}

/** An open IQ recording. */
export interface Recording extends OpenFile {
  readonly kind: "iq";
  readonly format: SampleFormat;
  /** What `read` puts in a Uint8Array: the bytes of a cu8 file untouched, and any other file as cf32. */
  readonly deliveredFormat: "cu8" | "cf32";
  /**
   * Reads whole samples, I before Q, and returns how many *elements of `target`* it filled: 0 only at the end.
   * A Float32Array always gets floats, with full scale at 1; a Uint8Array gets the bytes of `deliveredFormat`.
   *
   * It may fill less than `target`: a pipe gives what has arrived, and no read spans two captures. Await each read
   * before the next. A file in Node is read synchronously, so a long loop should yield to the event loop at times.
   */
  read(target: Uint8Array | Float32Array): Promise<number>;
  /**
   * Fills all of `target` with cu8 if that takes no waiting and no conversion, as for most of a cu8 file in Node.
   * Otherwise it returns false, and `read` goes on from the same place.
   */
  readAtOnce(target: Uint8Array): boolean;
  /** Returns `centerHz`, or throws the `unknown-center` error that asks for it. */
  requireCenterHz(): number;
}

/** An open audio file. */
export interface AudioRecording extends OpenFile {
  readonly kind: "audio";
  readonly format: ValueType;
  /** Reads the first channel, with full scale at 1, and returns how many samples that was: 0 only at the end. */
  read(target: Float32Array): Promise<number>;
}
