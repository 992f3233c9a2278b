import { PacketDecoder, RdsDecoder, type Tone, ToneDecoder } from "@superhet/decoders";
import type { DecoderEvent } from "../protocol/events.js";
import { LIMITS } from "../protocol/limits.js";
import type { EventHandler } from "../protocol/link.js";
import type { ChannelSettings } from "../protocol/settings.js";

interface Decoder {
  write(deviationHz: Float32Array): void;
  flush?(): void;
  dispose(): void;
}

/** Beyond a move of this much it is another station, and what was decoded no longer holds. Doppler steps are less. */
const SAME_STATION_HZ = { wfm: 40_000, other: 3_000 };

/** The narrowest channels are sampled too slowly to hold packets. */
const LEAST_PACKET_RATE_HZ = { 1200: 8000, 9600: 16_000 };

export function wantsDecoders({ decoders = {}, toneSquelch }: ChannelSettings): boolean {
  return toneSquelch !== undefined || Object.values(decoders).some(Boolean);
}

function recipeOf({ mode, decoders, toneSquelch }: ChannelSettings): string {
  return JSON.stringify([mode, decoders, toneSquelch !== undefined]);
}

/** The decoders of one channel. They are made when the first samples show the discriminator's rate. */
export class ChannelDecoders {
  readonly #channelId: number;
  readonly #emit: EventHandler<DecoderEvent>;
  #settings: ChannelSettings;
  #decoders: Decoder[] = [];
  #sampleRateHz: number | undefined;
  #stationHz: number;
  #hasStation = false;
  /** How much the decoders have had, and the stream's time of their time 0. */
  #writtenSeconds = 0;
  #originSeconds = 0;
  tone: Tone | undefined;

  constructor(channelId: number, settings: ChannelSettings, emit: EventHandler<DecoderEvent>) {
    this.#channelId = channelId;
    this.#settings = settings;
    this.#stationHz = settings.frequencyHz;
    this.#emit = emit;
  }

  update(settings: ChannelSettings): void {
    const sameStationHz = settings.mode === "wfm" ? SAME_STATION_HZ.wfm : SAME_STATION_HZ.other;
    // A packet decoder holds nothing about a station, and must ride through a satellite's whole Doppler curve.
    const fromHz = settings.decoders?.packetBaud ? this.#settings.frequencyHz : this.#stationHz;
    const moved = Math.abs(settings.frequencyHz - fromHz) > sameStationHz;
    if (moved || recipeOf(settings) !== recipeOf(this.#settings)) {
      this.reset();
      this.#stationHz = settings.frequencyHz;
    }
    this.#settings = settings;
  }

  /** `timeSeconds` is that of the first sample. */
  write(deviationHz: Float32Array, sampleRateHz: number, timeSeconds: number): void {
    if (sampleRateHz !== this.#sampleRateHz) {
      this.reset();
      this.#sampleRateHz = sampleRateHz;
      this.#decoders = this.#create(sampleRateHz);
    }
    this.#originSeconds = timeSeconds - this.#writtenSeconds;
    this.#writtenSeconds += deviationHz.length / sampleRateHz;
    for (const decoder of this.#decoders) decoder.write(deviationHz);
  }

  flush(): void {
    for (const decoder of this.#decoders) decoder.flush?.();
  }

  /** Frees the decoders and withdraws what they had found. */
  reset(): void {
    for (const decoder of this.#decoders.splice(0)) decoder.dispose();
    if (this.#hasStation) this.#emit({ type: "rds", channelId: this.#channelId });
    if (this.tone) this.#emit({ type: "tone", channelId: this.#channelId });
    this.#sampleRateHz = undefined;
    this.#writtenSeconds = 0;
    this.#hasStation = false;
    this.tone = undefined;
  }

  #create(sampleRateHz: number): Decoder[] {
    const { mode, toneSquelch, decoders: { rds, rdsGroups, tone, packetBaud } = {} } = this.#settings;
    const decoders: Decoder[] = [];
    if (mode === "wfm" && (rds || rdsGroups) && sampleRateHz >= LIMITS.leastRdsRateHz) {
      decoders.push(this.#createRds(sampleRateHz));
    }
    if (mode === "nfm" && (tone || toneSquelch)) decoders.push(this.#createTone(sampleRateHz));
    if (mode === "nfm" && packetBaud && sampleRateHz >= LEAST_PACKET_RATE_HZ[packetBaud]) {
      decoders.push(this.#createPacket(sampleRateHz, packetBaud));
    }
    return decoders;
  }

  #createRds(sampleRateHz: number): Decoder {
    const channelId = this.#channelId;
    const { rbds, rdsGroups } = this.#settings.decoders ?? {};
    return new RdsDecoder({
      sampleRateHz,
      rbds,
      onGroup: rdsGroups ? (group) => this.#emit({ type: "rds.group", channelId, group }) : undefined,
      onStation: (station) => {
        this.#hasStation = true;
        this.#emit({ type: "rds", channelId, station });
      },
    });
  }

  #createTone(sampleRateHz: number): Decoder {
    return new ToneDecoder({
      sampleRateHz,
      onTone: (tone) => {
        this.tone = tone;
        this.#emit({ type: "tone", channelId: this.#channelId, tone });
      },
    });
  }

  #createPacket(sampleRateHz: number, baud: 1200 | 9600): Decoder {
    return new PacketDecoder({
      sampleRateHz,
      baud,
      onFrame: (frame) => {
        const { frequencyHz } = this.#settings;
        const timeSeconds = this.#originSeconds + frame.timeSeconds;
        this.#emit({ type: "packet", channelId: this.#channelId, frequencyHz, timeSeconds, frame });
      },
    });
  }
}
