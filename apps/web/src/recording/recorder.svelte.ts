import type { AudioWriter } from "@superhet/iq-files";
import type { WritableFile } from "@superhet/iq-files/browser";
import { on } from "svelte/events";
import { AUDIO_RATE_HZ, type Speaker } from "../audio/speaker.svelte.js";
import type { Notices } from "../radio/notices.svelte.js";
import type { Session } from "../radio/session.js";
import { formatDuration } from "../text/format.js";
import type { Tuner } from "../tuning/tuner.js";
import {
  createWavFile,
  deletePrivateFile,
  describeRecording,
  download,
  hasNoDisk,
  isPrivateSpaceLow,
  listPrivateFiles,
  recordingName,
  type StoredRecording,
  usesPrivateSpace,
} from "./files.js";
import { MemoryFile } from "./memory-file.js";

/** `past` is IQ too, taken from the history. */
export type TakeKind = "audio" | "iq" | "past";

interface Take {
  name: string;
  durationSeconds: number;
}

const IQ_IDS = { iq: 1, past: 2 } as const;
/** The problems of a failed write, after which the browser keeps none of the file. */
const LOSING_CODES: readonly string[] = ["disk-full", "io"];
const SPACE_CHECK_MS = 1000;
/** 173 MB of sound. */
export const MEMORY_MINUTES: number = 15;

/** Writes recordings to the disk as they happen, one of each kind at a time. */
export class Recorder {
  takes: Partial<Record<TakeKind, Take>> = $state({});
  /** Finished recordings that are still in the browser's private space, or the last one in its memory. */
  downloads: readonly StoredRecording[] = $state.raw([]);
  #inMemory: MemoryFile | undefined;
  #audio: AudioWriter | undefined;
  readonly #session: Session;
  readonly #notices: Notices;
  readonly #speaker: Speaker;
  readonly #tuner: Tuner;

