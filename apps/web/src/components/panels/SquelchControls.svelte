<script lang="ts">
import { getApp } from "../../app.js";
import { METER_DBFS, meterPercent } from "../../display/meter.js";
import { clamp } from "../../math/range.js";
import { formatSigned } from "../../text/format.js";
import { ALL_TONES, formatTone } from "../../text/tones.js";
import Button from "../controls/Button.svelte";
import Segments from "../controls/Segments.svelte";
import Select from "../controls/Select.svelte";
import Slider from "../controls/Slider.svelte";

const KINDS = [
  ["off", "Off"],
  ["auto", "Auto"],
  ["manual", "Manual"],
] as const;
const TONE_OPTIONS = ["Off", ...ALL_TONES.map(formatTone)].map((name) => [name, name] as const);
const HEADROOM_DB = 6;

const { tuner, decoded } = getApp();
const { squelch, toneSquelch, mode } = $derived(tuner.active);
const levelDbfs = $derived(tuner.status?.levelDbfs ?? METER_DBFS.low);

/** A manual squelch begins just above what is there now, which is usually noise. */
function setKind(kind: (typeof KINDS)[number][0]): void {
  const thresholdDbfs = clamp(Math.round(levelDbfs) + HEADROOM_DB, METER_DBFS.low, METER_DBFS.high);
  tuner.update({ squelch: kind === "manual" ? thresholdDbfs : kind });
}
</script>

<div class="field">
  <span aria-hidden="true">Squelch</span>
  <Segments
    label="Squelch"
    value={typeof squelch === "number" ? "manual" : squelch}
    options={KINDS}
    onchange={setKind}
  />
</div>
{#if typeof squelch === "number"}
  <div class="threshold" style:--level={meterPercent(levelDbfs)}>
    <Slider
      label="Threshold"
      value={squelch}
      min={METER_DBFS.low}
      max={METER_DBFS.high}
      step={1}
      text="{formatSigned(squelch)} dB"
      oninput={(thresholdDbfs) => tuner.update({ squelch: thresholdDbfs })}
    />
  </div>
{/if}
{#if mode === "nfm"}
  <Select
    label="Tone squelch"
    value={toneSquelch ? formatTone(toneSquelch) : "Off"}
    options={TONE_OPTIONS}
    onchange={(name) => tuner.update({ toneSquelch: ALL_TONES.find((tone) => formatTone(tone) === name) })}
  />
  <div class="field">
    <span>Tone heard</span>
    <div class="row">
      <output class="grow" aria-label="Tone heard">{decoded.tone ? formatTone(decoded.tone) : "None"}</output>
      {#if decoded.tone}
        <Button onclick={() => tuner.update({ toneSquelch: decoded.tone })}>Use as squelch</Button>
      {/if}
    </div>
  </div>
{/if}

<style>
/* The track is a signal meter, so the thumb can be put just past the noise. */
.threshold :global(input[type="range"]) {
  --track: linear-gradient(to right, var(--signal) var(--level), var(--edge) 0);
  background-size: calc(100% - 14px) 6px;
}
</style>
