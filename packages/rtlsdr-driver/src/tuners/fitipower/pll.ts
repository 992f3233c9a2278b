// The fractional-N PLL that the FC0012 and FC0013 share: VCO = crystal / 2 × (N + K / 32768), oscillator = VCO / divider.
import { DongleError, megahertz } from "../../errors.js";
import { CRYSTAL_HZ, correctedHz } from "../../rtl2832/arithmetic.js";
import { bits } from "../field.js";
import type { TuneRequest, TuneResult } from "../tuner.js";
import type { TunerRegisters } from "../tuner-registers.js";

export const I2C_ADDRESS: number = 0xc6;

/** Each divider serves oscillators below its `belowHz`. */
const DIVIDERS: readonly { belowHz: number; divider: number }[] = [
  { belowHz: 37.084e6, divider: 96 },
  { belowHz: 55.625e6, divider: 64 },
  { belowHz: 74.167e6, divider: 48 },
  { belowHz: 111.25e6, divider: 32 },
  { belowHz: 148.334e6, divider: 24 },
  { belowHz: 222.5e6, divider: 16 },
  { belowHz: 296.667e6, divider: 12 },
  { belowHz: 445e6, divider: 8 },
  { belowHz: 593.334e6, divider: 6 },
  { belowHz: Number.POSITIVE_INFINITY, divider: 4 },
  { belowHz: Number.POSITIVE_INFINITY, divider: 2 },
];
const FRACTION_STEPS: number = 32_768;
/** N = 8 M + A. An M above 31 hangs an FC0013 until it is unplugged. */
const LARGEST = { m: 31, n: 8 * 31 + 15 } as const;
const HIGH_RANGE_FROM_HZ: number = 3060e6;
const BASEBAND_WIDTH_HZ: number = 6e6;

const Register = { first: 0x01, mode: 0x06, calibration: 0x0e } as const;
/** Bits of `Register.mode`. `base` selects the 6 MHz baseband filter. */
const Mode = { base: 0xa0, highRange: 0x08, divideByTwo: 0x02 } as const;
/** 0 at the top of the VCO's selected range, 63 at its bottom. */
const VCO_READING = bits(Register.calibration, 5, 0);

export interface SynthesizerPlan {
  readonly divider: number;
  readonly vcoHz: number;
  /** Registers 01 to 05. */
  readonly values: readonly number[];
  readonly result: TuneResult;
}

/** `dividerCodes` has the value of register 05 for each divider that the chip has. */
export function planSynthesizer(
  { frequencyHz, ppm }: TuneRequest,
  dividerCodes: ReadonlyMap<number, number>,
): SynthesizerPlan {
  const crystalHz = correctedHz(CRYSTAL_HZ, ppm);
  for (const { belowHz, divider } of DIVIDERS) {
    const code = dividerCodes.get(divider);
    const steps = Math.trunc((2 * FRACTION_STEPS * frequencyHz * divider) / crystalHz);
    const n = Math.floor(steps / FRACTION_STEPS + 0.5);
    if (frequencyHz >= belowHz || code === undefined || n > LARGEST.n) continue;
    const k = steps - FRACTION_STEPS * n;
    const m = Math.min(LARGEST.m, (n - 2) >> 3);
    const achievedHz = (crystalHz * steps) / (2 * FRACTION_STEPS * divider);
    return {
      divider,
      vcoHz: frequencyHz * divider,
      values: [n - 8 * m, m, (k >> 8) & 0xff, k & 0xff, code],
      result: { frequencyHz: achievedHz, intermediateHz: 0, bandwidthHz: BASEBAND_WIDTH_HZ },
    };
  }
  const highestHz = 1000 * Math.floor(((LARGEST.n + 0.5) * crystalHz) / 8 / 1000 - 0.001);
  throw new DongleError("out-of-range", `This dongle cannot tune to ${megahertz(frequencyHz)} at ${ppm} ppm.`, {
    remedy: `The nearest that works is ${megahertz(highestHz)}.`,
  });
}

/** Neither chip has a lock bit. What can be read is where the VCO lies in its range, which may call for the other. */
export async function lock(registers: TunerRegisters, { divider, vcoHz, values }: SynthesizerPlan): Promise<void> {
  const isHigh = vcoHz >= HIGH_RANGE_FROM_HZ;
  const mode = Mode.base | (isHigh ? Mode.highRange : 0) | (divider % 3 === 0 ? 0 : Mode.divideByTwo);
  const calibrate = async (): Promise<void> => {
    for (const value of [0x80, 0x00]) await registers.write(Register.calibration, value);
  };
  await registers.writeFrom(Register.first, [...values, mode]);
  await calibrate();
  await registers.write(Register.calibration, 0x00);
  const reading = await registers.get(VCO_READING);
  if (isHigh ? reading <= 60 : reading >= 2) return;
  await registers.write(Register.mode, mode ^ Mode.highRange);
  await calibrate();
}
