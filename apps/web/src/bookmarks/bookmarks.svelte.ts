import { getDecoder } from "@superhet/decoders/registry";
import { type ChannelEntry, DEMO_STATIONS, formatFrequency, ReceiverError } from "@superhet/receiver";
import { on } from "svelte/events";
import type { StationLine } from "../decoded/station-line.svelte.js";
import type { Notices } from "../radio/notices.svelte.js";
import type { Session } from "../radio/session.js";
import { download } from "../recording/files.js";
import { VersionedStore } from "../storage/versioned-store.js";
import { formatCount } from "../text/format.js";
import type { Tuner } from "../tuning/tuner.js";
import { BOOKMARKS_FORMAT, merge, search, without } from "./bookmark-list.js";
import type { StationBookmarks } from "./station-bookmarks.js";

const MAX_FILE_BYTES = 8 * 2 ** 20;
const WARNINGS_SHOWN = 3;

/** A decoder with a frequency of its own has a view, and nothing to listen to. */
const HEARD_STATIONS = DEMO_STATIONS.filter(({ decoder }) => !decoder || getDecoder(decoder).frequencyHz === undefined);

const DEMO_ENTRIES: readonly ChannelEntry[] = HEARD_STATIONS.map(({ name, frequencyHz, mode }) => ({
  name,
  frequencyHz,
  mode,
  tags: ["simulated"],
}));

/** The listener's bookmarks, and with them a server's, and the stations of the demo band while that is playing. */
export class Bookmarks {
  saved: readonly ChannelEntry[] = $state.raw([]);
  query: string = $state("");
  readonly station: StationBookmarks;
  readonly all: readonly ChannelEntry[];
  readonly matching: readonly ChannelEntry[];
  readonly #store: VersionedStore<ChannelEntry[]>;
  readonly #notices: Notices;
  readonly #tuner: Tuner;
  readonly #stationLine: StationLine;

  constructor(session: Session, notices: Notices, tuner: Tuner, stationLine: StationLine, station: StationBookmarks) {
    this.station = station;
    this.#notices = notices;
    this.#tuner = tuner;
    this.#stationLine = stationLine;
    this.#store = new VersionedStore(BOOKMARKS_FORMAT, () => localStorage, notices.report);
    this.saved = this.#store.load();
    const isSimulated = $derived(session.source?.simulated);
    this.all = $derived([...this.saved, ...station.entries, ...(isSimulated ? DEMO_ENTRIES : [])]);
    this.matching = $derived(search(this.all, this.query));
    // Without this, a second tab would overwrite what the first had added.
    $effect(() =>
      on(window, "storage", ({ key }) => {
        if (key === this.#store.key) this.saved = this.#store.load();
      }),
    );
  }

  isSaved(entry: ChannelEntry): boolean {
    return !DEMO_ENTRIES.includes(entry) && !this.isShared(entry);
  }

  isShared(entry: ChannelEntry): boolean {
    return this.station.entries.includes(entry);
  }

  addTuned(): void {
    const { frequencyHz, mode, bandwidthHz, toneSquelch: tone } = this.#tuner.active;
    const name = this.#stationLine.station?.name || formatFrequency(frequencyHz);
    if (this.#add([{ name, frequencyHz, mode, bandwidthHz, tone, tags: [] }]))
      this.#notices.tell(`Bookmarked ${name}.`);
  }

  /** Also moves it between the listener's list and the station's, each time adding before it takes away. */
  async change(entry: ChannelEntry, change: Partial<ChannelEntry>, isShared: boolean): Promise<void> {
    const changed = { ...entry, ...change };
    const wasShared = this.isShared(entry);
    try {
      if (isShared)
        await this.station.edit((entries) => merge([changed], wasShared ? without(entries, entry) : entries));
      const own = this.saved.filter((other) => other !== entry);
      this.#set(isShared ? own : merge([changed], own));
      if (wasShared && !isShared) await this.station.edit((entries) => without(entries, entry));
    } catch (error) {
      this.#notices.reportError(error);
    }
  }

  removeShared(entry: ChannelEntry): void {
    const { station } = this;
    const undo = (): void => void station.edit((entries) => merge(entries, [entry])).catch(this.#notices.reportError);
    station
      .edit((entries) => without(entries, entry))
      .then(() => this.#notices.tell(`Deleted ${entry.name} for all listeners.`, undo), this.#notices.reportError);
  }

  remove(entries: readonly ChannelEntry[]): void {
    const doomed = new Set(entries.filter((entry) => this.isSaved(entry)));
    const counted = formatCount(doomed.size, "bookmark");
    if (doomed.size > 1 && !confirm(`Delete ${counted}?`)) return;
    this.#set(this.saved.filter((entry) => !doomed.has(entry)));
    this.#notices.tell(`Deleted ${counted}.`, () => this.#add([...doomed]));
  }

  async import(file: File): Promise<void> {
    try {
      if (file.size > MAX_FILE_BYTES) {
        const message = `${file.name} is over ${MAX_FILE_BYTES / 2 ** 20} MB, too large for a list of channels.`;
        throw new ReceiverError({ code: "list-too-large", message, remedy: "Choose a gqrx or CHIRP CSV file." });
      }
      const { parseChannelList } = await import("./list-files.js");
      const { entries, warnings } = parseChannelList(new Uint8Array(await file.arrayBuffer()));
      const countBefore = this.saved.length;
      this.#set(merge(this.saved, entries));
      this.#notices.tell(`Imported ${formatCount(this.saved.length - countBefore, "new bookmark")}.`);
      if (warnings.length === 0) return;
      this.#notices.report({
        code: "import-warnings",
        message: `${file.name} gave ${formatCount(warnings.length, "warning")}.`,
        remedy: warnings.slice(0, WARNINGS_SHOWN).join(" "),
      });
    } catch (error) {
      this.#notices.reportError(error);
    }
  }

  export(format: "gqrx" | "chirp"): void {
    import("./list-files.js")
      .then(({ formatChannelList }) => formatChannelList([...this.saved], format))
      .then((text) => download(new File([text], `bookmarks-${format}.csv`, { type: "text/csv" })))
      .catch(this.#notices.reportError);
  }

  /** Says whether there was room for them. */
  #add(entries: readonly ChannelEntry[]): boolean {
    try {
      this.#set(merge(this.saved, entries));
      return true;
    } catch (error) {
      this.#notices.reportError(error);
      return false;
    }
  }

  #set(entries: ChannelEntry[]): void {
    this.saved = entries;
    this.#store.save(entries);
  }
}
