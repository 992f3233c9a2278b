import type { FrequencyRange, Peak, SweepHop } from "@superhet/receiver";
import { type Layout, SWEEP } from "../display/layout.svelte.js";
import { fitScale, INITIAL_SCALE, type LevelScale, NO_SIGNAL_DBFS } from "../display/level-scale.js";
import type { Curve } from "../display/trace.js";
import { clamp, fractionOf, spanOf } from "../math/range.js";
import { roundStep } from "../math/round-step.js";
import type { Notices } from "../radio/notices.svelte.js";
import type { Session } from "../radio/session.js";
import { Throttle } from "../radio/throttle.js";
import type { Tuner } from "../tuning/tuner.js";
import { holdPeaks, peaksOf } from "./peaks.js";

const MAX_PEAKS = 200;
/** Hops come faster than a large canvas can be painted. */
const SHOW_EVERY_MS = 200;
const WANTED_BIN_COUNT = 20_000;
const BIN_HZ = { least: 1000, most: 20_000 };

/** Whether bins of this width, one of them centred on `knownHz`, are those of the curve. */
function linesUp({ range, levelsDbfs }: Curve, knownHz: number, binHz: number): boolean {
  const position = (knownHz - range.lowHz) / binHz;
  const isSameWidth = Math.abs(spanOf(range) / levelsDbfs.length / binHz - 1) < 1e-6;
  return isSameWidth && Math.abs(position - Math.floor(position) - 0.5) < 0.01;
}

/** Power over a range wider than the band. The result stays after the sweep, to tune from. */
export class Sweep {
  range: FrequencyRange = $state.raw({ lowHz: 88e6, highHz: 148e6 });
  curve: Curve | undefined = $state.raw();
  scale: LevelScale = $state.raw(INITIAL_SCALE);
  peaks: readonly Peak[] = $state.raw([]);
  /** How much of the current pass is done, from 0 to 1. */
  progress: number = $state(0);
  /** The hardware follows a channel only once the sweep has let go of it. */
  #wantedHz: number | undefined;
  /** The curve that hops are written to. */
  #latest: Curve | undefined;
  readonly #shown: Throttle<number> = new Throttle(SHOW_EVERY_MS, (progress) => this.#show(progress));
  readonly #session: Session;
  readonly #notices: Notices;
  readonly #tuner: Tuner;

  constructor(session: Session, notices: Notices, tuner: Tuner, layout: Layout) {
    this.#session = session;
    this.#notices = notices;
    this.#tuner = tuner;
    session.on("sweep.hop", ({ hop }) => this.#add(hop));
    session.on("state", ({ state }) => {
      if (this.#wantedHz === undefined || state.phase === "sweeping") return;
      tuner.tuneNear(this.#wantedHz);
      this.#wantedHz = undefined;
    });
    // A sweep silences the radio, so it does not go on out of sight.
    $effect(() => {
      if (layout.view === SWEEP) return () => this.stop();
    });
  }

  get isRunning(): boolean {
    return this.#session.state.phase === "sweeping";
  }

  start(): void {
    if (spanOf(this.range) <= 0) {
      const message = "The sweep ends before it begins.";
      this.#notices.report({ code: "bad-sweep", message, remedy: "Put the lower frequency under From." });
      return;
    }
    this.#notices.dismiss("bad-sweep");
    const binHz = clamp(roundStep(spanOf(this.range) / WANTED_BIN_COUNT), BIN_HZ.least, BIN_HZ.most);
    this.#clear();
    this.#session.send({ type: "rewind", timeSeconds: "live" });
    this.#session.send({ type: "sweep.start", settings: { ...this.range, binHz } });
  }

  stop(): void {
    if (this.isRunning) this.#session.send({ type: "sweep.stop" });
  }

  setRange(change: Partial<FrequencyRange>): void {
    this.range = { ...this.range, ...change };
    if (this.isRunning && spanOf(this.range) > 0) this.start();
  }

  listenAt(frequencyHz: number): void {
    if (this.isRunning) this.#wantedHz = frequencyHz;
    else this.#tuner.tuneNear(frequencyHz);
    this.stop();
  }

  #clear(): void {
    this.#latest = undefined;
    this.peaks = [];
    this.#show(0);
  }

  #show(progress: number): void {
    // After the first pass, the scale holds still until the next one begins.
    const mayRescale = this.peaks.length === 0 || progress <= this.progress;
    this.curve = this.#latest;
    this.progress = progress;
    if (this.curve && mayRescale) this.scale = fitScale(this.curve.levelsDbfs) ?? this.scale;
  }

  #add({ firstBinHz, binHz, levelsDbfs: hopLevels, index, hopCount }: SweepHop): void {
    // The curve may have been begun by a hop that was still on its way when the range changed.
    if (this.#latest && !linesUp(this.#latest, firstBinHz, binHz)) this.#clear();
    const { range, levelsDbfs } = this.#latest ?? this.#emptyCurve(firstBinHz, binHz);
    const binCount = levelsDbfs.length;
    hopLevels.forEach((level, hopBin) => {
      const bin = Math.floor(fractionOf(range, firstBinHz + hopBin * binHz) * binCount);
      if (bin >= 0 && bin < binCount) levelsDbfs[bin] = level;
    });
    this.#latest = { range, levelsDbfs };
    this.#shown.push("progress", (index + 1) / hopCount);
    if (index < hopCount - 1) return;
    this.peaks = holdPeaks(this.peaks, peaksOf(this.#latest, MAX_PEAKS), binHz, MAX_PEAKS);
  }

  /** Its bins line up with those of the hops, one of which is centred on `knownHz`. */
  #emptyCurve(knownHz: number, binHz: number): Curve {
    const binCount = Math.max(1, Math.floor(spanOf(this.range) / binHz));
    const lowHz = knownHz - (Math.round((knownHz - this.range.lowHz) / binHz) + 0.5) * binHz;
    return {
      range: { lowHz, highHz: lowHz + binCount * binHz },
      levelsDbfs: new Float32Array(binCount).fill(NO_SIGNAL_DBFS),
    };
  }
}
