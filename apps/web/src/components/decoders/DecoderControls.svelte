<script lang="ts">
import type { DecoderDescriptor } from "@superhet/decoders/registry";
import { getApp } from "../../app.js";
import { optionsFor } from "../../decoded/decoders.js";
import Select from "../controls/Select.svelte";
import Switch from "../controls/Switch.svelte";

const { descriptor }: { descriptor: DecoderDescriptor } = $props();
const { decoders, tuner } = getApp();
const { id } = $derived(descriptor);
const values = $derived(optionsFor(descriptor, tuner.active));

function choose(name: string, value: string | number): void {
  const { decoderOptions } = tuner.active;
  tuner.update({ decoderOptions: { ...decoderOptions, [id]: { ...decoderOptions[id], [name]: value } } });
}
</script>

{#each Object.entries(descriptor.options) as [name, option] (name)}
  {#if option.kind === "choice" && option.description}
    <div title={option.description}>
      <Select
        label={name}
        value={values[name] as string | number}
        options={option.choices.map((choice) => [choice as string | number, String(choice)] as const)}
        onchange={(choice) => choose(name, choice)}
      />
    </div>
  {/if}
{/each}
<Switch label="Decode" checked={decoders.following.includes(id)} onchange={(isOn) => decoders.follow(id, isOn)} />

<style>
div {
  flex-shrink: 0;
}
div :global(.field) {
  grid-template-columns: auto auto;
  text-transform: capitalize;
}
</style>
