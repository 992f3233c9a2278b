<script lang="ts">
import { getApp } from "../../app.js";
import { formatAge, formatDuration, formatSigned } from "../../text/format.js";
import IconButton from "../controls/IconButton.svelte";
import Range from "../controls/Range.svelte";

const { session, rewind, recorder } = getApp();
const { durationSeconds, presentSeconds, positionSeconds, isRewound } = $derived(rewind);
const playback = $derived(session.source?.playback);
const keptSeconds = $derived(Math.max(1, Math.round(presentSeconds - rewind.earliestSeconds)));
const behindSeconds = $derived(Math.round(2 * (presentSeconds - positionSeconds)) / 2);
</script>

<fieldset class="row" aria-label="Time" disabled={!session.isRunning}>
  <IconButton icon="back" label="Go back 5 seconds" onclick={() => rewind.skip(-5)} />
  {#if playback && durationSeconds !== undefined}
    <IconButton
      icon={playback.paused ? "play" : "pause"}
      label={playback.paused ? "Play" : "Pause"}
      onclick={() => rewind.togglePause()}
    />
    <span class="time">{formatDuration(positionSeconds)}</span>
    <div class="recording dark">
      {#await import("./RecordingOverview.svelte") then { default: RecordingOverview }}
        <RecordingOverview {durationSeconds} />
      {/await}
      <Range
        label="Position in the recording"
        value={positionSeconds}
        min={0}
        max={durationSeconds}
        step={durationSeconds > 120 ? 1 : durationSeconds / 120}
        text={formatDuration(positionSeconds)}
        oninput={(seconds) => rewind.goTo(seconds)}
      />
    </div>
    <span class="time">{formatDuration(durationSeconds)}</span>
    <IconButton
      icon="loop"
      label="Loop"
      aria-pressed={playback.loop}
      onclick={() => rewind.setPlayback({ loop: !playback.loop })}
    />
  {:else}
    <span class="time">{formatSigned(session.status ? -keptSeconds : 0)} s</span>
    <Range
      label="Rewind"
      value={-behindSeconds}
      min={-keptSeconds}
      max={0}
      origin={0}
      step={1}
      text={isRewound ? formatAge(behindSeconds) : "live"}
      oninput={(seconds) => rewind.goTo(presentSeconds + seconds)}
    />
    <button type="button" class="button live" class:rewound={isRewound} onclick={() => rewind.goLive()}>
      {#if isRewound}
        <span class="behind">−{Math.round(behindSeconds)} s</span>
        Back to live
      {:else}
        <span class="lamp" style:--tint={session.isRunning ? "var(--good)" : "var(--edge)"}></span>
        Live
      {/if}
    </button>
    {#if session.isLocal}
      <IconButton
        icon="download"
        label="Save the past as a recording"
        disabled={recorder.takes.past !== undefined}
        onclick={() => recorder.start("past")}
      />
    {/if}
  {/if}
</fieldset>

<style>
fieldset {
  --tint: var(--past);
  padding: 6px 8px;
  border-top: 1px solid var(--line);
}
.time {
  flex-shrink: 0;
  min-width: 36px;
  color: var(--dim);
  font-size: var(--small);
  text-align: center;
}
/* The slider lies over the whole recording's picture, with a line for its thumb. */
.recording {
  position: relative;
  flex: 1;
  height: 48px;
  border-radius: 4px;
  background: var(--void);
}
.recording :global(input[type="range"]) {
  position: relative;
  display: block;
  height: 100%;
  background: none;
}
.recording :global(input[type="range"]::-webkit-slider-thumb) {
  width: 2px;
  height: 48px;
  border-radius: 0;
  box-shadow: 0 0 0 1px var(--void);
}
.recording :global(input[type="range"]::-moz-range-thumb) {
  width: 2px;
  height: 48px;
  border-radius: 0;
  box-shadow: 0 0 0 1px var(--void);
}
/* As wide in both states, so that the slider does not change length under the pointer. */
.live {
  width: 148px;
  margin-left: 4px;
  padding: 0;
}
.live.rewound,
.live.rewound:hover:enabled {
  background: var(--past);
  color: var(--on-past);
  font-weight: 650;
}
.behind {
  font-weight: 450;
}
@media (max-width: 720px) {
  fieldset {
    gap: 4px;
    padding: 4px;
  }
  .live {
    width: 100px;
  }
  .behind {
    display: none;
  }
}
</style>
