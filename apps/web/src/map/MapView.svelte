<script lang="ts">
import "leaflet/dist/leaflet.css";
import { untrack } from "svelte";
import { MediaQuery } from "svelte/reactivity";
import { getApp } from "../app.js";
import IconButton from "../components/controls/IconButton.svelte";
import { altitudeColor, DARK_MAP, LIGHT_MAP, TOP_ALTITUDE_METERS } from "./colors.js";
import MapSettings from "./MapSettings.svelte";
import { TargetMap } from "./target-map.js";
import type { Target } from "./targets.js";
import { OPEN_STREET_MAP, tileHost } from "./tile-server.js";

const FAILURES = {
  land: {
    message: "Part of the map could not be fetched.",
    remedy: "Look at this area once while online, and it will be kept.",
  },
  streets: {
    message: "The tile server did not give part of the street map.",
    remedy: "Check the connection and the server's address. It must allow other sites to use it (CORS).",
  },
} as const;

interface Props {
  targets: readonly Target[];
  selectedId: string | undefined;
  onselect: (id: string | undefined) => void;
}
const { targets, selectedId, onselect }: Props = $props();
const { notices, settings } = getApp();
const light = new MediaQuery("prefers-color-scheme: light");

let map: TargetMap | undefined = $state.raw();
let showsSettings: boolean = $state(false);

const colors = $derived(light.current ? LIGHT_MAP : DARK_MAP);
const home = $derived($state.snapshot(settings.map.home));
const tileUrl = $derived(settings.map.tileUrl ?? OPEN_STREET_MAP);
const streetHost = $derived(settings.map.showsStreets ? tileHost(tileUrl) : undefined);
const hasAltitudes = $derived(targets.some(({ altitudeMeters }) => altitudeMeters !== undefined));
const ramp = $derived(
  Array.from({ length: 17 }, (_, step) => altitudeColor((step * TOP_ALTITUDE_METERS) / 16, colors)),
);

function createMap(container: HTMLElement): () => void {
  const created = new TargetMap(
    container,
    untrack(() => home),
    {
      select: (id) => onselect(id),
      fail: (layer) => notices.report({ code: `no-${layer}`, ...FAILURES[layer] }),
    },
  );
  map = created;
  return () => created.remove();
}

$effect(() => map?.show({ targets, selectedId, home }));
$effect(() => map?.setColors(colors));
$effect(() => {
  notices.dismiss("no-streets");
  map?.setStreets(streetHost && tileUrl);
});
</script>

{#snippet link(href: string, text: string)}
  <a {href} target="_blank" rel="noreferrer">{text}</a>
{/snippet}

<section class="cover" aria-label="Map" style:background={colors.water} {@attach createMap}></section>
<div class="tools float">
  <IconButton icon="fit" label="Show all on the map" onclick={() => map?.showAll()} />
  <IconButton
    icon="sliders"
    label="Map settings"
    aria-expanded={showsSettings}
    onclick={() => (showsSettings = !showsSettings)}
  />
</div>
{#if showsSettings}
  <div class="settings float stack"><MapSettings getCenter={() => map?.center} /></div>
{/if}
<div class="notes">
  {#if hasAltitudes}
    <p class="row">0 <i style:background="linear-gradient(to right, {ramp.join()})"></i> 40,000 ft</p>
  {/if}
  <p>
    {#if streetHost && tileUrl === OPEN_STREET_MAP}
      © {@render link("https://www.openstreetmap.org/copyright", "OpenStreetMap contributors")} ·
    {:else if streetHost}
      {streetHost} ·
    {/if}
    <span class="public-domain">Natural Earth · OurAirports ·</span>
    {@render link("https://www.geonames.org/", "GeoNames")} (CC BY 4.0)
  </p>
</div>

<style>
section {
  z-index: 0;
  outline-offset: -2px;
  font: inherit;
}
section :global(.targets) {
  z-index: 500;
  will-change: transform;
  pointer-events: none;
}
/* Leaflet's blending is for tiles that fade in, and would add the street map to the land beneath. */
section :global(img.leaflet-tile) {
  mix-blend-mode: normal;
}
section :global(:is(.leaflet-bar a, .leaflet-control-scale-line)) {
  border-color: var(--edge);
  background: var(--panel);
  color: var(--text);
  text-shadow: none;
}
@media (prefers-color-scheme: dark) {
  section :global(.streets) {
    filter: invert(1) hue-rotate(180deg) brightness(0.8) saturate(0.6);
  }
}
.float {
  position: absolute;
  top: 10px;
  right: 10px;
  border: 1px solid var(--edge);
  border-radius: var(--radius);
  background: var(--panel);
}
.tools {
  display: grid;
}
.settings {
  z-index: 1;
  right: calc(var(--control) + 20px);
  width: min(340px, 100% - var(--control) - 30px);
  max-height: calc(100% - 20px);
  padding: 12px;
  overflow-y: auto;
}
.notes {
  position: absolute;
  right: 0;
  bottom: 0;
  display: grid;
  justify-items: end;
  max-width: calc(100% - 110px);
  color: var(--soft);
  font-size: 0.625rem;
}
.notes p {
  padding: 1px 6px;
  background: var(--panel);
}
@media (max-width: 480px) {
  .public-domain {
    display: none;
  }
}
i {
  width: 90px;
  height: 6px;
  border-radius: 3px;
}
a {
  color: inherit;
}
</style>
