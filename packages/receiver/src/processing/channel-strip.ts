import { type Tone, tonesMatch } from "@superhet/decoders/registry";
import { type Channel, type ChannelSinks, type ChannelSettings as DemodulatorSettings, MODES } from "@superhet/dsp";
import type { AudioOutput } from "../audio/audio-output.js";
import type { MixerInput } from "../audio/mixer.js";
import type { DecoderRun } from "../decoding/run.js";
import type { ChannelStatus } from "../protocol/events.js";
import type { ChannelSettings } from "../protocol/settings.js";
import { contains, wholeBand } from "../tuning.js";
import type { Band } from "./band.js";
import { usesAfcByDefault } from "./carrier-following.js";

const SILENT = { levelDbfs: -200, squelchOpen: false, stereo: false };

/** One channel on one band, from the bank to the mixer and to the decoders that tap it. It rests while out of the band. */
export class ChannelStrip {
  readonly #id: number;
  readonly #band: Band;
  readonly #audio: AudioOutput | undefined;
  readonly #toneOnAir: () => Tone | undefined;
  #taps: readonly DecoderRun[] = [];
  #settings: ChannelSettings;
  #channel: Channel | undefined;
  #input: MixerInput | undefined;

  constructor(
    id: number,
    settings: ChannelSettings,
    band: Band,
    audio: AudioOutput | undefined,
    toneOnAir: () => Tone | undefined,
  ) {
    this.#id = id;
    this.#band = band;
    this.#audio = audio;
    this.#settings = settings;
    this.#toneOnAir = toneOnAir;
  }

  get status(): ChannelStatus {
    const status = this.#channel?.status ?? SILENT;
    const inBand = this.#channel !== undefined;
    return { ...status, id: this.#id, inBand, squelchOpen: status.squelchOpen && this.#hasWantedTone() };
  }

  /** Starts, changes or rests the channel, as its settings and the band's centre now demand. */
  update(settings: ChannelSettings, taps: readonly DecoderRun[]): void {
    const inBand = contains(wholeBand(this.#band), settings.frequencyHz);
    if (!inBand || taps.length > 0 !== this.#taps.length > 0) this.stop();
    this.#settings = settings;
    this.#taps = taps;
    if (this.#channel) this.#channel.update(this.#demodulatorSettings());
    else if (inBand) this.#start();
  }

  stop(): void {
    this.#channel?.remove();
    if (this.#input) this.#audio?.mixer.disconnect(this.#input);
    for (const tap of this.#taps) tap.reset();
    this.#channel = undefined;
    this.#input = undefined;
  }

  #start(): void {
    const sinks: ChannelSinks = {};
    if (this.#audio) sinks.audio = (samples, channelCount) => this.#mix(samples, channelCount);
    if (this.#taps.length > 0) {
      const timeOfNext = this.#band.startClock();
      sinks.discriminator = (deviationHz, rateHz) => {
        const timeSeconds = timeOfNext(deviationHz.length / rateHz);
        for (const tap of this.#taps) tap.write(deviationHz, rateHz, timeSeconds);
      };
    }
    this.#channel = this.#band.bank.add(this.#demodulatorSettings(), sinks);
    this.#input = this.#audio?.mixer.connect();
  }

  #mix(samples: Float32Array, channelCount: 1 | 2): void {
    if (!this.#audio || !this.#input) return;
    const { volume = 1, pan = 0 } = this.#settings;
    this.#audio.mixer.setLevel(this.#input, this.#hasWantedTone() ? volume : 0, pan);
    this.#audio.mixer.add(this.#input, samples, channelCount);
  }

  #hasWantedTone(): boolean {
    const { toneSquelch, mode } = this.#settings;
    const tone = this.#toneOnAir();
    return !toneSquelch || mode !== "nfm" || (tone !== undefined && tonesMatch(tone, toneSquelch));
  }

  /** Every field is spelled out, because an update keeps whatever it does not mention. */
  #demodulatorSettings(): DemodulatorSettings {
    const { frequencyHz, mode, bandwidthHz, squelch, stereo, deemphasisUs, noiseBlanker } = this.#settings;
    const { afc, denoise, notch, agc, equaliser, mpx } = this.#settings;
    const leastRatesHz = this.#taps.map(({ job }) => job.descriptor.input(job.options, frequencyHz).minRateHz);
    return {
      offsetHz: frequencyHz - this.#band.centerHz,
      mode,
      bandwidthHz: bandwidthHz ?? MODES[mode].defaultBandwidthHz,
      squelch: squelch ?? "off",
      stereo: stereo ?? true,
      deemphasisUs: deemphasisUs ?? (mode === "wfm" ? 50 : 75),
      noiseBlanker: noiseBlanker ?? false,
      afc: afc ?? usesAfcByDefault(this.#settings),
      denoise,
      notch,
      agc,
      equaliser,
      mpx,
      minRateHz: Math.max(0, ...leastRatesHz),
      audioRateHz: this.#audio?.sampleRateHz ?? 48_000,
    };
  }
}
