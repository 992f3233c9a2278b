import { SEARCH_OPTION, searchBandOf } from "../carrier/width.js";
import { type DecoderDescriptor, defineDecoder } from "../registry/descriptor.js";
import type { PacketBaud, PacketFrame } from "./types.js";

export interface PacketOptions {
  baud: PacketBaud;
  bandwidth?: number;
  search?: number;
}

const CHANNELS = {
  1200: { bandwidthHz: 12_500, minRateHz: 8000 },
  9600: { bandwidthHz: 15_000, minRateHz: 16_000 },
} as const;

export function channelWidthOf({ baud, bandwidth }: PacketOptions): number {
  return bandwidth ?? CHANNELS[baud].bandwidthHz;
}

export const packets: DecoderDescriptor<PacketFrame, PacketOptions> = defineDecoder({
  id: "packets",
  title: "Packets",
  summary: "decode packet radio (AX.25 and APRS), from the air or from audio",
  noun: ["frame", "frames"],
  options: {
    baud: { kind: "choice", choices: [1200, 9600], default: 1200, description: "1200 (AFSK) or 9600 (G3RUH)" },
    bandwidth: {
      kind: "width",
      least: 4000,
      most: 60_000,
      description: "of the channel (default: 12.5k, or 15k at 9600 baud)",
    },
    search: SEARCH_OPTION,
  },
  whereToTune: "APRS is on 144.8M in Europe and Africa, 144.39M in North America and 145.175M in Australia.",
  input: (options, frequencyHz) => ({
    kind: "baseband",
    bandwidthHz: searchBandOf(frequencyHz, channelWidthOf(options), options.search).bandwidthHz,
    minRateHz: CHANNELS[options.baud].minRateHz,
  }),
  acceptsAudio: true,
  cost: 3,
  adviseOnSilence: ({ baud }) => `If there should be some, try --baud ${baud === 1200 ? 9600 : 1200}.`,
  feeds: {
    kiss: { transport: "tcp", title: "KISS", description: "serve the frames to APRS programs over TCP", port: 8001 },
  },
  load: async () => (await import("./code.js")).code,
});
