<script lang="ts">
import { formatFrequency } from "@superhet/receiver";
import { getApp } from "../../app.js";
import { BandGestures, type Touch } from "../../display/gestures.js";
import { scrolledPixels, WheelSteps } from "../../display/wheel.js";
import { frequencyAt } from "../../math/range.js";
import { formatAge, formatDuration } from "../../text/format.js";
import { BAND_ID } from "../../tuning/shortcuts.js";
import Cursor from "./Cursor.svelte";

const CURSORS = { band: "crosshair", passband: "grab", edge: "ew-resize" } as const;
const AXIS_PX = 40;
const PIXELS_PER_DOUBLING = 200;

const { waterfall }: { waterfall: HTMLElement | undefined } = $props();
const { bandView, tuner, rewind } = getApp();
const gestures = new BandGestures(bandView);
const wheel = new WheelSteps();

let hover: Touch | undefined = $state.raw();
const grip = $derived(hover ? gestures.gripAt(hover).kind : "band");

const frequencyUnder = (xPx: number): number => frequencyAt(bandView.view, xPx / bandView.widthPx);

function touchOf(event: PointerEvent): Touch {
  const belowPx = event.offsetY - (waterfall?.offsetTop ?? 0);
  const depth = waterfall && belowPx >= 0 ? belowPx / waterfall.offsetHeight : undefined;
  return {
    id: event.pointerId,
    xPx: event.offsetX,
    yPx: event.offsetY,
    isFinger: event.pointerType === "touch",
    depth,
  };
}

function press(event: PointerEvent & { currentTarget: HTMLElement }): void {
  if (event.button !== 0) return;
  event.currentTarget.setPointerCapture(event.pointerId);
  gestures.press(touchOf(event));
}

function move(event: PointerEvent): void {
  const touch = touchOf(event);
  gestures.move(touch);
  hover = event.buttons === 0 && !touch.isFinger ? touch : undefined;
}

function scroll(event: WheelEvent): void {
  event.preventDefault();
  const abovePx = (waterfall?.offsetTop ?? 0) - event.offsetY;
  if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) bandView.scroll(event.deltaX);
  else if (event.ctrlKey || event.metaKey || (abovePx > 0 && abovePx < AXIS_PX)) {
    bandView.zoom(2 ** (-scrolledPixels(event) / PIXELS_PER_DOUBLING), frequencyUnder(event.offsetX));
  } else if (event.shiftKey) bandView.scroll(scrolledPixels(event));
  else {
    const steps = wheel.add(event);
    if (steps !== 0) tuner.step(steps);
  }
}

function describe({ xPx, depth }: Touch): string {
  const pastSeconds = bandView.pastAt(depth);
  const frequency = formatFrequency(tuner.snapped(frequencyUnder(xPx)));
  if (pastSeconds === undefined) return frequency;
  const when = rewind.durationSeconds ? formatDuration(pastSeconds) : formatAge(rewind.presentSeconds - pastSeconds);
  return `${frequency} · hear from ${when} · drag to loop or save`;
}
</script>

<!-- The arrow keys reach it through the page's shortcuts. -->
<div
  id={BAND_ID}
  class="cover"
  role="slider"
  tabindex="0"
  aria-label="Spectrum and waterfall"
  aria-valuemin={bandView.view.lowHz}
  aria-valuemax={bandView.view.highHz}
  aria-valuenow={tuner.active.frequencyHz}
  aria-valuetext={formatFrequency(tuner.active.frequencyHz)}
  style:cursor={CURSORS[grip]}
  onpointerdown={press}
  onpointermove={move}
  onpointerup={(event) => gestures.release(event.pointerId)}
  onpointercancel={(event) => gestures.release(event.pointerId, true)}
  onpointerleave={() => (hover = undefined)}
  onwheel={scroll}
></div>
{#if hover && grip === "band"}
  <Cursor xPx={hover.xPx} yPx={hover.yPx} widthPx={bandView.widthPx} text={describe(hover)} />
{/if}

<style>
div {
  outline-offset: -2px;
  touch-action: none;
}
</style>
