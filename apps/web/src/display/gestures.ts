import type { FrequencyRange } from "@superhet/receiver";
import { contains, frequencyAt, spanOf } from "../math/range.js";

export interface Passband extends FrequencyRange {
  id: number;
  frequencyHz: number;
}

/** A pointer over the band, in CSS pixels from its top left corner. */
export interface Touch {
  id: number;
  xPx: number;
  yPx: number;
  isFinger: boolean;
  /** From 0 to 1 down the waterfall; absent over the spectrum. */
  depth?: number;
}

/** What gestures read and act on. */
export interface GestureTarget {
  readonly view: FrequencyRange;
  readonly widthPx: number;
  /** The active channel's comes first. */
  readonly passbands: readonly Passband[];
  select(channelId: number): void;
  pick(frequencyHz: number, depth: number | undefined): void;
  moveChannel(frequencyHz: number): void;
  moveEdge(frequencyHz: number): void;
  pan(byHz: number): void;
  finishPan(): void;
  /** Puts one corner of a new box on the waterfall. */
  startBox(frequencyHz: number, depth: number): void;
  stretchBox(frequencyHz: number, depth: number): void;
  finishBox(): void;
  zoom(factor: number, anchorHz: number): void;
}

export type Grip = { kind: "band" } | { kind: "passband" | "edge"; passband: Passband };

const REACH_PX = { mouse: 5, finger: 14 } as const;
const SLOP_PX = { mouse: 3, finger: 8 } as const;

/** Turns presses, drags and pinches into tuning, panning, zooming and selecting. */
export class BandGestures {
  readonly #target: GestureTarget;
  readonly #positionsPx: Map<number, number> = new Map();
  #press?: { touch: Touch; grip: Grip; isDrag: boolean; isBox?: boolean };

  constructor(target: GestureTarget) {
    this.#target = target;
  }

  /** What a press here would take hold of. */
  gripAt({ xPx, isFinger, depth }: Touch): Grip {
    if (depth !== undefined) return { kind: "band" };
    const frequencyHz = this.#frequencyAt(xPx);
    const reachHz = REACH_PX[isFinger ? "finger" : "mouse"] * this.#hertzPerPixel();
    for (const passband of this.#target.passbands) {
      const { lowHz, highHz } = passband;
      if (!contains({ lowHz: lowHz - reachHz, highHz: highHz + reachHz }, frequencyHz)) continue;
      // An edge next to the dial frequency, as in SSB or when zoomed far out, moves the channel instead.
      const isHandle = (edgeHz: number): boolean =>
        Math.abs(edgeHz - frequencyHz) <= reachHz && Math.abs(edgeHz - passband.frequencyHz) > 2 * reachHz;
      return { kind: isHandle(lowHz) || isHandle(highHz) ? "edge" : "passband", passband };
    }
    return { kind: "band" };
  }

  press(touch: Touch): void {
    this.#positionsPx.set(touch.id, touch.xPx);
    if (this.#press?.isBox) this.#target.finishBox();
    const isPinch = this.#positionsPx.size > 1;
    this.#press = isPinch ? undefined : { touch, grip: this.gripAt(touch), isDrag: false };
  }

  move({ id, xPx, yPx, depth = 0 }: Touch): void {
    const lastPx = this.#positionsPx.get(id);
    if (lastPx === undefined) return;
    const press = this.#press;
    if (press && !press.isDrag) {
      const { touch, grip } = press;
      const [acrossPx, downPx] = [Math.abs(xPx - touch.xPx), touch.depth === undefined ? 0 : Math.abs(yPx - touch.yPx)];
      if (Math.max(acrossPx, downPx) <= SLOP_PX[touch.isFinger ? "finger" : "mouse"]) return;
      press.isDrag = true;
      // On a phone the waterfall is most of what there is to swipe, so a finger that sets off sideways pans.
      press.isBox = touch.depth !== undefined && (!touch.isFinger || 2 * downPx > acrossPx);
      if (press.isBox) this.#target.startBox(this.#frequencyAt(touch.xPx), touch.depth ?? 0);
      else if (grip.kind !== "band") this.#target.select(grip.passband.id);
    }
    this.#positionsPx.set(id, xPx);
    if (!press) this.#pinch(id, lastPx, xPx);
    else if (press.isBox) this.#target.stretchBox(this.#frequencyAt(xPx), depth);
    else if (press.grip.kind === "band") this.#target.pan((lastPx - xPx) * this.#hertzPerPixel());
    else if (press.grip.kind === "edge") this.#target.moveEdge(this.#frequencyAt(xPx));
    else this.#target.moveChannel(press.grip.passband.frequencyHz + (xPx - press.touch.xPx) * this.#hertzPerPixel());
  }

  release(id: number, wasCancelled: boolean = false): void {
    const press = this.#press;
    this.#press = undefined;
    if (!this.#positionsPx.delete(id)) return;
    if (press?.isBox) this.#target.finishBox();
    else if (!press || press.isDrag) this.#target.finishPan();
    else if (!wasCancelled) this.#tap(press.touch, press.grip);
  }

  #tap(touch: Touch, grip: Grip): void {
    const isOtherChannel = grip.kind !== "band" && grip.passband.id !== this.#target.passbands[0].id;
    if (isOtherChannel) this.#target.select(grip.passband.id);
    else this.#target.pick(this.#frequencyAt(touch.xPx), touch.depth);
  }

  /** The frequency under the finger that stays still is the anchor, so both fingers keep theirs. */
  #pinch(movedId: number, fromPx: number, toPx: number): void {
    const otherPx = [...this.#positionsPx].find(([id]) => id !== movedId)?.[1];
    if (otherPx === undefined) return;
    const gapPx = (xPx: number): number => Math.max(Math.abs(xPx - otherPx), 2 * REACH_PX.finger);
    this.#target.zoom(gapPx(toPx) / gapPx(fromPx), this.#frequencyAt(otherPx));
  }

  #frequencyAt(xPx: number): number {
    return frequencyAt(this.#target.view, xPx / this.#target.widthPx);
  }

  #hertzPerPixel(): number {
    return spanOf(this.#target.view) / this.#target.widthPx;
  }
}
