import { roundStep } from "../math/round-step.js";
import type { Place } from "./cells.js";
import { altitudeColor } from "./colors.js";
import { destination, distanceKm, type Position, project, type WorldPoint } from "./geo.js";
import { LabelSpace } from "./label-space.js";
import { pixelRatio, TILE_PX } from "./land-layer.js";
import { LABEL_HEIGHT_PX, type Sprites } from "./sprites.js";
import { AIRPORT, POINTER, SYMBOL_PX, SYMBOLS } from "./symbols.js";
import type { Target } from "./targets.js";

export interface Viewport {
  center: Position;
  /** Of the range rings, if the antenna's place is not known: where the view last came to rest. */
  ringCenter: Position;
  zoom: number;
  widthPx: number;
  heightPx: number;
}

export interface Scene {
  targets: readonly Target[];
  selectedId?: string;
  /** Where the antenna is. */
  home?: Position;
}

const FAMILY = "Inter, system-ui, sans-serif";
const TARGET_FONT = `600 11px ${FAMILY}`;
const PLACE_FONT = `11px ${FAMILY}`;
const RING_COUNT = 4;
const RING_STEP_DEGREES = 4;
/** Rings wider than this would go round a pole, or the world. */
const MOST_RING_KM = 2000;
/** Points of a trail that are closer together than this add nothing to its shape. */
const TRAIL_STEP_PX = 8;
const SYMBOL_BOX_PX = 14;
const LABEL_GAP_PX = 13;
/** Symbols shrink when each has less than a square of this side to itself. */
const CROWDED_BELOW_PX = 45;
const CROWDED_SCALE = 0.6;
const REACH_PX = 22;

/** Paints all that is drawn over the land: rings, trails, symbols and names. */
export class Overlay {
  readonly #context: CanvasRenderingContext2D;
  readonly #sprites: Sprites;
  readonly #space: LabelSpace = new LabelSpace();
  #view: Viewport = { center: [0, 0], ringCenter: [0, 0], zoom: 0, widthPx: 0, heightPx: 0 };
  #middle: WorldPoint = { x: 0, y: 0 };
  #worldPx: number = 1;

  constructor(context: CanvasRenderingContext2D, sprites: Sprites) {
    this.#context = context;
    this.#sprites = sprites;
  }

  paint(view: Viewport, { targets, selectedId, home }: Scene, places: readonly (readonly Place[])[]): void {
    this.#view = view;
    this.#middle = project(view.center);
    this.#worldPx = TILE_PX * 2 ** view.zoom;
    this.#space.clear(view.widthPx, view.heightPx);
    this.#context.resetTransform();
    this.#context.scale(pixelRatio(), pixelRatio());
    this.#context.clearRect(0, 0, view.widthPx, view.heightPx);
    const selected = targets.find(({ feature }) => feature.id === selectedId);
    const others = targets.filter((target) => target !== selected && this.#isSeen(target));
    const ringLabels = this.#paintRings(home);
    this.#paintTrails(others, 1 / pixelRatio());
    if (selected) this.#paintTrails([selected], 2.5);
    const isCrowded = others.length * CROWDED_BELOW_PX ** 2 > view.widthPx * view.heightPx;
    for (const target of others) this.#paintSymbol(target, isCrowded ? CROWDED_SCALE : 1);
    if (selected) this.#paintSelected(selected);
    for (const target of others) this.#paintLabel(target, target.feature.label, LABEL_GAP_PX, true);
    for (const [point, text] of ringLabels) this.#paintLabel(point, text, 2, false);
    for (const inCell of places) this.#paintPlaces(inCell);
  }

  /** The nearest target that a finger at this point could mean. */
  targetAt(xPx: number, yPx: number, targets: readonly Target[]): Target | undefined {
    const gapPx = (target: Target): number => Math.hypot(this.#xOf(target) - xPx, this.#yOf(target) - yPx);
    return targets.filter((target) => gapPx(target) < REACH_PX).sort((a, b) => gapPx(a) - gapPx(b))[0];
  }

  /** The map repeats to the east and west, and a point is put in the nearest copy. */
  #xOf({ x }: WorldPoint): number {
    const east = x - this.#middle.x;
    return this.#view.widthPx / 2 + (east - Math.round(east)) * this.#worldPx;
  }

  #yOf({ y }: WorldPoint): number {
    return this.#view.heightPx / 2 + (y - this.#middle.y) * this.#worldPx;
  }

