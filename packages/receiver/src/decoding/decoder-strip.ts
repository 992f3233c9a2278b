import type { DecoderInput } from "@superhet/decoders/registry";
import type { Channel, ChannelSinks } from "@superhet/dsp";
import type { Band } from "../processing/band.js";
import type { Block } from "../sources/source.js";
import { channelForDecoder, type DecoderJob } from "./job.js";
import { DecoderRun } from "./run.js";

/** Gives a decoder an input of its own: a channel of the bank, or the band's blocks. */
export class DecoderStrip {
  readonly run: DecoderRun;
  readonly #band: Band;
  #channel: Channel | undefined;
  #offsetHz: number | undefined;

  constructor(job: DecoderJob, frequencyHz: number, band: Band) {
    this.run = new DecoderRun(job, frequencyHz);
    this.#band = band;
  }

  /** Starts, or follows a move of the frequency or of the band's centre. A small move, as for Doppler, loses nothing. */
  tune(frequencyHz: number): void {
    const { run } = this;
    const offsetHz = frequencyHz - this.#band.centerHz;
    if (offsetHz === this.#offsetHz && frequencyHz === run.frequencyHz) return;
    const input = run.job.descriptor.input(run.job.options, frequencyHz);
    if (Math.abs(frequencyHz - run.frequencyHz) > input.bandwidthHz / 4) this.stop();
    run.frequencyHz = frequencyHz;
    this.#offsetHz = offsetHz;
    if (input.kind === "band") this.#band.taps.add(this.#takeBlock);
    else if (this.#channel) this.#channel.update({ offsetHz });
    else this.#channel = this.#openChannel(input, offsetHz);
  }

  stop(): void {
    this.#band.taps.delete(this.#takeBlock);
    this.#channel?.remove();
    this.#channel = undefined;
    this.#offsetHz = undefined;
    this.run.reset();
  }

  readonly #takeBlock = ({ samples, sampleRateHz, timeSeconds }: Block): void =>
    this.run.write(samples, sampleRateHz, timeSeconds, this.#offsetHz);

  #openChannel(input: DecoderInput, offsetHz: number): Channel {
    const { kind, minRateHz } = input;
    const { mode, bandwidthHz } = channelForDecoder(input, this.run.frequencyHz);
    const timeOfNext = this.#band.startClock();
    const write = (samples: Float32Array, rateHz: number, valuesPerSample: number): void =>
      this.run.write(samples, rateHz, timeOfNext(samples.length / valuesPerSample / rateHz));
    const sinks: ChannelSinks = {};
    if (kind === "audio") sinks.audio = (samples) => write(samples, minRateHz, 1);
    else if (kind === "baseband") sinks.baseband = (iq, rateHz) => write(iq, rateHz, 2);
    else sinks.discriminator = (deviationHz, rateHz) => write(deviationHz, rateHz, 1);
    const rate = kind === "audio" ? { audioRateHz: minRateHz } : { minRateHz };
    return this.#band.bank.add({ offsetHz, mode, bandwidthHz, stereo: false, ...rate }, sinks);
  }
}
