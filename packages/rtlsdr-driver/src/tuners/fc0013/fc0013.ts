import { type Rtl2832, ZERO_IF } from "../../rtl2832/rtl2832.js";
import { bits } from "../field.js";
import { I2C_ADDRESS, lock, planSynthesizer } from "../fitipower/pll.js";
import type { TuneRequest, TuneResult, Tuner, TunerKind } from "../tuner.js";
import { TunerRegisters } from "../tuner-registers.js";
import { SimulatedFc0013 } from "./model.js";

/** Registers 01 to 15. */
const INITIAL_VALUES: readonly number[] = [
  0x09, 0x16, 0x00, 0x00, 0x17, 0x02, 0x2a, 0xff, 0x6e, 0xb8, 0x82, 0xfe, 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
  0x50, 0x01,
];
/** Dividing by 64 also takes `Pll.divideBy64`. */
const DIVIDER_CODES: ReadonlyMap<number, number> = new Map([
  [96, 0x87],
  [64, 0x07],
  [48, 0x47],
  [32, 0x87],
  [24, 0x27],
  [16, 0x47],
  [12, 0x17],
  [8, 0x27],
  [6, 0x0f],
  [4, 0x17],
  [2, 0x0f],
]);
/** By code. Of the two codes for −6.3 dB, the second is the usual one. */
const LNA_GAINS_DB: readonly number[] = [
  -6.3, -5.8, -9.9, -7.3, -6.3, -6.5, -5.4, -6, 7.1, 7, 6.8, 6.7, 6.5, 6.3, 6.1, 5.8, 19.7, 19.1, 18.8, 18.6, 18.4,
  18.2, 18.1, 17.9,
];
/** The VHF tracking filter's code falls by one, from 7, above each of these. */
const TRACKING_EDGES_HZ: readonly number[] = [177.5e6, 184.5e6, 191.5e6, 198.5e6, 205.5e6, 219.5e6];
const UHF_FROM_HZ: number = 300e6;
const UHF_INPUT: number = 2;
const IF_GAIN_20_DB: number = 0x0a;

const Band = { vhfFilter: bits(0x07, 4), input: bits(0x14, 7, 5), trackingFilter: bits(0x1d, 4, 2) } as const;
const Gain = { manual: bits(0x0d, 3), intermediate: bits(0x13, 7, 0), lna: bits(0x14, 4, 0) } as const;
const Pll = { divideBy64: bits(0x11, 2) } as const;

function create(chip: Rtl2832): Tuner {
  const registers = new TunerRegisters(chip.bus, I2C_ADDRESS);
  return {
    board: "generic",
    adcMode: ZERO_IF,
    frequencyRanges: [{ lowHz: 22e6, highHz: 1100e6 }],
    wake: () => registers.writeFrom(0x01, INITIAL_VALUES),
    async tune(request: TuneRequest): Promise<TuneResult> {
      const plan = planSynthesizer(request, DIVIDER_CODES);
      const isVhf = request.frequencyHz < UHF_FROM_HZ;
      const edgesBelow = TRACKING_EDGES_HZ.filter((edgeHz) => isVhf && request.frequencyHz > edgeHz);
      await registers.set(Band.trackingFilter, 7 - edgesBelow.length);
      await registers.set(Band.vhfFilter, isVhf);
      await registers.set(Band.input, isVhf ? 0 : UHF_INPUT);
      await registers.set(Pll.divideBy64, plan.divider === 64);
      await lock(registers, plan);
      return plan.result;
    },
    async setGain(gainDb: number | "auto"): Promise<void> {
      await registers.set(Gain.manual, gainDb !== "auto");
      await registers.set(Gain.intermediate, IF_GAIN_20_DB);
      if (gainDb !== "auto") await registers.set(Gain.lna, LNA_GAINS_DB.lastIndexOf(gainDb));
    },
    // No way to power it down is known.
    standby: () => Promise.resolve(),
  };
}

/** Fitipower's FC0013. */
export const FC0013: TunerKind = {
  name: "FC0013",
  rtlTcpId: 3,
  i2cAddress: I2C_ADDRESS,
  idRegister: 0x00,
  id: 0xa3,
  gainStepsDb: [...new Set(LNA_GAINS_DB)].sort((first, second) => first - second),
  zeroIf: true,
  create,
  simulate: (board) => new SimulatedFc0013(board),
};
