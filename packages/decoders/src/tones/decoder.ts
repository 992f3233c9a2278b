import { Resampler } from "@superhet/dsp";
import { requireRate } from "../errors.js";
import { findCtcss } from "./ctcss.js";
import { findDcs } from "./dcs.js";
import type { Tone } from "./tone.js";
import { HOP_SAMPLES, isQuiet, type Lock, RATE_HZ, WINDOW_SAMPLES } from "./window.js";

export interface ToneDecoderOptions {
  /** At least 672 Hz, and need not be whole. */
  readonly sampleRateHz: number;
  /** Called when a tone is found, and with `undefined` when it has gone. */
  readonly onTone?: (tone: Tone | undefined) => void;
}

const PASSBAND_HZ: number = 255;
const ATTENUATION_DB: number = 45;
const SLICE_SAMPLES: number = 16_384;
/** A tone is dropped when it seems gone twice in a row, or is disturbed four times. */
const MAX_DOUBT: number = 4;

/** Identifies the CTCSS tone or DCS code on a narrow FM channel. */
export class ToneDecoder {
  readonly #onTone: ToneDecoderOptions["onTone"];
  readonly #resampler: Resampler;
  readonly #resampled: Float32Array;
  readonly #window: Float32Array = new Float32Array(WINDOW_SAMPLES);
  #filled: number = 0;
  #hopCount: number = 0;
  #lock: Lock | undefined;
  #doubt: number = 0;

  constructor(options: ToneDecoderOptions) {
    requireRate("Tones", options.sampleRateHz, RATE_HZ);
    this.#onTone = options.onTone;
    this.#resampler = new Resampler({
      inputRateHz: options.sampleRateHz,
      outputRateHz: RATE_HZ,
      passbandHz: PASSBAND_HZ,
      stopbandHz: RATE_HZ - PASSBAND_HZ,
      attenuationDb: ATTENUATION_DB,
    });
    this.#resampled = new Float32Array(this.#resampler.maxOutputFrames(SLICE_SAMPLES));
  }

  /** The tone on the air now. */
  get tone(): Tone | undefined {
    return this.#lock?.tone;
  }

  /** @internal Within `onTone`: when the samples that showed the change ended, from the start of the input. */
  get timeSeconds(): number {
    return (WINDOW_SAMPLES + this.#hopCount * HOP_SAMPLES) / RATE_HZ;
  }

  /** Takes the FM discriminator's output in Hz, before de-emphasis or a high-pass, in chunks of any size. */
  write(deviationHz: Float32Array): void {
    if (deviationHz.length > SLICE_SAMPLES) {
      for (let start = 0; start < deviationHz.length; start += SLICE_SAMPLES) {
        this.write(deviationHz.subarray(start, start + SLICE_SAMPLES));
      }
      return;
    }
    const count = this.#resampler.process(deviationHz, this.#resampled);
    for (let done = 0; done < count; ) {
      const part = this.#resampled.subarray(done, Math.min(count, done + WINDOW_SAMPLES - this.#filled));
      this.#window.set(part, this.#filled);
      this.#filled += part.length;
      done += part.length;
      if (this.#filled < WINDOW_SAMPLES) break;
      this.#examine();
      this.#window.copyWithin(0, HOP_SAMPLES);
      this.#filled -= HOP_SAMPLES;
      this.#hopCount++;
    }
  }

  /** Frees the filter's memory now, rather than when it is collected. */
  dispose(): void {
    this.#resampler.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #examine(): void {
    if (this.#lock) {
      const doubt = this.#lock.doubt(this.#window);
      this.#doubt = doubt === 0 ? 0 : this.#doubt + doubt;
      if (this.#doubt < MAX_DOUBT) return;
      this.#lock = undefined;
    } else {
      if (isQuiet(this.#window)) return;
      this.#lock = findDcs(this.#window) ?? findCtcss(this.#window);
      if (!this.#lock) return;
    }
    this.#doubt = 0;
    this.#onTone?.(this.tone);
  }
}
