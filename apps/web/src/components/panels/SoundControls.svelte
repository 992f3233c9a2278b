<script lang="ts">
import { type Mode, usesAfcByDefault } from "@superhet/receiver";
import { getApp } from "../../app.js";
import { deemphasisOf } from "../../tuning/channels.js";
import Select from "../controls/Select.svelte";
import Slider from "../controls/Slider.svelte";
import Switch from "../controls/Switch.svelte";

const DEEMPHASES: readonly [number | "off", string][] = [
  [50, "50 µs"],
  [75, "75 µs"],
  [750, "750 µs"],
  ["off", "Off"],
];
const AGC_SPEEDS = [
  ["fast", "Fast"],
  ["medium", "Medium"],
  ["slow", "Slow"],
  ["off", "Off"],
] as const;
const AGC_MODES: readonly Mode[] = ["am", "sam", "usb", "lsb", "cw"];
/** Each is shown in the modes that it acts in: all of them, if none are listed. */
const SWITCHES: readonly [
  key: "stereo" | "equaliser" | "denoise" | "notch" | "afc" | "noiseBlanker",
  label: string,
  modes?: readonly Mode[],
][] = [
  ["stereo", "Stereo", ["wfm"]],
  ["equaliser", "Cancel echoes (equaliser)", ["wfm"]],
  ["denoise", "Reduce noise", ["nfm", ...AGC_MODES]],
  ["notch", "Remove whistles (notch)", ["nfm", "am", "sam", "usb", "lsb"]],
  ["afc", "Follow the carrier (AFC)", ["nfm", "am", "sam"]],
  ["noiseBlanker", "Noise blanker"],
];

const { tuner, settings } = getApp();
const { active } = $derived(tuner);

function describePan(pan: number): string {
  return pan === 0 ? "Centre" : `${pan < 0 ? "L" : "R"} ${Math.round(Math.abs(pan) * 100)}%`;
}
</script>

{#each SWITCHES.filter(([, , modes]) => modes?.includes(active.mode) ?? true) as [key, label] (key)}
  <Switch
    {label}
    checked={active[key] ?? usesAfcByDefault(active)}
    onchange={(isOn) => tuner.update({ [key]: isOn })}
  />
{/each}
{#if AGC_MODES.includes(active.mode)}
  <Select label="AGC" value={active.agc} options={AGC_SPEEDS} onchange={(agc) => tuner.update({ agc })} />
{:else if active.mode !== "raw"}
  <Select
    label="De-emphasis"
    value={deemphasisOf(active, settings.region)}
    options={DEEMPHASES}
    onchange={(deemphasisUs) => tuner.update({ deemphasisUs })}
  />
{/if}
<Slider
  label="Level"
  value={active.volume}
  min={0}
  max={2}
  step={0.05}
  text="{Math.round(active.volume * 100)}%"
  oninput={(volume) => tuner.update({ volume })}
/>
<Slider
  label="Pan"
  value={active.pan}
  min={-1}
  max={1}
  step={0.1}
  origin={0}
  text={describePan(active.pan)}
  oninput={(pan) => tuner.update({ pan })}
/>
