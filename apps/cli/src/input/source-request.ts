import type { HardwareSettings } from "@superhet/receiver";
import type { SourceRequest } from "@superhet/receiver/node";
import type { DongleDescription } from "@superhet/rtlsdr-driver";
import { UsageError } from "../failure.js";
import { type Address, parseAddress } from "../network/address.js";
import type { DescriptionOptions, InputOptions } from "../options/input-options.js";
import { say } from "../terminal/messages.js";

const RTL_TCP_PORT = 1234;
/** Serials are usually digits too, but with leading zeros or many of them. */
const INDEX = /^(0|[1-9]\d?)$/;

export function overridesOf({ rate, center, format, swapIq }: DescriptionOptions): {
  sampleRateHz?: number;
  centerHz?: number;
  format?: string;
  swapIq?: boolean;
} {
  return { sampleRateHz: rate, centerHz: center, format, swapIq };
}

/** Reads `-i` and the options beside it. */
export function sourceRequestOf(options: InputOptions): SourceRequest {
  const { input = "usb" } = options;
  const [, scheme, rest] = /^(usb|soundcard|demo|tcp|rtl_tcp)(?::(.*))?$/is.exec(input) ?? [];
  switch (scheme?.toLowerCase()) {
    case "usb":
      return { kind: "dongle", ...selectorOf(rest), settings: settingsOf(options) };
    case "demo":
      return { kind: "demo", settings: settingsOf(options) };
    case "tcp":
    case "rtl_tcp":
      return { kind: "rtl_tcp", ...addressOf(rest ?? ""), settings: settingsOf(options) };
    case "soundcard":
      noteUnused(options, "a sound card");
      if (options.center === undefined) {
        throw new UsageError("A sound card does not know where its radio is tuned.", "Give that with --center.");
      }
      return {
        kind: "soundcard",
        name: rest || undefined,
        centerHz: options.center,
        sampleRateHz: options.rate,
        swapIq: options.swapIq,
      };
    default:
      noteUnused(options, "a recording");
      return { kind: "file", path: input, overrides: overridesOf(options) };
  }
}

/** For a command that works only on USB. */
export function usbSelectorOf(input: string = "usb"): { serial?: string; index?: number } {
  const match = /^usb(?::(.*))?$/is.exec(input);
  if (!match) throw new UsageError("This command works only on dongles on USB.", "Give -i usb:SERIAL or -i usb:INDEX.");
  return selectorOf(match[1]);
}

/** Whether a dongle is one that `-i` names. */
export function matcherOf(input: string | undefined): (dongle: DongleDescription) => boolean {
  const { serial, index } = usbSelectorOf(input);
  return (dongle) => dongle.serial === (serial ?? dongle.serial) && dongle.index === (index ?? dongle.index);
}

export function selectorOf(text: string | undefined): { serial?: string; index?: number } {
  if (!text) return {};
  return INDEX.test(text) ? { index: Number(text) } : { serial: text };
}

function addressOf(text: string): Address {
  const address = parseAddress(text.replace(/^\/\/|\/$/g, ""), RTL_TCP_PORT);
  if (address) return address;
  throw new UsageError(`"tcp:${text}" is not an address.`, "Write it like tcp://127.0.0.1:1234.");
}

function settingsOf(options: InputOptions): Partial<HardwareSettings> {
  if (options.swapIq || (options.format ?? "cu8").toLowerCase() !== "cu8") {
    throw new UsageError("A dongle always gives cu8, I first.", "Leave out --format and --swap-iq.");
  }
  return {
    centerHz: options.center,
    sampleRateHz: options.rate,
    gainDb: options.gain === "adaptive" ? undefined : options.gain,
    adaptiveGain: options.gain === undefined ? undefined : options.gain === "adaptive",
    ppm: options.ppm,
    biasTee: options.biasTee,
    directSampling: options.directSampling,
    converterOffsetHz: options.converter,
  };
}

function noteUnused({ gain, ppm, biasTee, directSampling, converter }: InputOptions, input: string): void {
  const given = { gain, ppm, "bias-tee": biasTee, "direct-sampling": directSampling, converter };
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined) say(`--${name} sets a dongle, and does nothing to ${input}.`);
  }
}
