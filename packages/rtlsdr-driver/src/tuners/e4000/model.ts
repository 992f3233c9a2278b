import { bitsOf, RegisterFile, type SimulatedTuner } from "../model.js";

const CRYSTAL_HZ: number = 28.8e6;
const DIVIDERS: readonly number[] = [2, 4, 6, 8, 12, 16, 20, 24];
const LNA_GAINS_DB: readonly number[] = [-5, -2.5, -5, -2.5, 0, 2.5, 5, 7.5, 10, 12.5, 15, 17.5, 20, 25, 30, 30];

export class SimulatedE4000 extends RegisterFile implements SimulatedTuner {
  readonly i2cAddress: number = 0xc8;

  override write(register: number, values: Uint8Array): void {
    super.write(register, values);
    // A reset leaves it running, with every other register cleared.
    if (bitsOf(this.registers[0x00], 0)) this.registers.fill(0).set([0x02]);
  }

  get oscillatorHz(): number {
    const code = this.registers[0x0d];
    return this.#vcoHz / DIVIDERS[bitsOf(code, 2, 0)] / (1 + bitsOf(code, 3));
  }

  get gainDb(): number | "auto" {
    const { registers } = this;
    if (bitsOf(registers[0x1a], 3, 0) !== 0) return "auto";
    return LNA_GAINS_DB[bitsOf(registers[0x14], 3, 0)] + (bitsOf(registers[0x15], 0) ? 12 : 4);
  }

  protected status(register: number): number | undefined {
    if (register === 0x02) return 0x40;
    const locked = this.board.pllLocks && this.#vcoHz >= 2490e6 && this.#vcoHz <= 4420e6;
    return register === 0x07 ? (this.registers[0x07] & 0xfe) | Number(locked) : undefined;
  }

  get #vcoHz(): number {
    const { registers } = this;
    return CRYSTAL_HZ * this.board.clockScale * (registers[0x09] + (256 * registers[0x0b] + registers[0x0a]) / 65_536);
  }
}
