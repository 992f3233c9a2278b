import type { ControlCommand, SpectrumRequest } from "../protocol/commands.js";
import type { SourceState, Spectrum } from "../protocol/events.js";
import type { FrequencyRange, HardwareSettings } from "../protocol/settings.js";

/** Interleaved I and Q: unsigned bytes with zero at 127.5, or floats with full scale at 1. */
export type Samples = Uint8Array | Float32Array;
export type SampleFormat = "cu8" | "cf32";

export interface Block {
  /** Valid only until the next block is asked for. */
  samples: Samples;
  centerHz: number;
  sampleRateHz: number;
  /** Of the first sample, from the start of the stream; lost samples count. */
  timeSeconds: number;
  /** Samples lost just before this block. */
  lostSamples: number;
  /** False when the block may hold samples of an earlier tuning. */
  settled: boolean;
}

export interface BlockOptions {
  /** Aborting ends the blocks quietly. */
  signal?: AbortSignal;
  /**
   * How long a live source's blocks should be, up to 0.5. Short ones settle sooner after a retune; long ones wake the
   * process less often. A function is asked again and again, about half a second ahead.
   */
  blockSeconds?: number | (() => number);
  /** A recording pauses at its end instead of ending, so that it can be played again. */
  holdAtEnd?: boolean;
  /** Called when the source has changed its own state, as adaptive gain does. */
  onChange?(): void;
}

export type PlaybackChange = Omit<Extract<ControlCommand, { type: "playback.set" }>, "type">;

/** Samples that can be read in any order. Positions count samples. */
export interface Past {
  readonly format: SampleFormat;
  readonly sampleRateHz: number;
  /** The held position nearest to a time. */
  positionAt(timeSeconds: number): number;
  timeAt(position: number): number;
  /** The next block from `position` toward `limit`, valid until the next read; nothing if it is not held. */
  read(position: number, limit: number): Block | undefined | Promise<Block | undefined>;
}

export interface SourcePast extends Past {
  spectrumAt(timeSeconds: number, request: SpectrumRequest): Promise<Spectrum>;
}

export interface Source {
  readonly state: SourceState;
  readonly format: SampleFormat;
  /** It runs by its own clock and waits for no one: a radio, or a recording that is `paced`. */
  readonly realTime: boolean;
  /** What the user should know about the input, such as that a file is cut short. It may grow during reading. */
  readonly warnings?: readonly string[];
  /** Every band that a recording visits. */
  readonly bands?: readonly FrequencyRange[];
  /** One loop at a time. */
  blocks(options?: BlockOptions): AsyncIterable<Block>;
  /**
   * @internal Before `blocks`, from the start of the source: fills `room` with the next cu8, if that can be done at
   * once and its centre and timing hold no news.
   */
  readAtOnce?(room: Uint8Array): boolean;
  /** @internal All of a recording that can seek, which is more than a history holds. */
  openPast?(): Promise<SourcePast>;
  configure?(settings: Partial<HardwareSettings>): Promise<void>;
  setPlayback?(change: PlaybackChange): void;
  /** For a dongle that was lost: opens the same one again. It fails while that is away. */
  reopen?(settings: HardwareSettings | undefined): Promise<Source>;
  close(): Promise<void>;
}

export function formatOf(samples: Samples): SampleFormat {
  return samples instanceof Uint8Array ? "cu8" : "cf32";
}

export function allocateSamples(format: SampleFormat, sampleCount: number): Samples {
  return format === "cu8" ? new Uint8Array(2 * sampleCount) : new Float32Array(2 * sampleCount);
}

export function secondsOf({ samples, sampleRateHz }: Block): number {
  return samples.length / 2 / sampleRateHz;
}

/** Ends the blocks after exactly `durationSeconds` of samples. */
export async function* limitDuration(blocks: AsyncIterable<Block>, durationSeconds: number): AsyncIterable<Block> {
  let leftSeconds = durationSeconds;
  for await (const block of blocks) {
    const leftSamples = Math.round(leftSeconds * block.sampleRateHz);
    if (2 * leftSamples <= block.samples.length) {
      yield { ...block, samples: block.samples.subarray(0, 2 * leftSamples) };
      return;
    }
    leftSeconds -= secondsOf(block);
    yield block;
  }
}
