<script lang="ts">
import { getApp } from "../../app.js";
import { formatSigned } from "../../text/format.js";
import QuickControl from "./QuickControl.svelte";

const CHOICES = [
  ["adaptive", "Adaptive"],
  ["auto", "AGC"],
] as const;

const { session } = getApp();
const hardware = $derived(session.source?.hardware);
const stepsDb = $derived(hardware?.gainStepsDb ?? []);
const gainDb = $derived(hardware?.settings.gainDb ?? "auto");

// These two are set at once, and the receiver's answer corrects them: a tuner with no AGC turns that into adaptive.
let choice: "adaptive" | "auto" | "manual" = $derived(
  hardware?.settings.adaptiveGain ? "adaptive" : gainDb === "auto" ? gainDb : "manual",
);
let step: number = $derived(typeof gainDb === "number" ? stepsDb.indexOf(gainDb) : Math.floor(stepsDb.length / 2));

function setStep(chosen: number): void {
  step = chosen;
  session.setHardware({ gainDb: stepsDb[chosen] });
}

function choose(chosen: typeof choice): void {
  choice = chosen;
  if (chosen === "manual") setStep(step);
  else session.setHardware(chosen === "auto" ? { gainDb: chosen } : { adaptiveGain: true });
}
</script>

<QuickControl
  label="Gain"
  {choice}
  choices={CHOICES}
  value={step}
  min={0}
  max={Math.max(0, stepsDb.length - 1)}
  step={1}
  text={typeof gainDb === "number" ? `${formatSigned(gainDb, 1)} dB` : gainDb}
  disabled={!session.canRetune || stepsDb.length === 0}
  onchoose={choose}
  oninput={setStep}
/>
