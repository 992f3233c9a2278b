import { DongleError } from "../errors.js";
import type { UsbStrings } from "../usb/description.js";
import type { UsbTransport } from "../usb/transport.js";
import { eepromImage, modelNamed, type SimulatedModel } from "./models.js";
import { SimulatedChips, type SimulatedTuning } from "./simulated-chips.js";
import { SimulatedEndpoint } from "./simulated-endpoint.js";

export interface SimulatedDongleOptions extends Partial<UsbStrings> {
  /** Default `"r820t"`. The Blog V4 models are recognised by their manufacturer and product, so leave those alone. */
  readonly model?: SimulatedModel;
  /**
   * Fills `target` with the next samples, as unsigned I, Q bytes. Its length varies, in multiples of 512.
   * By default the dongle hears nothing.
   */
  readonly fill?: (target: Uint8Array, tuning: SimulatedTuning) => void;
  /** By default samples come in real time. With false they come as fast as they are taken, and none is dropped. */
  readonly paced?: boolean;
  /** How fast its crystals run, in parts per million. */
  readonly ppm?: number;
}

/**
 * - `"stall"`: the sample endpoint halts until it is cleared.
 * - `"control-stall"`: the next control request is refused.
 * - `"hang"`: control requests time out until the device is reset.
 * - `"silence"`: no more samples come.
 * - `"no-pll-lock"`: the tuner reports no lock.
 * - `"unplug"`: everything fails.
 */
export type SimulatedFault = "stall" | "control-stall" | "hang" | "silence" | "no-pll-lock" | "unplug";

/** A dongle at the USB level, for `openTransport`. It learns its tuning from the registers that the driver writes. */
export class SimulatedDongle implements UsbTransport {
  readonly strings: UsbStrings;
  readonly lossless: boolean;
  readonly #chips: SimulatedChips;
  readonly #endpoint: SimulatedEndpoint;
  readonly #faults: Set<SimulatedFault> = new Set();
  #counter: number = 0;
  #closed: boolean = false;

  constructor(options: SimulatedDongleOptions = {}) {
    const { model = "r820t", fill = (target) => target.fill(128), paced = true, ppm = 0 } = options;
    const usual = modelNamed(model).strings;
    const { manufacturer = usual.manufacturer, product = usual.product, serial = usual.serial } = options;
    this.strings = { manufacturer, product, serial };
    this.lossless = !paced;
    const chips = new SimulatedChips(modelNamed(model), eepromImage(this.strings), ppm);
    this.#chips = chips;
    this.#endpoint = new SimulatedEndpoint(
      {
        bytesPerSecond: () => (chips.isSampling && !this.#faults.has("silence") ? 2 * chips.sampleRateHz : 0),
        fill: (target) => (chips.sendsCounter ? this.#count(target) : fill(target, chips.tuning)),
        lose: (byteCount) => {
          this.#counter = (this.#counter + byteCount) % 256;
        },
      },
      paced,
    );
  }

  get tuning(): SimulatedTuning {
    return this.#chips.tuning;
  }

  get biasTee(): boolean {
    return this.#chips.biasTee;
  }

  /** Whether the driver has powered it down and let go of it. */
  get isShutDown(): boolean {
    return this.#closed && !this.#chips.isPowered;
  }

  /** Starts a fault, or with `active` false ends it. */
  setFault(fault: SimulatedFault, active: boolean = true): void {
    if (active) this.#faults.add(fault);
    else this.#faults.delete(fault);
    this.#chips.pllLocks = !this.#faults.has("no-pll-lock");
    const error = this.#bulkError();
    if (error) this.#endpoint.abort(error);
  }

  async controlIn(value: number, index: number, length: number): Promise<Uint8Array> {
    this.#acceptRequest();
    return this.#chips.read(value, index, length);
  }

  async controlOut(value: number, index: number, data: Uint8Array): Promise<void> {
    this.#acceptRequest();
    this.#endpoint.catchUp();
    this.#chips.write(value, index, data);
  }

  bulkIn(target: Uint8Array): Promise<number> {
    const error = this.#bulkError();
    return error ? Promise.reject(error) : this.#endpoint.read(target);
  }

  async cancelBulk(): Promise<void> {
    this.#endpoint.abort(new DongleError("usb-failure", "The read was cancelled."));
  }

  async clearHalt(): Promise<void> {
    this.#acceptRequest();
    this.#faults.delete("stall");
  }

  async reset(): Promise<void> {
    this.#faults.delete("hang");
    await this.clearHalt();
  }

  /** It can be opened again, and keeps its registers as a real dongle does. */
  async close(): Promise<void> {
    await this.cancelBulk();
    this.#closed = true;
  }

  #acceptRequest(): void {
    this.#closed = false;
    if (this.#faults.has("unplug")) throw unplugged();
    if (this.#faults.has("hang")) throw new DongleError("no-answer", "The simulated dongle does not answer.");
    if (this.#faults.delete("control-stall")) throw stalled();
  }

  #bulkError(): DongleError | undefined {
    if (this.#faults.has("unplug")) return unplugged();
    return this.#faults.has("stall") ? stalled() : undefined;
  }

  #count(target: Uint8Array): void {
    for (let index = 0; index < target.length; index++) target[index] = this.#counter + index;
    this.#counter = (this.#counter + target.length) % 256;
  }
}

function unplugged(): DongleError {
  return new DongleError("unplugged", "The simulated dongle was unplugged.");
}

function stalled(): DongleError {
  return new DongleError("stalled", "The simulated dongle refused a request.");
}
