import { type DecoderDescriptor, defineDecoder } from "../registry/descriptor.js";
import type { ShipMessage } from "./message.js";
import type { AisChannel } from "./radio/reception.js";

export interface ShipOptions {
  audioChannel: AisChannel;
}

export const ships: DecoderDescriptor<ShipMessage, ShipOptions> = defineDecoder({
  id: "ships",
  title: "Ships",
  summary: "track ships by AIS, on both channels at once",
  noun: ["message", "messages"],
  options: {
    audioChannel: {
      kind: "choice",
      choices: ["A", "B"],
      default: "A",
      description: "the channel that --audio was recorded from: A (161.975M) or B (162.025M)",
    },
  },
  frequencyHz: 162_000_000,
  // 30 times the rate of a channel.
  hardware: { sampleRateHz: 1_152_000 },
  input: () => ({ kind: "band", bandwidthHz: 62_000, minRateHz: 62_000 }),
  acceptsAudio: true,
  cost: 8,
  adviseOnSilence: () =>
    "AIS travels by line of sight: try an upright antenna, 46 cm long, outdoors and in view of the water.",
  feeds: {
    nmea: { transport: "stdout", title: "NMEA", description: "print NMEA sentences (!AIVDM)" },
    udp: { transport: "udp", title: "NMEA", description: "send NMEA sentences over UDP, as to OpenCPN" },
    tcp: { transport: "tcp", title: "NMEA", description: "serve NMEA sentences over TCP", port: 10_110 },
  },
  load: async () => (await import("./code.js")).code,
});
