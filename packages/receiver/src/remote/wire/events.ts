import type { PacketFrame } from "@superhet/decoders";
import type { ReceiverEvent } from "../../protocol/events.js";
import { clipOf, recordOfClip } from "./clips.js";
import { packLevels, unpackLevels } from "./levels.js";
import type { WireRecord } from "./records.js";

/** Every event but the sound that plays, which has codecs of its own. */
export type SilentEvent = Exclude<ReceiverEvent, { type: "audio" | "transmission.audio" }>;

const encoder: TextEncoder = new TextEncoder();
const decoder: TextDecoder = new TextDecoder();

/** A decoder's message may hold bytes anywhere. They cross as `{"$bytes": [...]}`. */
const BYTES_KEY = "$bytes";

function tagBytes(_key: string, value: unknown): unknown {
  return value instanceof Uint8Array ? { [BYTES_KEY]: [...value] } : value;
}

function restoreBytes(_key: string, value: unknown): unknown {
  const bytes = (value as { [BYTES_KEY]?: number[] } | null)?.[BYTES_KEY];
  return bytes ? Uint8Array.from(bytes) : value;
}

function json(value: unknown, replacer?: typeof tagBytes): WireRecord {
  return { kind: "json", fields: [], payload: encoder.encode(JSON.stringify(value, replacer)) };
}

function rounded(value: number, stepsPerUnit: number): number {
  return Math.round(value * stepsPerUnit) / stepsPerUnit;
}

export function recordOf(event: SilentEvent): WireRecord {
  switch (event.type) {
    case "spectrum": {
      const { id, lowHz, highHz, timeSeconds, levelsDbfs } = event.spectrum;
      const { topDbfs, codes } = packLevels(levelsDbfs);
      return { kind: "spectrum", fields: [topDbfs, id, lowHz, highHz, timeSeconds], payload: codes };
    }
    case "sweep.hop": {
      const { firstBinHz, binHz, index, hopCount, timeSeconds, transformCount, levelsDbfs } = event.hop;
      const { topDbfs, codes } = packLevels(levelsDbfs);
      const fields = [topDbfs, firstBinHz, binHz, index, hopCount, timeSeconds, transformCount];
      return { kind: "hop", fields, payload: codes };
    }
    case "status": {
      // Ten of these come each second, and at full precision they would be mostly digits that nobody reads.
      const { status } = event;
      const brief = {
        timeSeconds: rounded(status.timeSeconds, 1e3),
        oldestSeconds: rounded(status.oldestSeconds, 1e3),
        loadShare: rounded(status.loadShare, 1e3),
        clippingShare: rounded(status.clippingShare, 1e6),
        channels: status.channels.map((channel) => ({ ...channel, levelDbfs: rounded(channel.levelDbfs, 10) })),
      };
      return json({ ...event, status: { ...status, ...brief } });
    }
    case "clip":
      return event.problem ? json({ ...event, samples: undefined }) : recordOfClip(event);
    case "decoded":
      return json(event, tagBytes);
    case "packet":
      return json({ ...event, frame: { ...event.frame, info: [...event.frame.info], bytes: [...event.frame.bytes] } });
    default:
      return json(event);
  }
}

/** For a record of `spectrum`, `hop`, `clip` or `json`. */
export function eventOf(record: WireRecord): SilentEvent {
  const { kind, fields, payload } = record;
  if (kind === "clip") return clipOf(record);
  if (kind === "spectrum") {
    const [topDbfs, id, lowHz, highHz, timeSeconds] = fields;
    const levelsDbfs = unpackLevels(topDbfs, payload);
    return { type: "spectrum", spectrum: { id, lowHz, highHz, timeSeconds, levelsDbfs } };
  }
  if (kind === "hop") {
    const [topDbfs, firstBinHz, binHz, index, hopCount, timeSeconds, transformCount] = fields;
    const levelsDbfs = unpackLevels(topDbfs, payload);
    return { type: "sweep.hop", hop: { firstBinHz, binHz, levelsDbfs, index, hopCount, timeSeconds, transformCount } };
  }
  const text = decoder.decode(payload);
  const event: SilentEvent = JSON.parse(text, text.includes(BYTES_KEY) ? restoreBytes : undefined);
  if (event.type === "clip") return { ...event, samples: new Float32Array(0) };
  return event.type === "packet" ? { ...event, frame: withBytes(event.frame) } : event;
}

function withBytes(frame: PacketFrame): PacketFrame {
  return { ...frame, info: Uint8Array.from(frame.info), bytes: Uint8Array.from(frame.bytes) };
}
