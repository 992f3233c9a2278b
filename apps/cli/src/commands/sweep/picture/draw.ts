import type { SweepSettings } from "@superhet/receiver";
import type { Timeline } from "../timeline.js";
import { Canvas, type Colour } from "./canvas.js";

const PLOT = { left: 120, top: 44, width: 1600, height: 640 };
const SIZE = { width: PLOT.left + PLOT.width + 120, height: PLOT.top + PLOT.height + 70 };
const BACKGROUND: Colour = [16, 19, 26];
const GRID: Colour = [48, 55, 70];
const TEXT: Colour = [205, 212, 224];
const TRACE: Colour = [110, 200, 255];
const UNDER_TRACE: Colour = [28, 62, 90];
/** Lightness rises all the way, so it reads with any colour vision. */
const PALETTE: readonly Colour[] = [
  [8, 8, 30],
  [50, 40, 125],
  [30, 125, 150],
  [110, 200, 95],
  [255, 240, 90],
];

interface Scale {
  low: number;
  high: number;
}

function shareOf(value: number, { low, high }: Scale): number {
  return Math.max(0, Math.min(1, (value - low) / (high - low)));
}

/** Round values within a scale, `count` of them at most. */
function ticksOf({ low, high }: Scale, count: number): number[] {
  const roughStep = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(roughStep));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= roughStep) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

function colourOf(share: number): Colour {
  const place = share * (PALETTE.length - 1);
  const below = Math.min(PALETTE.length - 2, Math.floor(place));
  const blend = (part: number): number =>
    PALETTE[below][part] + (PALETTE[below + 1][part] - PALETTE[below][part]) * (place - below);
  return [blend(0), blend(1), blend(2)];
}

function levelScaleOf({ rows }: Timeline): Scale {
  const levels = Float32Array.from(rows.flatMap(({ levelsDbfs }) => [...levelsDbfs].filter(Number.isFinite))).sort();
  const low = 5 * Math.floor(levels[Math.floor(levels.length / 100)] / 5);
  return { low, high: Math.max(low + 20, 5 * Math.ceil(levels[levels.length - 1] / 5)) };
}

function yOf(levelDbfs: number, scale: Scale): number {
  return PLOT.top + PLOT.height * (1 - shareOf(levelDbfs, scale));
}

function drawFrequencyAxis(canvas: Canvas, scale: Scale): void {
  const bottom = PLOT.top + PLOT.height;
  for (const frequencyHz of ticksOf(scale, 11)) {
    const x = PLOT.left + PLOT.width * shareOf(frequencyHz, scale);
    canvas.fill(x, PLOT.top, 1, PLOT.height + 8, GRID);
    canvas.write(String(Math.round(frequencyHz) / 1e6), x, bottom + 22, 0.5, TEXT);
  }
  canvas.write("MHz", PLOT.left + PLOT.width / 2, bottom + 50, 0.5, TEXT);
}

function drawSpectrum(canvas: Canvas, levelsDbfs: Float32Array, scale: Scale): void {
  canvas.write("dBFS", PLOT.left - 12, PLOT.top - 26, 1, TEXT);
  for (const level of ticksOf(scale, 10)) {
    canvas.fill(PLOT.left - 6, yOf(level, scale), PLOT.width + 6, 1, GRID);
    canvas.write(String(level), PLOT.left - 12, yOf(level, scale), 1, TEXT);
  }
  let previousY: number | undefined;
  for (let x = 0; x < PLOT.width; x++) {
    const level = levelsDbfs[Math.floor((x * levelsDbfs.length) / PLOT.width)];
    if (!Number.isFinite(level)) {
      previousY = undefined;
      continue;
    }
    const y = yOf(level, scale);
    previousY ??= y;
    canvas.fill(PLOT.left + x, y, 1, PLOT.top + PLOT.height - y, UNDER_TRACE);
    canvas.fill(PLOT.left + x, Math.min(y, previousY), 1, Math.abs(y - previousY) + 2, TRACE);
    previousY = y;
  }
}

function drawHeatMap(canvas: Canvas, { rows }: Timeline, scale: Scale): void {
  const rowHeight = PLOT.height / rows.length;
  const rowsPerLabel = Math.ceil(60 / rowHeight);
  rows.forEach(({ time, levelsDbfs }, index) => {
    const [top, width] = [PLOT.top + index * rowHeight, PLOT.width / levelsDbfs.length];
    levelsDbfs.forEach((level, column) => {
      if (!Number.isFinite(level)) return;
      canvas.fill(PLOT.left + column * width, top, width, rowHeight, colourOf(shareOf(level, scale)));
    });
    if (index % rowsPerLabel === 0)
      canvas.write(time.toTimeString().slice(0, 8), PLOT.left - 8, top + rowHeight / 2, 1, TEXT);
  });
  canvas.write("time", PLOT.left - 8, PLOT.top - 26, 1, TEXT);
  const keyLeft = PLOT.left + PLOT.width + 20;
  for (let y = 0; y < PLOT.height; y++) canvas.fill(keyLeft, PLOT.top + y, 18, 1, colourOf(1 - y / PLOT.height));
  for (const level of ticksOf(scale, 8)) canvas.write(String(level), keyLeft + 26, yOf(level, scale), 0, TEXT);
  canvas.write("dBFS", keyLeft, PLOT.top - 26, 0, TEXT);
}

/** A spectrum if there was one report, else a heat map with time running down. */
export function drawPng(timeline: Timeline, { lowHz, binHz }: SweepSettings, simulated: boolean): Uint8Array {
  const canvas = new Canvas(SIZE.width, SIZE.height, BACKGROUND);
  const levelScale = levelScaleOf(timeline);
  drawFrequencyAxis(canvas, { low: lowHz - binHz / 2, high: lowHz + (timeline.peaksDbfs.length - 0.5) * binHz });
  if (timeline.reportCount === 1) drawSpectrum(canvas, timeline.rows[0].levelsDbfs, levelScale);
  else drawHeatMap(canvas, timeline, levelScale);
  if (simulated) canvas.write("simulated", PLOT.left + PLOT.width / 2, PLOT.top - 26, 0.5, TEXT);
  return canvas.toPng();
}
