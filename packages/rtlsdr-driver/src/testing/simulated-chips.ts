import { DongleError } from "../errors.js";
import { CRYSTAL_HZ, rateOfRatio } from "../rtl2832/arithmetic.js";
import {
  Control,
  Demodulator,
  Gpio,
  i2cDevice,
  isDemodulator,
  Power,
  type Register,
  SampleMode,
  System,
  Usb,
} from "../rtl2832/registers.js";
import { type Field, Gain, Pll, readField, reverseBits } from "../tuners/r82xx/fields.js";
import { E4000_ADDRESS, type Model } from "./models.js";

/** What the registers say that the dongle is receiving. */
export interface SimulatedTuning {
  /** To the nearest hertz, as is the rate. */
  readonly frequencyHz: number;
  readonly sampleRateHz: number;
  /** 0 with direct sampling, which bypasses the tuner. */
  readonly gainDb: number | "auto";
}

const EEPROM_ADDRESS: number = 0xa0;
/** What each code adds to the one below it, in tenths of a decibel. */
const LNA_STEPS: readonly number[] = [0, 9, 13, 40, 38, 13, 31, 22, 26, 31, 26, 14, 19, 5, 35, 13];
const MIXER_STEPS: readonly number[] = [0, 5, 10, 10, 19, 9, 10, 25, 17, 10, 8, 16, 13, 6, 3, -8];

/** The registers of an RTL2832U, its tuner and its EEPROM, and what they mean. */
export class SimulatedChips {
  pllLocks: boolean = true;
  readonly #model: Model;
  readonly #clockScale: number;
  readonly #eeprom: Uint8Array;
  readonly #memory: Map<number, number> = new Map();
  readonly #tuner: Uint8Array = new Uint8Array(0x20);
  #eepromOffset: number = 0;

  constructor(model: Model, eeprom: Uint8Array, ppm: number) {
    this.#model = model;
    this.#eeprom = eeprom;
    this.#clockScale = 1 + ppm / 1e6;
  }

  write(register: Register, data: Uint8Array): void {
    if (!this.#isI2c(register)) {
      for (const [offset, byte] of data.entries()) this.#memory.set(addressOf(register) + offset, byte);
    } else if (register.value === EEPROM_ADDRESS) {
      this.#eepromOffset = data[0];
    } else {
      this.#tuner.set(data.subarray(1), data[0]);
    }
  }

  read(register: Register, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    if (!this.#isI2c(register)) return bytes.map((_, offset) => this.#memory.get(addressOf(register) + offset) ?? 0);
    if (register.value === EEPROM_ADDRESS) return bytes.map(() => this.#eeprom[this.#eepromOffset++ % 256]);
    if (register.value === E4000_ADDRESS) return bytes.fill(0x40);
    const locked = this.pllLocks && this.#vcoHz >= 1750e6 && this.#vcoHz <= 3580e6;
    const status = [0x96, 0, locked ? 0x40 : 0, 0, ((this.#model.tuner?.fineTune ?? 0) << 4) | 8];
    return bytes.map((_, index) => reverseBits(status[index] ?? 0));
  }

  get isPowered(): boolean {
    return this.#word(System.power) === Power.on;
  }

  get isSampling(): boolean {
    return this.isPowered && this.#word(Usb.endpointControl, 2) === 0 && Number.isFinite(this.sampleRateHz);
  }

  get sendsCounter(): boolean {
    return this.#word(Demodulator.sampleMode) === SampleMode.testCounter;
  }

  get biasTee(): boolean {
    return this.#isHigh(Gpio.biasTee);
  }

  get sampleRateHz(): number {
    const trim = signed(this.#word(Demodulator.rateTrimHigh, 2), 14) / 2 ** 24;
    return rateOfRatio(this.#word(Demodulator.resamplerRatioHigh, 4)) * this.#clockScale * (1 + trim);
  }

  get tuning(): SimulatedTuning {
    const clockHz = CRYSTAL_HZ * this.#clockScale;
    const shiftHz = ((-this.#word(Demodulator.intermediateFrequency, 3) & 0x3f_ffff) * clockHz) / 2 ** 22;
    const sampleRateHz = Math.round(this.sampleRateHz);
    // The driver inverts the spectrum exactly when it listens through the tuner.
    if (!this.#word(Demodulator.spectrumInversion))
      return { frequencyHz: Math.round(shiftHz), sampleRateHz, gainDb: 0 };
    const upconversionHz = this.#model.hasUpconverter && !this.#isHigh(Gpio.upconverterOff) ? clockHz : 0;
    const oscillatorHz = this.#vcoHz / (2 << this.#field(Pll.divider));
    return { frequencyHz: Math.round(oscillatorHz - shiftHz - upconversionHz), sampleRateHz, gainDb: this.#gainDb };
  }

  get #vcoHz(): number {
    const whole = 13 + 4 * this.#field(Pll.wholeQuotient) + this.#field(Pll.wholeRemainder);
    const fraction = 256 * this.#field(Pll.fractionHigh) + this.#field(Pll.fractionLow);
    const crystalHz = (this.#model.tuner?.crystalHz ?? 0) * this.#clockScale;
    return 2 * crystalHz * (whole + (this.#field(Pll.fractionOff) ? 0 : fraction / 65_536));
  }

  get #gainDb(): number | "auto" {
    if (!this.#field(Gain.lnaManual)) return "auto";
    const steps = [
      ...LNA_STEPS.slice(0, this.#field(Gain.lna) + 1),
      ...MIXER_STEPS.slice(0, this.#field(Gain.mixer) + 1),
    ];
    return steps.reduce((sum, step) => sum + step) / 10;
  }

  /** Stalls, as the chip does, when nothing on the I2C bus answers. */
  #isI2c({ value, index }: Register): boolean {
    if (index !== i2cDevice(value).index) return false;
    const repeaterOpen = this.isPowered && this.#word(Demodulator.control) === Control.repeaterOpen;
    if (value === EEPROM_ADDRESS || (repeaterOpen && value === this.#model.tuner?.i2cAddress)) return true;
    throw new DongleError("stalled", "The simulated dongle has nothing at that I2C address.");
  }

  #isHigh(pin: number): boolean {
    return (this.#word(System.gpioLevel) & this.#word(System.gpioOutputEnable) & (1 << pin)) !== 0;
  }

  #field(field: Field): number {
    return readField(this.#tuner, field);
  }

  #word(register: Register, byteCount: number = 1): number {
    let word = 0;
    for (let offset = 0; offset < byteCount; offset++) {
      word = 256 * word + (this.#memory.get(addressOf(register) + offset) ?? 0);
    }
    return word;
  }
}

/** One address space for all: demodulator pages lie below 1000, the USB and system blocks from 2000. */
function addressOf(register: Register): number {
  return isDemodulator(register) ? (register.index << 8) | (register.value >> 8) : register.value;
}

function signed(word: number, bitCount: number): number {
  return (word << (32 - bitCount)) >> (32 - bitCount);
}
