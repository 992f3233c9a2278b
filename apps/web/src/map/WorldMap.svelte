<script lang="ts">
import "leaflet/dist/leaflet.css";
import { getApp } from "../app.js";
import { StationMap } from "./station-map.js";

const { decoded, notices, tuner } = getApp();

tuner.askForPackets();

function createMap(container: HTMLElement): () => void {
  const map = new StationMap(container);
  const closing = new AbortController();
  map.addLand(closing.signal).catch(() => {
    if (closing.signal.aborted) return;
    const remedy = "Open the map once while online, and they will be kept.";
    notices.report({ code: "no-outlines", message: "The outlines of the countries could not be fetched.", remedy });
  });
  $effect(() => map.show(decoded.mapped));
  return () => {
    closing.abort();
    map.remove();
  };
}
</script>

<section class="cover" aria-label="Map of APRS stations" {@attach createMap}></section>
{#if decoded.mapped.length === 0}
  <p>Stations appear here as they send their positions. Listen to APRS in NFM.</p>
{/if}

<style>
section {
  z-index: 0;
  background: var(--void);
  font: inherit;
}
p {
  position: absolute;
  top: 12px;
  right: 12px;
  max-width: calc(100% - 72px);
  padding: 6px 12px;
  border: 1px solid var(--edge);
  border-radius: var(--radius);
  background: var(--panel);
  color: var(--soft);
}
section :global(:is(.leaflet-bar a, .leaflet-tooltip, .leaflet-popup-content-wrapper, .leaflet-popup-tip)),
section :global(.leaflet-control-scale-line) {
  border-color: var(--edge);
  background: var(--raised);
  color: var(--text);
  text-shadow: none;
}
section :global(.leaflet-tooltip) {
  padding: 0 6px;
  font-size: var(--tiny);
  font-weight: 600;
}
section :global(.leaflet-tooltip::before) {
  display: none;
}
</style>
