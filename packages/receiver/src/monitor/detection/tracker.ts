import type { FrequencyRange } from "../../protocol/settings.js";
import { contains } from "../../tuning.js";
import type { PlannedChannel } from "../channel-plan.js";
import type { TimeSpan } from "../delay-line.js";
import type { EnergyDetector, Signal } from "./energy-detector.js";

/** A signal followed from frame to frame. Its range is what it has covered of late. */
export interface Track extends FrequencyRange {
  channel: PlannedChannel;
  /** Where its signal is looked for. */
  frequencyHz: number;
  /** The mean of the readings of its carrier, or of its first one. With the squelch off there are none. */
  measuredHz?: number;
  readingCount: number;
  /** Frames in a row that showed some other carrier on its channel. */
  otherCarrierFrames: number;
  /** Stations with different offset carriers have used its channel, at once or in turn. */
  hasSeveralCarriers: boolean;
  /** It has the wrong tone, and is of no interest. */
  isMuted: boolean;
  firstSeconds: number;
  lastSeconds: number;
}

interface Candidate {
  signal: Signal;
  firstSeconds: number;
  frameCount: number;
  /** Over those frames. */
  meanHz: number;
}

/** A fade or a pause up to this long does not end a transmission. */
export const HANG_SECONDS = 0.7;
/** A click can touch two frames, but not three. A broadcast takes longer to locate. */
const CONFIRMING_FRAMES = { narrow: 3, broadcast: 10 };
/** A track's range shrinks back in about a second. */
const SHRINK_SHARE = 0.03;
/** Two readings of one AM carrier agree to within this. */
const SAME_CARRIER_HZ = 1_000;
const BROADCAST_STEP_HZ = 100_000;

function carrierOf(signal: Signal, { mode }: PlannedChannel): number {
  return mode === "am" ? signal.lineHz : signal.frequencyHz;
}

function createTrack(channel: PlannedChannel, frequencyHz: number, span: TimeSpan): Track {
  const state = { readingCount: 0, otherCarrierFrames: 0, hasSeveralCarriers: false, isMuted: false };
  const times = { firstSeconds: span.startSeconds, lastSeconds: span.endSeconds };
  return { channel, frequencyHz, measuredHz: undefined, lowHz: frequencyHz, highHz: frequencyHz, ...state, ...times };
}

/** Turns the signals of each frame into tracks: one for each transmitter, on the channel that its carrier is in. */
export class Tracker {
  readonly tracks: Set<Track> = new Set();
  readonly #detector: EnergyDetector;
  #channels: readonly PlannedChannel[] = [];
  #sameHz = 0;
  #candidates: Candidate[] = [];

  constructor(detector: EnergyDetector) {
    this.#detector = detector;
  }

  /** The signals that have not yet lasted long enough for a track. */
  get candidates(): readonly Candidate[] {
    return this.#candidates;
  }

  /** `widthHz` is the narrowest channel's. */
  tune(channels: readonly PlannedChannel[], widthHz: number): void {
    this.#channels = channels;
    this.#sameHz = widthHz / 2;
  }

