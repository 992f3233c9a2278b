import { control, map as createMap, type Map as LeafletMap, latLngBounds, type TileLayer, tileLayer } from "leaflet";
import { resize } from "../display/painters/painter.js";
import { Cells, cellZoomFor, type Place } from "./cells.js";
import type { MapColors } from "./colors.js";
import { longitudeNear, type Position, project } from "./geo.js";
import { LandLayer, pixelRatio, TILE_PX } from "./land-layer.js";
import { Overlay, type Scene, type Viewport } from "./overlay.js";
import { Sprites } from "./sprites.js";

const CLOSEST_FIT_ZOOM = 12;
const HOME_ZOOM = 8;
const MAX_ZOOM = 17;
/** A drag uncovers this much of the view before the canvas is painted again. */
const MOST_SLIDE_SHARE = 0.3;

export interface MapHandlers {
  select(id: string | undefined): void;
  /** Tiles of the shipped map or of the street map did not come. */
  fail(layer: "land" | "streets"): void;
}

/** Targets over a map. Leaflet moves the view and its tiles; all else is on one canvas. */
export class TargetMap {
  readonly #map: LeafletMap;
  readonly #canvas: HTMLCanvasElement = document.createElement("canvas");
  readonly #cells: Cells = new Cells();
  readonly #handlers: MapHandlers;
  readonly #resizes: ResizeObserver;
  #overlay: Overlay | undefined;
  #land: LandLayer | undefined;
  #streets: TileLayer | undefined;
  #scene: Scene = { targets: [] };
  #frame: number | undefined;
  #painted: Viewport | undefined;
  #isMoving: boolean = false;
  /** The view follows the targets until the listener takes hold of it. */
  #isFollowing: boolean = true;
  #hasFitted: boolean = false;

