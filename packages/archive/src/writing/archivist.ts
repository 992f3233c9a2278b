import { existsSync } from "node:fs";
import { decodeOpusFile } from "../audio/opus-file.js";
import { findActivity, findEntries } from "../database/queries.js";
import { explain, type Problem } from "../errors.js";
import {
  type ArchiveStatus,
  type ChannelActivity,
  DEFAULT_LIMITS,
  type Entry,
  type Filter,
  type Limits,
  type NewEntry,
  type Query,
} from "../types.js";
import { requireRoom, Store } from "./store.js";

const UPKEEP_MS = 5000;
/** SQLite's write-ahead log is smaller than this, and counts towards the limit. */
const MOST_LOG_BYTES = 2e6;

export type News = { status: ArchiveStatus } | { notice: string };

/** The worker's side of an `Archive`. A write that fails pauses it, and the first that succeeds ends the pause. */
export class Archivist {
  readonly #folder: string;
  readonly #limits: Partial<Limits>;
  readonly #tell: (news: News) => void;
  /** Absent while the disk is too full to open it. */
  #store: Store | undefined;
  #status: ArchiveStatus;
  #problem: Problem | undefined;
  /** The disk itself says that it is full, and so will also say when that is over. */
  #lacksRoom = false;
  /** Long work, done in steps so that calls and searches get their turns. */
  #chore: Generator<void, string | undefined> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(folder: string, limits: Partial<Limits>, tell: (news: News) => void) {
    this.#folder = folder;
    this.#limits = limits;
    this.#tell = tell;
    const { keepSeconds = DEFAULT_LIMITS.keepSeconds, maxBytes = DEFAULT_LIMITS.maxBytes } = limits;
    this.#status = { sizeBytes: 0, entryCount: 0, limits: { keepSeconds, maxBytes } };
  }

  get status(): ArchiveStatus {
    return this.#status;
  }

  /** Throws for any failure but a full disk. */
  open(): void {
    try {
      this.#status = this.#opened().status;
    } catch (error) {
      this.#problem = explain(error, this.#folder);
      if (this.#problem.code !== "disk-full") throw error;
      this.#lacksRoom = true;
    }
    this.#timer = setInterval(() => this.#upkeep(), UPKEEP_MS);
    this.#upkeep();
  }

  /** Returns the path of its file, if it was kept. */
  addCall(entry: NewEntry, bytes: Uint8Array): string | undefined {
    return this.#write((store) => {
      const path = store.addCall(entry, bytes);
      // Near enough until the next upkeep, and cheaper than asking the database.
      const { entryCount, sizeBytes } = this.#status;
      this.#status = { ...this.#status, entryCount: entryCount + 1, sizeBytes: sizeBytes + bytes.length };
      return path;
    });
  }

  addMessages(entries: NewEntry[]): void {
    this.#write((store) => {
      store.addMessages(entries);
      this.#status = store.status;
    });
  }

  find(query: Query): Entry[] {
    return findEntries(this.#opened().database, query);
  }

  activity(filter: Filter): ChannelActivity[] {
    return findActivity(this.#opened().database, filter);
  }

  readAudio(file: string, format: "opus" | "pcm"): Uint8Array | undefined {
    const { audio } = this.#opened();
    if (!existsSync(audio.resolve(file))) return undefined;
    return format === "opus" ? audio.read(file) : decodeOpusFile(audio.read(file));
  }

  close(): void {
    clearInterval(this.#timer);
    this.#chore = undefined;
    try {
      this.#store?.close();
    } catch (error) {
      // What is in the write-ahead log is safe there, and the pause has been reported.
      if (!this.#problem) throw error;
    }
  }

  #opened(): Store {
    if (this.#store) return this.#store;
    const store = new Store(this.#folder, this.#limits);
    this.#store = store;
    this.#chore = (function* () {
      const notice = yield* store.recover();
      yield* store.prune();
      return notice;
    })();
    setImmediate(() => this.#step());
    return store;
  }

  #write<Result>(work: (store: Store) => Result): Result | undefined {
    let result: Result | undefined;
    this.#attempt(() => {
      result = work(this.#withRoom());
      this.#problem = undefined;
    });
    if (this.#status.sizeBytes > this.#status.limits.maxBytes - MOST_LOG_BYTES) this.#prune();
    return result;
  }

  #upkeep(): void {
    this.#prune();
    this.#attemptUnasked(() => this.#withRoom());
  }

  #withRoom(): Store {
    const lackedRoom = this.#lacksRoom;
    this.#lacksRoom = true;
    requireRoom(this.#folder);
    this.#lacksRoom = false;
    if (lackedRoom) this.#problem = undefined;
    return this.#opened();
  }

  #prune(): void {
    if (this.#chore) return;
    this.#chore = this.#store?.prune();
    this.#step();
  }

  #step(): void {
    const chore = this.#chore;
    if (!chore) return;
    this.#chore = undefined;
    this.#attemptUnasked(() => {
      const { done, value } = chore.next();
      this.#status = this.#opened().status;
      if (value) this.#tell({ notice: value });
      if (done) return;
      this.#chore = chore;
      setImmediate(() => this.#step());
    });
  }

  /** No answer will carry a change of the status, so this tells of it. */
  #attemptUnasked(work: () => void): void {
    const before = JSON.stringify(this.#status);
    this.#attempt(work);
    if (JSON.stringify(this.#status) !== before) this.#tell({ status: this.#status });
  }

  /** Does some work on the disk, and notes in the status whether that failed. */
  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#problem = explain(error, this.#folder);
    }
    this.#status = { ...this.#status, problem: this.#problem };
  }
}
