import { BurstDecoder } from "./burst-decoder.js";
import { Canceller } from "./canceller.js";
import { type Burst, FRAMES_PER_BIT, NOMINAL_INDEX } from "./gmsk.js";
import { floatsAt, instantiateKernels, type Kernels, SAMPLE_FRAMES } from "./kernels.js";
import { PreambleCorrelator } from "./preamble-correlator.js";
import type { AisChannel, Reception } from "./reception.js";
import { SearchBuffer } from "./search-buffer.js";
import { TrainingDetector } from "./training-detector.js";
import { Tuner } from "./tuner.js";

const HOP_FRAMES: number = 8 * FRAMES_PER_BIT;
/** After a burst is cancelled, the search resumes this far before it: a weaker one may have begun first. */
const REWIND_FRAMES: number = 32 * FRAMES_PER_BIT;
/** Bursts that start within this time share a slot. */
const SAME_SLOT_SECONDS: number = 0.007;
/** Under a weaker burst than this, no other is strong enough to be read. */
const LEAST_EB_N0_TO_CANCEL: number = 3;
const MAX_BURSTS_IN_SLOT: number = 3;

/** Finds and reads the bursts of one channel, from complex samples at `CHANNEL_RATE_HZ`. */
export class ChannelReceiver {
  readonly #kernels: Kernels = instantiateKernels();
  readonly #samples: Float32Array = floatsAt(this.#kernels, this.#kernels.samplesAddress(), 2 * SAMPLE_FRAMES);
  readonly input: SearchBuffer = new SearchBuffer(this.#samples, 2, () => this.#search());
  readonly #channel: AisChannel;
  readonly #onReception: (reception: Required<Reception>) => void;
  readonly #tuner: Tuner = new Tuner(this.#kernels);
  readonly #training: TrainingDetector = new TrainingDetector(this.#kernels);
  readonly #preamble: PreambleCorrelator = new PreambleCorrelator(this.#kernels, this.#tuner);
  readonly #decoder: BurstDecoder = new BurstDecoder(this.#kernels, this.#tuner);
  readonly #canceller: Canceller = new Canceller();
  readonly #burst: Burst = { startFrame: 0, offsetHz: 0, modulationIndex: NOMINAL_INDEX };
  #previousScore: number = 0;
  #wasRising: boolean = false;
  #slotSeconds: number = Number.NEGATIVE_INFINITY;
  readonly #slotMessages: Uint8Array[] = [];

  constructor(channel: AisChannel, onReception: (reception: Required<Reception>) => void) {
    this.#channel = channel;
    this.#onReception = onReception;
  }

  /** Where most bursts have been, from the middle of the channel. */
  expect(offsetHz: number): void {
    this.#training.expect(offsetHz);
  }

  dispose(): void {
    this.#training.dispose();
  }

  /** Takes one first look, and follows up the one before if that was a peak. */
  #search(): void {
    const { frame } = this.input;
    const previousOffsetHz = this.#training.offsetHz;
    const score = this.#training.score(frame);
    const isRising = score > this.#previousScore;
    const isPastPeak = this.#wasRising && !isRising;
    this.#wasRising = isRising;
    this.#previousScore = score;
    this.input.frame += HOP_FRAMES;
    if (isPastPeak) this.#receive(frame - HOP_FRAMES, previousOffsetHz);
  }

  #receive(frame: number, roughOffsetHz: number): void {
    const burst = this.#burst;
    const decoder = this.#decoder;
    const preamble = this.#preamble.find(frame, roughOffsetHz, burst);
    const bytes = preamble && decoder.decode(burst, preamble);
    if (!bytes || !this.#isNewInSlot(bytes, this.input.secondsAt(burst.startFrame))) return;

    const endFrame = burst.startFrame + decoder.bitCount * FRAMES_PER_BIT;
    this.#previousScore = 0;
    if (decoder.fit.ebN0 >= LEAST_EB_N0_TO_CANCEL && this.#slotMessages.length < MAX_BURSTS_IN_SLOT) {
      this.#canceller.cancel(this.#samples, burst, decoder.levels, decoder.bitCount);
      this.input.frame = Math.floor(burst.startFrame) - REWIND_FRAMES;
    } else {
      this.input.frame = Math.floor(endFrame) - HOP_FRAMES;
    }
    this.#onReception({
      bytes,
      channel: this.#channel,
      endSeconds: this.input.secondsAt(endFrame),
      offsetHz: burst.offsetHz,
      levelDbfs: 10 * Math.log10(decoder.fit.signalPower),
    });
  }

  /** What is left of a cancelled burst can be read a second time. */
  #isNewInSlot(bytes: Uint8Array, startSeconds: number): boolean {
    const messages = this.#slotMessages;
    if (startSeconds > this.#slotSeconds + SAME_SLOT_SECONDS) {
      this.#slotSeconds = startSeconds;
      messages.length = 0;
    }
    if (messages.some((message) => message.every((byte, index) => byte === bytes[index]))) return false;
    messages.push(bytes);
    return true;
  }
}
