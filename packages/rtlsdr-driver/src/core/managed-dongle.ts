import type {
  DirectSampling,
  Dongle,
  DongleInfo,
  DongleSettings,
  InitialSettings,
  SampleBlock,
  StreamOptions,
  Tuning,
} from "../dongle.js";
import { DongleError } from "../errors.js";
import type { Backend } from "./backend.js";
import { BlockFifo, checkBlockSeconds } from "./block-fifo.js";
import type { Mutex } from "./mutex.js";
import { DEFAULT_SETTINGS, givenSettings, resolveSettings } from "./settings.js";
import { tryBriefly } from "./timing.js";

/** The part of a `Dongle` that is the same over USB and rtl_tcp: order, validation, roll-back and the life cycle. */
export class ManagedDongle implements Dongle {
  readonly info: DongleInfo;
  readonly #backend: Backend;
  readonly #mutex: Mutex;
  /** Kept apart from what was achieved, so that rounding does not build up over retunes. */
  #wanted: DongleSettings;
  #achieved: DongleSettings;
  #tuning: Tuning = { id: 0, frequencyHz: 0, sampleRateHz: 0 };
  #queue: BlockFifo | undefined;
  #closing: Promise<void> | undefined;
  #eepromWritten: Promise<unknown> | undefined;
  #refusesTasks: boolean = false;

  /** Closes `backend` if the settings cannot be applied. */
  static async open(backend: Backend, mutex: Mutex, settings: InitialSettings): Promise<Dongle> {
    const dongle = new ManagedDongle(backend, mutex);
    try {
      const asked = givenSettings(settings);
      await dongle.#apply(resolveSettings(dongle.#wanted, asked, backend.info), asked);
      return dongle;
    } catch (error) {
      await dongle.close();
      throw error;
    }
  }

  private constructor(backend: Backend, mutex: Mutex) {
    this.info = backend.info;
    this.#backend = backend;
    this.#mutex = mutex;
    this.#wanted = { ...DEFAULT_SETTINGS, ...backend.found };
    this.#achieved = this.#wanted;
  }

  get settings(): DongleSettings {
    return this.#achieved;
  }

  get tuning(): Tuning {
    return this.#tuning;
  }

  setFrequency(frequencyHz: number): Promise<number> {
    return this.#set("frequencyHz", frequencyHz);
  }

  setSampleRate(sampleRateHz: number): Promise<number> {
    return this.#set("sampleRateHz", sampleRateHz);
  }

  setGain(gainDb: number | "auto"): Promise<number | "auto"> {
    return this.#set("gainDb", gainDb);
  }

  setPpm(ppm: number): Promise<number> {
    return this.#set("ppm", ppm);
  }

  setBandwidth(bandwidthHz: number | "auto"): Promise<number | "auto"> {
    return this.#set("bandwidthHz", bandwidthHz);
  }

  setDigitalAgc(on: boolean): Promise<boolean> {
    return this.#set("digitalAgc", on);
  }

  setDirectSampling(mode: DirectSampling): Promise<DirectSampling> {
    return this.#set("directSampling", mode);
  }

  setBiasTee(on: boolean): Promise<boolean> {
    return this.#set("biasTee", on);
  }

  setTestCounter(on: boolean): Promise<boolean> {
    return this.#set("testCounter", on);
  }

  readEeprom(): Promise<Uint8Array> {
    return this.#run(() => this.#backend.readEeprom());
  }

  writeEeprom(image: Uint8Array, backUp: (present: Uint8Array) => unknown): Promise<void> {
    const copy = Uint8Array.from(image);
    const writing = this.#run(() => this.#backend.writeEeprom(copy, backUp));
    this.#eepromWritten = Promise.allSettled([writing]);
    return writing;
  }

