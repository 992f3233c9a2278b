import type { NewEntry } from "../types.js";
import type { Connection } from "./connection.js";
import { storable, tagsOf, wordsOf } from "./words.js";

/** Files take whole blocks of a disk. */
const BLOCK_BYTES = 4096;
/** SQLite's default. */
export const PAGE_BYTES: number = 4096;

interface StoredFile {
  path: string;
  sizeBytes: number;
}

export interface NewRow {
  id: number;
  entry: NewEntry;
  file?: StoredFile;
}

/** Gives out ids for rows that are yet to be inserted: each the first millisecond from a time that no entry has. */
export class Ids {
  readonly #database: Connection;
  /** No entry has a higher one. */
  #newestId: number;

  constructor(database: Connection) {
    this.#database = database;
    this.#newestId = database.number("SELECT max(id) FROM entries") ?? 0;
  }

  /** For rows that are inserted together. */
  forBatch(): (timeMs: number) => number {
    const given = new Set<number>();
    const newestStoredId = this.#newestId;
    const isStored = (id: number): boolean =>
      id <= newestStoredId && !!this.#database.number("SELECT 1 FROM entries WHERE id = ?", id);
    return (timeMs) => {
      let id = Math.round(timeMs);
      while (given.has(id) || isStored(id)) id++;
      given.add(id);
      if (id > this.#newestId) this.#newestId = id;
      return id;
    };
  }
}

/** All go in by one statement, as the search index writes a segment for each. */
export function insertRows(database: Connection, rows: readonly NewRow[]): void {
  const values = rows.map(({ id, entry, file }) => {
    const { kind, timeMs, frequencyHz, name = "", tone = "", text, durationSeconds, record } = entry;
    const fileBytes = BLOCK_BYTES * Math.ceil((file?.sizeBytes ?? 0) / BLOCK_BYTES);
    const words = wordsOf(`${name} ${tone} ${text ?? ""}`) + tagsOf(entry).join("");
    const texts = [words, text && storable(text), JSON.stringify(record)];
    const channel = [kind, frequencyHz, storable(name), storable(tone)];
    return { channel, columns: [id, Math.round(timeMs), durationSeconds, file?.path, fileBytes, ...texts] };
  });
  const channels = new Set(values.map(({ channel }) => JSON.stringify(channel)));
  const insert = (): void => {
    database.run(
      `INSERT OR IGNORE INTO channels (kind, frequency_hz, name, tone)
       SELECT value->>0, value->>1, value->>2, value->>3 FROM json_each(?)`,
      `[${[...channels].join()}]`,
    );
    database.run(
      `INSERT INTO entries (channel, id, time_ms, duration_seconds, file, file_bytes, words, text, record)
       SELECT channels.id, value->>4, value->>5, value->>6, value->>7, value->>8, value->>9, value->>10, value->>11
       FROM json_each(?) CROSS JOIN channels
       WHERE kind = value->>0 AND frequency_hz = value->>1 AND name = value->>2 AND tone = value->>3`,
      JSON.stringify(values.map(({ channel, columns }) => [...channel, ...columns])),
    );
  };
  // A call's row need not wait for the disk: if it is lost, its file is taken in at the next start.
  const isDurable = rows.some(({ file }) => !file);
  database.transaction(insert, isDurable);
}

export function deleteEntries(database: Connection, ids: readonly number[]): void {
  database.run("DELETE FROM entries WHERE id IN (SELECT value FROM json_each(?))", JSON.stringify(ids));
}

export function totalsOf(database: Connection): { entryCount: number; audioBytes: number; databaseBytes: number } {
  return database.all<ReturnType<typeof totalsOf>>(`
    SELECT total(entry_count) AS entryCount, total(file_bytes) AS audioBytes,
      (SELECT page_count * ${PAGE_BYTES} FROM pragma_page_count) AS databaseBytes
    FROM channels`)[0];
}
