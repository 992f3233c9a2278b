<script lang="ts">
import { formatFrequency } from "@superhet/receiver";
import { getApp } from "../../app.js";
import { CURVE_COLOR } from "../../display/painters/painter.js";
import { AudioScope, ChannelScope } from "../../display/scopes.js";
import { placement, spanOf } from "../../math/range.js";
import { passbandAt } from "../../tuning/channels.js";
import Scope from "./Scope.svelte";

const { session, speaker, tuner } = getApp();
const channel = new ChannelScope(session, tuner);
const audio = new AudioScope(speaker, tuner);

$effect(() => session.on("spectrum", ({ spectrum }) => channel.add(spectrum)));
</script>

<div class="scopes">
  <Scope title="Channel" note="{formatFrequency(spanOf(channel.view))} across" color={CURVE_COLOR} feed={channel}>
    <div class="passband" style={placement(passbandAt(tuner.active), channel.view)}></div>
  </Scope>
  <Scope title="Audio" note="0 to {formatFrequency(audio.view.highHz)}" color={[95, 220, 160]} feed={audio} />
</div>

<style>
.scopes {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(165px, 1fr));
  gap: 10px;
}
.passband {
  position: absolute;
  inset-block: 0;
  border-inline: 1px solid color-mix(in srgb, var(--channel) 40%, transparent);
  background: color-mix(in srgb, var(--channel) 9%, transparent);
}
</style>