  #isSeen(point: WorldPoint): boolean {
    const x = this.#xOf(point);
    const y = this.#yOf(point);
    return (
      x > -SYMBOL_PX && y > -SYMBOL_PX && x < this.#view.widthPx + SYMBOL_PX && y < this.#view.heightPx + SYMBOL_PX
    );
  }

  #paintRings(home: Position | undefined): [WorldPoint, string][] {
    const context = this.#context;
    const { center, ringCenter, widthPx, heightPx } = this.#view;
    const from = home ?? ringCenter;
    const kmPerPx = (360 * distanceKm([center[0], 0], [center[0], 1])) / this.#worldPx;
    const reachKm = (kmPerPx * Math.max(widthPx, heightPx)) / 2 + distanceKm(from, center);
    const stepKm = roundStep(reachKm / (RING_COUNT + 1));
    const labels: [WorldPoint, string][] = [];
    context.beginPath();
    for (let ring = 1; ring <= RING_COUNT && ring * stepKm <= MOST_RING_KM; ring++) {
      for (let bearing = 0; bearing <= 360; bearing += RING_STEP_DEGREES) {
        const point = project(destination(from, bearing, ring * stepKm));
        context[bearing === 0 ? "moveTo" : "lineTo"](this.#xOf(point), this.#yOf(point));
      }
      const top = project(destination(from, widthPx > heightPx ? 70 : 20, ring * stepKm));
      labels.push([top, `${Number((ring * stepKm).toPrecision(3))} km`]);
    }
    context.lineWidth = 1 / pixelRatio();
    context.strokeStyle = this.#sprites.colors.ring;
    context.stroke();
    if (home) this.#stamp(project(home), SYMBOLS.antenna.path, this.#sprites.colors.label);
    return labels;
  }

  #paintTrails(targets: readonly Target[], widthPx: number): void {
    const paths = new Map<string, Path2D>();
    for (const target of targets) {
      let x = this.#xOf(target);
      let y = this.#yOf(target);
      let lastColor = "";
      for (let index = target.trail.length - 1; index >= 0; index--) {
        const point = target.trail[index];
        const nextX = this.#xOf(point);
        const nextY = this.#yOf(point);
        if (Math.abs(nextX - x) + Math.abs(nextY - y) < TRAIL_STEP_PX) continue;
        const color = altitudeColor(point.altitudeMeters, this.#sprites.colors);
        const path = paths.get(color) ?? new Path2D();
        paths.set(color, path);
        if (color !== lastColor) path.moveTo(x, y);
        path.lineTo(nextX, nextY);
        x = nextX;
        y = nextY;
        lastColor = color;
      }
    }
    this.#context.lineWidth = widthPx;
    for (const [color, path] of paths) {
      this.#context.strokeStyle = color;
      this.#context.stroke(path);
    }
  }

  #paintSymbol(target: Target, scale: number = 1): void {
    const { symbol, headingDegrees, altitudeMeters } = target.feature;
    const { path, turns } = SYMBOLS[symbol] ?? SYMBOLS.dot;
    const color = altitudeColor(altitudeMeters, this.#sprites.colors);
    this.#stamp(target, path, color, scale, turns ? headingDegrees : 0);
    if (!turns && headingDegrees !== undefined) this.#stamp(target, POINTER, color, scale, headingDegrees, 7);
  }

  #paintSelected(target: Target): void {
    const context = this.#context;
    context.beginPath();
    context.arc(this.#xOf(target), this.#yOf(target), 16, 0, 2 * Math.PI);
    context.lineWidth = 2;
    context.fillStyle = this.#sprites.colors.halo;
    context.strokeStyle = this.#sprites.colors.label;
    context.fill();
    context.stroke();
    this.#paintSymbol(target);
    // However crowded it is there, this one is named.
    const { label } = target.feature;
    const width = this.#sprites.widthOf(label, TARGET_FONT);
    const box = {
      left: this.#xOf(target) + 20,
      top: this.#yOf(target) - LABEL_HEIGHT_PX / 2,
      width,
      height: LABEL_HEIGHT_PX,
    };
    this.#space.take(box);
    this.#copy(this.#sprites.label(label, TARGET_FONT, this.#sprites.colors.label), box.left, box.top);
  }

  #paintPlaces(places: readonly Place[]): void {
    const context = this.#context;
    context.fillStyle = this.#sprites.colors.place;
    for (const place of places) {
      if (place.fromZoom > this.#view.zoom) return;
      if (!this.#isSeen(place)) continue;
      const isAirport = place.kind === "airport";
      const [x, y] = [this.#xOf(place), this.#yOf(place)];
      const hasRoom = this.#space.isFree({ left: x - 5, top: y - 5, width: 10, height: 10 });
      if (!hasRoom || !this.#paintLabel(place, place.name, isAirport ? 8 : 4, false)) continue;
      this.#space.take({ left: x - 2, top: y - 2, width: 4, height: 4 });
      if (isAirport) this.#stamp(place, AIRPORT, this.#sprites.colors.place);
      else context.fillRect(x - 1.5, y - 1.5, 3, 3);
    }
  }

  /** Says whether there was room for it. */
  #paintLabel(point: WorldPoint, text: string, gapPx: number, isTarget: boolean): boolean {
    const { colors } = this.#sprites;
    const font = isTarget ? TARGET_FONT : PLACE_FONT;
    const widthPx = this.#sprites.widthOf(text, font);
    const box = this.#space.place(this.#xOf(point), this.#yOf(point), gapPx, widthPx, LABEL_HEIGHT_PX);
    if (box) this.#copy(this.#sprites.label(text, font, isTarget ? colors.label : colors.place), box.left, box.top);
    return box !== undefined;
  }

  /** On whole pixels, which keeps text sharp. */
  #copy(picture: HTMLCanvasElement, left: number, top: number): void {
    this.#context.resetTransform();
    this.#context.drawImage(picture, Math.round(left * pixelRatio()), Math.round(top * pixelRatio()));
    this.#context.scale(pixelRatio(), pixelRatio());
  }

  #stamp(
    point: WorldPoint,
    path: string,
    color: string,
    scale: number = 1,
    headingDegrees: number = 0,
    aheadPx: number = 0,
  ): void {
    const [x, y, ratio] = [this.#xOf(point), this.#yOf(point), pixelRatio()];
    const angle = (headingDegrees * Math.PI) / 180;
    const [cos, sin] = [scale * ratio * Math.cos(angle), scale * ratio * Math.sin(angle)];
    this.#context.setTransform(cos, sin, -sin, cos, ratio * x, ratio * y);
    this.#context.drawImage(
      this.#sprites.symbol(path, color),
      -SYMBOL_PX / 2,
      -SYMBOL_PX / 2 - aheadPx,
      SYMBOL_PX,
      SYMBOL_PX,
    );
    this.#context.setTransform(ratio, 0, 0, ratio, 0, 0);
    this.#space.take({
      left: x - SYMBOL_BOX_PX / 2,
      top: y - SYMBOL_BOX_PX / 2,
      width: SYMBOL_BOX_PX,
      height: SYMBOL_BOX_PX,
    });
  }
}
