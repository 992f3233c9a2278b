import { Resource } from "../disposable.js";
import { DspError, requireInteger, requireOneOf, requireRange } from "../errors.js";
import { Arena } from "../wasm/arena.js";
import { InputBuffer, IQ_FORMATS, type IqFormat } from "../wasm/input-buffer.js";
import { OutputBuffer } from "../wasm/output-buffer.js";
import { Channeliser, overlapFramesOf } from "./channeliser.js";
import { LiveChannel } from "./live-channel.js";
import type { BankContext } from "./pipeline.js";
import { canShare, isChanneliserWorthwhile, savingOf } from "./sharing.js";
import type { Channel, ChannelSettings, ChannelSinks } from "./types.js";

export interface ChannelBankOptions {
  /** From 4 kS/s to 64 MS/s. */
  sampleRateHz: number;
  format: IqFormat;
  /**
   * "direct" filters the input once for each channel; "shared" takes one FFT of it for all. They sound the same.
   * "auto", the default, moves to whichever is cheaper as channels come and go.
   * @internal For tests, which compare the two.
   */
  strategy?: "auto" | "direct" | "shared";
}

/** Enough for the prefilters that the channeliser's overlap does not bound. */
const MIN_HISTORY_FRAMES = 512;
const MAX_IN_PLACE_BYTES = 2 ** 24;
const FLUSH_STEP_SECONDS = 0.005;

/** Demodulates any number of channels from one stream of IQ. */
export class ChannelBank extends Resource {
  readonly #arena: Arena = new Arena();
  readonly #context: BankContext;
  readonly #strategy: ChannelBankOptions["strategy"];
  readonly #historyFrames: number;
  #channels: LiveChannel[] = [];
  #channeliser: Channeliser | undefined;
  #haveChannelsChanged = false;
  #isRunning = false;
  #isDisposed = false;

  constructor(options: ChannelBankOptions) {
    super();
    const { sampleRateHz, format, strategy = "auto" } = options;
    requireRange("sample rate", sampleRateHz, 4_000, 64e6);
    requireOneOf("sample format", format, IQ_FORMATS);
    requireOneOf("strategy", strategy, ["auto", "direct", "shared"]);
    this.#strategy = strategy;
    this.#historyFrames = Math.max(MIN_HISTORY_FRAMES, 2 * overlapFramesOf(sampleRateHz));
    const inputBuffer = new InputBuffer(this.#arena, format, this.#historyFrames);
    this.#context = { sampleRateHz, inputBuffer, outputBuffer: new OutputBuffer(this.#arena) };
  }

  /** Starts a channel at the next sample written. With `using`, it is removed at the end of the scope. */
  add(settings: ChannelSettings, sinks: ChannelSinks): Channel & Disposable {
    this.#arena.requireLive();
    const channel = new LiveChannel(this.#context, settings, sinks);
    this.#channels.push(channel);
    this.#haveChannelsChanged = true;
    const remove = (): void => {
      channel.remove();
      this.#haveChannelsChanged = true;
      if (!this.#isRunning) this.#dropRemoved();
    };
    return {
      get status() {
        return channel.status;
      },
      update: (changes) => channel.update(changes),
      remove,
      [Symbol.dispose]: remove,
    };
  }

  /** Takes interleaved I and Q, of any length, and calls the sinks with all that can be made of them so far. */
  write(samples: Uint8Array | Float32Array): void {
    const { inputBuffer } = this.#context;
    this.#enter();
    try {
      for (let start = 0; start < samples.length; ) {
        this.#prepareChannels();
        // With no channel, only the history for a later one is worth copying.
        if (this.#channels.length > 0) start = inputBuffer.take(samples, start);
        else start = inputBuffer.takeTail(samples, start, this.#historyFrames);
        this.#runChannels();
      }
    } finally {
      this.#leave();
    }
  }

  /**
   * `write` for cu8 without its copy, for a source that is read synchronously. `fill` is lent `length` bytes
   * (up to 16 MiB) of the bank's own memory, and either fills them all and returns true, or returns false. This returns
   * the same. `fill` must not keep the array, or make blocks or channels meanwhile.
   */
  writeInPlace(length: number, fill: (room: Uint8Array) => boolean): boolean {
    requireInteger("length in bytes", length, 0, MAX_IN_PLACE_BYTES);
    this.#enter();
    try {
      this.#prepareChannels();
      const isFilled = this.#context.inputBuffer.takeInPlace(length, fill);
      if (isFilled) this.#runChannels();
      return isFilled;
    } finally {
      this.#leave();
    }
  }

  /**
   * Ends the stream, and gives the sinks what the filters still hold: each channel's audio then lasts exactly as long
   * as its input. A later write starts a new stream.
   */
  flush(): void {
    this.#enter();
    try {
      for (const channel of this.#channels) channel.end();
      if (this.#haveChannelsChanged) this.#arrange();
      while (this.#channels.some((channel) => channel.isDraining)) {
        this.#context.inputBuffer.appendSilence(Math.ceil(FLUSH_STEP_SECONDS * this.#context.sampleRateHz));
        this.#runChannels();
      }
    } finally {
      this.#leave();
    }
  }

  /** Removes every channel and frees the memory now, rather than when the bank is collected. */
  dispose(): void {
    this.#isDisposed = true;
    for (const channel of this.#channels) channel.remove();
    if (this.#isRunning) return;
    this.#dropRemoved();
    this.#channeliser?.dispose();
    this.#arena.dispose();
  }

  #enter(): void {
    this.#arena.requireLive();
    if (this.#isRunning) throw new DspError("A sink wrote to its own bank.", "Write after the sink has returned.");
    this.#isRunning = true;
  }

  #leave(): void {
    this.#isRunning = false;
    if (this.#isDisposed) this.dispose();
  }

  #dropRemoved(): void {
    for (const channel of this.#channels) if (channel.isRemoved) channel.dispose();
    this.#channels = this.#channels.filter((channel) => !channel.isRemoved);
  }

  #prepareChannels(): void {
    for (const channel of this.#channels) if (channel.prepare()) this.#haveChannelsChanged = true;
    if (this.#haveChannelsChanged) this.#arrange();
  }

  /** Decides which channels the channeliser serves, if any. */
  #arrange(): void {
    this.#haveChannelsChanged = false;
    this.#dropRemoved();
    const { inputBuffer, sampleRateHz } = this.#context;
    const running = this.#channeliser;
    const layouts = this.#channels.map((channel) => channel.pipeline.layout);
    const savings = layouts.map((layout) => savingOf(layout, inputBuffer.format));
    const totalSaving = savings.reduce((sum, saving) => sum + saving, 0);
    const isForced = this.#strategy === "shared";
    const isCheaper = this.#strategy === "auto" && isChanneliserWorthwhile(totalSaving, running !== undefined);
    const isWanted = isCheaper || (isForced && layouts.some(canShare));
    this.#channeliser = isWanted ? (running ?? new Channeliser(inputBuffer, sampleRateHz)) : undefined;
    this.#channels.forEach((channel, index) => {
      channel.useChanneliser(this.#channeliser, isForced ? canShare(layouts[index]) : savings[index] > 0);
    });
    if (!isWanted) running?.dispose();
  }

  #runChannels(): void {
    const { inputBuffer } = this.#context;
    this.#channeliser?.run();
    for (const channel of this.#channels) if (!channel.isRemoved) channel.run();
    inputBuffer.discardBefore((this.#channeliser?.nextFrame ?? inputBuffer.endFrame) - this.#historyFrames);
  }
}
