// Turns one aircraft's CPR frames into positions, and refuses those that it could not have reached.
import type { Position } from "../registry/options.js";
import { KILOMETERS_PER_NAUTICAL_MILE } from "../units.js";
import { decodeGlobally, decodeLocally } from "./cpr.js";
import { courseBetween } from "./geodesy.js";
import type { CprFrame } from "./messages/report.js";

/** The longest time between the frames of a pair. A parked aircraft sends one every 5 s. */
const PAIR_SECONDS = { airborne: 10, surface: 25 } as const;
/** An older position is no reference for the next. */
const REFERENCE_SECONDS: number = 60;
const KM_PER_SECOND_PER_KNOT: number = KILOMETERS_PER_NAUTICAL_MILE / 3600;
/** For an aircraft that has not told its speed. */
const FASTEST_KNOTS = { airborne: 1000, surface: 200 } as const;
/** For positions that are sent a little after they were measured, or measured poorly. */
const SLACK = { seconds: 2, km: 0.3, knots: 100 } as const;
/** After this many refusals, with no good pair between them, it is the old position that is taken to be wrong. */
const MOST_REFUSALS: number = 3;

interface Timed<Value> {
  value: Value;
  seconds: number;
}

export class Locator {
  /** The latest even and odd. */
  #frames: (Timed<CprFrame> | undefined)[] = [];
  #last: Timed<Position> | undefined;
  #refusals: number = 0;

  /** `nearby` is any place in the receiver's part of the world. A first position on the surface needs one. */
  locate(
    frame: CprFrame,
    seconds: number,
    knots: number | undefined,
    nearby: Position | undefined,
  ): Position | undefined {
    const where = frame.isSurface ? "surface" : "airborne";
    if (this.#last && seconds - this.#last.seconds > REFERENCE_SECONDS) this.#last = undefined;
    const last = this.#last;
    const other = this.#frames[Number(!frame.isOdd)];
    this.#frames[Number(frame.isOdd)] = { value: frame, seconds };

    const reference = frame.isSurface ? (last?.value ?? nearby) : undefined;
    const isPair = other?.value.isSurface === frame.isSurface && seconds - other.seconds <= PAIR_SECONDS[where];
    const global =
      isPair && (reference || !frame.isSurface) ? decodeGlobally(frame, other.value, reference) : undefined;
    const position = global ?? (last && decodeLocally(frame, last.value));
    if (!position) return undefined;

    if (last) {
      const fastestKnots = knots === undefined ? FASTEST_KNOTS[where] : 1.25 * knots + SLACK.knots;
      const reachKm = fastestKnots * KM_PER_SECOND_PER_KNOT * (seconds - last.seconds + SLACK.seconds) + SLACK.km;
      if (courseBetween(last.value, position).distanceKm > reachKm) {
        this.#frames = [];
        if (++this.#refusals >= MOST_REFUSALS) this.#last = undefined;
        return undefined;
      }
    }
    if (global) this.#refusals = 0;
    this.#last = { value: position, seconds };
    return position;
  }
}
