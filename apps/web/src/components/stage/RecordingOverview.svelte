<script lang="ts">
import { wholeBand } from "@superhet/receiver";
import { getApp } from "../../app.js";
import { onEachFrame } from "../../display/frames.js";
import { OVERVIEW_SIZE, Overview } from "../../display/overview.js";
import { colorTable } from "../../display/palettes.js";

/** A server holds these back further, to its listeners' budget. */
const LOOKS_PER_SECOND = 1000;
const PAINT_INTERVAL_MS = 100;

const { durationSeconds }: { durationSeconds: number } = $props();
const { session, settings } = getApp();
const centerHz = $derived(session.source?.centerHz ?? 0);
const sampleRateHz = $derived(session.source?.sampleRateHz ?? 0);
const overview = $derived(new Overview(wholeBand({ centerHz, sampleRateHz }), durationSeconds, session.send));

const ask = (): void => (session.isRunning ? overview.poll(performance.now(), LOOKS_PER_SECOND) : undefined);
$effect(() => session.on("spectrum", ({ spectrum }) => overview.accept(spectrum) && ask()));

function paint(canvas: HTMLCanvasElement): () => void {
  const [shown, palette] = [overview, settings.display.palette];
  const image = new ImageData(OVERVIEW_SIZE.columns, OVERVIEW_SIZE.bins);
  let painted = { lookCount: -1, atMs: Number.NEGATIVE_INFINITY };
  return onEachFrame((nowMs) => {
    ask();
    if (painted.lookCount === shown.lookCount || nowMs - painted.atMs < PAINT_INTERVAL_MS) return;
    painted = { lookCount: shown.lookCount, atMs: nowMs };
    shown.paint(new Uint32Array(image.data.buffer), colorTable(palette, shown.scale));
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  });
}
</script>

<canvas class="overview" width={OVERVIEW_SIZE.columns} height={OVERVIEW_SIZE.bins} {@attach paint}></canvas>

<style>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  border-radius: 4px;
}
</style>
