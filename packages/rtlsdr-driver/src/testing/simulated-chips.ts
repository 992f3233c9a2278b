// The simulator has a register map and arithmetic of its own. If it took the driver's, a mistake there would pass.
import { DongleError } from "../errors.js";
import { type BoardSignals, bitsOf, type SimulatedTuner } from "../tuners/model.js";
import type { Model } from "./models.js";

/** What the registers say that the dongle is receiving. */
export interface SimulatedTuning {
  /** To the nearest hertz, as is the rate. */
  readonly frequencyHz: number;
  readonly sampleRateHz: number;
  /** 0 with direct sampling, which bypasses the tuner. */
  readonly gainDb: number | "auto";
}

/** One address space for all: the demodulator's page and register below 1000, the USB and system blocks from 2000. */
const Address = {
  sampleMode: 0x0019,
  control: 0x0101,
  spectrumInversion: 0x0115,
  intermediateFrequency: 0x0119,
  rateTrim: 0x013e,
  resamplerRatio: 0x019f,
  zeroIf: 0x01b1,
  endpointControl: 0x2148,
  power: 0x3000,
  gpioLevel: 0x3001,
  gpioOutputEnable: 0x3003,
  gpioDirection: 0x3004,
} as const;
const POWER_ON_VALUES: readonly [address: number, value: number][] = [
  [Address.gpioLevel, 0x18],
  [Address.gpioOutputEnable, 0x18],
  [Address.gpioDirection, 0xe7],
];
const Pin = { biasTee: 0, upconverterOff: 5 } as const;
const I2C_BLOCK: number = 6;
const MAX_I2C_BYTES: number = 8;
const EEPROM_ADDRESS: number = 0xa0;
const CLOCK_HZ: number = 28.8e6;

/** The registers of an RTL2832U, its tuner and its EEPROM, and what they mean. */
export class SimulatedChips implements BoardSignals {
  pllLocks: boolean = true;
  readonly clockScale: number;
  readonly #model: Model;
  readonly #eeprom: Uint8Array;
  readonly #memory: Map<number, number> = new Map(POWER_ON_VALUES);
  readonly #tuner: SimulatedTuner | undefined;
  #tunerRegister: number = 0;
  #eepromOffset: number = 0;

  constructor(model: Model, eeprom: Uint8Array, ppm: number) {
    this.#model = model;
    this.#eeprom = eeprom;
    this.clockScale = 1 + ppm / 1e6;
    this.#tuner = model.createTuner?.(this);
  }

  /** `value` and `index` are the request's wValue and wIndex. */
  write(value: number, index: number, data: Uint8Array): void {
    if (!bitsOf(index, 4)) throw stall("A write needs bit 4 of wIndex.");
    if (index >> 8 === I2C_BLOCK && data.length > MAX_I2C_BYTES) throw stall("That I2C message is too long.");
    if (index >> 8 !== I2C_BLOCK) {
      for (const [offset, byte] of data.entries()) this.#memory.set(addressOf(value, index) + offset, byte);
    } else if (value === EEPROM_ADDRESS) {
      this.#eepromOffset = data[0];
      this.#eeprom.set(data.subarray(1), data[0]);
    } else {
      this.#tunerAt(value).write(data[0], data.subarray(1));
      this.#tunerRegister = data[0];
    }
  }

  read(value: number, index: number, length: number): Uint8Array {
    if (index >> 8 !== I2C_BLOCK) {
      return Uint8Array.from({ length }, (_, offset) => this.#word(addressOf(value, index) + offset));
    }
    if (value === EEPROM_ADDRESS) return Uint8Array.from({ length }, () => this.#eeprom[this.#eepromOffset++ % 256]);
    return this.#tunerAt(value).read(this.#tunerRegister, length);
  }

  gpio(pin: number): boolean | undefined {
    const isDriven = bitsOf(this.#word(Address.gpioOutputEnable) & ~this.#word(Address.gpioDirection), pin);
    return isDriven ? bitsOf(this.#word(Address.gpioLevel), pin) === 1 : undefined;
  }

  get isPowered(): boolean {
    return this.#word(Address.power) === 0xe8;
  }

  get isSampling(): boolean {
    return this.isPowered && this.#word(Address.endpointControl, 2) === 0 && Number.isFinite(this.sampleRateHz);
  }

  get sendsCounter(): boolean {
    return this.#word(Address.sampleMode) === 0x03;
  }

  get biasTee(): boolean {
    return this.gpio(Pin.biasTee) === true;
  }

  get sampleRateHz(): number {
    const trim = signed(this.#word(Address.rateTrim, 2), 14) / 2 ** 24;
    const ratio = this.#word(Address.resamplerRatio, 4);
    return ((CLOCK_HZ * 2 ** 22) / (ratio + bitsOf(ratio, 27) * 2 ** 28)) * this.clockScale * (1 + trim);
  }

  get tuning(): SimulatedTuning {
    const clockHz = CLOCK_HZ * this.clockScale;
    const shiftHz = ((-this.#word(Address.intermediateFrequency, 3) & 0x3f_ffff) * clockHz) / 2 ** 22;
    const sampleRateHz = Math.round(this.sampleRateHz);
    // A tuner's signal comes either inverted at a low IF, or at zero IF on both ADCs.
    const usesTuner = this.#word(Address.spectrumInversion) || bitsOf(this.#word(Address.zeroIf), 0);
    const tuner = usesTuner ? this.#tuner : undefined;
    if (!tuner) return { frequencyHz: Math.round(shiftHz), sampleRateHz, gainDb: 0 };
    const upconversionHz = this.#model.hasUpconverter && !this.gpio(Pin.upconverterOff) ? clockHz : 0;
    const frequencyHz = Math.round(tuner.oscillatorHz - shiftHz - upconversionHz);
    return { frequencyHz, sampleRateHz, gainDb: tuner.gainDb };
  }

  /** Stalls, as the chip does, when nothing on the I2C bus answers. */
  #tunerAt(i2cAddress: number): SimulatedTuner {
    const repeaterOpen = this.isPowered && bitsOf(this.#word(Address.control), 3);
    if (repeaterOpen && this.#tuner?.i2cAddress === i2cAddress) return this.#tuner;
    throw stall("The simulated dongle has nothing at that I2C address.");
  }

  #word(address: number, byteCount: number = 1): number {
    let word = 0;
    for (let offset = 0; offset < byteCount; offset++) word = 256 * word + (this.#memory.get(address + offset) ?? 0);
    return word;
  }
}

function addressOf(value: number, index: number): number {
  const isDemodulator = index >> 8 === 0;
  return isDemodulator ? (bitsOf(index, 3, 0) << 8) | (value >> 8) : value;
}

function signed(word: number, bitCount: number): number {
  return (word << (32 - bitCount)) >> (32 - bitCount);
}

function stall(message: string): DongleError {
  return new DongleError("stalled", message);
}
