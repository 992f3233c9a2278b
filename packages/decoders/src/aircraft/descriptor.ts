import { type DecoderDescriptor, defineDecoder } from "../registry/descriptor.js";
import type { Position } from "../registry/options.js";
import type { AircraftMessage } from "./message.js";

export interface AircraftOptions {
  position?: Position;
}

export const aircraft: DecoderDescriptor<AircraftMessage, AircraftOptions> = defineDecoder({
  id: "aircraft",
  title: "Aircraft",
  summary: "track aircraft by Mode S and ADS-B",
  noun: ["reply", "replies"],
  options: {
    position: { kind: "position", description: "where the antenna is, for distances and bearings" },
  },
  frequencyHz: 1_090_000_000,
  // A tuner's own gain control cannot follow pulses, and most aircraft are far away.
  hardware: { sampleRateHz: 2_400_000, gainDb: 49.6 },
  input: () => ({ kind: "band", bandwidthHz: 2_000_000, minRateHz: 2_000_000 }),
  cost: 12,
  adviseOnSilence: () => "1090 MHz travels by line of sight: try an upright antenna, 6.9 cm long, in view of the sky.",
  feeds: {
    raw: { transport: "stdout", title: "AVR", description: "print each reply in hex, as *…;" },
    beast: { transport: "tcp", title: "Beast", description: "serve timed replies to feeders over TCP", port: 30_005 },
    sbs: { transport: "tcp", title: "SBS", description: "serve BaseStation lines over TCP", port: 30_003 },
    avr: { transport: "tcp", title: "AVR", description: "serve replies in hex over TCP", port: 30_002 },
    writeJson: {
      transport: "files",
      title: "aircraft.json",
      description: "keep dump1090's aircraft.json and receiver.json in a folder",
      files: ["aircraft.json", "receiver.json"],
    },
  },
  load: async () => (await import("./code.js")).code,
});
