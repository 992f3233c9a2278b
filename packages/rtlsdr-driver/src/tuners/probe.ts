import { DongleError, hasCode } from "../errors.js";
import { Gpio } from "../rtl2832/registers.js";
import type { Rtl2832 } from "../rtl2832/rtl2832.js";
import { E4000 } from "./e4000/e4000.js";
import { FC0012 } from "./fc0012/fc0012.js";
import { FC0013 } from "./fc0013/fc0013.js";
import { R820T, R828D } from "./r82xx/r82xx.js";
import type { TunerKind } from "./tuner.js";

/**
 * In the order of probing. To support a tuner, give it a folder that exports its `TunerKind`, with `create` and
 * `simulate`, and a line here. The remedies, rtl_tcp's tables and the simulator's models follow from this table.
 */
export const TUNER_KINDS: readonly TunerKind[] = [
  E4000,
  FC0013,
  R820T,
  R828D,
  {
    name: "FC2580",
    rtlTcpId: 4,
    i2cAddress: 0xac,
    idRegister: 0x01,
    id: 0x56,
    idMask: 0x7f,
    needsReset: true,
    gainStepsDb: [],
  },
  FC0012,
];

export function unsupportedTuner({ name }: TunerKind): DongleError {
  const supported = TUNER_KINDS.filter(({ create }) => create).map((kind) => kind.name);
  return new DongleError("unsupported", `This dongle's ${name} tuner is unsupported.`, {
    remedy: `Use a dongle with one of these tuners: ${supported.join(", ")}. Or serve this one with rtl_tcp.`,
  });
}

export function probeTuner(chip: Rtl2832): Promise<TunerKind | undefined> {
  return chip.withTuner(async () => {
    for (const kind of TUNER_KINDS) {
      if (kind.needsReset) {
        await chip.setGpio(Gpio.tunerReset, true);
        await chip.setGpio(Gpio.tunerReset, false);
      }
      if (await answers(chip, kind)) return kind;
    }
    return undefined;
  });
}

async function answers(chip: Rtl2832, { i2cAddress, idRegister, id, idMask = 0xff }: TunerKind): Promise<boolean> {
  try {
    const [byte] = await chip.bus.readI2c(i2cAddress, idRegister, 1);
    return (byte & idMask) === id;
  } catch (error) {
    // An empty address stalls the request, which some systems report as a plain failure.
    if (hasCode(error, "stalled", "usb-failure")) return false;
    throw error;
  }
}