  constructor(session: Session, notices: Notices, speaker: Speaker, tuner: Tuner) {
    this.#session = session;
    this.#notices = notices;
    this.#speaker = speaker;
    this.#tuner = tuner;
    session.on("audio", ({ samples }) => this.#writeAudio(samples));
    session.on("recording", ({ id, durationSeconds, done, problem }) => {
      const kind = id === IQ_IDS.iq ? "iq" : "past";
      this.#progress(kind, durationSeconds);
      if (problem) notices.report(problem);
      if (problem && LOSING_CODES.includes(problem.code)) delete this.takes[kind];
      if (done) this.#finish(kind);
    });
    $effect(() => {
      if (!session.isOn) this.#stopAudio();
    });
    $effect(() => {
      if (!usesPrivateSpace() || !(this.takes.audio || this.takes.iq)) return;
      const timer = setInterval(() => this.#stopIfSpaceIsLow().catch(notices.reportError), SPACE_CHECK_MS);
      return () => clearInterval(timer);
    });
    // The browser throws away a file that was never closed.
    $effect(() => on(window, "beforeunload", (event) => Object.keys(this.takes).length > 0 && event.preventDefault()));
    this.#listDownloads().catch((error: unknown) => console.warn("Earlier recordings cannot be listed.", error));
  }

  async start(kind: TakeKind): Promise<void> {
    const { source, status } = this.#session;
    if (!source || this.takes[kind]) return;
    try {
      const frequencyHz = kind === "audio" ? this.#tuner.active.frequencyHz : source.centerHz;
      const name = recordingName(kind === "audio" ? kind : "iq", frequencyHz, new Date());
      const file = kind === "audio" && hasNoDisk() ? new MemoryFile(name) : await createWavFile(name);
      // The source may have changed while the dialog was open.
      if (!file || !this.#session.isOn || (kind !== "audio" && !this.#session.isLocal)) return;
      if (file instanceof MemoryFile) {
        this.#inMemory = file;
        await this.#startAudio(file);
        this.#notices.tell(`Recording to memory, for ${MEMORY_MINUTES} minutes at most.`);
      } else if (kind === "audio") {
        await this.#startAudio(await file.createWritable());
      } else {
        // The history has moved on while the dialog was open, so the end is taken afresh.
        const toSeconds = this.#session.status?.timeSeconds;
        const stretch = kind === "past" ? { fromSeconds: status?.oldestSeconds, toSeconds } : {};
        this.#session.send({ type: "recording.start", id: IQ_IDS[kind], file, ...stretch });
      }
      this.takes[kind] = { name: file.name, durationSeconds: 0 };
    } catch (error) {
      this.#notices.reportError(error);
    }
  }

  stop(kind: TakeKind): void {
    if (kind === "audio") this.#stopAudio();
    else this.#session.send({ type: "recording.stop", id: IQ_IDS[kind] });
  }

  /** Ends what the page's receiver is writing, and waits until the files are complete. */
  async finishIq(): Promise<void> {
    while (this.takes.iq || this.takes.past) {
      if (this.takes.iq) this.stop("iq");
      await this.#session.next("recording");
    }
  }

  discard(file: File): void {
    if (hasNoDisk()) {
      this.downloads = [];
      return;
    }
    deletePrivateFile(file.name)
      .then(() => this.#listDownloads())
      .catch(this.#notices.reportError);
  }

  /** A recording that ran out of space would be lost whole. */
  async #stopIfSpaceIsLow(): Promise<void> {
    if (!(await isPrivateSpaceLow())) return;
    for (const kind of ["audio", "iq"] as const) if (this.takes[kind]) this.stop(kind);
    this.#notices.report({
      code: "space-low",
      message: "The recording was ended, because the browser's storage is nearly full.",
      remedy: "Download the recordings under Setup and delete them there, or free some disk space.",
    });
  }

  async #startAudio(file: WritableFile): Promise<void> {
    const { createAudioWriter } = await import("@superhet/iq-files/browser");
    this.#audio = await createAudioWriter(file, { sampleRateHz: AUDIO_RATE_HZ, channelCount: 2 });
    this.#speaker.wantsEvents = true;
  }

  #writeAudio(samples: Float32Array): void {
    if (!this.#audio) return;
    // Closing reports the failure.
    this.#audio.write(samples).catch(() => this.#stopAudio());
    const durationSeconds = this.#audio.sampleCount / AUDIO_RATE_HZ;
    this.#progress("audio", durationSeconds);
    if (!this.#inMemory || durationSeconds < 60 * MEMORY_MINUTES) return;
    this.#stopAudio();
    this.#notices.report({
      code: "memory-full",
      message: `The recording was ended, because over plain http it can be ${MEMORY_MINUTES} minutes long at most.`,
      remedy: "Start another, or open the page over https or on localhost.",
    });
  }

  #stopAudio(): void {
    const writer = this.#audio;
    if (!writer) return;
    this.#audio = undefined;
    this.#speaker.wantsEvents = false;
    writer.close().then(
      () => this.#finish("audio"),
      (error: unknown) => {
        delete this.takes.audio;
        this.#notices.reportError(error);
      },
    );
  }

  #progress(kind: TakeKind, durationSeconds: number): void {
    const take = this.takes[kind];
    if (take) take.durationSeconds = durationSeconds;
  }

  #finish(kind: TakeKind): void {
    const take = this.takes[kind];
    delete this.takes[kind];
    if (!take?.durationSeconds) return;
    const length = formatDuration(take.durationSeconds);
    const inMemory = this.#inMemory?.toFile();
    this.#inMemory = undefined;
    if (inMemory) download(inMemory);
    this.#notices.tell(
      usesPrivateSpace() ? `Recorded ${length}. Download it under Setup.` : `Saved ${length} as ${take.name}.`,
    );
    this.#listDownloads(inMemory).catch(this.#notices.reportError);
  }

  async #listDownloads(inMemory?: File): Promise<void> {
    const files = usesPrivateSpace() ? await listPrivateFiles() : inMemory ? [inMemory] : [];
    this.downloads = await Promise.all(files.map(describeRecording));
  }
}
