import { pause } from "../core/timing.js";
import { DongleError, hasCode } from "../errors.js";
import type { RegisterBus } from "../rtl2832/register-bus.js";
import { i2cDevice, type Register } from "../rtl2832/registers.js";
import type { UsbStrings } from "../usb/description.js";
import { asksForBiasTee, checkEepromChange, EEPROM_BYTES, HEADER_BYTES } from "./layout.js";

const EEPROM: Register = i2cDevice(0xa0);
/** The chip answers nothing for 5 ms after a write, and a timer may fire a millisecond early. */
const WRITE_CYCLE_SECONDS: number = 0.006;
const MOST_READINGS: number = 4;

function isSame(first: Uint8Array, second: Uint8Array): boolean {
  return first.every((byte, offset) => byte === second[offset]);
}

/** Reads until two readings in a row agree: the chip counts the bytes itself, so a retried request can skip one. */
export async function readEeprom(bus: RegisterBus, length: number = EEPROM_BYTES): Promise<Uint8Array> {
  let previous = await readOnce(bus, length);
  for (let count = 1; count < MOST_READINGS; count++) {
    const bytes = await readOnce(bus, length);
    if (isSame(bytes, previous)) return bytes;
    previous = bytes;
  }
  throw new DongleError("usb-failure", "The EEPROM reads differently each time.");
}

async function readOnce(bus: RegisterBus, length: number): Promise<Uint8Array> {
  try {
    await bus.write(EEPROM, 0);
  } catch (cause) {
    if (!hasCode(cause, "stalled")) throw cause;
    throw new DongleError("unsupported", "This dongle has no EEPROM.", { remedy: "It receives without one.", cause });
  }
  const bytes = new Uint8Array(length);
  for (let offset = 0; offset < length; offset++) [bytes[offset]] = await bus.read(EEPROM);
  return bytes;
}

/** Only for Blog boards: on others the same bit says that there is no infrared receiver. */
export async function readBiasTeeFlag(bus: RegisterBus): Promise<boolean> {
  try {
    return asksForBiasTee(await readEeprom(bus, HEADER_BYTES));
  } catch (error) {
    if (hasCode(error, "unsupported")) return false;
    throw error;
  }
}

export async function writeEeprom(
  bus: RegisterBus,
  strings: UsbStrings,
  image: Uint8Array,
  backUp: (present: Uint8Array) => unknown,
): Promise<void> {
  const present = await readEeprom(bus);
  checkEepromChange(present, image, strings);
  // From the end, so that a string's length changes only once its characters are there.
  const offsets = [...image.keys()].filter((offset) => image[offset] !== present[offset]).reverse();
  if (offsets.length === 0) return;
  await backUp(present.slice());
  let written: Uint8Array;
  try {
    for (const offset of offsets) {
      await bus.write(EEPROM, offset, image[offset]);
      await pause(WRITE_CYCLE_SECONDS);
    }
    written = await readEeprom(bus);
  } catch (cause) {
    if (!(cause instanceof DongleError)) throw cause;
    throw halfWritten(cause.code, cause.message, cause);
  }
  if (isSame(written, image)) return;
  if (!isSame(written, present)) throw halfWritten("usb-failure", "It reads back wrong.");
  throw new DongleError("unsupported", "The EEPROM is write-protected: nothing has changed.", {
    remedy: "Tell this dongle from others by its index instead.",
  });
}

function halfWritten(code: DongleError["code"], reason: string, cause?: unknown): DongleError {
  return new DongleError(code, `The EEPROM may be half written. ${reason}`, {
    remedy: "Its USB ids are whole, so it will still be found. Plug it in again, and write the backup to it.",
    cause,
  });
}
