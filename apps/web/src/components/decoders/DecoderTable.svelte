<script lang="ts">
import { untrack } from "svelte";
import type { Row } from "../../decoded/decoder-log.js";
import { type Order, sortRows, type TableColumn, TIME_TITLE } from "../../decoded/table.js";

const ROW_PX = 32;
const SPARE_ROWS = 6;
/** In characters. Longer text gets room to wrap in, even if the table must then be scrolled sideways. */
const LONG_TEXT = 24;

interface Props {
  title: string;
  rows: readonly Row[];
  columns: readonly TableColumn[];
  /** A tracker may have thousands of rows, so they are of one height and only those in sight are in the page. */
  isTracker: boolean;
  selectedId: string | undefined;
  onselect: (featureId: string | undefined) => void;
}
const { title, rows, columns, isTracker, selectedId, onselect }: Props = $props();

let chosen: Order | undefined = $state.raw();
let scroller: HTMLElement;
let scrollPx: number = $state(0);
let heightPx: number = $state(0);

const order = $derived(chosen ?? { title: columns[0].title, isDescending: columns[0].title === TIME_TITLE });
const sorted = $derived(
  sortRows(rows, columns.find((each) => each.title === order.title) ?? columns[0], order.isDescending),
);
const count = $derived(isTracker ? Math.ceil(heightPx / ROW_PX) + 2 * SPARE_ROWS : rows.length);
const first = $derived(Math.max(0, Math.min(Math.floor(scrollPx / ROW_PX) - SPARE_ROWS, rows.length - count)));

function sortBy({ title }: TableColumn): void {
  chosen = { title, isDescending: order.title === title && !order.isDescending };
}

function directionOf({ title }: TableColumn): "ascending" | "descending" | undefined {
  if (title !== order.title) return undefined;
  return order.isDescending ? "descending" : "ascending";
}

function reveal(featureId: string): void {
  if (!isTracker) {
    scroller.querySelector(".selected")?.scrollIntoView({ block: "nearest" });
    return;
  }
  const topPx = ROW_PX * sorted.findIndex((row) => row.featureId === featureId);
  if (topPx < scrollPx || topPx > scrollPx + heightPx - 2 * ROW_PX) scroller.scrollTop = topPx - heightPx / 3;
}

$effect(() => {
  if (selectedId !== undefined) untrack(() => reveal(selectedId));
});
</script>

<section
  aria-label="Table"
  bind:this={scroller}
  bind:clientHeight={heightPx}
  onscroll={() => (scrollPx = scroller.scrollTop)}
>
  <div
    style:padding-top="{first * ROW_PX}px"
    style:min-height={isTracker ? `${(rows.length + 1) * ROW_PX}px` : undefined}
  >
    <table aria-label={title} aria-rowcount={rows.length + 1} class:tracker={isTracker} style:--row="{ROW_PX}px">
      <thead>
        <tr aria-rowindex="1">
          {#each columns as column, index (index)}
            <th class:figure={column.value} aria-sort={directionOf(column)}>
              <button type="button" onclick={() => sortBy(column)}>{column.title}</button>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each sorted.slice(first, first + count) as row, index (row.key)}
          {@const isSelected = row.featureId !== undefined && row.featureId === selectedId}
          <tr
            aria-rowindex={first + index + 2}
            class:selected={isSelected}
            class:mapped={row.featureId !== undefined}
            onclick={() => onselect(isSelected ? undefined : row.featureId)}
          >
            {#each columns as column, place (place)}
              <td class:figure={column.value} class:long={!isTracker && column.text(row).length > LONG_TEXT}>
                {#if place === 0 && row.featureId !== undefined}
                  <!-- Its click reaches the row. -->
                  <button type="button" title="Show on the map" aria-pressed={isSelected}>
                    {column.text(row) || "–"}
                  </button>
                {:else}
                  {column.text(row)}
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</section>

<style>
section {
  flex: 1;
  min-height: 0;
  overflow: auto;
  overflow-anchor: none;
}
table {
  width: 100%;
  border-spacing: 0;
  font-size: var(--small);
}
th,
td {
  height: var(--row);
  padding: 0 6px;
  text-align: left;
}
:is(th, td):first-child {
  padding-left: var(--gutter);
}
:is(th, td):last-child {
  padding-right: var(--gutter);
}
th {
  position: sticky;
  top: 0;
  background: var(--panel);
  box-shadow: inset 0 -1px var(--edge);
  color: var(--dim);
  font-weight: 550;
  white-space: nowrap;
}
button {
  min-width: 24px;
  min-height: 24px;
  text-align: inherit;
}
[aria-sort] {
  color: var(--text);
}
[aria-sort="ascending"] button::after {
  content: " ↑" / "";
}
[aria-sort="descending"] button::after {
  content: " ↓" / "";
}
td {
  box-shadow: inset 0 -1px var(--line);
  white-space: nowrap;
}
/* A message's text is last, and takes the room that is left. */
table:not(.tracker) th:last-child {
  width: 100%;
}
.long {
  min-width: 26ch;
  padding-block: 4px;
  white-space: normal;
  overflow-wrap: anywhere;
}
td:not(.long) + .long:last-child {
  min-width: 14ch;
}
.figure:not(:first-child) {
  text-align: right;
}
td button {
  color: var(--signal);
  font-weight: 600;
}
.mapped {
  cursor: pointer;
}
.mapped:hover,
.selected {
  background: var(--raised);
}
.selected td:first-child {
  box-shadow: inset 3px 0 var(--accent);
}
</style>
