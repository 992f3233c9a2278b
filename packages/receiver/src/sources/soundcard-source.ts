import { DcBlocker, IqBalancer } from "@superhet/dsp";
import { RingConsumer, type RingStorage } from "@superhet/ring-buffer";
import { ReceiverError } from "../problem.js";
import type { SourceState } from "../protocol/events.js";
import type { HardwareSettings } from "../protocol/settings.js";
import type { Block, BlockOptions, SampleFormat, Source } from "./source.js";

const BLOCK_SECONDS = 0.02;
const SILENCE_LIMIT_MS = 5000;

export interface SoundcardCapture {
  /** Filled with interleaved left and right by whatever captures the sound. */
  ring: RingStorage<Float32Array>;
  label: string;
  sampleRateHz: number;
  /** Where the radio before the sound card is tuned. */
  centerHz: number;
  swapIq?: boolean;
  stop?(): Promise<void>;
}

/** IQ from the two channels of a sound card, as a FUNcube or a SoftRock gives it. */
export class SoundcardSource implements Source {
  readonly format: SampleFormat = "cf32";
  readonly realTime: boolean = true;
  readonly #capture: SoundcardCapture;
  #centerHz: number;

  constructor(capture: SoundcardCapture) {
    this.#capture = capture;
    this.#centerHz = capture.centerHz;
  }

  get state(): SourceState {
    const { label, sampleRateHz } = this.#capture;
    return { kind: "soundcard", label, simulated: false, centerHz: this.#centerHz, sampleRateHz };
  }

  async *blocks({ signal }: BlockOptions = {}): AsyncIterable<Block> {
    const { ring, sampleRateHz, swapIq } = this.#capture;
    const consumer = new RingConsumer(ring);
    const buffer = new Float32Array(2 * Math.ceil(BLOCK_SECONDS * sampleRateHz));
    // Unlike a dongle's, these I and Q come from two analogue paths that never quite match.
    const blocker = new DcBlocker({ sampleRateHz, channelCount: 2 });
    const balancer = new IqBalancer({ sampleRateHz });
    const centered = new Float32Array(2 * blocker.maxOutputFrames(buffer.length / 2));
    const balanced = new Float32Array(2 * balancer.maxOutputFrames(centered.length / 2));
    let [position, dropped] = [0, consumer.dropped];
    for (;;) {
      const outcome = await consumer.waitAsync(buffer.length, { signal, timeoutMs: SILENCE_LIMIT_MS });
      if (outcome === "timed-out") throw silentCard();
      if (outcome !== "ready" || signal?.aborted) return;
      consumer.read(buffer);
      const lostSamples = (consumer.dropped - dropped) / 2;
      dropped += 2 * lostSamples;
      position += lostSamples;
      if (swapIq) swapPairs(buffer);
      const centeredCount = blocker.process(buffer, centered);
      const samples = balanced.subarray(0, 2 * balancer.process(centered.subarray(0, 2 * centeredCount), balanced));
      const timeSeconds = position / sampleRateHz;
      yield { samples, centerHz: this.#centerHz, sampleRateHz, timeSeconds, lostSamples, settled: true };
      position += samples.length / 2;
    }
  }

  async configure({ centerHz }: Partial<HardwareSettings>): Promise<void> {
    this.#centerHz = centerHz ?? this.#centerHz;
  }

  async close(): Promise<void> {
    await this.#capture.stop?.();
  }
}

function swapPairs(samples: Float32Array): void {
  for (let index = 0; index < samples.length; index += 2) {
    const first = samples[index];
    samples[index] = samples[index + 1];
    samples[index + 1] = first;
  }
}

function silentCard(): ReceiverError {
  return new ReceiverError({
    code: "soundcard-silent",
    message: "The sound card has stopped delivering samples.",
    remedy: "Check that it is still plugged in, then start again.",
  });
}