  /** Takes a frame's signals, strongest first, and returns the tracks that they have begun. */
  update(signals: readonly Signal[], frame: TimeSpan): Track[] {
    for (const track of this.tracks) this.#follow(track, signals, frame);
    const earlier = this.#candidates;
    const begun: Track[] = [];
    this.#candidates = [];
    for (const signal of signals) {
      if (!signal.strong || this.#isTracked(signal)) continue;
      const before = earlier.find(({ meanHz }) => this.#isAt(signal, meanHz)) ?? {
        firstSeconds: frame.startSeconds,
        frameCount: 0,
        meanHz: 0,
      };
      const frameCount = before.frameCount + 1;
      const meanHz = before.meanHz + (signal.frequencyHz - before.meanHz) / frameCount;
      const channel = this.#channelOf(signal, meanHz);
      if (!channel || this.#isTaken(channel)) continue;
      if (frameCount < (signal.isBroadcast ? CONFIRMING_FRAMES.broadcast : CONFIRMING_FRAMES.narrow)) {
        this.#candidates.push({ signal, firstSeconds: before.firstSeconds, frameCount, meanHz });
        continue;
      }
      const carrierHz = signal.isBroadcast ? meanHz : carrierOf(signal, channel);
      const track = createTrack(channel, carrierHz, { ...frame, startSeconds: before.firstSeconds });
      this.#take(track, signal, frame);
      this.tracks.add(track);
      begun.push(track);
    }
    return begun;
  }

  /** In place of `update` when the squelch is off: every channel has a track, which never ends. */
  holdAllOpen(frame: TimeSpan): Track[] {
    for (const track of this.tracks) track.lastSeconds = frame.endSeconds;
    if (this.tracks.size > 0) return [];
    for (const channel of this.#channels) {
      const track = createTrack(channel, channel.frequencyHz, frame);
      track.hasSeveralCarriers = channel.hasOffsetCarriers;
      this.tracks.add(track);
    }
    return [...this.tracks];
  }

  clear(): void {
    this.tracks.clear();
    this.#candidates = [];
  }

  #channelOf(signal: Signal, meanHz: number): PlannedChannel | undefined {
    if (!signal.isBroadcast) return this.#channels.find((channel) => contains(channel, carrierOf(signal, channel)));
    const stationHz = BROADCAST_STEP_HZ * Math.round(meanHz / BROADCAST_STEP_HZ);
    const distanceOf = ({ frequencyHz }: PlannedChannel): number => Math.abs(frequencyHz - stationHz);
    const near = this.#channels.filter((channel) => distanceOf(channel) <= BROADCAST_STEP_HZ / 2);
    return near.sort((a, b) => distanceOf(a) - distanceOf(b))[0];
  }

  #follow(track: Track, signals: readonly Signal[], frame: TimeSpan): void {
    const signal = signals.find((each) => this.#continues(each, track));
    if (!signal) {
      if (frame.endSeconds - track.lastSeconds > HANG_SECONDS) this.tracks.delete(track);
      return;
    }
    this.#take(track, signal, frame);
    if (!track.channel.hasOffsetCarriers || track.hasSeveralCarriers) return;
    const hasMoved = Math.abs(track.frequencyHz - (track.measuredHz ?? track.frequencyHz)) > SAME_CARRIER_HZ;
    const hasOther = hasMoved || this.#detector.hasSecondCarrier(track.frequencyHz, track.channel);
    track.otherCarrierFrames = hasOther ? track.otherCarrierFrames + 1 : 0;
    if (track.otherCarrierFrames >= CONFIRMING_FRAMES.narrow) track.hasSeveralCarriers = true;
  }

  #take(track: Track, signal: Signal, { endSeconds }: TimeSpan): void {
    const { channel } = track;
    track.lastSeconds = endSeconds;
    track.lowHz = Math.min(signal.lowHz, track.lowHz + SHRINK_SHARE * (signal.lowHz - track.lowHz));
    track.highHz = Math.max(signal.highHz, track.highHz + SHRINK_SHARE * (signal.highHz - track.highHz));
    if (!signal.strong) return;
    const carrierHz = carrierOf(signal, channel);
    if (channel.hasOffsetCarriers && contains(channel, carrierHz)) track.frequencyHz = carrierHz;
    const measuredHz = track.measuredHz ?? carrierHz;
    const toleranceHz = channel.mode === "am" ? SAME_CARRIER_HZ : this.#sameHz;
    if (!signal.isBroadcast && Math.abs(carrierHz - measuredHz) > toleranceHz) return;
    track.measuredHz = measuredHz + (carrierHz - measuredHz) / ++track.readingCount;
  }

  #isAt(signal: Signal, frequencyHz: number): boolean {
    return Math.abs(signal.frequencyHz - frequencyHz) <= this.#sameHz || contains(signal, frequencyHz);
  }

  #continues(signal: Signal, { channel, frequencyHz }: Track): boolean {
    return this.#isAt(signal, frequencyHz) || (channel.hasOffsetCarriers && contains(channel, signal.lineHz));
  }

  #isTracked(signal: Signal): boolean {
    for (const track of this.tracks) {
      if (this.#continues(signal, track) || contains(track, signal.frequencyHz)) return true;
    }
    return false;
  }

  #isTaken({ frequencyHz }: PlannedChannel): boolean {
    for (const { channel } of this.tracks) if (channel.frequencyHz === frequencyHz) return true;
    return false;
  }
}
