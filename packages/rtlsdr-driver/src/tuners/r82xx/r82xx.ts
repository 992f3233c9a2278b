import { pause } from "../../core/timing.js";
import type { Board, FrequencyRange } from "../../dongle.js";
import { DongleError, megahertz } from "../../errors.js";
import { CRYSTAL_HZ, correctedHz } from "../../rtl2832/arithmetic.js";
import { Gpio } from "../../rtl2832/registers.js";
import { type AdcMode, DIRECT_I, type Rtl2832 } from "../../rtl2832/rtl2832.js";
import { wholeRegister } from "../field.js";
import { SLOW_LOCK_SECONDS, type TuneRequest, type TuneResult, type Tuner, type TunerKind } from "../tuner.js";
import { type BoardWiring, type Route, r820tWiring, r828dWiring } from "./boards.js";
import { Gain, IfFilter, Input, Pll, Status } from "./fields.js";
import { R820T_WIRING, R828D_WIRING, SimulatedR82xx } from "./model.js";
import { type PllPlan, planPll } from "./pll.js";
import { ShadowRegisters } from "./shadow-registers.js";
import {
  bandFor,
  FIRST_WRITABLE_REGISTER,
  filterFor,
  GAIN_STEPS_DB,
  gainCodes,
  INITIAL_VALUES,
  RECEIVE_WRITES,
  type RegisterWrite,
  STANDBY_WRITES,
  UPCONVERTED_BAND,
} from "./tables.js";

const HIGHEST_HZ: number = 1766e6;
const CALIBRATION_HZ: number = 56e6;
const CALIBRATION_FAILED: number = 15;
const SMALLEST_INTEGER: number = 13;
const VcoCurrent = { normal: 4, raised: 3 } as const;
const SearchSpeed = { fast: 0, slow: 2 } as const;
/** 26.5 dB and 16.3 dB. */
const Vga = { automatic: 0x6b, manual: 0x68 } as const;
const NEVER_LOCKED_REMEDY: string =
  "Plug the dongle in again. If it is a Blog V4, its USB strings must be RTLSDRBlog and Blog V4.";

/** The R820T, R820T2, R860 and R828D, which differ only in their wiring. */
class R82xx implements Tuner {
  readonly board: Board;
  /** The oscillator lies above the signal, which mirrors the spectrum. */
  readonly adcMode: AdcMode = { ...DIRECT_I, spectrumInversion: 1 };
  readonly frequencyRanges: readonly FrequencyRange[];
  readonly #chip: Rtl2832;
  readonly #wiring: BoardWiring;
  readonly #registers: ShadowRegisters;
  #hasEverLocked: boolean = false;

  constructor(chip: Rtl2832, i2cAddress: number, wiring: BoardWiring) {
    this.board = wiring.board;
    this.frequencyRanges = [{ lowHz: wiring.lowestHz, highHz: HIGHEST_HZ }];
    this.#chip = chip;
    this.#wiring = wiring;
    this.#registers = new ShadowRegisters(chip.bus, i2cAddress);
  }

  async wake(): Promise<void> {
    const registers = this.#registers;
    for (const [offset, value] of INITIAL_VALUES.entries()) {
      registers.stage(wholeRegister(FIRST_WRITABLE_REGISTER + offset), value);
      registers.touch(FIRST_WRITABLE_REGISTER + offset);
    }
    await registers.flush();
    await registers.write(Gain.vgaCode, 0);
    await registers.write(Pll.version, 49);
    await registers.write(Gain.lnaTakeOver, 0);
    await this.#calibrateFilter();
    await this.#writeInOrder(RECEIVE_WRITES);
    // The AGC settles with its clock fast and its thresholds low, and then gets its working values.
    await registers.write(Gain.mixerDetector, 0x20);
    await registers.write(Gain.agcClock, 3);
    await registers.write(Gain.lnaDetector, 0xdd);
    await registers.write(Gain.mixerDetector, 0x24);
    await registers.write(Gain.detectorDischarge, 0x6e);
    await registers.write(Gain.agcClock, 2);
  }

