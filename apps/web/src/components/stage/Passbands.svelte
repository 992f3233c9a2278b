<script lang="ts">
import { getApp } from "../../app.js";
import { fractionOf, overlaps, placement } from "../../math/range.js";
import { colorOf } from "../../tuning/channels.js";

const { bandView, tuner } = getApp();
const { view } = $derived(bandView);
</script>

{#each bandView.passbands.filter((passband) => overlaps(passband, view)) as passband (passband.id)}
  <div class="channel" class:active={passband.id === tuner.active.id} style:--tint={colorOf(passband.id)}>
    <div class="passband" style={placement(passband, view)}></div>
    <div class="needle" style:left="{fractionOf(view, passband.frequencyHz) * 100}%"></div>
  </div>
{/each}

<style>
.channel {
  position: absolute;
  inset: 0 0 auto;
  height: var(--spectrum);
  opacity: 0.6;
  pointer-events: none;
}
.active {
  opacity: 1;
}
.passband,
.needle {
  position: absolute;
  inset-block: 0;
}
.passband {
  border-inline: 1px solid color-mix(in srgb, var(--tint) 45%, transparent);
  background: color-mix(in srgb, var(--tint) 11%, transparent);
}
.needle {
  width: 1px;
  background: var(--tint);
}
.needle::after {
  position: absolute;
  top: 100%;
  left: -5px;
  width: 11px;
  height: 7px;
  background: var(--tint);
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
  content: "";
}
</style>
