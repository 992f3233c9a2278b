import type { SampleSource } from "../core/backend.js";
import type { BlockFifo } from "../core/block-fifo.js";
import type { Mutex } from "../core/mutex.js";
import { pause, Watchdog, within } from "../core/timing.js";
import { DongleError, hasCode } from "../errors.js";
import type { Rtl2832 } from "../rtl2832/rtl2832.js";
import { OverrunEstimator } from "./overrun-estimator.js";
import type { UsbTransport } from "./transport.js";

/**
 * Reads are queued again from JavaScript, so this is how long the event loop may be blocked without loss. It is just
 * under half a second so that reads which round down to whole packets do not need one more.
 */
const RESERVE_SECONDS: number = 0.495;
/** Nothing is queued behind the first read, so it must outlast a busy machine's pause before the second. */
const FIRST_READ_SECONDS: number = 0.016;
/** How far the clock may be wrong about where in a read the dongle is. */
const CLOCK_MARGIN_SECONDS: number = 0.02;
const UNKNOWN_FILL = { least: 0, most: Number.POSITIVE_INFINITY } as const;
const ROUNDING_SECONDS: number = 1e-6;
const SILENCE_SECONDS: number = 1.2;
/** Reads that cannot even be cancelled must end the stream, and not leave it waiting for good. */
const CANCEL_SECONDS: number = 5;
/** In a row, with no samples between them. */
const MAX_RESTARTS: number = 2;
/** Allowances for what the dongle's FIFO holds, and for its filters and the bus. */
const SETTLING = { fifoSamples: 2048, seconds: 0.00025 } as const;
/** A dongle being pulled out fails its reads a little before the system notices that it has gone. */
const UNPLUG_NOTICE_SECONDS: number = 0.25;

/** The reads between one start or restart and the next stop. */
interface Run {
  readonly queue: BlockFifo;
  readonly estimator: OverrunEstimator;
  readonly watchdog: Watchdog;
  /** An I whose Q has not come yet, after a read of odd length. */
  oddByte?: number | undefined;
  failed?: boolean;
}

/** Keeps a deep queue of bulk reads going, and restarts it after a stall or a silence. */
export class BulkReader implements SampleSource {
  readonly #transport: UsbTransport;
  readonly #chip: Rtl2832;
  readonly #mutex: Mutex;
  #run: Run | undefined;
  #restarts: number = 0;

  constructor(transport: UsbTransport, chip: Rtl2832, mutex: Mutex) {
    this.#transport = transport;
    this.#chip = chip;
    this.#mutex = mutex;
  }

  filledSamples(): { least: number; most: number } {
    const run = this.#run;
    // A dongle that waits to be read does not follow the clock, and nor does one that has run out of reads.
    if (!run || run.failed || this.#transport.lossless) return UNKNOWN_FILL;
    const seconds = run.estimator.fillingSeconds();
    if (seconds >= run.estimator.queuedSeconds) return UNKNOWN_FILL;
    const samples = (margin: number): number => Math.max(0, Math.round((seconds + margin) * run.queue.sampleRateHz));
    return { least: samples(-CLOCK_MARGIN_SECONDS), most: samples(CLOCK_MARGIN_SECONDS) };
  }

  settlingSamples(sampleRateHz: number): number {
    return SETTLING.fifoSamples + Math.ceil(SETTLING.seconds * sampleRateHz);
  }

  start(queue: BlockFifo): Promise<void> {
    this.#restarts = 0;
    return this.#begin(queue, new OverrunEstimator());
  }

  async stop(): Promise<void> {
    if (!this.#run) return;
    this.#run.watchdog.stop();
    this.#run.queue.discardPartial();
    this.#run = undefined;
    await this.#transport.cancelBulk();
  }

  async #begin(queue: BlockFifo, estimator: OverrunEstimator): Promise<void> {
    await this.#chip.restartEndpoint();
    const watchdog = new Watchdog(
      SILENCE_SECONDS,
      () => this.#recover(run, new DongleError("no-answer", "The dongle has stopped sending samples.")),
      () => estimator.queuedSeconds > 0,
    );
    const run: Run = { queue, estimator, watchdog };
    this.#run = run;
    queue.onRoom = () => this.#topUp(run);
    this.#topUp(run);
  }

  #isLive(run: Run): boolean {
    return run === this.#run && !run.failed;
  }

  #topUp(run: Run): void {
    const { queue, estimator } = run;
    const { lossless = false, shortestReadSeconds = 0 } = this.#transport;
    while (this.#isLive(run) && estimator.reserveSeconds < RESERVE_SECONDS) {
      if (lossless && estimator.queuedSeconds >= queue.roomSeconds - ROUNDING_SECONDS) return;
      const isFirst = !lossless && estimator.queuedSeconds === 0;
      const buffer = queue.takeBuffer(Math.max(shortestReadSeconds, isFirst ? FIRST_READ_SECONDS : 0));
      const target = buffer.subarray(0, -1);
      const idleSeconds = estimator.add(target.length / 2 / queue.sampleRateHz);
      const lostSamples = lossless ? 0 : Math.ceil(idleSeconds * queue.sampleRateHz);
      this.#transport.bulkIn(target).then(
        (byteCount) => this.#receive(run, buffer, byteCount, lostSamples),
        (error: unknown) => this.#recover(run, error),
      );
    }
  }

  #receive(run: Run, buffer: Uint8Array, byteCount: number, lostSamples: number): void {
    if (!this.#isLive(run)) return;
    run.estimator.finish(byteCount / (buffer.length - 1));
    if (byteCount > 0) {
      run.watchdog.reset();
      this.#restarts = 0;
    }
    let length = byteCount;
    if (run.oddByte !== undefined) {
      buffer.copyWithin(1, 0, length++);
      buffer[0] = run.oddByte;
    }
    run.oddByte = length % 2 === 1 ? buffer[length - 1] : undefined;
    run.queue.skip(lostSamples);
    run.queue.push(buffer, length >> 1);
    this.#topUp(run);
  }

  #recover(run: Run, error: unknown): void {
    if (!this.#isLive(run)) return;
    run.failed = true;
    run.watchdog.stop();
    const restart = async (): Promise<void> => {
      if (run !== this.#run) return;
      await within(CANCEL_SECONDS, this.stop());
      if (!hasCode(error, "stalled", "no-answer", "usb-failure") || ++this.#restarts > MAX_RESTARTS) throw error;
      if (hasCode(error, "usb-failure")) await pause(UNPLUG_NOTICE_SECONDS);
      await this.#transport.clearHalt();
      run.estimator.abandonQueued();
      await this.#begin(run.queue, run.estimator);
    };
    this.#mutex.run(restart).catch((failure: unknown) => run.queue.fail(failure));
  }
}
