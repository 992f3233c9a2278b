import { CLIPPING_SHARE, type HardwareSettings, type ReceiverEvent, type ReceiverState } from "@superhet/receiver";
import { type Block, clippingOf, type Source } from "@superhet/receiver/node";
import { say } from "../terminal/messages.js";
import { LossReport } from "./loss-report.js";

/** The clipping share is smoothed, so it stays up for some seconds after the gain has come down. */
const CLIPPING_DECAY_MS = 5_000;

/** Tells the user what happens to a source: lost samples, clipping, and its absence. */
export class SourceWatcher {
  readonly #source: Source;
  readonly #losses: LossReport;
  readonly #hearsBursts: boolean;
  #hasClipped = false;
  #excusedUntilMs = 0;
  #absence: string | undefined;

  /** `hearsBursts` says that the gain is high on purpose, for short bursts of which the nearest may clip. */
  constructor(source: Source, hearsBursts: boolean = false) {
    this.#source = source;
    this.#hearsBursts = hearsBursts;
    this.#losses = new LossReport(source);
  }

  get lostSamples(): number {
    return this.#losses.lostSamples;
  }

  /** For a command that has a receiver. */
  observe(event: ReceiverEvent): void {
    if (event.type === "state") this.#noteState(event.state);
    else if (event.type === "status") {
      this.#losses.add(event.status.lostSamples - this.lostSamples);
      this.#noteClipping(event.status.clippingShare);
    }
  }

  /** For a command that reads the blocks itself. */
  inspect({ samples, lostSamples, settled }: Block): void {
    this.#losses.add(lostSamples);
    if (settled && !this.#hasClipped) this.#noteClipping(clippingOf(samples));
  }

  finish(): void {
    this.#losses.finish();
  }

  #noteClipping(share: number): void {
    if (share <= CLIPPING_SHARE || this.#hasClipped) return;
    const { settings, gainStepsDb = [] } = this.#source.state.hardware ?? {};
    // Adaptive gain mends it by itself, unless it has no lower step left.
    if (settings?.adaptiveGain && settings.gainDb !== gainStepsDb[0]) {
      this.#excusedUntilMs = performance.now() + CLIPPING_DECAY_MS;
    }
    if (performance.now() < this.#excusedUntilMs) return;
    this.#hasClipped = true;
    const effect = this.#hearsBursts
      ? "which needs no action if it comes from one transmitter that passes close"
      : "which distorts and makes false signals";
    say(`The input is clipping, ${effect}.${settings ? ` ${this.#remedyForClipping(settings)}` : ""}`);
  }

  #remedyForClipping({ adaptiveGain }: HardwareSettings): string {
    if (adaptiveGain) return "The gain is at its lowest, so weaken the antenna.";
    if (this.#hearsBursts) return "If little is heard, try --gain adaptive.";
    return "Lower --gain, try --gain adaptive, or weaken the antenna.";
  }

  #noteState({ phase, problem }: ReceiverState): void {
    const reason = phase === "waiting" ? problem : undefined;
    if (reason && reason.message !== this.#absence) {
      say(`${reason.message} Waiting for it to come back. ${reason.remedy}`);
    } else if (this.#absence && phase === "running") say("The source is back.");
    this.#absence = reason?.message;
  }
}