  async tune({ frequencyHz, bandwidthHz, ppm }: TuneRequest): Promise<TuneResult> {
    const route = this.#wiring.route(frequencyHz);
    // The upconverter runs from the same crystal, and so shares its error.
    const shiftHz = route.upconverted ? correctedHz(CRYSTAL_HZ, ppm) : 0;
    const { lowQ, corners, intermediateHz, widthHz } = filterFor(bandwidthHz, frequencyHz + shiftHz);
    const oscillatorHz = frequencyHz + shiftHz + intermediateHz;
    const plan = planPll(oscillatorHz, correctedHz(this.#wiring.crystalHz, ppm));

    this.#registers.stage(IfFilter.lowQ, lowQ);
    this.#registers.stage(IfFilter.corners, corners);
    this.#stageBand(oscillatorHz, route);
    if (!(await this.#lock(plan))) {
      throw new DongleError("pll-unlocked", `The tuner's oscillator does not lock at ${megahertz(frequencyHz)}.`, {
        remedy: this.#hasEverLocked ? undefined : NEVER_LOCKED_REMEDY,
      });
    }
    await this.#selectInput(route);
    return { frequencyHz: plan.achievedHz - intermediateHz - shiftHz, intermediateHz, bandwidthHz: widthHz };
  }

  setGain(gainDb: number | "auto"): Promise<void> {
    const registers = this.#registers;
    const automatic = gainDb === "auto";
    registers.stage(Gain.lnaManual, !automatic);
    registers.stage(Gain.mixerAutomatic, automatic);
    registers.stage(Gain.vga, automatic ? Vga.automatic : Vga.manual);
    if (!automatic) {
      const { lna, mixer } = gainCodes(gainDb);
      registers.stage(Gain.lna, lna);
      registers.stage(Gain.mixer, mixer);
    }
    return registers.flush();
  }

  standby(): Promise<void> {
    return this.#writeInOrder(STANDBY_WRITES);
  }

  async #writeInOrder(writes: readonly RegisterWrite[]): Promise<void> {
    for (const [register, value] of writes) {
      this.#registers.touch(register);
      await this.#registers.write(wholeRegister(register), value);
    }
  }

  async #calibrateFilter(): Promise<void> {
    let code = await this.#measureFilter();
    if (!code || code === CALIBRATION_FAILED) code = await this.#measureFilter();
    // Calibration lies at the edge of the VCO's range, where working tuners may not lock. They keep the initial code.
    if (code === undefined) return;
    this.#registers.stage(IfFilter.lowQ, true);
    await this.#registers.write(IfFilter.calibration, code === CALIBRATION_FAILED ? 0 : code);
  }

  /** Resolves with nothing if the PLL does not lock. */
  async #measureFilter(): Promise<number | undefined> {
    const registers = this.#registers;
    await registers.write(IfFilter.width, 3);
    await registers.write(IfFilter.calibrationClock, true);
    await registers.write(Pll.crystalLoad, 0);
    const locked = await this.#lock(planPll(CALIBRATION_HZ, this.#wiring.crystalHz));
    if (locked) {
      await registers.write(IfFilter.calibrationTrigger, true);
      await registers.write(IfFilter.calibrationTrigger, false);
    }
    await registers.write(IfFilter.calibrationClock, false);
    return locked ? registers.read(Status.filterCalibration) : undefined;
  }

  #stageBand(oscillatorHz: number, route: Route): void {
    const registers = this.#registers;
    const band = { ...bandFor(oscillatorHz), ...(route.upconverted && UPCONVERTED_BAND) };
    registers.stage(Input.openDrain, route.notches ?? band.openDrain);
    registers.stage(Input.trackingFilterBypass, band.bypass);
    registers.stage(Input.rfFilterBand, band.rfFilter);
    registers.stage(Input.trackingFilter, band.trackingFilter);
    for (const field of [Pll.crystalDrive, Pll.crystalLoad, Input.imageGainTrim, Input.imagePhaseTrim]) {
      registers.stage(field, 0);
    }
  }

  /** Programs the PLL and says whether it locked. */
  async #lock({ divider, integer, fraction }: PllPlan): Promise<boolean> {
    const registers = this.#registers;
    await registers.write(Pll.searchSpeed, SearchSpeed.fast);
    const fineTune = Math.sign((await registers.read(Status.vcoFineTune)) - this.#wiring.neutralFineTune);
    registers.stage(Pll.divider, Math.max(0, Math.log2(divider) - 1 - fineTune));
    registers.stage(Pll.halveReference, false);
    registers.stage(Pll.vcoCurrent, VcoCurrent.normal);
    registers.stage(Pll.fractionOff, fraction === 0);
    registers.stage(Pll.integerQuotient, (integer - SMALLEST_INTEGER) >> 2);
    registers.stage(Pll.integerRemainder, (integer - SMALLEST_INTEGER) & 3);
    registers.stage(Pll.fractionLow, fraction & 0xff);
    registers.stage(Pll.fractionHigh, fraction >> 8);
    // In one message, so that the oscillator never heads for half of a new frequency.
    registers.touch(Pll.divider.register, Pll.fractionHigh.register);
    await registers.flush();

    if (!(await registers.read(Status.pllLocked))) {
      await registers.write(Pll.vcoCurrent, VcoCurrent.raised);
      await pause(SLOW_LOCK_SECONDS);
      if (!(await registers.read(Status.pllLocked))) return false;
    }
    this.#hasEverLocked = true;
    await registers.write(Pll.searchSpeed, SearchSpeed.slow);
    return true;
  }

  async #selectInput({ select, cable2 = false, upconverted }: Route): Promise<void> {
    this.#registers.stage(Input.cable2, cable2);
    await this.#registers.write(Input.select, select);
    if (upconverted !== undefined) await this.#chip.setGpio(Gpio.upconverterOff, !upconverted);
  }
}

const FAMILY = { idRegister: 0x00, id: 0x69, gainStepsDb: GAIN_STEPS_DB } as const;

export const R820T: TunerKind = {
  ...FAMILY,
  name: "R820T",
  rtlTcpId: 5,
  i2cAddress: 0x34,
  create: (chip, strings) => new R82xx(chip, R820T.i2cAddress, r820tWiring(strings)),
  simulate: (board) => new SimulatedR82xx(R820T_WIRING, board),
};

export const R828D: TunerKind = {
  ...FAMILY,
  name: "R828D",
  rtlTcpId: 6,
  i2cAddress: 0x74,
  linuxRaisesBiasTee: true,
  create: (chip, strings) => new R82xx(chip, R828D.i2cAddress, r828dWiring(strings)),
  simulate: (board) => new SimulatedR82xx(R828D_WIRING, board),
};
