import { LNA_GAINS_DB, SimulatedFitipower, type VcoRange } from "../fitipower/model.js";
import { bitsOf } from "../model.js";

export class SimulatedFc0013 extends SimulatedFitipower {
  protected readonly id: number = 0xa3;
  protected readonly vcoRanges: readonly [VcoRange, VcoRange] = [
    [1890, 3300],
    [3090, 3800],
  ];

  get gainDb(): number | "auto" {
    return bitsOf(this.registers[0x0d], 3) ? LNA_GAINS_DB[bitsOf(this.registers[0x14], 4, 0)] : "auto";
  }

  protected divider(binary: number, byThree: boolean): number {
    return bitsOf(this.registers[0x11], 2) ? 64 : binary * (byThree ? 3 : 1);
  }
}
