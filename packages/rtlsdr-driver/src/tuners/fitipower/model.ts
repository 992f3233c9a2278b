import { bitsOf, RegisterFile, type SimulatedTuner } from "../model.js";

const CRYSTAL_HZ: number = 28.8e6;
/** By the LNA's code. */
export const LNA_GAINS_DB: readonly number[] = [
  -6.3, -5.8, -9.9, -7.3, -6.3, -6.5, -5.4, -6, 7.1, 7, 6.8, 6.7, 6.5, 6.3, 6.1, 5.8, 19.7, 19.1, 18.8, 18.6, 18.4,
  18.2, 18.1, 17.9,
];

export type VcoRange = readonly [bottomMhz: number, topMhz: number];

/** The synthesiser that the FC0012 and FC0013 share. */
export abstract class SimulatedFitipower extends RegisterFile implements SimulatedTuner {
  readonly i2cAddress: number = 0xc6;
  protected abstract readonly id: number;
  /** The low and the high one, as the virtual dongle assumes them. They do not meet where drivers first guess. */
  protected abstract readonly vcoRanges: readonly [VcoRange, VcoRange];

  abstract get gainDb(): number | "auto";

  /** 0 while the VCO is outside its range. */
  get oscillatorHz(): number {
    const divider = this.divider(2 * bitsOf(this.registers[0x05], 7, 3), !bitsOf(this.registers[0x06], 1));
    return this.#depth >= 0 && this.#depth <= 1 ? this.#vcoHz / divider : 0;
  }

  /** From what the binary stages divide by, and whether the last stage divides by three. */
  protected abstract divider(binary: number, byThree: boolean): number;

  protected status(register: number): number | undefined {
    if (register === 0x00) return this.id;
    return register === 0x0e ? Math.min(63, Math.max(0, 64 * this.#depth)) : undefined;
  }

  get #vcoHz(): number {
    const [, a, m] = this.registers;
    const fraction = new DataView(this.registers.buffer).getInt16(0x03) / 32_768;
    return ((CRYSTAL_HZ * this.board.clockScale) / 2) * (8 * bitsOf(m, 4, 0) + bitsOf(a, 3, 0) + fraction);
  }

  /** 0 at the top of the selected range, 1 at its bottom. */
  get #depth(): number {
    const [bottomMhz, topMhz] = this.vcoRanges[bitsOf(this.registers[0x06], 3)];
    return (topMhz - this.#vcoHz / 1e6) / (topMhz - bottomMhz);
  }
}
