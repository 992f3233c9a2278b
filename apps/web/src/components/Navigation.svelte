<script lang="ts">
import { getApp } from "../app.js";
import { LOG, RADIO, SWEEP } from "../display/layout.svelte.js";
import { hasLog } from "../log/entrance.svelte.js";
import PanelButtons from "./PanelButtons.svelte";
import ShortcutHelp from "./ShortcutHelp.svelte";

const app = getApp();
const { layout, decoders } = app;
/** Decoders that need no tuning come first, as a newcomer can use them at once. */
const views = [
  { id: RADIO, title: RADIO },
  ...(hasLog() ? [{ id: LOG, title: LOG }] : []),
  ...decoders.offered.filter(({ frequencyHz }) => frequencyHz !== undefined),
  ...decoders.offered.filter(({ frequencyHz }) => frequencyHz === undefined),
  { id: SWEEP, title: SWEEP },
];
</script>

<nav class="row" aria-label="Views">
  <div class="views row grow">
    {#each views as { id, title } (id)}
      <button type="button" aria-current={id === layout.view ? "page" : undefined} onclick={() => app.show(id)}>
        {title}
      </button>
    {/each}
  </div>
  <div class="help"><ShortcutHelp /></div>
  {#if !layout.isUpright}
    <PanelButtons />
  {/if}
</nav>

<style>
nav {
  --padding: 12px;
  grid-area: views;
  gap: 4px;
  padding: 0 6px 0 calc(var(--gutter) - var(--padding));
  border-block: 1px solid var(--line);
}
.views {
  gap: 0;
  overflow-x: auto;
  scrollbar-width: none;
}
button {
  flex-shrink: 0;
  height: 40px;
  padding: 0 var(--padding);
  outline-offset: -2px;
  color: var(--dim);
  font-size: 0.875rem;
  font-weight: 550;
}
button:hover {
  color: var(--text);
}
button[aria-current] {
  background: linear-gradient(var(--accent) 0 0) bottom / calc(100% - 2 * var(--padding)) 2px no-repeat;
  color: var(--text);
}
@media (max-width: 720px) {
  nav {
    --padding: 4px;
    gap: 0;
    padding: 0 4px;
  }
  button {
    flex-grow: 1;
    font-size: min(0.875rem, 3.45vw);
    font-weight: 500;
  }
  .help > :global(button) {
    display: none;
  }
}
</style>