  async *stream({ signal, blockSeconds = 0.016 }: StreamOptions = {}): AsyncGenerator<SampleBlock> {
    if (typeof blockSeconds !== "function") checkBlockSeconds(blockSeconds);
    const wantedSeconds = typeof blockSeconds === "function" ? blockSeconds : (): number => blockSeconds;
    if (signal?.aborted) return;
    const queue = await this.#run(() => this.#startStream(wantedSeconds));
    const stop = (): Promise<unknown> => {
      queue.end();
      return tryBriefly(this.#mutex.run(() => this.#stopStream(queue)));
    };
    signal?.addEventListener("abort", stop);
    try {
      if (!signal?.aborted && !this.#closing) yield* queue.blocks();
    } finally {
      signal?.removeEventListener("abort", stop);
      await stop();
    }
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown();
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #run<Result>(task: () => Promise<Result>): Promise<Result> {
    const refusal = (): Promise<never> => Promise.reject(new DongleError("closed", "The dongle has been closed."));
    return this.#closing ? refusal() : this.#mutex.run(() => (this.#refusesTasks ? refusal() : task()));
  }

  #set<Key extends keyof DongleSettings>(key: Key, value: DongleSettings[Key]): Promise<DongleSettings[Key]> {
    return this.#run(async () => {
      const asked = { [key]: value };
      const wanted = resolveSettings(this.#wanted, asked, this.info);
      // Reads are sized for the rate, so those already queued would be far too long or too short.
      const queueToRestart = wanted.sampleRateHz === this.#wanted.sampleRateHz ? undefined : this.#queue;
      try {
        if (queueToRestart) await this.#backend.samples.stop();
        await this.#apply(wanted, asked);
      } catch (error) {
        // If going back fails too, blocks stay unsettled until a setter succeeds.
        await Promise.allSettled([this.#apply(this.#wanted, {})]);
        throw error;
      } finally {
        if (queueToRestart) await this.#startSamples(queueToRestart);
      }
      return this.#achieved[key];
    });
  }

  async #apply(wanted: DongleSettings, asked: InitialSettings): Promise<void> {
    const { samples } = this.#backend;
    this.#queue?.beginChange(samples.filledSamples().least);
    this.#achieved = await this.#backend.apply(wanted, asked);
    this.#wanted = wanted;
    const { frequencyHz, sampleRateHz } = this.#achieved;
    this.#tuning = { id: this.#tuning.id + 1, frequencyHz, sampleRateHz };
    this.#queue?.endChange(this.#tuning, samples.filledSamples().most, samples.settlingSamples(sampleRateHz));
  }

  async #startStream(blockSeconds: () => number): Promise<BlockFifo> {
    if (this.#queue) {
      throw new DongleError("busy", "This dongle is already streaming.", { remedy: "End the other loop first." });
    }
    this.#queue = new BlockFifo(blockSeconds, this.#tuning);
    await this.#startSamples(this.#queue);
    return this.#queue;
  }

  #startSamples(queue: BlockFifo): Promise<void> {
    return this.#backend.samples.start(queue).catch((error: unknown) => queue.fail(error));
  }

  async #stopStream(queue: BlockFifo | undefined): Promise<void> {
    if (!queue || queue !== this.#queue) return;
    queue.end();
    this.#queue = undefined;
    await this.#backend.samples.stop();
  }

  async #shutDown(): Promise<void> {
    this.#queue?.end();
    // Writing and reading back take up to 3 s, and must not be left half done.
    if (this.#eepromWritten) await tryBriefly(this.#eepromWritten, 5);
    await tryBriefly(this.#mutex.drained());
    this.#refusesTasks = true;
    const steps = [() => this.#stopStream(this.#queue), () => this.#undoBiasTee(), () => this.#backend.standby()];
    // One limit for all, since each waits for the one before, and on a crowded machine any may take over a second.
    await tryBriefly(Promise.allSettled(steps.map((step) => this.#mutex.run(step))), 3);
    await tryBriefly(this.#backend.release(), 2);
  }

  /** The hardware would keep the antenna powered, and the next thing screwed on might be a short circuit. */
  async #undoBiasTee(): Promise<void> {
    if (this.#wanted.biasTee && !this.#backend.found.biasTee)
      await this.#apply({ ...this.#wanted, biasTee: false }, {});
  }
}
