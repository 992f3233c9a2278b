import type { ClipEvent } from "../../protocol/events.js";
import type { WireRecord } from "./records.js";

const FULL_SCALE = 32_767;

/** Block floating point: 16-bit values, of which full scale is the portion's peak. */
export function recordOfClip({ id, samples, sampleRateHz, channelCount, lostFrames, isLast }: ClipEvent): WireRecord {
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0) || 1;
  const view = new DataView(new ArrayBuffer(2 * samples.length));
  samples.forEach((sample, index) => {
    view.setInt16(2 * index, Math.round((FULL_SCALE * sample) / peak), true);
  });
  const fields = [id, peak, sampleRateHz, channelCount, lostFrames, Number(isLast)];
  return { kind: "clip", fields, payload: new Uint8Array(view.buffer) };
}

export function clipOf({ fields, payload }: WireRecord): ClipEvent {
  const [id, peak, sampleRateHz, channelCount, lostFrames, isLast] = fields;
  const view = new DataView(payload.buffer, payload.byteOffset, payload.byteLength);
  const samples = new Float32Array(payload.length / 2).map(
    (_, index) => (view.getInt16(2 * index, true) * peak) / FULL_SCALE,
  );
  return {
    type: "clip",
    id,
    samples,
    sampleRateHz,
    channelCount: channelCount === 2 ? 2 : 1,
    lostFrames,
    isLast: isLast === 1,
  };
}
