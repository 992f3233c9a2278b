<script lang="ts">
const LABEL_ROOM_PX = 380;

const { xPx, yPx, widthPx, text }: { xPx: number; yPx: number; widthPx: number; text: string } = $props();
</script>

<div aria-hidden="true" style:translate="{xPx}px">
  <span class:flipped={xPx > widthPx - LABEL_ROOM_PX} style:top="{Math.max(4, yPx - 32)}px">{text}</span>
</div>

<style>
div {
  position: absolute;
  z-index: 1;
  inset-block: 0;
  width: 1px;
  background: rgb(255 255 255 / 0.3);
  pointer-events: none;
}
span {
  position: absolute;
  left: 10px;
  padding: 3px 8px;
  border: 1px solid var(--edge);
  border-radius: 5px;
  background: var(--panel);
  font-size: var(--small);
  white-space: nowrap;
}
.flipped {
  right: 10px;
  left: auto;
}
</style>
