<script lang="ts">
import { getApp } from "../../app.js";
import Icon from "../controls/Icon.svelte";
import IconButton from "../controls/IconButton.svelte";
import Range from "../controls/Range.svelte";
import FrequencyDial from "./FrequencyDial.svelte";
import GainControl from "./GainControl.svelte";
import RecordButton from "./RecordButton.svelte";
import SignalMeter from "./SignalMeter.svelte";
import SquelchControl from "./SquelchControl.svelte";
import StationInfo from "./StationInfo.svelte";

const { session, sources, speaker, settings, tuner } = getApp();
</script>

<header>
  <div class="brand row">
    <h1 class="row"><Icon name="wave" sizePx={26} /><span>Superhet</span></h1>
    <button
      type="button"
      class="button power"
      class:primary={!session.isOn}
      onclick={() => (session.isOn ? sources.stop() : sources.start())}
    >
      <Icon name={session.isOn ? "stop" : "play"} />
      {session.isOn ? "Stop" : "Start"}
    </button>
  </div>
  <div class="dial row">
    <IconButton icon="left" label="Tune down" disabled={tuner.parkedHz !== undefined} onclick={() => tuner.step(-1)} />
    <FrequencyDial />
    <IconButton icon="right" label="Tune up" disabled={tuner.parkedHz !== undefined} onclick={() => tuner.step(1)} />
  </div>
  <StationInfo />
  <div class="levels">
    <SignalMeter />
    <SquelchControl />
    <GainControl />
  </div>
  <div class="volume row">
    <RecordButton />
    <IconButton
      icon={speaker.isMuted ? "muted" : "sound"}
      label="Mute"
      aria-pressed={speaker.isMuted}
      onclick={() => (speaker.isMuted = !speaker.isMuted)}
    />
    <Range
      label="Volume"
      value={settings.volume}
      min={0}
      max={1}
      step={0.01}
      text="{Math.round(settings.volume * 100)}%"
      oninput={(volume) => (settings.volume = volume)}
    />
  </div>
</header>

<style>
header {
  display: grid;
  grid-area: top;
  grid-template: "brand dial station levels volume" 64px / auto auto minmax(0, 1fr) clamp(430px, 28vw, 560px) auto;
  align-items: center;
  gap: 0 clamp(10px, 1.1vw, 24px);
  padding: 0 var(--gutter);
}
.brand {
  grid-area: brand;
  gap: 20px;
}
h1 {
  color: var(--accent);
  font-size: 1.1875rem;
  font-weight: 650;
  letter-spacing: -0.02em;
}
h1 span {
  color: var(--text);
}
.power {
  width: 84px;
  height: 40px;
  border-radius: 8px;
  font-size: 0.875rem;
  font-weight: 650;
}
.dial {
  grid-area: dial;
  gap: 2px;
}
.levels {
  display: grid;
  grid-area: levels;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 18px;
}
.volume {
  --tint: var(--soft);
  grid-area: volume;
  justify-content: end;
  gap: 2px;
}
.volume > :global(input) {
  width: clamp(64px, 5vw, 120px);
}
@media (max-width: 1599px) {
  h1 {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
@media (max-width: 1239px) {
  header {
    grid-template:
      "brand dial dial volume" 52px
      "station station levels levels" 52px / auto minmax(0, 1fr) 260px auto;
  }
  .dial {
    justify-content: center;
  }
}
@media (max-width: 620px) {
  header {
    grid-template:
      "brand dial dial" 50px
      "station station volume" 42px
      "levels levels levels" 50px / auto minmax(0, 1fr) auto;
    column-gap: 2px;
  }
  .power {
    width: 72px;
    padding: 0;
  }
  .dial {
    justify-content: end;
    gap: 0;
    margin-right: -8px;
  }
  .levels {
    grid-template-columns: minmax(0, 0.76fr) minmax(0, 1.12fr) minmax(0, 1.04fr);
    gap: 8px;
  }
  .volume > :global(input) {
    display: none;
  }
}
</style>
