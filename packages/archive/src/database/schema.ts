import { ArchiveError } from "../errors.js";
import type { Connection } from "./connection.js";

export const DATABASE_NAME: string = "archive.sqlite";
export const HOUR_MS: number = 3_600_000;
/** "SHET" in ASCII. */
const APPLICATION_ID = 0x53484554;

/** Each takes the database from the version that is its index to the next. One that was released never changes. */
const MIGRATIONS: readonly string[] = [
  `CREATE TABLE channels (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    frequency_hz REAL NOT NULL,
    name TEXT NOT NULL,
    tone TEXT NOT NULL,
    entry_count INTEGER NOT NULL DEFAULT 0,
    file_bytes INTEGER NOT NULL DEFAULT 0,
    UNIQUE (kind, frequency_hz, name, tone)
  );
  CREATE TABLE entries (
    id INTEGER PRIMARY KEY,
    channel INTEGER NOT NULL,
    time_ms INTEGER NOT NULL,
    duration_seconds REAL,
    file TEXT,
    file_bytes INTEGER NOT NULL,
    words TEXT NOT NULL,
    text TEXT,
    record TEXT NOT NULL
  );
  CREATE INDEX entries_by_channel ON entries (channel);
  CREATE TABLE activity (
    hour INTEGER NOT NULL,
    channel INTEGER NOT NULL,
    entry_count INTEGER NOT NULL,
    seconds REAL NOT NULL,
    PRIMARY KEY (hour, channel)
  ) WITHOUT ROWID;
  CREATE TABLE limits (keep_seconds REAL, max_bytes REAL);
  CREATE VIRTUAL TABLE search USING fts5 (
    words, content = entries, content_rowid = id, columnsize = 0, tokenize = 'trigram case_sensitive 1'
  );
  CREATE TRIGGER entry_added AFTER INSERT ON entries BEGIN
    INSERT INTO search (rowid, words) VALUES (new.id, new.words);
    UPDATE channels SET entry_count = entry_count + 1, file_bytes = file_bytes + new.file_bytes WHERE id = new.channel;
    INSERT INTO activity VALUES (new.id / 3600000, new.channel, 1, ifnull(new.duration_seconds, 0))
      ON CONFLICT DO UPDATE SET entry_count = entry_count + 1, seconds = seconds + excluded.seconds;
  END;
  CREATE TRIGGER entry_deleted AFTER DELETE ON entries BEGIN
    INSERT INTO search (search, rowid, words) VALUES ('delete', old.id, old.words);
    UPDATE channels SET entry_count = entry_count - 1, file_bytes = file_bytes - old.file_bytes WHERE id = old.channel;
    DELETE FROM channels WHERE id = old.channel AND entry_count = 0;
    UPDATE activity SET entry_count = entry_count - 1, seconds = seconds - ifnull(old.duration_seconds, 0)
      WHERE hour = old.id / 3600000 AND channel = old.channel;
    DELETE FROM activity WHERE hour = old.id / 3600000 AND channel = old.channel AND entry_count = 0;
  END;`,
];

export const SCHEMA_VERSION: number = MIGRATIONS.length;

/** 0 for an empty database. Throws for another program's, or a later Superhet's. */
export function versionOf(database: Connection, newest: number = SCHEMA_VERSION): number {
  const { path } = database;
  if (database.number("SELECT count(*) FROM sqlite_schema") === 0) return 0;
  if (database.number("PRAGMA application_id") !== APPLICATION_ID) {
    const remedy = "Give the archive a folder of its own.";
    throw new ArchiveError({ code: "not-an-archive", message: `"${path}" is another program's database.`, remedy });
  }
  const version = database.number("PRAGMA user_version") ?? 0;
  if (version <= newest) return version;
  throw new ArchiveError({
    code: "archive-too-new",
    message: `"${path}" has version ${version} of the format, and this Superhet knows up to ${newest}.`,
    remedy: "Update Superhet. The archive was not changed.",
  });
}

/** Brings a database to the newest version. Each step happens wholly or not at all. */
export function migrate(database: Connection, migrations: readonly string[] = MIGRATIONS): void {
  const found = versionOf(database, migrations.length);
  // This can be chosen only before the first page is written.
  if (found === 0) database.exec("PRAGMA auto_vacuum = INCREMENTAL");
  database.exec("PRAGMA journal_mode = WAL");
  for (let version = found; version < migrations.length; version++) {
    const stamp = `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${version + 1}`;
    database.transaction(() => database.exec(`${stamp}; ${migrations[version]}`));
  }
}