  constructor(container: HTMLElement, home: Position | undefined, handlers: MapHandlers) {
    this.#handlers = handlers;
    // Leaflet animates a zoom with CSS, which the canvas could not keep in step with.
    const options = { attributionControl: false, zoomAnimation: false, fadeAnimation: false, worldCopyJump: true };
    this.#map = createMap(container, { ...options, minZoom: 2, maxZoom: MAX_ZOOM });
    this.#map.setView(home ? [...home] : [30, 0], home ? HOME_ZOOM : 2);
    control.scale({ imperial: false }).addTo(this.#map);
    this.#canvas.className = "cover targets";
    container.append(this.#canvas);
    this.#map.on("movestart", () => (this.#isMoving = true));
    this.#map.on("move zoom", () => this.#slide());
    this.#map.on("moveend", () => {
      this.#isMoving = false;
      this.#repaint();
    });
    this.#map.on("click", ({ containerPoint: { x, y } }) => {
      handlers.select(this.#overlay?.targetAt(x, y, this.#scene.targets)?.feature.id);
    });
    for (const type of ["pointerdown", "wheel", "keydown"]) {
      container.addEventListener(type, () => (this.#isFollowing = false), { capture: true, passive: true });
    }
    this.#resizes = new ResizeObserver(() => {
      this.#map.invalidateSize();
      this.#repaint();
    });
    this.#resizes.observe(container);
  }

  get center(): Position {
    const { lat, lng } = this.#map.getCenter().wrap();
    return [lat, lng];
  }

  setColors(colors: MapColors): void {
    const context = this.#canvas.getContext("2d");
    this.#overlay = context ? new Overlay(context, new Sprites(colors)) : undefined;
    this.#land?.remove();
    this.#land = new LandLayer(this.#cells, colors)
      .on("tileload", () => this.#repaint())
      .on("tileerror", () => this.#handlers.fail("land"))
      .addTo(this.#map);
  }

  /** Lays a tile server's map over the shipped one, or with no address takes it away. */
  setStreets(urlTemplate: string | undefined): void {
    this.#streets?.remove();
    // An isolated page may show another origin's images only by CORS, and OpenStreetMap wants to know who asks.
    const options = { crossOrigin: "anonymous", referrerPolicy: "origin", maxZoom: MAX_ZOOM, zIndex: 2 } as const;
    this.#streets = urlTemplate ? tileLayer(urlTemplate, { ...options, className: "streets" }) : undefined;
    this.#streets?.on("tileerror", () => this.#handlers.fail("streets")).addTo(this.#map);
    this.#repaint();
  }

  show(scene: Scene): void {
    const selected = scene.targets.find(({ feature }) => feature.id === scene.selectedId);
    const isNewlySelected = selected && scene.selectedId !== this.#scene.selectedId;
    this.#scene = scene;
    if (isNewlySelected) this.#map.panInside([...selected.position], { padding: [60, 60], animate: false });
    else if (this.#isFollowing) this.#follow();
    this.#repaint();
  }

  showAll(): void {
    this.#isFollowing = true;
    this.#hasFitted = false;
    this.#follow();
  }

  remove(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#resizes.disconnect();
    this.#land?.off();
    this.#map.remove();
  }

  /** Moves only when a target is out of sight, so that the map does not creep. */
  #follow(): void {
    const { targets } = this.#scene;
    if (targets.length === 0) return;
    const [, firstEast] = targets[0].position;
    const bounds = latLngBounds(targets.map(({ position: [north, east] }) => [north, longitudeNear(east, firstEast)]));
    if (this.#hasFitted && this.#map.getBounds().contains(bounds)) return;
    this.#hasFitted = true;
    const maxZoom = targets.length > 1 ? CLOSEST_FIT_ZOOM : CLOSEST_FIT_ZOOM - 1;
    this.#map.fitBounds(bounds, { maxZoom, padding: [36, 36], animate: false });
  }

  /** Under a finger the picture is only moved and scaled, which costs the same however many targets it holds. */
  #slide(): void {
    if (!this.#painted) return;
    const { center, zoom, widthPx, heightPx } = this.#painted;
    const { x, y } = this.#map.latLngToContainerPoint([...center]).subtract([widthPx / 2, heightPx / 2]);
    const scale = 2 ** (this.#map.getZoom() - zoom);
    this.#canvas.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    if (Math.max(Math.abs(x) / widthPx, Math.abs(y) / heightPx, Math.abs(scale - 1)) > MOST_SLIDE_SHARE)
      this.#paintSoon();
  }

  #repaint(): void {
    if (!this.#isMoving) this.#paintSoon();
  }

  #paintSoon(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      const { x: widthPx, y: heightPx } = this.#map.getSize();
      const { lat, lng } = this.#map.containerPointToLatLng([widthPx / 2, heightPx / 2]);
      const center: Position = [lat, lng];
      const ringCenter = (this.#isMoving && this.#painted?.ringCenter) || center;
      const view: Viewport = { center, ringCenter, zoom: this.#map.getZoom(), widthPx, heightPx };
      this.#painted = view;
      this.#canvas.style.transform = "";
      resize(this.#canvas, Math.round(widthPx * pixelRatio()), Math.round(heightPx * pixelRatio()));
      // A street map has names of its own.
      this.#overlay?.paint(view, this.#scene, this.#streets ? [] : this.#placesIn(view));
    });
  }

  #placesIn({ center, zoom, widthPx, heightPx }: Viewport): (readonly Place[])[] {
    const cellZoom = cellZoomFor(zoom);
    const across = 2 ** cellZoom;
    const cellsOf = (middle: number, lengthPx: number): number[] => {
      const half = lengthPx / 2 / (TILE_PX * 2 ** zoom);
      const first = Math.floor((middle - half) * across);
      const length = Math.min(across, Math.floor((middle + half) * across) - first + 1);
      return Array.from({ length }, (_, index) => (((first + index) % across) + across) % across);
    };
    const { x, y } = project(center);
    return cellsOf(x, widthPx).flatMap((column) =>
      cellsOf(y, heightPx).map((row) => this.#cells.placesOf(cellZoom, column, row)),
    );
  }
}
