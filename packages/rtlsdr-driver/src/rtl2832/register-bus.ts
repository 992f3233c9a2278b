import { DongleError } from "../errors.js";
import { withOneRetry } from "../usb/retry.js";
import type { UsbTransport } from "../usb/transport.js";
import { Demodulator, following, i2cDevice, isDemodulator, type Register, WRITE_FLAG } from "./registers.js";

/** Reads and writes the RTL2832U's registers, and those of the chips on its I2C bus. */
export class RegisterBus {
  readonly #transport: UsbTransport;

  constructor(transport: UsbTransport) {
    this.#transport = transport;
  }

  read({ value, index }: Register, length: number = 1): Promise<Uint8Array> {
    return withOneRetry(async () => {
      const bytes = await this.#transport.controlIn(value, index, length);
      if (bytes.length < length) throw new DongleError("usb-failure", "The dongle's answer was cut short.");
      return bytes;
    });
  }

  async write(register: Register, ...bytes: number[]): Promise<void> {
    const data = Uint8Array.from(bytes);
    await withOneRetry(() => this.#transport.controlOut(register.value, register.index | WRITE_FLAG, data));
    if (isDemodulator(register)) await this.read(Demodulator.writeBarrier);
  }

  /** Writes consecutive demodulator registers with a request for each. */
  async writeEach(first: Register, bytes: readonly number[]): Promise<void> {
    for (const [offset, byte] of bytes.entries()) await this.write(following(first, offset), byte);
  }

  async setBit(register: Register, bit: number, on: boolean): Promise<void> {
    const [byte] = await this.read(register);
    await this.write(register, on ? byte | (1 << bit) : byte & ~(1 << bit));
  }

  async readI2c(address: number, firstRegister: number, length: number): Promise<Uint8Array> {
    await this.write(i2cDevice(address), firstRegister);
    return this.read(i2cDevice(address), length);
  }
}
