<script lang="ts" generics="Choice extends string">
import type { ComponentProps } from "svelte";
import Range from "../controls/Range.svelte";

/** A slider that can also be left to something automatic. Moving it takes over by hand. */
interface Props extends ComponentProps<typeof Range> {
  choice: Choice | "manual";
  choices: readonly (readonly [Choice, string])[];
  onchoose: (choice: Choice | "manual") => void;
}
const { choice, choices, onchoose, ...range }: Props = $props();
</script>

<div class="quick" class:automatic={choice !== "manual"}>
  <div class="row">
    <span class="hint" aria-hidden="true">{range.label}</span>
    <select aria-label="{range.label} mode" disabled={range.disabled} bind:value={() => choice, onchoose}>
      {#each choices as [value, text] (value)}
        <option {value}>{text}</option>
      {/each}
      <option value="manual">{choice === "manual" ? range.text : "Manual"}</option>
    </select>
  </div>
  <Range {...range} />
</div>

<style>
.quick {
  --control: 24px;
  display: grid;
}
.row {
  gap: 2px;
  min-width: 0;
}
select {
  flex: none;
  field-sizing: content;
  height: 24px;
  border: 0;
  border-radius: 4px;
  background: var(--panel);
  font-size: var(--small);
  font-weight: 550;
  cursor: pointer;
}
.automatic {
  --thumb: var(--dim);
  --tint: var(--edge);
}
</style>
