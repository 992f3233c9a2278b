import type { DecoderCode } from "../registry/code.js";
import { textColumn } from "../registry/columns.js";
import { RdsDecoder } from "./decoder.js";
import type { RdsMessage, RdsOptions } from "./descriptor.js";
import type { RdsGroup, RdsStation } from "./types.js";

function trafficOf({ trafficProgramme, trafficAnnouncement }: RdsStation): string | undefined {
  if (trafficAnnouncement) return "announcement on the air";
  return trafficProgramme ? "carries announcements" : undefined;
}

const FIELDS: Readonly<Record<string, (station: RdsStation) => string | undefined>> = {
  PI: (station) => station.pi,
  "Call sign": (station) => station.callSign,
  Name: (station) => station.name,
  Type: (station) => station.programmeTypeName,
  Traffic: trafficOf,
  Radiotext: (station) => station.radiotext,
  Artist: (station) => station.artist,
  Title: (station) => station.title,
  Clock: (station) => station.clock,
  "Also on": (station) => station.alternativeFrequenciesHz?.map((hz) => `${hz / 1e6} MHz`).join(", "),
};
const LABEL_WIDTH: number = Math.max(...Object.keys(FIELDS).map((label) => label.length)) + ": ".length;

/** A line for each thing that is new since `before`. */
function describeChanges(station: RdsStation, before: RdsStation | undefined): string[] {
  return Object.entries(FIELDS).flatMap(([label, textOf]) => {
    const text = textOf(station);
    const isOld = before?.pi === station.pi && textOf(before) === text;
    return text && !isOld ? `${label}:`.padEnd(LABEL_WIDTH) + text : [];
  });
}

function hexLine({ blocks }: RdsGroup): string {
  return `${blocks.map((block) => block?.toString(16).toUpperCase().padStart(4, "0") ?? "----").join(" ")}\n`;
}

export const code: DecoderCode<RdsMessage, RdsOptions> = {
  create({ sampleRateHz, options: { rbds, groups } }, emit) {
    let latestSeconds = 0;
    return new RdsDecoder({
      sampleRateHz,
      rbds,
      onGroup: (group) => {
        latestSeconds = group.timeSeconds;
        if (groups) emit({ group }, latestSeconds);
      },
      onStation: (station) => emit({ station }, latestSeconds),
    });
  },
  toText: ({ station }, previous) => (station ? describeChanges(station, previous?.station) : []),
  toJson({ station }) {
    if (!station) return undefined;
    // In JSON, frequencies are in Hz without saying so.
    const { alternativeFrequenciesHz, ...rest } = station;
    return { ...rest, alternativeFrequencies: alternativeFrequenciesHz };
  },
  columns: ["PI", "Name", "Type", "Radiotext"].map((title) =>
    textColumn(title, ({ station }) => station && FIELDS[title](station)),
  ),
  feeds: { hex: () => ({ encode: ({ message: { group } }) => group && hexLine(group) }) },
};
