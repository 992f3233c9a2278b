<script lang="ts">
import { HELP_ID, SHORTCUTS } from "../tuning/shortcuts.js";
import IconButton from "./controls/IconButton.svelte";

const GESTURES: readonly [string, string][] = [
  ["Click", "Tune; on the waterfall, hear that moment"],
  ["Wheel", "Tune by a step; over a digit, turn it"],
  ["Ctrl+wheel", "Zoom, as does a pinch or the wheel on the axis"],
  ["Drag", "Move a passband or its edge, or pan the band"],
  ["Drag a box", "On the waterfall: loop it, or save it"],
];

let dialog: HTMLDialogElement;
</script>

<IconButton icon="keyboard" label="Keys and gestures" onclick={() => dialog.showModal()} />
<dialog id={HELP_ID} bind:this={dialog} aria-labelledby="shortcuts-title" closedby="any">
  <div class="row">
    <h2 id="shortcuts-title" class="grow">Keys and gestures</h2>
    <IconButton icon="close" label="Close" onclick={() => dialog.close()} />
  </div>
  <dl>
    {#each GESTURES as [gesture, description] (gesture)}
      <dt>{gesture}</dt>
      <dd>{description}</dd>
    {/each}
    {#each SHORTCUTS as { shown, description } (description)}
      <dt>
        {#each shown as key (key)}
          <kbd>{key}</kbd>
        {/each}
      </dt>
      <dd>{description}</dd>
    {/each}
  </dl>
</dialog>

<style>
dialog {
  padding: 16px 16px 24px 24px;
  border: 1px solid var(--edge);
  border-radius: 12px;
  background: var(--panel);
  box-shadow: var(--shadow);
  color: inherit;
}
dialog::backdrop {
  background: rgb(0 0 0 / 0.6);
}
h2 {
  font-size: var(--large);
}
dl {
  display: grid;
  grid-template-columns: auto auto;
  align-items: center;
  gap: 8px 24px;
  margin: 12px 8px 0 0;
}
dd {
  color: var(--soft);
}
kbd {
  display: inline-block;
  min-width: 24px;
  padding: 0 4px;
  margin-right: 4px;
  border: 1px solid var(--edge);
  border-radius: 4px;
  background: var(--raised);
  font: inherit;
  text-align: center;
}
</style>
