import type { Mode } from "@superhet/dsp";
import { usualMode } from "../bands.js";
import { resolveChannelName } from "../channel-names.js";
import { BandPlanError } from "../error.js";
import { readText } from "./cells.js";
import { formatChirp } from "./chirp.js";
import { decodeText } from "./decode.js";
import { type ChannelEntry, type RowEntry, refuseRow } from "./entry.js";
import { formatGqrx, isTagRow } from "./gqrx.js";
import { headedReader, isHeading } from "./headed.js";
import { readPlainRow } from "./plain.js";
import { type Row, splitRows } from "./rows.js";

export interface ChannelList {
  entries: ChannelEntry[];
  /** Sentences for the user: the rows that were left out, each with its line, and anything that was guessed. */
  warnings: string[];
}

interface Table {
  rows: Row[];
  read(row: Row): RowEntry;
}

const DELIMITERS = ["\t", ";", "|", ","];
/** A title and some notes may stand above the headings. */
const HEAD_CHARACTERS = 8192;
const MOST_NAMED_ROWS = 50;
/** Many times a real row. Some of the patterns that read one take time by the square of its length. */
const LONGEST_ROW_CHARACTERS = 2_000;
const LONGEST_SENTENCE_CHARACTERS = 160;

function findHeadedTable(text: string): Table | undefined {
  const head = text.slice(0, HEAD_CHARACTERS);
  const [found] = DELIMITERS.flatMap((delimiter) => {
    const heading = splitRows(head, delimiter).find(({ cells }) => isHeading(cells));
    return heading ? [{ delimiter, heading }] : [];
  }).sort((a, b) => b.heading.cells.length - a.heading.cells.length);
  if (!found) return undefined;
  const read = headedReader(found.heading.cells);
  const rows = splitRows(text, found.delimiter).filter(
    ({ line, cells }) => line > found.heading.line && !isHeading(cells),
  );
  return { rows, read: ({ cells }) => read(cells) };
}

/** gqrx's bookmarks, whose headings are a comment, or a plain list. */
function bareTable(text: string): Table {
  const data = text.replace(/^[ \t]*#.*/gm, "");
  const count = (delimiter: string): number => data.split(delimiter).length;
  const delimiter =
    DELIMITERS.slice(0, -1)
      .sort((a, b) => count(b) - count(a))
      .find((each) => count(each) > 1) ?? ",";
  return {
    rows: splitRows(text, delimiter).filter(({ cells }) => !isTagRow(cells)),
    read: (row) => readPlainRow(row, delimiter),
  };
}

/**
 * Reads gqrx bookmarks, a table with headings such as CHIRP's, or frequencies one a line. A row without a mode gets
 * `defaultMode`. An 8.33 kHz channel's name becomes its frequency and its width. Throws if the file is not text or is over 4 MB.
 */
export function parseChannelList(
  bytes: Uint8Array,
  defaultMode: Mode | ((frequencyHz: number) => Mode) = usualMode,
): ChannelList {
  const warnings: string[] = [];
  const text = decodeText(bytes, (warning) => warnings.push(warning));
  const { rows, read } = findHeadedTable(text) ?? bareTable(text);
  const entries: ChannelEntry[] = [];
  const notes: string[] = [];
  let badRows = 0;
  for (const row of rows) {
    try {
      if (row.unclosed) refuseRow("A quotation mark is never closed, which hides the lines after it.", "Close it.");
      if (row.text.length > LONGEST_ROW_CHARACTERS) {
        refuseRow(`It has over ${LONGEST_ROW_CHARACTERS} characters.`, "Put each channel on a line of its own.");
      }
      const entry = read(row);
      if (entry.frequencyHz === 0) refuseRow("Its frequency is zero.", "Fill it in, or remove the row.");
      const mode = entry.mode ?? (typeof defaultMode === "string" ? defaultMode : defaultMode(entry.frequencyHz));
      const { note, ...named } = (["am", "sam"].includes(mode) && resolveChannelName(entry.frequencyHz)) || {};
      if (note) notes.push(note);
      entries.push({ ...entry, ...named, mode });
    } catch (error) {
      if (!(error instanceof BandPlanError)) throw error;
      const why = [error.message, error.remedy]
        .map((text) => readText(text).slice(0, LONGEST_SENTENCE_CHARACTERS))
        .join(" ");
      if (++badRows <= MOST_NAMED_ROWS) warnings.push(`Line ${row.line} was left out. ${why}`);
    }
  }
  if (badRows > MOST_NAMED_ROWS) warnings.push(`${badRows - MOST_NAMED_ROWS} more rows were left out.`);
  if (notes.length > 0) warnings.push(notes[0] + (notes.length > 1 ? ` The list has ${notes.length} such names.` : ""));
  return { entries, warnings };
}

/**
 * Writes a file that gqrx or CHIRP opens, in which no cell is a spreadsheet formula. gqrx's format has no place for
 * tones or `skip`, and CHIRP's none for exact bandwidths.
 */
export function formatChannelList(entries: readonly ChannelEntry[], format: "gqrx" | "chirp"): string {
  return format === "gqrx" ? formatGqrx(entries) : formatChirp(entries);
}
