<script lang="ts">
import { getApp } from "../../app.js";
import { timeMarks } from "../../display/time-marks.js";

const { bandView, session } = getApp();

let heightPx: number = $state(0);

// The rows are not reactive; each status, ten times a second, is the cue to look at them again.
const marks = $derived(
  session.status && timeMarks(bandView.rows, session.status, heightPx, session.source?.playback?.durationSeconds),
);
const down = (depth: number): string => `${Math.round(depth * heightPx)}px`;
</script>

<div class="cover" aria-hidden="true" bind:clientHeight={heightPx}>
  {#if marks?.forgottenDepth !== undefined}
    <div class="forgotten" style:top={down(marks.forgottenDepth)}></div>
  {/if}
  {#each marks?.labels ?? [] as { depth, text } (depth)}
    <span class="time" style:top={down(depth)}>{text}</span>
  {/each}
  {#if marks?.playheadDepth !== undefined}
    <div class="playhead" style:top={down(marks.playheadDepth)}><span>Hearing this</span></div>
  {/if}
</div>

<style>
.cover > * {
  position: absolute;
}
.time {
  left: 4px;
  padding: 0 4px;
  border-radius: 3px;
  background: rgb(5 8 15 / 0.75);
  color: var(--soft);
  font-size: 0.625rem;
  translate: 0 -50%;
}
.forgotten {
  inset: 0;
  background: rgb(5 8 15 / 0.55);
}
.playhead {
  inset-inline: 0;
  border-top: 1px solid var(--past);
  box-shadow: 0 -1px var(--void);
}
.playhead span {
  float: left;
  margin-left: 48px;
  padding: 1px 8px;
  border-radius: 0 0 5px 5px;
  background: var(--past);
  color: var(--on-past);
  font-size: var(--tiny);
  font-weight: 650;
}
</style>
