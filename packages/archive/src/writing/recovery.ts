import type { AudioFolder } from "../audio/folder.js";
import { entryIn } from "../audio/opus-file.js";
import type { Connection } from "../database/connection.js";
import { deleteEntries, type Ids, insertRows, type NewRow } from "../database/rows.js";
import { HOUR_MS } from "../database/schema.js";

const DAY_MS = 24 * HOUR_MS;
const FILES_PER_STEP = 100;

function daysWithEntries(database: Connection): string[] {
  const rows = database.all<{ day: number }>("SELECT DISTINCT hour / 24 AS day FROM activity");
  return rows.map(({ day }) => new Date(day * DAY_MS).toISOString().slice(0, 10));
}

/**
 * Makes the rows and the files agree, from the newest day back, pausing at each `yield`. A whole file without a row is
 * taken in, one that was cut short is removed, and a row without its file is dropped. Returns what it did, in words.
 */
export function* recover(database: Connection, audio: AudioFolder, ids: Ids): Generator<void, string | undefined> {
  const counts = { "calls taken in": 0, "unfinished files removed": 0, "entries dropped as their files are gone": 0 };
  for (const day of [...new Set([...audio.days(), ...daysWithEntries(database)])].sort().reverse()) {
    const strays = new Set(audio.pathsOn(day));
    const rows = database.all<{ id: number; file: string }>(
      "SELECT id, file FROM entries WHERE id >= ?1 AND id < ?1 + ?2 AND file IS NOT NULL",
      Date.parse(day),
      DAY_MS,
    );
    const orphans = rows.filter(({ file }) => !strays.delete(file)).map(({ id }) => id);
    if (orphans.length > 0) deleteEntries(database, orphans);
    counts["entries dropped as their files are gone"] += orphans.length;

    for (const paths = [...strays]; paths.length > 0; yield) {
      const idFrom = ids.forBatch();
      const found: NewRow[] = [];
      for (const path of paths.splice(0, FILES_PER_STEP)) {
        const bytes = audio.read(path);
        const entry = entryIn(bytes);
        if (entry) found.push({ id: idFrom(Date.parse(timeIn(path))), entry, file: { path, sizeBytes: bytes.length } });
        else audio.remove([path]);
        counts[entry ? "calls taken in" : "unfinished files removed"]++;
      }
      insertRows(database, found);
    }
    yield;
  }
  const done = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${what}: ${count}` : []));
  return done.length > 0 ? `The archive was put in order (${done.join("; ")}).` : undefined;
}

function timeIn(path: string): string {
  return path.replace(/^.*\/(.*T\d\d)-(\d\d)-(.*Z)_.*$/, "$1:$2:$3");
}
