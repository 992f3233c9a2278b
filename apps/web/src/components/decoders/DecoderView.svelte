<script lang="ts">
import type { DecoderDescriptor } from "@superhet/decoders/registry";
import { untrack } from "svelte";
import { getApp } from "../../app.js";
import type { DecoderLog, Row } from "../../decoded/decoder-log.js";
import { columnsOf } from "../../decoded/table.js";
import type { Target } from "../../map/targets.js";
import Empty from "../controls/Empty.svelte";
import IconButton from "../controls/IconButton.svelte";
import DecoderControls from "./DecoderControls.svelte";
import DecoderTable from "./DecoderTable.svelte";
import WhereToTune from "./WhereToTune.svelte";

/** Hundreds of messages may come in a second, and are shown together. */
const REFRESH_MS = 500;

const { descriptor, log }: { descriptor: DecoderDescriptor; log: DecoderLog } = $props();
const { decoders, session, settings } = getApp();

let rows: readonly Row[] = $state.raw([]);
let targets: readonly Target[] = $state.raw([]);
let selectedId: string | undefined = $state();
let shownRevision: number | undefined;

const allColumns = $derived(columnsOf(log.code, log.targets, $state.snapshot(settings.map.home)));
const columns = $derived(allColumns.filter((column, index) => index === 0 || rows.some(column.text)));
const noun = $derived(log.code.target ? "tracked" : descriptor.noun[rows.length === 1 ? 0 : 1]);
const hasMap = $derived(log.code.toMapFeature !== undefined);
const select = (id: string | undefined): void => {
  selectedId = id;
};

function refresh(): void {
  if (session.status) log.expire(session.status.playheadSeconds ?? session.status.timeSeconds);
  if (shownRevision === log.revision) return;
  shownRevision = log.revision;
  rows = [...log.rows.values()];
  targets = [...log.targets.values()];
}

function clear(): void {
  log.clear();
  refresh();
}

$effect(() => {
  untrack(refresh);
  const timer = setInterval(refresh, REFRESH_MS);
  return () => clearInterval(timer);
});
</script>

<div class="view cover">
  <div class="parts" class:mapped={hasMap}>
    {#if hasMap}
      <div class="map">
        {#await import("../../map/MapView.svelte") then { default: MapView }}
          <MapView {targets} {selectedId} onselect={select} />
        {:catch}
          <Empty icon="map">The map could not be fetched. Reload this page while online, and it will be kept.</Empty>
        {/await}
      </div>
    {/if}
    <div class="list">
      <div class="head row">
        <h2 class="one-line grow">{rows.length.toLocaleString("en")} {noun}</h2>
        {#if descriptor.frequencyHz === undefined}
          <DecoderControls {descriptor} />
        {/if}
        <IconButton icon="trash" label="Clear the list" disabled={rows.length === 0} onclick={clear} />
      </div>
      {#if rows.length > 0}
        <DecoderTable
          title={descriptor.title}
          {rows}
          {columns}
          isTracker={log.code.target !== undefined}
          {selectedId}
          onselect={select}
        />
      {:else if !decoders.problem}
        <div class="waiting">
          <p>{session.isOn ? `No ${descriptor.noun[1]} yet.` : "Press Start to listen."}</p>
          {#if descriptor.frequencyHz === undefined}
            <WhereToTune {descriptor} />
          {/if}
          {#if descriptor.restricted}
            <p class="hint">{descriptor.restricted}</p>
          {/if}
        </div>
      {/if}
    </div>
  </div>
</div>

<style>
.view {
  container-type: size;
  background: var(--panel);
}
.parts {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}
.mapped {
  grid-template-columns: minmax(0, 1fr) clamp(340px, 46%, 720px);
}
.map {
  position: relative;
  outline: 1px solid var(--line);
}
.list {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.head {
  padding: 4px 6px 4px var(--gutter);
}
h2 {
  font-size: var(--body);
  font-weight: 600;
}
.waiting {
  display: grid;
  justify-items: center;
  gap: 10px;
  padding: 16px 24px;
  overflow-y: auto;
  color: var(--soft);
  text-align: center;
}
@container (max-aspect-ratio: 6 / 5) {
  .mapped {
    grid-template: minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr);
  }
}
</style>
