<script lang="ts">
const LABEL_ROOM_PX = 380;

const { xPx, yPx, widthPx, text }: { xPx: number; yPx: number; widthPx: number; text: string } = $props();
const isFlipped = $derived(xPx > Math.max(widthPx - LABEL_ROOM_PX, widthPx / 2));
const roomPx = $derived(isFlipped ? xPx : widthPx - xPx);
</script>

<div aria-hidden="true" style:translate="{xPx}px">
  <span class:flipped={isFlipped} style:max-width="{roomPx - 14}px" style:top="{Math.max(4, yPx - 32)}px">{text}</span>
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
  width: max-content;
  padding: 3px 8px;
  border: 1px solid var(--edge);
  border-radius: 5px;
  background: var(--panel);
  font-size: var(--small);
}
.flipped {
  right: 10px;
  left: auto;
}
</style>
