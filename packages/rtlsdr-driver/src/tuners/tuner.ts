import type { Board, FrequencyRange } from "../dongle.js";
import type { AdcMode, Rtl2832 } from "../rtl2832/rtl2832.js";
import type { UsbStrings } from "../usb/description.js";
import type { BoardSignals, SimulatedTuner } from "./model.js";

/** A fast host can ask again before an oscillator has had time to lock. */
export const SLOW_LOCK_SECONDS: number = 0.01;

export interface TuneRequest {
  readonly frequencyHz: number;
  readonly bandwidthHz: number;
  readonly ppm: number;
}

export interface TuneResult {
  /** The frequency at the antenna that comes out of the tuner at `intermediateHz`. */
  readonly frequencyHz: number;
  readonly intermediateHz: number;
  readonly bandwidthHz: number;
}

/** A tuner on its board. Its methods are called with the I2C repeater open. */
export interface Tuner {
  readonly board: Board;
  readonly adcMode: AdcMode;
  readonly frequencyRanges: readonly FrequencyRange[];
  /** Initialises from any state, standby included. */
  wake(): Promise<void>;
  tune(request: TuneRequest): Promise<TuneResult>;
  /** Takes one of its kind's `gainStepsDb`. */
  setGain(gainDb: number | "auto"): Promise<void>;
  standby(): Promise<void>;
}

/** How to recognise a tuner chip, and how to drive it if we can. */
export interface TunerKind {
  readonly name: string;
  readonly rtlTcpId: number;
  readonly i2cAddress: number;
  readonly idRegister: number;
  readonly id: number;
  /** The bits of the id that count; by default all. */
  readonly idMask?: number;
  /** It answers only after a pulse on its reset pin. */
  readonly needsReset?: boolean;
  /** Linux's television driver raises GPIO 0, the bias tee's pin, whenever it finds this tuner. */
  readonly linuxRaisesBiasTee?: boolean;
  /** The manual gains, ascending. */
  readonly gainStepsDb: readonly number[];
  /** The gain that stands in for `"auto"`, for a tuner that has no AGC. */
  readonly gainForAutoDb?: number;
  /** It gives I and Q at zero IF, with the DC offset and the image that this brings. */
  readonly zeroIf?: boolean;
  readonly create?: (chip: Rtl2832, strings: UsbStrings) => Tuner;
  /** Makes the chip for `SimulatedDongle`, whose `model` is then `name` in lower case. It goes with `create`. */
  readonly simulate?: (board: BoardSignals) => SimulatedTuner;
}
