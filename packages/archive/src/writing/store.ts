import { mkdirSync, statfsSync } from "node:fs";
import { join } from "node:path";
import { AudioFolder, audioPathOf } from "../audio/folder.js";
import { Connection } from "../database/connection.js";
import { Ids, insertRows, totalsOf } from "../database/rows.js";
import { DATABASE_NAME, migrate } from "../database/schema.js";
import type { ArchiveStatus, Limits, NewEntry } from "../types.js";
import { lockFolder } from "./lock.js";
import { recover } from "./recovery.js";
import { Retention } from "./retention.js";

/** What is left free, as the system needs room too, and so does deleting from a database. */
const RESERVE = { mostBytes: 50e6, share: 0.05 };

/** Throws as a write would, if the disk is as good as full. */
export function requireRoom(folder: string): void {
  const { bavail, blocks, bsize } = statfsSync(folder);
  if (bavail * bsize >= Math.min(RESERVE.mostBytes, RESERVE.share * blocks * bsize)) return;
  throw Object.assign(new Error("The disk is full."), { code: "ENOSPC" });
}

/** An archive that is open for writing. Every method waits for the disk. */
export class Store {
  readonly database: Connection;
  readonly audio: AudioFolder;
  readonly #ids: Ids;
  readonly #retention: Retention;
  readonly #unlock: () => void;

  constructor(folder: string, limits: Partial<Limits>) {
    mkdirSync(folder, { recursive: true });
    this.#unlock = lockFolder(folder);
    try {
      this.audio = new AudioFolder(folder);
      this.database = new Connection(join(folder, DATABASE_NAME));
      this.database.exec("PRAGMA busy_timeout = 5000");
      migrate(this.database);
      this.#ids = new Ids(this.database);
      this.#retention = new Retention(this.database, this.audio, limits);
    } catch (error) {
      this.#unlock();
      throw error;
    }
  }

  get status(): ArchiveStatus {
    const { entryCount, audioBytes, databaseBytes } = totalsOf(this.database);
    return { entryCount, sizeBytes: audioBytes + databaseBytes, limits: this.#retention.limits };
  }

  /** The file is on the disk before its row is. Returns its path. */
  addCall(entry: NewEntry, bytes: Uint8Array): string {
    const id = this.#ids.forBatch()(entry.timeMs);
    const path = audioPathOf(id, entry.frequencyHz);
    this.audio.write(path, bytes);
    try {
      insertRows(this.database, [{ id, entry, file: { path, sizeBytes: bytes.length } }]);
    } catch (error) {
      // The disk may fill between the two. No limit would count the file that was left.
      this.audio.remove([path]);
      throw error;
    }
    return path;
  }

  addMessages(entries: readonly NewEntry[]): void {
    const idFrom = this.#ids.forBatch();
    const rows = entries.map((entry) => ({ id: idFrom(entry.timeMs), entry }));
    insertRows(this.database, rows);
  }

  recover(): Generator<void, string | undefined> {
    return recover(this.database, this.audio, this.#ids);
  }

  prune(): Generator<void, undefined> {
    return this.#retention.prune();
  }

  close(): void {
    try {
      this.database.exec("PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)");
    } finally {
      this.database.close();
      this.#unlock();
    }
  }
}
