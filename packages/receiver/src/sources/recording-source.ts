import type { Recording } from "@superhet/iq-files";
import type { SourceState } from "../protocol/events.js";
import type { FrequencyRange } from "../protocol/settings.js";
import { sleep } from "../sleep.js";
import { wholeBand } from "../tuning.js";
import { captureAt, recordingBlockAt } from "./recording-block.js";
import type { RecordingPast } from "./recording-past.js";
import {
  allocateSamples,
  type Block,
  type BlockOptions,
  type PlaybackChange,
  type SampleFormat,
  type Source,
} from "./source.js";

/** Large enough for the work on each block to outweigh its handling. */
const FAST_BLOCK_SAMPLES = 262_144;
const PACED_BLOCK_SECONDS = { usual: 0.02, most: 0.1 };
/** Reading a file never waits, so timers and signals are let in this often. */
const BREATH_INTERVAL_MS = 50;
/** After a longer hold-up, playing resumes from there rather than rushing to catch up. */
const MAX_LATENESS_MS = 500;
/** A pipe may be fed by a radio whose clock is a little ahead of ours, and must not back up. */
const PIPE_SPEED = 1.0005;

export interface RecordingOptions {
  /** Play in real time, as for a speaker, rather than as fast as the reader goes. */
  paced?: boolean;
}

/** A file or a pipe of IQ samples. */
export class RecordingSource implements Source {
  readonly format: SampleFormat;
  readonly realTime: boolean;
  readonly #recording: Recording;
  readonly #centerHz: number;
  readonly openPast: (() => Promise<RecordingPast>) | undefined;
  #past: Promise<RecordingPast> | undefined;
  #paused = false;
  #loop = false;
  #samplesReadAtOnce = 0;
  #seekSample: number | undefined;
  #changed: AbortController = new AbortController();

  /** Opens a recording, and closes it if it cannot be used. `open` is called again if its past is asked for. */
  static async open(open: () => Promise<Recording>, options: RecordingOptions): Promise<RecordingSource> {
    const recording = await open();
    try {
      return new RecordingSource(recording, open, options);
    } catch (error) {
      await recording.close();
      throw error;
    }
  }

  private constructor(recording: Recording, open: () => Promise<Recording>, { paced = false }: RecordingOptions) {
    this.format = recording.deliveredFormat;
    this.realTime = paced;
    this.#recording = recording;
    this.#centerHz = recording.requireCenterHz();
    const openPast = async (): Promise<RecordingPast> =>
      new (await import("./recording-past.js")).RecordingPast(await open());
    this.openPast = recording.sampleCount === undefined ? undefined : () => (this.#past ??= openPast());
  }

  get state(): SourceState {
    const { name, sampleRateHz, durationSeconds, startTime, position } = this.#recording;
    return {
      kind: "file",
      label: name,
      simulated: false,
      centerHz: captureAt(this.#recording, position).centerHz ?? this.#centerHz,
      sampleRateHz,
      startTimeMs: startTime?.getTime(),
      playback: { durationSeconds, paused: this.#paused, loop: this.#loop },
    };
  }

  get warnings(): readonly string[] {
    const { warnings, invalidValues } = this.#recording;
    return invalidValues > 0
      ? [...warnings, `${invalidValues} values were not finite numbers, and were read as 0.`]
      : warnings;
  }

  get bands(): FrequencyRange[] {
    const { captures, sampleRateHz } = this.#recording;
    const centers = new Set(captures.map(({ centerHz }) => centerHz ?? this.#centerHz));
    return Array.from(centers, (centerHz) => wholeBand({ centerHz, sampleRateHz }));
  }

  setPlayback({ timeSeconds, paused, loop }: PlaybackChange): void {
    const { sampleRateHz, sampleCount, position } = this.#recording;
    this.#paused = paused ?? this.#paused;
    if (sampleCount !== undefined) {
      this.#loop = loop ?? this.#loop;
      if (timeSeconds !== undefined) this.#seekSample = Math.round(timeSeconds * sampleRateHz);
      else if (paused === false && position >= sampleCount) this.#seekSample = 0;
    }
    this.#changed.abort();
  }

  readAtOnce(room: Uint8Array): boolean {
    const { captures, position } = this.#recording;
    const isUntouched = position === this.#samplesReadAtOnce && this.#seekSample === undefined && !this.#paused;
    if (!isUntouched || captures.length > 1 || captures[0].gapSamples > 0) return false;
    const isFilled = this.#recording.readAtOnce(room);
    this.#samplesReadAtOnce = this.#recording.position;
    return isFilled;
  }

  async *blocks({
    signal,
    holdAtEnd = false,
    blockSeconds = PACED_BLOCK_SECONDS.usual,
  }: BlockOptions = {}): AsyncIterable<Block> {
    const recording = this.#recording;
    const { sampleRateHz } = recording;
    const isPipe = recording.sampleCount === undefined;
    const mostSamples = this.realTime ? Math.ceil(PACED_BLOCK_SECONDS.most * sampleRateHz) : FAST_BLOCK_SAMPLES;
    const whole = allocateSamples(this.format, mostSamples);
    // Closing is the only way to end a read that waits on a pipe.
    const interrupt = (): void => (isPipe ? void recording.close() : this.#changed.abort());
    signal?.addEventListener("abort", interrupt);
    try {
      for (let dueMs = performance.now(); !signal?.aborted; ) {
        const sought = this.#applySeek();
        const { position } = recording;
        const seconds = typeof blockSeconds === "number" ? blockSeconds : blockSeconds();
        const buffer = this.realTime ? whole.subarray(0, 2 * Math.ceil(seconds * sampleRateHz)) : whole;
        if (this.#paused) {
          // An empty block tells listeners where they now are.
          if (sought) yield recordingBlockAt(recording, position, buffer.subarray(0, 0));
          else await this.#nextChange();
          continue;
        }
        const length = await recording.read(buffer);
        if (length === 0) {
          if (this.#loop && position > 0) this.#seekSample = 0;
          else if (holdAtEnd && !isPipe) this.#paused = true;
          else return;
          if (this.#paused) yield recordingBlockAt(recording, position, buffer.subarray(0, 0));
          continue;
        }
        yield recordingBlockAt(recording, position, length === buffer.length ? buffer : buffer.subarray(0, length));
        const nowMs = performance.now();
        if (this.realTime) {
          if (nowMs - dueMs > MAX_LATENESS_MS) dueMs = nowMs;
          dueMs += (500 * length) / sampleRateHz / (isPipe ? PIPE_SPEED : 1);
          await sleep(Math.max(0, dueMs - nowMs), signal);
        } else if (nowMs > dueMs) {
          await sleep(0);
          dueMs = nowMs + BREATH_INTERVAL_MS;
        }
      }
    } finally {
      signal?.removeEventListener("abort", interrupt);
    }
  }

  async close(): Promise<void> {
    await this.#recording.close();
    // A past that failed to open has told whoever asked for it.
    const [past] = await Promise.allSettled([this.#past]);
    if (past.status === "fulfilled") await past.value?.close();
  }

  #applySeek(): boolean {
    if (this.#seekSample === undefined) return false;
    this.#recording.seek(this.#seekSample);
    this.#seekSample = undefined;
    return true;
  }

  #nextChange(): Promise<unknown> {
    this.#changed = new AbortController();
    return new Promise((resolve) => this.#changed.signal.addEventListener("abort", resolve));
  }
}
