import { type BoardSignals, bitsOf, type SimulatedTuner } from "../model.js";

/** What each code adds to the one below it, in tenths of a decibel. */
const LNA_STEPS: readonly number[] = [0, 9, 13, 40, 38, 13, 31, 22, 26, 31, 26, 14, 19, 5, 35, 13];
const MIXER_STEPS: readonly number[] = [0, 5, 10, 10, 19, 9, 10, 25, 17, 10, 8, 16, 13, 6, 3, -8];
const VCO = { lowHz: 1750e6, highHz: 3580e6 } as const;
const FILTER_CALIBRATION: number = 8;

interface R82xxWiring {
  readonly i2cAddress: number;
  readonly crystalHz: number;
  readonly fineTune: number;
}

/** Each chip as it is wired on a generic board. */
export const R820T_WIRING: R82xxWiring = { i2cAddress: 0x34, crystalHz: 28.8e6, fineTune: 2 };
export const R828D_WIRING: R82xxWiring = { i2cAddress: 0x74, crystalHz: 16e6, fineTune: 1 };

export class SimulatedR82xx implements SimulatedTuner {
  readonly i2cAddress: number;
  readonly #wiring: R82xxWiring;
  readonly #board: BoardSignals;
  readonly #registers: Uint8Array = new Uint8Array(0x30);

  constructor(wiring: R82xxWiring, board: BoardSignals) {
    this.i2cAddress = wiring.i2cAddress;
    this.#wiring = wiring;
    this.#board = board;
  }

  write(register: number, values: Uint8Array): void {
    this.#registers.set(values, register);
  }

  /** Always from register 0, with each byte's bits in reverse order. */
  read(_register: number, length: number): Uint8Array {
    const locked = this.#board.pllLocks && this.#vcoHz >= VCO.lowHz && this.#vcoHz <= VCO.highHz;
    const status = [0x96, 0, locked ? 0x40 : 0, 0, (this.#wiring.fineTune << 4) | FILTER_CALIBRATION];
    const mirrored = (byte: number): number =>
      Number.parseInt([...byte.toString(2).padStart(8, "0")].reverse().join(""), 2);
    return Uint8Array.from({ length }, (_, index) => mirrored(status[index] ?? 0));
  }

  get oscillatorHz(): number {
    return this.#vcoHz / (2 << bitsOf(this.#registers[0x10], 7, 5));
  }

  get gainDb(): number | "auto" {
    const [lna, mixer] = [this.#registers[0x05], this.#registers[0x07]];
    if (!bitsOf(lna, 4)) return "auto";
    const steps = [...LNA_STEPS.slice(0, bitsOf(lna, 3, 0) + 1), ...MIXER_STEPS.slice(0, bitsOf(mixer, 3, 0) + 1)];
    return steps.reduce((sum, step) => sum + step) / 10;
  }

  get #vcoHz(): number {
    const registers = this.#registers;
    const whole = 13 + 4 * bitsOf(registers[0x14], 5, 0) + bitsOf(registers[0x14], 7, 6);
    const fraction = bitsOf(registers[0x12], 3) ? 0 : (256 * registers[0x16] + registers[0x15]) / 65_536;
    return 2 * this.#wiring.crystalHz * this.#board.clockScale * (whole + fraction);
  }
}
