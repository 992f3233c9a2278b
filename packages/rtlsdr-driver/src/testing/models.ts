import { refuse } from "../core/settings.js";
import type { BoardSignals, SimulatedTuner } from "../tuners/model.js";
import { TUNER_KINDS } from "../tuners/probe.js";
import { SimulatedR82xx } from "../tuners/r82xx/model.js";
import { R820T } from "../tuners/r82xx/r82xx.js";
import type { UsbStrings } from "../usb/description.js";

/**
 * A board, or a generic dongle with any supported tuner, by its name in lower case, such as `"e4000"`.
 * `"unsupported"` has an FC2580.
 */
export type SimulatedModel =
  "r820t" | "blog-v3" | "blog-v4" | "blog-v4-lite" | "r828d" | "no-tuner" | "unsupported" | (string & {});

export interface Model {
  readonly strings: UsbStrings;
  readonly createTuner?: (board: BoardSignals) => SimulatedTuner;
  readonly hasUpconverter?: boolean;
}

const GENERIC: UsbStrings = { manufacturer: "Realtek", product: "RTL2838UHIDIR", serial: "00000001" };

function blogBoard(product: string, i2cAddress: number): Model {
  return {
    strings: { ...GENERIC, manufacturer: "RTLSDRBlog", product },
    createTuner: (board) => new SimulatedR82xx({ i2cAddress, crystalHz: 28.8e6, fineTune: 1 }, board),
    hasUpconverter: true,
  };
}

/** A tuner that answers its probe and does nothing more. */
function inertTuner(i2cAddress: number, id: number): SimulatedTuner {
  const read = (_register: number, length: number): Uint8Array => new Uint8Array(length).fill(id);
  return { i2cAddress, oscillatorHz: 0, gainDb: 0, write: () => undefined, read };
}

const MODELS: ReadonlyMap<SimulatedModel, Model> = new Map([
  ...TUNER_KINDS.filter(({ simulate }) => simulate).map(({ name, simulate }): [string, Model] => [
    name.toLowerCase(),
    { strings: GENERIC, createTuner: simulate },
  ]),
  ["blog-v3", { strings: GENERIC, createTuner: R820T.simulate }],
  ["blog-v4", blogBoard("Blog V4", 0x74)],
  ["blog-v4-lite", blogBoard("Blog V4L", 0x34)],
  ["no-tuner", { strings: GENERIC }],
  ["unsupported", { strings: GENERIC, createTuner: () => inertTuner(0xac, 0x56) }],
]);

export function modelNamed(name: SimulatedModel): Model {
  return MODELS.get(name) ?? refuse(`There is no simulated ${name}.`, `Use one of ${[...MODELS.keys()].join(", ")}.`);
}

/** An EEPROM as the factory writes it: ids, flags, then the three strings as USB descriptors. */
export function eepromImage({ manufacturer, product, serial }: UsbStrings): Uint8Array {
  const bytes = [0x28, 0x32, 0xda, 0x0b, 0x38, 0x28, 0xa5, 0x16, 0x02];
  for (const text of [manufacturer, product, serial]) {
    bytes.push(2 + 2 * text.length, 3);
    for (let unit = 0; unit < text.length; unit++) bytes.push(text.charCodeAt(unit) & 0xff, text.charCodeAt(unit) >> 8);
  }
  return Uint8Array.from({ length: 256 }, (_, offset) => bytes[offset] ?? 0xff);
}
