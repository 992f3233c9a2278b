<script lang="ts">
import { getApp } from "../../app.js";
import { onEachFrame } from "../../display/frames.js";
import BandCanvases from "./BandCanvases.svelte";
import BandPlan from "./BandPlan.svelte";
import BandSurface from "./BandSurface.svelte";
import FrequencyAxis from "./FrequencyAxis.svelte";
import Graticule from "./Graticule.svelte";
import Passbands from "./Passbands.svelte";
import SelectionBox from "./SelectionBox.svelte";
import SplitHandle from "./SplitHandle.svelte";
import StationLabels from "./StationLabels.svelte";
import TimeMarks from "./TimeMarks.svelte";
import ZoomButtons from "./ZoomButtons.svelte";

const { isShown }: { isShown: boolean } = $props();
const { bandView, settings } = getApp();

let waterfall: HTMLElement | undefined = $state();
let heightPx: number = $state(1);

// Behind another view the waterfall rests, and on return its past is redrawn from the history.
$effect(() => (isShown ? onEachFrame((nowMs) => bandView.poll(nowMs)) : undefined));
</script>

<div
  class="band cover dark"
  style:--spectrum="{100 * settings.layout.spectrumShare}%"
  bind:clientHeight={heightPx}
  class:away={!isShown}
  bind:clientWidth={bandView.widthPx}
>
  <div class="spectrum"><Graticule view={bandView.view} scale={bandView.scale} /></div>
  <BandCanvases {isShown} />
  <div class="axis">
    <BandPlan view={bandView.view} />
    <FrequencyAxis view={bandView.view} />
  </div>
  <div class="waterfall" bind:this={waterfall}><TimeMarks /></div>
  <Passbands />
  <BandSurface {waterfall} />
  <div class="spectrum"><StationLabels /></div>
  <SplitHandle {heightPx} />
  <ZoomButtons />
  <div class="waterfall"><SelectionBox /></div>
</div>

<style>
.band {
  background: var(--void);
  --axis: 40px;
  user-select: none;
}
.away {
  visibility: hidden;
}
.band > div {
  position: absolute;
  inset-inline: 0;
  pointer-events: none;
}
.spectrum {
  top: 0;
  height: var(--spectrum);
}
.axis {
  top: var(--spectrum);
  height: var(--axis);
}
.waterfall {
  top: calc(var(--spectrum) + var(--axis));
  bottom: 0;
}
</style>
