import { Worker } from "node:worker_threads";
import { OpusFileEncoder } from "./audio/opus-file.js";
import { ArchiveError, explain, type Problem } from "./errors.js";
import type { Method, Reply, Request, WorkerData } from "./messages.js";
import {
  type ArchiveStatus,
  type ChannelActivity,
  DEFAULT_LIMITS,
  type Entry,
  type Filter,
  type Limits,
  type NewEntry,
  type Query,
} from "./types.js";
import type { Archivist } from "./writing/archivist.js";

export interface ArchiveOptions extends Partial<Limits> {
  /** Called when archiving pauses, with the reason, and without one when it goes on. */
  onPause?(problem: ArchiveStatus["problem"]): void;
  /** Called with what was mended after a crash, in words for the user. */
  onNotice?(text: string): void;
}

/** A call in progress. Nothing of it is on the disk until it ends. */
export interface CallRecording {
  /** Takes mono sound at `AUDIO_RATE_HZ`, and compresses it. */
  write(samples: Int16Array): void;
  /** Resolves with its `file` once that is safe on the disk, or with nothing if it could not be kept. */
  end(entry: NewEntry): Promise<string | undefined>;
}

/** What may wait for a stalled disk: about three hours of one channel. */
const MOST_BACKLOG_BYTES = 32e6;
const ENTRY_WEIGHT_BYTES = 2000;
/** Searches must not keep the worker from writing. */
const MOST_READS = 32;

const TOO_SLOW: Problem = {
  code: "disk-too-slow",
  message: "The archive's disk is not keeping up.",
  remedy: "Check the disk, or archive fewer channels.",
};

/** An archive that is open for writing. A worker does all the work on the disk, so that no method ever waits for it. */
export class Archive {
  readonly #options: ArchiveOptions;
  readonly #worker: Worker;
  readonly #awaited: Map<number, (answer: { result?: unknown; problem?: Problem }) => void> = new Map();
  /** Loading the first finds out at once if Opus is missing. */
  readonly #idleEncoders: OpusFileEncoder[] = [new OpusFileEncoder()];
  readonly #exited: Promise<void>;
  #status: ArchiveStatus = { sizeBytes: 0, entryCount: 0, limits: DEFAULT_LIMITS };
  /** Why the worker has ended. */
  #ending: Problem | undefined;
  /** Sent to the worker, and not yet dealt with. */
  #backlogBytes = 0;
  #isOverloaded = false;
  #toldProblem: Problem | undefined;
  #readCount = 0;
  #nextId = 0;

  /** Makes the folder if need be. Rejects if another writer has it. On a full disk, it starts paused. */
  static async open(folder: string, options: ArchiveOptions = {}): Promise<Archive> {
    const archive = new Archive(folder, options);
    try {
      await archive.#ask("open", []);
      return archive;
    } catch (error) {
      await archive.close();
      throw error;
    }
  }

  private constructor(folder: string, options: ArchiveOptions) {
    this.#options = options;
    const { keepSeconds, maxBytes } = options;
    this.#worker = new Worker(new URL("./archive-worker.js", import.meta.url), {
      // Flags such as --input-type describe the main script, and would stop this one.
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
      workerData: { folder, limits: { keepSeconds, maxBytes } } satisfies WorkerData,
    });
    this.#worker.on("message", (reply: Reply) => this.#receive(reply));
    this.#worker.on("error", (error) => {
      this.#ending = { ...explain(error, folder), remedy: "Start the server again, and please report this." };
      this.#tellOfPause();
    });
    this.#exited = new Promise<void>((resolve) => this.#worker.on("exit", () => resolve())).then(() => {
      this.#ending ??= { code: "archive-closed", message: "The archive is closed.", remedy: "Open it again." };
      for (const settle of this.#awaited.values()) settle({ problem: this.#ending });
    });
  }

  get status(): ArchiveStatus {
    return { ...this.#status, problem: this.#ending ?? (this.#isOverloaded ? TOO_SLOW : this.#status.problem) };
  }

  beginCall(): CallRecording {
    let encoder: OpusFileEncoder | undefined = this.#idleEncoders.pop() ?? new OpusFileEncoder();
    return {
      write: (samples) => encoder?.write(samples),
      end: async (entry) => {
        if (!encoder) return undefined;
        const file = encoder.finish(entry);
        this.#idleEncoders.push(encoder);
        encoder = undefined;
        return this.#hasRoom() ? this.#ask("addCall", [entry, file], file.length + ENTRY_WEIGHT_BYTES) : undefined;
      },
    };
  }

  /** Resolves once they are safe on the disk, or have been dropped in a pause. */
  async addMessages(entries: NewEntry[]): Promise<void> {
    if (this.#hasRoom()) await this.#ask("addMessages", [entries], entries.length * ENTRY_WEIGHT_BYTES);
  }

  /** The newest first, unless the query says otherwise. */
  find(query: Query): Promise<Entry[]> {
    return this.#read("find", [query]);
  }

  /** Every channel that the filter allows, from the lowest, even if it was silent at that time. */
  activity(filter: Filter): Promise<ChannelActivity[]> {
    return this.#read("activity", [filter]);
  }

  /** An entry's `file` as it is, or its 16-bit little-endian samples. Nothing if the file has gone. */
  readAudio(file: string, format: "opus" | "pcm"): Promise<Uint8Array | undefined> {
    return this.#read("readAudio", [file, format]);
  }

  /** Waits for all that has been added. Calls that were not ended are dropped. */
  async close(): Promise<void> {
    if (!this.#ending) await this.#ask("close", []).finally(() => this.#exited);
  }

  #hasRoom(): boolean {
    this.#isOverloaded = this.#backlogBytes > MOST_BACKLOG_BYTES / (this.#isOverloaded ? 2 : 1);
    if (!this.#ending) this.#tellOfPause();
    return !this.#isOverloaded && !this.#ending;
  }

  #tellOfPause(): void {
    const { problem } = this.status;
    if (problem?.code === this.#toldProblem?.code) return;
    this.#toldProblem = problem;
    this.#options.onPause?.(problem);
  }

  #receive(reply: Reply): void {
    if ("notice" in reply) return void this.#options.onNotice?.(reply.notice);
    this.#status = reply.status;
    this.#tellOfPause();
    if ("id" in reply) this.#awaited.get(reply.id)?.(reply);
  }

  #ask<Name extends Method>(
    method: Name,
    values: Parameters<Archivist[Name]>,
    weightBytes: number = 0,
  ): Promise<ReturnType<Archivist[Name]>> {
    if (this.#ending) return Promise.reject(new ArchiveError(this.#ending));
    const id = this.#nextId++;
    this.#backlogBytes += weightBytes;
    this.#worker.postMessage({ id, method, values } satisfies Request);
    return new Promise((resolve, reject) => {
      this.#awaited.set(id, ({ result, problem }) => {
        this.#awaited.delete(id);
        this.#backlogBytes -= weightBytes;
        if (problem) reject(new ArchiveError(problem));
        else resolve(result as ReturnType<Archivist[Name]>);
      });
    });
  }

  async #read<Name extends Method>(
    method: Name,
    values: Parameters<Archivist[Name]>,
  ): Promise<ReturnType<Archivist[Name]>> {
    if (this.#readCount >= MOST_READS) {
      throw new ArchiveError({ code: "archive-busy", message: "The archive is busy.", remedy: "Try again shortly." });
    }
    this.#readCount++;
    return this.#ask(method, values).finally(() => this.#readCount--);
  }
}
