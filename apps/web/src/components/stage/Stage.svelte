<script lang="ts">
import { getApp } from "../../app.js";
import Empty from "../controls/Empty.svelte";
import IconButton from "../controls/IconButton.svelte";
import Tabs from "../controls/Tabs.svelte";
import ShortcutHelp from "../ShortcutHelp.svelte";
import BandDisplay from "./BandDisplay.svelte";
import Banner from "./Banner.svelte";
import SweepView from "./SweepView.svelte";
import Timeline from "./Timeline.svelte";

const { layout, bandView, tuner, session } = getApp();
</script>

<div class="toolbar row">
  <Tabs label="View" panelId="stage" names={["Band", "Sweep", "Map"] as const} bind:chosen={layout.stage} />
  <div class="label row grow">
    {#if session.source?.simulated}
      <span class="tag" style:--tint="var(--accent)">Simulated</span>
      <span class="hint one-line roomy">These signals are made in code. Nothing here comes from the air.</span>
    {/if}
  </div>
  {#if layout.stage === "Band"}
    <span class="row roomy">
      <IconButton icon="left" label="Tune down" onclick={() => tuner.step(-1)} />
      <IconButton icon="right" label="Tune up" onclick={() => tuner.step(1)} />
    </span>
    <IconButton icon="minus" label="Zoom out" onclick={() => bandView.zoomOnChannel(1 / 2)} />
    <span class="hint zoom roomy">{Number(bandView.magnification.toPrecision(2))}×</span>
    <IconButton icon="plus" label="Zoom in" onclick={() => bandView.zoomOnChannel(2)} />
    <span class="row roomy">
      <IconButton icon="fit" label="Show the whole band" onclick={() => bandView.showAll()} />
    </span>
  {/if}
  <span class="row roomy"><ShortcutHelp /></span>
</div>
<Banner />
<div id="stage" role="tabpanel" aria-label={layout.stage}>
  <BandDisplay isShown={layout.stage === "Band"} />
  {#if layout.stage === "Sweep"}
    <SweepView />
  {:else if layout.stage === "Map"}
    {#await import("../../map/WorldMap.svelte") then { default: WorldMap }}
      <WorldMap />
    {:catch}
      <Empty icon="map">The map could not be fetched. Reload this page while online, and it will be kept.</Empty>
    {/await}
  {/if}
</div>
<Timeline />

<style>
.toolbar {
  gap: 0;
  padding-right: 6px;
  border-bottom: 1px solid var(--line);
}
span.row {
  gap: 0;
}
.zoom {
  width: 38px;
  text-align: center;
}
#stage {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  isolation: isolate;
  background: var(--void);
}
@media (max-width: 1040px) {
  .roomy {
    display: none;
  }
}
</style>
