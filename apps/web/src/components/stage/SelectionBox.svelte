<script lang="ts">
import { formatFrequency } from "@superhet/receiver";
import { getApp } from "../../app.js";
import { onEachFrame } from "../../display/frames.js";
import { placement, spanOf } from "../../math/range.js";
import Button from "../controls/Button.svelte";
import IconButton from "../controls/IconButton.svelte";

const { bandView, selection, rewind } = getApp();
const { box, savedShare } = $derived(selection);
const isSaving = $derived(savedShare !== undefined);
const hasBox = $derived(box !== undefined);

let topDepth: number = $state(0);
let bottomDepth: number = $state(0);

// The rows are not reactive, and the box must move with them.
$effect(() => {
  if (!hasBox) return;
  return onEachFrame(() => {
    if (!box) return;
    topDepth = bandView.rows.depthOf(box.toSeconds) ?? 1;
    bottomDepth = bandView.rows.depthOf(box.fromSeconds) ?? bandView.rows.filledDepth;
  });
});
</script>

{#if box}
  <div class="cover clipped" aria-hidden="true">
    <div
      class="box"
      style="{placement(box, bandView.view)}; top: {100 * topDepth}%; bottom: {100 * (1 - bottomDepth)}%"
    ></div>
  </div>
  <fieldset class="row" aria-label="Selection" disabled={selection.isBeingDrawn}>
    <span class="hint">
      {#if savedShare === undefined}
        {(box.toSeconds - box.fromSeconds).toFixed(1)} s
        <span class="width">× {formatFrequency(Number(spanOf(box).toPrecision(2)))}</span>
      {:else}
        {Math.round(100 * savedShare)}%
      {/if}
    </span>
    <Button icon="loop" aria-pressed={rewind.isLooping} onclick={() => selection.toggleLoop()}>Loop</Button>
    <Button icon="download" aria-label="Save audio" disabled={isSaving} onclick={() => selection.save("audio")}
      >Audio</Button
    >
    <Button icon="download" aria-label="Save SigMF" disabled={isSaving} onclick={() => selection.save("iq")}
      >SigMF</Button
    >
    <IconButton icon="close" label="Clear the selection" onclick={() => selection.clear()} />
  </fieldset>
{/if}

<style>
.clipped {
  overflow: hidden;
}
.box {
  position: absolute;
  outline: 1px solid var(--text);
  background: rgb(255 255 255 / 0.1);
  box-shadow: 0 0 0 2px var(--void);
}
fieldset {
  position: absolute;
  z-index: 2;
  bottom: 8px;
  left: 8px;
  gap: 4px;
  padding: 3px 3px 3px 10px;
  border: 1px solid var(--edge);
  border-radius: var(--radius);
  background: var(--panel);
  pointer-events: auto;
}
fieldset:disabled {
  pointer-events: none;
}
.hint {
  min-width: 36px;
  margin-right: 4px;
  white-space: nowrap;
}
fieldset :global(.button[aria-pressed="true"]:enabled) {
  background: var(--past);
  color: var(--on-past);
}
@media (max-width: 720px) {
  fieldset {
    right: 8px;
    justify-content: space-between;
  }
  fieldset :global(.button:not(.quiet)) {
    padding: 0 8px;
  }
  .width {
    display: none;
  }
}
</style>
