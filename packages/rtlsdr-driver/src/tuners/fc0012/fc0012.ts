import { Gpio } from "../../rtl2832/registers.js";
import { type Rtl2832, ZERO_IF } from "../../rtl2832/rtl2832.js";
import { bits } from "../field.js";
import { I2C_ADDRESS, lock, planSynthesizer } from "../fitipower/pll.js";
import type { TuneRequest, TuneResult, Tuner, TunerKind } from "../tuner.js";
import { TunerRegisters } from "../tuner-registers.js";
import { SimulatedFc0012 } from "./model.js";

/** Registers 01 to 15. */
const INITIAL_VALUES: readonly number[] = [
  0x05, 0x10, 0x00, 0x00, 0x0f, 0x00, 0x20, 0xff, 0x6e, 0xb8, 0x82, 0xfe, 0x02, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x00,
  0x00, 0x04,
];
const DIVIDER_CODES: ReadonlyMap<number, number> = new Map([
  [96, 0x87],
  [64, 0x87],
  [48, 0x47],
  [32, 0x47],
  [24, 0x27],
  [16, 0x27],
  [12, 0x17],
  [8, 0x17],
  [6, 0x0f],
  [4, 0x0f],
]);
/** By decibels, ascending. */
const LNA_CODES: ReadonlyMap<number, number> = new Map([
  [-9.9, 0x02],
  [-4, 0x00],
  [7.1, 0x08],
  [17.9, 0x17],
  [19.2, 0x10],
]);
const Lna = { gain: bits(0x13, 4, 0), off: bits(0x06, 0) } as const;
const UHF_ABOVE_HZ: number = 300e6;

function create(chip: Rtl2832): Tuner {
  const registers = new TunerRegisters(chip.bus, I2C_ADDRESS);
  return {
    board: "generic",
    adcMode: ZERO_IF,
    frequencyRanges: [{ lowHz: 22e6, highHz: 948.599e6 }],
    async wake(): Promise<void> {
      await chip.setGpio(Gpio.uhfFilter, false);
      await registers.writeFrom(0x01, INITIAL_VALUES);
    },
    async tune(request: TuneRequest): Promise<TuneResult> {
      const plan = planSynthesizer(request, DIVIDER_CODES);
      await chip.setGpio(Gpio.uhfFilter, request.frequencyHz > UHF_ABOVE_HZ);
      await lock(registers, plan);
      return plan.result;
    },
    setGain: (gainDb) => registers.set(Lna.gain, LNA_CODES.get(Number(gainDb)) ?? 0),
    standby: () => registers.set(Lna.off, true),
  };
}

/** Fitipower's FC0012. It is probed after the pulse on its reset pin that the FC2580 asks for. */
export const FC0012: TunerKind = {
  name: "FC0012",
  rtlTcpId: 2,
  i2cAddress: I2C_ADDRESS,
  idRegister: 0x00,
  id: 0xa1,
  gainStepsDb: [...LNA_CODES.keys()],
  gainForAutoDb: 19.2,
  zeroIf: true,
  create,
  simulate: (board) => new SimulatedFc0012(board),
};
