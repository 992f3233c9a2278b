import { usableBand } from "@superhet/receiver";
import { clamp, isInside } from "../math/range.js";
import { passbandAt } from "../tuning/channels.js";
import type { Tuner } from "../tuning/tuner.js";
import type { Reporter } from "./problems.js";
import type { Session } from "./session.js";

/** Nearer to the present than this, a click means live. */
const LIVE_SECONDS = 1;
/** The oldest samples are about to be overwritten. */
const OLDEST_MARGIN_SECONDS = 0.3;
/** A shorter stretch is a click rather than a sound. */
const LEAST_STRETCH_SECONDS = 0.2;

export interface Stretch {
  fromSeconds: number;
  toSeconds: number;
}

/** Moves through time: the history of a live source, or the whole of a recording. */
export class Rewind {
  isLooping: boolean = $state(false);
  #loopTimer: ReturnType<typeof setTimeout> | undefined;
  /** The past has been asked for, though no status may show it yet. */
  #isWanted: boolean = false;
  /** A channel chosen in the past at the band's edge, which the hardware is about to follow. */
  #followedHz: number | undefined;
  readonly #session: Session;
  readonly #tuner: Tuner;
  readonly #notices: Reporter;

  constructor(session: Session, tuner: Tuner, notices: Reporter) {
    this.#tuner = tuner;
    this.#session = session;
    this.#notices = notices;
    let centerHz: number | undefined;
    // The past of another band has nothing of what is now on the screen.
    session.on("state", ({ state: { source } }) => {
      const hasMoved = centerHz !== undefined && source !== undefined && source.centerHz !== centerHz;
      centerHz = source?.centerHz;
      if (!source) this.#isWanted = false;
      if (!hasMoved) return;
      const wasForThePast = this.#followedHz === tuner.active.frequencyHz;
      this.#followedHz = undefined;
      if (wasForThePast || !(this.#isWanted || this.isRewound)) return;
      this.goLive();
      notices.tell("The band has moved, so you are hearing the present again.");
    });
  }

  /** The length of the recording that is playing, if this listener can move through it. */
  get durationSeconds(): number | undefined {
    const { source, state } = this.#session;
    return state.canControl ? source?.playback?.durationSeconds : undefined;
  }

  get earliestSeconds(): number {
    return this.durationSeconds === undefined ? (this.#session.status?.oldestSeconds ?? 0) : 0;
  }

  get presentSeconds(): number {
    return this.#session.status?.timeSeconds ?? 0;
  }

  get positionSeconds(): number {
    return this.#session.status?.playheadSeconds ?? this.presentSeconds;
  }

  get isRewound(): boolean {
    return this.#session.status?.playheadSeconds !== undefined;
  }

  /** Whether `goTo` would leave the present for this moment. */
  isPast(timeSeconds: number): boolean {
    return Math.abs(this.presentSeconds - timeSeconds) >= LIVE_SECONDS;
  }

  /** The part of a stretch that can still be heard, if that is worth hearing. */
  heldOf({ fromSeconds, toSeconds }: Stretch): Stretch | undefined {
    const heldSeconds = Math.max(fromSeconds, this.#firstSafeSeconds);
    return toSeconds - heldSeconds < LEAST_STRETCH_SECONDS ? undefined : { fromSeconds: heldSeconds, toSeconds };
  }

  goTo(timeSeconds: number): void {
    const isAway =
      this.durationSeconds !== undefined || (timeSeconds < this.presentSeconds && this.isPast(timeSeconds));
    this.#stopRepeating();
    if (isAway) this.#jumpTo(timeSeconds);
    else this.goLive();
  }

  skip(bySeconds: number): void {
    this.goTo(this.positionSeconds + bySeconds);
  }

  goLive(): void {
    this.#stopRepeating();
    if (this.#isWanted || this.isRewound) this.#session.sendLatest("time", { type: "rewind", timeSeconds: "live" });
    this.#isWanted = false;
  }

  /** Plays a stretch again and again, until the listener goes elsewhere or the history drops it. */
  loop(stretch: Stretch): void {
    this.#stopRepeating();
    if (!this.#session.isRunning) return;
    const held = this.heldOf(stretch);
    if (!held) {
      this.goLive();
      this.#notices.tell("The loop has left the history, so you are hearing the present again. Setup can keep more.");
      return;
    }
    this.#jumpTo(held.fromSeconds, { paused: false });
    this.isLooping = true;
    // Each jump takes as long to arrive as the last, so a timer keeps the length better than statuses would.
    this.#loopTimer = setTimeout(() => this.loop(stretch), 1000 * (held.toSeconds - held.fromSeconds));
  }

  /** A recording plays on, and a live source returns to the present. */
  endLoop(): void {
    if (this.isLooping) this.goLive();
  }

  setPlayback(change: { paused?: boolean; loop?: boolean; timeSeconds?: number }): void {
    this.#session.send({ type: "playback.set", ...change });
  }

  togglePause(): void {
    const playback = this.#session.source?.playback;
    if (!playback || this.durationSeconds === undefined) return;
    this.#stopRepeating();
    const isAtEnd = playback.paused && this.durationSeconds - this.presentSeconds < 0.2;
    this.setPlayback(isAtEnd ? { paused: false, timeSeconds: 0 } : { paused: !playback.paused });
  }

  get #firstSafeSeconds(): number {
    return this.earliestSeconds > 0 ? this.earliestSeconds + OLDEST_MARGIN_SECONDS : 0;
  }

  #jumpTo(timeSeconds: number, playback: { paused?: boolean } = {}): void {
    const session = this.#session;
    if (this.durationSeconds !== undefined) {
      session.sendLatest("time", {
        type: "playback.set",
        ...playback,
        timeSeconds: clamp(timeSeconds, 0, this.durationSeconds),
      });
      return;
    }
    this.#isWanted = true;
    const { active } = this.#tuner;
    const isAtEdge = session.source && !isInside(passbandAt(active), usableBand(session.source));
    this.#followedHz = isAtEdge ? active.frequencyHz : undefined;
    session.sendLatest("time", { type: "rewind", timeSeconds: Math.max(timeSeconds, this.#firstSafeSeconds) });
  }

  #stopRepeating(): void {
    clearTimeout(this.#loopTimer);
    this.isLooping = false;
  }
}
