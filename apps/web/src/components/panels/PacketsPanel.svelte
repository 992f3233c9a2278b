<script lang="ts">
import { formatFrequency } from "@superhet/receiver";
import { getApp } from "../../app.js";
import { APRS_FREQUENCIES_HZ } from "../../tuning/band-plan.js";
import Button from "../controls/Button.svelte";
import Empty from "../controls/Empty.svelte";
import IconButton from "../controls/IconButton.svelte";
import Segments from "../controls/Segments.svelte";
import ListPanel from "./ListPanel.svelte";

const BAUDS = [
  [1200, "1200 baud"],
  [9600, "9600 baud"],
] as const;
const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "medium" });

const { decoded, tuner, layout, settings, session } = getApp();
const aprsHz = $derived(APRS_FREQUENCIES_HZ[session.source?.simulated ? 1 : settings.region]);

tuner.askForPackets();
</script>

<ListPanel>
  {#snippet head()}
    <div class="row">
      <div class="grow">
        <Segments
          label="Packet speed"
          value={tuner.active.packetBaud}
          options={BAUDS}
          onchange={(packetBaud) => tuner.update({ packetBaud })}
        />
      </div>
      <IconButton icon="map" label="Show the stations on a map" onclick={() => (layout.stage = "Map")} />
      <IconButton icon="trash" label="Clear the packets" onclick={() => decoded.clearPackets()} />
    </div>
    {#if decoded.packets.length === 0 && tuner.active.frequencyHz !== aprsHz}
      <Button onclick={() => tuner.recall({ frequencyHz: aprsHz, mode: "nfm" })}
        >Tune to APRS, {formatFrequency(aprsHz)}</Button
      >
    {/if}
  {/snippet}
  <ul aria-label="Packets">
    {#each decoded.packets as packet (packet)}
      <li>
        <div class="row">
          <strong class="one-line grow">{packet.source}</strong>
          <time class="hint">{clock.format(packet.heardAt)}</time>
        </div>
        {#if packet.summary}
          <p>{packet.summary}</p>
        {/if}
        <code>{packet.line}</code>
      </li>
    {/each}
  </ul>
  {#if decoded.packets.length === 0}
    <Empty icon="wave">Packets heard on any NFM channel are listed here.</Empty>
  {/if}
</ListPanel>

<style>
li {
  margin: 0 8px;
  padding: 8px 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
strong {
  color: var(--signal);
  font-weight: 600;
}
code {
  display: block;
  margin-top: 2px;
  color: var(--dim);
  font: 0.625rem / 1.5 var(--mono);
}
</style>
