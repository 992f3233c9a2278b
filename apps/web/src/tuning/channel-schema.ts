import * as v from "valibot";
import { between, finite, mode, tone } from "../storage/schemas.js";

/** Part of the saved settings, where a field that is added needs a default. */
export const channelSchema = v.object({
  id: finite,
  frequencyHz: finite,
  mode,
  bandwidthHz: v.optional(finite),
  squelch: v.optional(v.union([finite, v.picklist(["auto", "off"])]), "off"),
  toneSquelch: v.optional(tone),
  stereo: v.optional(v.boolean(), true),
  /** Left out, it follows the mode and the region. */
  deemphasisUs: v.optional(v.union([finite, v.literal("off")])),
  noiseBlanker: v.optional(v.boolean(), false),
  volume: v.optional(between(0, 4), 1),
  pan: v.optional(between(-1, 1), 0),
  packetBaud: v.optional(v.picklist([1200, 9600]), 1200),
});

export type Channel = v.InferOutput<typeof channelSchema>;

export function createChannel(fields: Pick<Channel, "id" | "frequencyHz" | "mode">): Channel {
  return v.parse(channelSchema, fields);
}
