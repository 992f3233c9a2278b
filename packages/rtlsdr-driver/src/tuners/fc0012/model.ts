import { LNA_GAINS_DB, SimulatedFitipower, type VcoRange } from "../fitipower/model.js";
import { bitsOf } from "../model.js";

/** The codes whose gain is not the FC0013's. */
const OWN_GAINS_DB: Readonly<Record<number, number>> = { 0: -4, 16: 19.2 };

export class SimulatedFc0012 extends SimulatedFitipower {
  protected readonly id: number = 0xa1;
  protected readonly vcoRanges: readonly [VcoRange, VcoRange] = [
    [2100, 3030],
    [2800, 3800],
  ];

  get gainDb(): number {
    const code = bitsOf(this.registers[0x13], 4, 0);
    return OWN_GAINS_DB[code] ?? LNA_GAINS_DB[code];
  }

  protected divider(binary: number, byThree: boolean): number {
    return binary * (byThree ? 3 : 2);
  }
}
