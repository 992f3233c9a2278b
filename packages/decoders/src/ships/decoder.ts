import { requireRate } from "../errors.js";
import type { Decoder, DecoderContext, EmitMessage } from "../registry/code.js";
import { round } from "../units.js";
import type { ShipOptions } from "./descriptor.js";
import type { ShipMessage } from "./message.js";
import { parseAis } from "./messages/parse.js";
import { AudioReceiver } from "./radio/audio-receiver.js";
import { BandReceiver } from "./radio/band-receiver.js";
import type { Reception } from "./radio/reception.js";
import { ShipTracker } from "./tracker.js";

const MIN_AUDIO_RATE_HZ: number = 16_000;

function tenths(value: number | undefined): number | undefined {
  return value === undefined ? undefined : round(value, 1);
}

/** Samples in; out come messages, each with all that is known of its sender. */
export class ShipDecoder implements Decoder {
  readonly #receiver: BandReceiver | AudioReceiver;
  readonly #tracker: ShipTracker = new ShipTracker();
  readonly #emit: EmitMessage<ShipMessage>;
  #timeSeconds: number = 0;

  constructor({ input, sampleRateHz, offsetHz, options }: DecoderContext<ShipOptions>, emit: EmitMessage<ShipMessage>) {
    const onReception = (reception: Reception): void => this.#report(reception);
    this.#emit = emit;
    if (input === "band") {
      this.#receiver = new BandReceiver(sampleRateHz, offsetHz, onReception);
    } else {
      requireRate("AIS", sampleRateHz, MIN_AUDIO_RATE_HZ);
      this.#receiver = new AudioReceiver(sampleRateHz, options.audioChannel, onReception);
    }
  }

  write(samples: Float32Array | Uint8Array, timeSeconds: number): void {
    this.#timeSeconds = timeSeconds;
    if (this.#receiver instanceof BandReceiver) this.#receiver.write(samples);
    else this.#receiver.write(samples as Float32Array);
  }

  flush(): void {
    this.#receiver.flush();
  }

  dispose(): void {
    this.#receiver.dispose();
  }

  #report({ bytes, channel, endSeconds, offsetHz, levelDbfs }: Reception): void {
    const ship = this.#tracker.update(parseAis(bytes), this.#timeSeconds);
    const errorPpm = this.#receiver instanceof BandReceiver ? tenths(this.#receiver.errorPpm) : undefined;
    this.#emit({ bytes, channel, levelDbfs: tenths(levelDbfs), errorPpm, ship }, endSeconds, offsetHz);
  }
}
