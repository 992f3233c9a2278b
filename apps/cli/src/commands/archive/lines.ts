import type { Entry } from "@superhet/archive";
import { formatFrequency } from "@superhet/receiver";
import { jsonLine, localDateAndTime, printable } from "../../terminal/text.js";

export const CSV_HEADER = "time,kind,frequency,name,tone,duration,snr,text,file,simulated";

/** The fields of a record that are not among an entry's own. */
interface Extras {
  snr?: number;
  simulated?: boolean;
}

/** A spreadsheet runs a cell that starts like a formula, and shows one that starts with an apostrophe. */
function cellOf(value: string | number | boolean | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = value.split("\n").map(printable).join(" ");
  return `"${(/^\s*[=+\-@]/.test(text.normalize("NFKC")) ? `'${text}` : text).replaceAll('"', '""')}"`;
}

export function csvLineOf({
  timeMs,
  kind,
  frequencyHz,
  name,
  tone,
  durationSeconds,
  text,
  file,
  record,
}: Entry): string {
  const { snr, simulated }: Extras = record;
  const time = new Date(timeMs).toISOString();
  return [time, kind, frequencyHz, name, tone, durationSeconds, snr, text, file, simulated].map(cellOf).join(",");
}

/** A call's record, with its file, or a message's. */
export function recordWithFile({ record, file }: Pick<Entry, "record" | "file">): object {
  return file === undefined ? record : { ...record, file };
}

export function jsonLineOf(entry: Entry): string {
  return jsonLine(recordWithFile(entry));
}

export function sentenceOf(entry: Omit<Entry, "id">): string {
  const { timeMs, kind, frequencyHz, name, tone, durationSeconds, text, file, record } = entry;
  const parts = [
    localDateAndTime(new Date(timeMs)).join(" "),
    formatFrequency(frequencyHz).padEnd(14),
    (durationSeconds === undefined ? kind : `${durationSeconds.toFixed(1)} s`).padStart(8),
    tone,
    name,
    text?.replaceAll("\n", "  "),
    file,
    (record as Extras).simulated && "(simulated)",
  ];
  return printable(parts.filter(Boolean).join("  "));
}
