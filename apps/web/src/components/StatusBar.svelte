<script lang="ts">
import { formatFrequency } from "@superhet/receiver";
import { getApp } from "../app.js";
import { formatCount, formatSampleRate } from "../text/format.js";

const { session, crystal } = getApp();
const { source, status, state: receiver } = $derived(session);

const PHASES = { idle: "Stopped", opening: "Opening", running: "Receiving", sweeping: "Sweeping", waiting: "Waiting" };
const phase = $derived(crystal.isMeasuring ? "Calibrating" : PHASES[receiver.phase]);

/** The speaker's buffer grows after an underrun, so an old one is no cause for alarm. */
const ALARM_MS = 10_000;
const underruns = $derived(status?.underruns ?? 0);
let isStuttering: boolean = $state(false);

$effect(() => {
  isStuttering = underruns > 0;
  const timer = setTimeout(() => (isStuttering = false), ALARM_MS);
  return () => clearTimeout(timer);
});
</script>

<footer class="row">
  <span class="lamp" style:--tint={session.isRunning ? "var(--good)" : undefined}></span>
  <span role="status">{session.isConnected ? phase : "Reconnecting"}</span>
  {#if source?.simulated}
    <span class="tag" style:--tint="var(--accent)" title="Made in code: nothing here comes from the air"
      >Simulated</span
    >
  {/if}
  <span class="one-line grow">
    {#if source}
      {source.label}
      · {formatFrequency(source.centerHz)} · {formatSampleRate(source.sampleRateHz)}
    {/if}
  </span>
  {#if source?.hardware?.settings.biasTee}
    <span class="tag" style:--tint="var(--accent)">Bias tee on</span>
  {/if}
  <p class="row">
    {#if !session.isLocal && session.isOn}
      <span>{formatCount(receiver.listenerCount, "listener")}</span>
    {/if}
    {#if status}
      <span class:bad={status.loadShare > 0.8}>CPU <b>{Math.round(status.loadShare * 100)}%</b></span>
      <span class:bad={status.lostSamples > 0}>Lost samples <b>{status.lostSamples.toLocaleString("en")}</b></span>
      <span class:bad={isStuttering}>Underruns <b>{underruns}</b></span>
    {/if}
  </p>
</footer>

<style>
footer {
  flex-wrap: wrap;
  grid-area: status;
  row-gap: 2px;
  padding: 5px var(--gutter);
  border-top: 1px solid var(--line);
  color: var(--dim);
  font-size: var(--small);
}
[role="status"],
b {
  color: var(--soft);
  font-weight: 550;
}
p {
  flex-wrap: wrap;
  gap: 0 18px;
}
.bad,
.bad b {
  color: var(--bad);
}
@media (max-width: 720px) {
  /* Counters take room only when they have something to say. */
  p > :not(.bad) {
    display: none;
  }
}
</style>
