import { channelForDecoder, type DecoderJob } from "../decoding/job.js";
import type { HardwareSettings } from "../protocol/settings.js";
import { centerFor, isReceivedWell } from "../tuning.js";
import type { Tunable } from "./dials.js";

type Change = Partial<HardwareSettings>;

/** Sets the hardware to suit a controller's decoder, and gives back its rate and gain when that decoder stops. */
export class HardwareLoan {
  readonly #before: Change;
  /** What to set now; nothing if the decoder is served well already. */
  readonly change: Change | undefined;

  constructor({ descriptor, options }: DecoderJob, frequencyHz: number, hardware: Tunable) {
    const input = descriptor.input(options, frequencyHz);
    const channel = channelForDecoder(input, frequencyHz);
    const isFastEnough = hardware.sampleRateHz >= input.minRateHz;
    this.#before = {
      sampleRateHz: hardware.sampleRateHz,
      gainDb: hardware.gainDb,
      adaptiveGain: hardware.adaptiveGain,
    };
    if (isFastEnough && isReceivedWell(channel, hardware)) return;
    const sampleRateHz = isFastEnough ? undefined : descriptor.hardware?.sampleRateHz;
    const centerHz = centerFor(channel, sampleRateHz ?? hardware.sampleRateHz, hardware.ranges);
    const gainDb = descriptor.hardware?.gainDb;
    this.change = {
      centerHz,
      sampleRateHz,
      gainDb,
      ...(gainDb !== undefined && hardware.adaptiveGain && { adaptiveGain: false }),
    };
  }

  /** What the controller has set since is theirs to keep. */
  waive(change: Change): void {
    if (change.sampleRateHz !== undefined) delete this.#before.sampleRateHz;
    if (change.gainDb === undefined && change.adaptiveGain === undefined) return;
    delete this.#before.gainDb;
    delete this.#before.adaptiveGain;
  }

  get repayment(): Change | undefined {
    const owed = Object.entries(this.#before).filter(([name]) => this.change?.[name as keyof Change] !== undefined);
    return owed.length > 0 ? Object.fromEntries(owed) : undefined;
  }
}
