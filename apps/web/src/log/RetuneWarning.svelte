<script lang="ts">
import { formatFrequency } from "@superhet/receiver";
import { getApp } from "../app.js";
import Button from "../components/controls/Button.svelte";
import ProblemText from "../components/controls/ProblemText.svelte";
import { RADIO } from "../display/layout.svelte.js";
import { reactive } from "../state/reactive.svelte.js";
import { hasLog } from "./entrance.svelte.js";
import { RetuneGuard } from "./retune-guard.js";

const app = getApp();
const { session, tuner, scanner, crystal } = app;
const guard = reactive(new RetuneGuard(session));
const doing = hasLog() ? "archiving" : "watching";

const watch = $derived(session.isLocal ? undefined : session.state.station?.watch);
const edges = $derived(watch ? [watch.lowHz, watch.highHz].map((hz) => formatFrequency(10 * Math.round(hz / 10))) : []);
const range = $derived([...new Set(edges)].join(" to "));

/** Puts the page back as it was, since the server has been told nothing. */
function stay(): void {
  scanner.stop();
  for (const command of guard.release()) {
    if (command.type === "decoder.start") app.show(RADIO);
    else if (command.type === "calibrate") crystal.cancel();
    if (command.type !== "channel.set") continue;
    const before = guard.settingsOf(command.id);
    tuner.select(command.id);
    if (before) tuner.update({ frequencyHz: before.frequencyHz, mode: before.mode, bandwidthHz: before.bandwidthHz });
    else tuner.bringIntoBand();
  }
}

function tuneBack(): void {
  // A decoder that has the hardware gives it back as it stops, which must come first.
  if (tuner.parkedHz !== undefined) app.show(RADIO);
  session.flush();
  if (watch) session.send({ type: "hardware.set", settings: { ...watch.home } });
}
</script>

{#if watch?.isAway}
  <div class="notice row">
    <ProblemText message="The receiver is tuned away, so the station is not {doing} all of {range}." />
    {#if session.canRetune}
      <Button onclick={tuneBack}>Tune back</Button>
    {/if}
  </div>
{:else if watch?.isScanning}
  <p class="notice">
    This station scans {range}, so the band keeps moving and little is heard live.
    {hasLog() ? "Its calls are in the Log." : ""}
  </p>
{/if}
{#if guard.held.length > 0}
  <dialog class="stack" aria-labelledby="retune-title" oncancel={stay} {@attach (dialog) => dialog.showModal()}>
    <h2 id="retune-title">Leave the station's channels?</h2>
    <p>This station is {doing} {range}. While the receiver is tuned elsewhere, what is sent there is missed.</p>
    <div class="row">
      <Button class="primary" onclick={stay}>Stay</Button>
      <Button onclick={guard.confirm}>Retune anyway</Button>
    </div>
  </dialog>
{/if}

<style>
.notice {
  padding: 8px var(--gutter);
  border-bottom: 1px solid var(--line);
  background: color-mix(in srgb, var(--accent) 9%, var(--panel));
}
dialog {
  gap: 12px;
  width: 380px;
  padding: 20px;
  border: 1px solid var(--edge);
  border-radius: 12px;
  background: var(--panel);
  color: var(--soft);
}
dialog::backdrop {
  background: rgb(0 0 0 / 0.6);
}
h2 {
  color: var(--text);
  font-size: var(--large);
}
</style>
