import { contains, SAME_CENTER_HZ } from "../../tuning.js";
import type { TimeSpan } from "../delay-line.js";
import type { Signal } from "../detection/energy-detector.js";
import type { Tracker } from "../detection/tracker.js";
import type { ScanSettings } from "../settings.js";
import { AliasCheck, SAME_CARRIER_HZ } from "./aliases.js";

/** Long enough to notice a carrier. */
const LOOK_SECONDS = 0.03;
/** After a transmission's hang time, in case of a reply. */
const LINGER_SECONDS = 1.3;
/** The first round hurries, so that a carrier in one hop does not keep the others from ever being heard. */
const FIRST_STAY_SECONDS = 2;

interface Visit {
  aliases: AliasCheck;
  /** The endless carriers that have been seen again. */
  stillOnHz: Set<number>;
  arrivedSeconds?: number;
  leaveSeconds: number;
  /** Set while the hardware is away for the alias check. */
  probeHz?: number;
}

/** Decides when a scan moves on, and passes over aliases and the carriers that never stop. */
export class Scanner {
  readonly #settings: ScanSettings;
  /** For each hop, the frequencies that outlasted a whole stay and have been on at every visit since. */
  readonly #endlessHz: number[][];
  #visitCount = 0;
  #visit: Visit | undefined;

  constructor(settings: ScanSettings) {
    this.#settings = settings;
    this.#endlessHz = settings.centersHz.map(() => []);
  }

  /** Where the hardware should be. */
  get centerHz(): number {
    return this.#visit?.probeHz ?? this.#settings.centersHz[this.#hop];
  }

  get #hop(): number {
    return this.#visitCount % this.#settings.centersHz.length;
  }

  isAt(centerHz: number): boolean {
    return Math.abs(centerHz - this.centerHz) < SAME_CENTER_HZ;
  }

  /** The signals of a frame that are worth following. */
  sift(signals: Signal[], sampleRateHz: number): Signal[] {
    this.#visit ??= { aliases: new AliasCheck(this.centerHz, sampleRateHz), stillOnHz: new Set(), leaveSeconds: 0 };
    const { aliases, stillOnHz, probeHz } = this.#visit;
    if (probeHz !== undefined) {
      aliases.record(probeHz, signals);
      return [];
    }
    return signals.filter((signal) => {
      const endlessHz = this.#endlessHz[this.#hop].find(
        (each) => contains(signal, each) || Math.abs(signal.frequencyHz - each) < SAME_CARRIER_HZ,
      );
      if (endlessHz !== undefined) stillOnHz.add(endlessHz);
      return endlessHz === undefined && !aliases.isAlias(signal);
    });
  }

  /** Judges the frame that the tracker has just had. Returns true if `centerHz` has changed. */
  moveOn(frame: TimeSpan, tracker: Tracker): boolean {
    const visit = this.#visit;
    return visit !== undefined && (this.#probe(visit, tracker) || this.#leave(visit, frame, tracker));
  }

  /** Retunes to probe for an alias's cause, or comes back. It never interrupts a call or leaves the scan's span. */
  #probe(visit: Visit, tracker: Tracker): boolean {
    const { centersHz } = this.#settings;
    const span = { lowHz: centersHz[0], highHz: centersHz[centersHz.length - 1] };
    const wasAway = visit.probeHz !== undefined;
    const wantedHz =
      tracker.tracks.size > 0 ? [] : tracker.candidates.map(({ signal }) => visit.aliases.probeFor(signal));
    visit.probeHz = wantedHz.find((probeHz) => probeHz !== undefined && contains(span, probeHz));
    if (wasAway) visit.arrivedSeconds = undefined;
    return wasAway || visit.probeHz !== undefined;
  }

  #leave(visit: Visit, { startSeconds, endSeconds }: TimeSpan, tracker: Tracker): boolean {
    const { candidates } = tracker;
    const tracks = [...tracker.tracks].filter(({ isMuted }) => !isMuted);
    const { centersHz, staySeconds } = this.#settings;
    visit.arrivedSeconds ??= startSeconds;
    const { arrivedSeconds, stillOnHz } = visit;
    if (tracks.length > 0) visit.leaveSeconds = endSeconds + LINGER_SECONDS;
    const stayedSeconds = endSeconds - arrivedSeconds;
    const throughout = tracks.filter(({ firstSeconds }) => firstSeconds <= arrivedSeconds + LOOK_SECONDS);
    const quiet = candidates.length === 0 && endSeconds >= visit.leaveSeconds && stayedSeconds >= LOOK_SECONDS;
    const hurried = this.#visitCount < centersHz.length && stayedSeconds >= FIRST_STAY_SECONDS;
    const overstayed = stayedSeconds >= staySeconds;
    if (!quiet && !overstayed && !(hurried && throughout.length === tracks.length)) return false;
    this.#endlessHz[this.#hop] = [...stillOnHz, ...(overstayed ? throughout.map((each) => each.frequencyHz) : [])];
    this.#visit = undefined;
    this.#visitCount++;
    return true;
  }
}
