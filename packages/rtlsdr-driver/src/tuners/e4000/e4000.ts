import { pause } from "../../core/timing.js";
import type { Board, FrequencyRange } from "../../dongle.js";
import { DongleError, hasCode, megahertz } from "../../errors.js";
import { CRYSTAL_HZ, correctedHz } from "../../rtl2832/arithmetic.js";
import { type AdcMode, type Rtl2832, ZERO_IF } from "../../rtl2832/rtl2832.js";
import { bits } from "../field.js";
import { SLOW_LOCK_SECONDS, type TuneRequest, type TuneResult, type Tuner, type TunerKind } from "../tuner.js";
import { TunerRegisters } from "../tuner-registers.js";
import { SimulatedE4000 } from "./model.js";
import {
  BANDS,
  BASEBAND_FILTERS_MHZ,
  DIVIDERS,
  HIGH_MIXER_GAIN_DB,
  INITIAL_WRITES,
  LNA_CODES,
  nearestCode,
} from "./tables.js";

const I2C_ADDRESS: number = 0xc8;
const FRACTION_STEPS: number = 65_536;

const RUNNING = bits(0x00, 1);
/** `integer` is followed by the fraction, low byte first. */
const Register = { integer: 0x09, divider: 0x0d, bias: 0x78 } as const;
const PLL_LOCKED = bits(0x07, 0);
const Band = { select: bits(0x07, 2, 1), rfFilter: bits(0x10, 3, 0) } as const;
/** The channel filter's field includes the bit that would bypass it. */
const Filter = { mixer: bits(0x11, 7, 4), rc: bits(0x11, 3, 0), channel: bits(0x12, 5, 0) } as const;
const Gain = {
  lna: bits(0x14, 3, 0),
  mixer: bits(0x15, 0),
  firstIfStages: bits(0x16, 6, 0),
  lastIfStages: bits(0x17, 5, 0),
  lnaMode: bits(0x1a, 3, 0),
  mixerAutomatic: bits(0x20, 0),
  enhancement: bits(0x24, 2, 0),
} as const;
const LnaMode = { manual: 0, automatic: 9 } as const;
const DC_CORRECTIONS = [bits(0x2d, 1, 0), bits(0x70, 1, 0), bits(0x71, 1, 0)] as const;

/** Elonics' E4000. Its PLL is fractional-N: oscillator = crystal × (integer + fraction / 65536) / divider. */
class E4000Tuner implements Tuner {
  readonly board: Board = "generic";
  readonly adcMode: AdcMode = ZERO_IF;
  /** The VCO reaches from about 2500 to 4420 MHz, and there is no divider between 4 and 2. */
  readonly frequencyRanges: readonly FrequencyRange[] = [
    { lowHz: 52e6, highHz: 1100e6 },
    { lowHz: 1250e6, highHz: 2200e6 },
  ];
  readonly #registers: TunerRegisters;
  #filters: { forHz: number; widthHz: number } | undefined;

  constructor(chip: Rtl2832) {
    this.#registers = new TunerRegisters(chip.bus, I2C_ADDRESS);
  }

  async wake(): Promise<void> {
    const registers = this.#registers;
    this.#filters = undefined;
    // A sleeping chip may not acknowledge its first message.
    await registers.get(RUNNING).catch((error: unknown) => {
      if (!hasCode(error, "stalled", "usb-failure")) throw error;
    });
    for (const [register, value] of INITIAL_WRITES) await registers.write(register, value);
    await this.setGain("auto");
    // 24 dB in all.
    await registers.set(Gain.firstIfStages, 0x01);
    await registers.set(Gain.lastIfStages, 0x12);
    // The chip's own DC correction pulses.
    for (const field of DC_CORRECTIONS) await registers.set(field, 0);
  }

  async tune({ frequencyHz, bandwidthHz, ppm }: TuneRequest): Promise<TuneResult> {
    const registers = this.#registers;
    const widthHz = await this.#setFilters(bandwidthHz);
    const crystalHz = correctedHz(CRYSTAL_HZ, ppm);
    const { divider, code } = DIVIDERS[DIVIDERS.findIndex(({ belowHz }) => frequencyHz < belowHz)];
    const steps = Math.trunc((FRACTION_STEPS * frequencyHz * divider) / crystalHz);
    const achievedHz = (crystalHz * steps) / FRACTION_STEPS / divider;
    const band = BANDS.findIndex(({ belowHz }) => achievedHz < belowHz);
    await registers.write(Register.divider, code);
    await registers.writeFrom(Register.integer, [steps >> 16, steps & 0xff, (steps >> 8) & 0xff]);
    await registers.write(Register.bias, BANDS[band].bias);
    // Unless the band changes after the divider does, 325 to 350 MHz can go dead.
    await registers.set(Band.select, 0);
    await registers.set(Band.select, band);
    await registers.set(Band.rfFilter, nearestCode(BANDS[band].rfFiltersMhz, achievedHz));
    if (!(await registers.get(PLL_LOCKED))) {
      await pause(SLOW_LOCK_SECONDS);
      if (!(await registers.get(PLL_LOCKED))) {
        throw new DongleError("pll-unlocked", `The tuner's oscillator does not lock at ${megahertz(frequencyHz)}.`, {
          remedy: "Go further from the ends of its range and from its gap, which differ from one E4000 to the next.",
        });
      }
    }
    return { frequencyHz: achievedHz, intermediateHz: 0, bandwidthHz: widthHz };
  }

  async setGain(gainDb: number | "auto"): Promise<void> {
    const registers = this.#registers;
    await registers.set(Gain.lnaMode, gainDb === "auto" ? LnaMode.automatic : LnaMode.manual);
    await registers.set(Gain.mixerAutomatic, gainDb === "auto");
    if (gainDb === "auto") return registers.set(Gain.enhancement, 0);
    await registers.set(Gain.lna, LNA_CODES.get(gainDb) ?? 0);
    await registers.set(Gain.mixer, gainDb === HIGH_MIXER_GAIN_DB);
  }

  standby(): Promise<void> {
    return this.#registers.set(RUNNING, false);
  }

  /** Returns the width of the narrowest. */
  async #setFilters(bandwidthHz: number): Promise<number> {
    if (this.#filters?.forHz === bandwidthHz) return this.#filters.widthHz;
    this.#filters = undefined;
    let widthHz = Number.POSITIVE_INFINITY;
    for (const name of ["mixer", "rc", "channel"] as const) {
      const code = nearestCode(BASEBAND_FILTERS_MHZ[name], bandwidthHz);
      await this.#registers.set(Filter[name], code);
      widthHz = Math.min(widthHz, Math.round(BASEBAND_FILTERS_MHZ[name][code] * 1e6));
    }
    this.#filters = { forHz: bandwidthHz, widthHz };
    return widthHz;
  }
}

export const E4000: TunerKind = {
  name: "E4000",
  rtlTcpId: 1,
  i2cAddress: I2C_ADDRESS,
  idRegister: 0x02,
  id: 0x40,
  gainStepsDb: [...LNA_CODES.keys()],
  zeroIf: true,
  create: (chip) => new E4000Tuner(chip),
  simulate: (board) => new SimulatedE4000(board),
};
