/// <reference lib="esnext.disposable" preserve="true" />
import type { UsbStrings } from "./usb/description.js";

/** Which ADC input, if any, is fed straight from the antenna. The RTL-SDR Blog V3 has HF on `"q"`. */
export type DirectSampling = "off" | "i" | "q";

/** Everything that can be set. Any of these may be given when a dongle is opened. */
export interface DongleSettings {
  /** The centre frequency. Default 100 MHz, or 10 MHz with direct sampling. */
  readonly frequencyHz: number;
  /** Default 2.048 MS/s. */
  readonly sampleRateHz: number;
  /** Tuner gain. Default `"auto"`, which on an FC0012, having no AGC, becomes its highest gain. */
  readonly gainDb: number | "auto";
  /** How fast the crystal runs, in parts per million, within ±488. Default 0. */
  readonly ppm: number;
  /** The tuner's IF filter. The default, `"auto"`, follows the sample rate. */
  readonly bandwidthHz: number | "auto";
  /** The RTL2832U's own gain control, after the ADC. Default off. */
  readonly digitalAgc: boolean;
  /** Default `"off"`, or `"i"` on a board with no tuner. */
  readonly directSampling: DirectSampling;
  /**
   * Power on the antenna socket. If switched on here, closing switches it off. By default it stays as it was found,
   * except that with an R828D (a Blog V4) it is off, because Linux switches it on there unasked.
   */
  readonly biasTee: boolean;
  /** Replaces the samples with a counter that steps once a byte, to reveal loss. Default off. */
  readonly testCounter: boolean;
}

/** Settings of which any may be left out. */
export type InitialSettings = { readonly [Key in keyof DongleSettings]?: DongleSettings[Key] | undefined };

/** Both ends are included. */
export interface FrequencyRange {
  readonly lowHz: number;
  readonly highHz: number;
}

/** A Blog V3 usually carries generic strings, so it shows as `"generic"`, as does anything behind rtl_tcp. */
export type Board = "generic" | "blog-v4" | "blog-v4-lite";

/** What an open dongle is. The strings come from the device: treat them as untrusted text. */
export interface DongleInfo extends UsbStrings {
  /** Such as `"R820T"` (also the R820T2 and R860), `"R828D"`, `"E4000"` or `"none"`. */
  readonly tuner: string;
  readonly board: Board;
  /** The tuner is zero-IF, so its samples hold a DC offset and a mirror image, which the driver leaves as they are. */
  readonly zeroIf: boolean;
  /** A flag in a Blog V4's EEPROM asks for this. The bias tee is then on from opening, and cannot be switched off. */
  readonly biasTeeAlwaysOn: boolean;
  /** The manual gains, ascending. */
  readonly gainStepsDb: readonly number[];
  /** What can be tuned with direct sampling off, a V4's HF included. An E4000 has two ranges. */
  readonly frequencyRanges: readonly FrequencyRange[];
  /** What can be tuned with direct sampling on. */
  readonly directSamplingRange: FrequencyRange;
}

/** The settings that samples were taken with. */
export interface Tuning {
  /** Grows with every setter call that is not refused outright, changes of gain included. */
  readonly id: number;
  /** The centre as achieved, which is within 250 Hz of the one asked for. */
  readonly frequencyHz: number;
  readonly sampleRateHz: number;
}

export interface SampleBlock {
  /**
   * Unsigned bytes I, Q, I, Q… with zero at 127.5; always whole pairs.
   * Valid only until the next block is asked for or the loop ends: copy whatever you keep.
   */
  readonly data: Uint8Array;
  /** Samples from the start of the stream to this block's first, dropped ones included. */
  readonly position: number;
  /**
   * Samples lost between the previous block and this one; an estimate from the clock when the loss was in the dongle.
   * The pause while the sample rate changes is not counted.
   */
  readonly droppedSamples: number;
  readonly tuning: Tuning;
  /** False when the block may hold samples from before `tuning` took effect, or from during a change. */
  readonly settled: boolean;
}

export interface StreamOptions {
  /** Aborting ends the loop quietly, as `close()` does. */
  readonly signal?: AbortSignal | undefined;
  /**
   * About how long a block is, from 0.001 to 0.5. Default 0.016. Each block is one USB read and one wake-up, so short
   * ones come sooner and cost more CPU. The first is at least 0.016 long, and on Windows none is shorter than 0.05.
   * A function is asked as each read is queued, half a second ahead, so the length can change with no loss.
   */
  readonly blockSeconds?: number | (() => number) | undefined;
}

/**
 * An open dongle. Setters may be called at any time and run in the order called. Each resolves with what was
 * achieved, or rejects with a `DongleError` and leaves the settings as they were. `await using` closes it.
 */
export interface Dongle extends AsyncDisposable {
  readonly info: DongleInfo;
  /** The settings as achieved. */
  readonly settings: DongleSettings;
  /** The newest tuning. After `await` of a setter, wait for a settled block whose `tuning.id` is at least this one's. */
  readonly tuning: Tuning;
  setFrequency(frequencyHz: number): Promise<number>;
  setSampleRate(sampleRateHz: number): Promise<number>;
  /** A gain between two steps takes the higher; one beyond either end takes that end. */
  setGain(gainDb: number | "auto"): Promise<number | "auto">;
  setPpm(ppm: number): Promise<number>;
  setBandwidth(bandwidthHz: number | "auto"): Promise<number | "auto">;
  setDigitalAgc(on: boolean): Promise<boolean>;
  /** If the new mode cannot reach the current frequency, the dongle moves to the mode's default frequency. */
  setDirectSampling(mode: DirectSampling): Promise<DirectSampling>;
  setBiasTee(on: boolean): Promise<boolean>;
  setTestCounter(on: boolean): Promise<boolean>;
  /** All 256 bytes. Fails with `"unsupported"` where there is no EEPROM, and over rtl_tcp. */
  readEeprom(): Promise<Uint8Array>;
  /**
   * Makes the EEPROM hold `image`, by writing the bytes that differ and reading them back. `backUp` is given the present
   * contents and awaited first. An image that would change the USB ids or a Blog V4's strings is refused. The dongle
   * shows the change once it is plugged in again.
   */
  writeEeprom(image: Uint8Array, backUp: (present: Uint8Array) => unknown): Promise<void>;
  /** Samples, from when the loop starts until it ends; one loop at a time. A slow loop loses the oldest blocks. */
  stream(options?: StreamOptions): AsyncIterable<SampleBlock>;
  /** Ends the stream and lets go of the dongle. Never rejects, takes a few seconds at worst, and may be repeated. */
  close(): Promise<void>;
}
