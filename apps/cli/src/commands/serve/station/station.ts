import { Archive, AUDIO_RATE_HZ, CALL_KIND } from "@superhet/archive";
import type { DecoderOptions } from "@superhet/decoders/registry";
import {
  type MonitorSettings,
  type Problem,
  ReceiverError,
  type ReceiverEvent,
  type ReceiverLink,
  type ReceiverState,
} from "@superhet/receiver";
import type { Receiver, Source } from "@superhet/receiver/node";
import { UsageError } from "../../../failure.js";
import { describeRanges } from "../../../input/ranges.js";
import type { Publish } from "../../../mqtt/publishing.js";
import { formatAge, formatSize } from "../../../options/archive-values.js";
import { say } from "../../../terminal/messages.js";
import { type Selection, selectChannels } from "../../monitor/channels.js";
import { latencySecondsFor } from "../../monitor/coverage.js";
import type { Metric } from "../health.js";
import type { WebExtras, WebServer } from "../web-server.js";
import { Keeper } from "./keeper.js";
import { logRoute } from "./log-route.js";
import { LOG, type StationOptions } from "./options.js";
import { bandOf, type StationTuning, tuneStation, type Watch, watchAt } from "./tuning.js";

/** A signal that is wider than this leaves no room for calls beside it. */
const WIDEST_NEIGHBOUR_HZ = 1e6;

/** Throws for options that would do nothing. */
function wantsCalls(options: StationOptions): boolean {
  const { archive, mqtt, decode = [], calls } = options;
  const namesChannels = options.range !== undefined || options.channels !== undefined;
  if (archive === "") throw new UsageError("--archive is empty.", "Give it a folder.");
  if (archive === undefined && (options.keep || options.maxSize || options.allowGuests?.includes(LOG))) {
    throw new UsageError("--keep, --max-size and --allow-guests log are about an archive.", "Add --archive FOLDER.");
  }
  if (!calls && (namesChannels || decode.length === 0)) {
    throw new UsageError("--no-calls leaves only decoders.", "Give --decode, and neither --range nor --channels.");
  }
  if (archive === undefined && mqtt === undefined && namesChannels) {
    throw new UsageError("--range and --channels choose calls to keep or publish.", "Add --archive or --mqtt.");
  }
  const isBandTaken = decode.map(bandOf).some(({ lowHz, highHz }) => highHz - lowHz > WIDEST_NEIGHBOUR_HZ);
  return namesChannels || (calls && (archive === undefined ? decode.length === 0 : !isBandTaken));
}

function tellOfPause(problem: Problem | undefined): void {
  say(
    problem ? `Archiving is paused, and listening goes on. ${problem.message} ${problem.remedy}` : "Archiving again.",
  );
}

/** What a server does with nobody connected: it archives, decodes and publishes. */
export class Station {
  readonly #options: StationOptions;
  readonly #publish: Publish | undefined;
  readonly #selection: Selection | undefined;
  readonly #archive: Archive | undefined;
  #keeper: Keeper | undefined;
  #link: ReceiverLink | undefined;
  #watch: Watch | undefined;
  /** Where a scan is going, and where it may still be. It also stops between its hops, to check for aliases. */
  #hopsHz: number[] = [];

  static async open(options: StationOptions, publish: Publish | undefined): Promise<Station> {
    const selection = wantsCalls(options) ? await selectChannels([], options) : undefined;
    const { archive: folder, keep: keepSeconds, maxSize: maxBytes } = options;
    if (folder === undefined) return new Station(options, publish, selection, undefined);
    const archive = await Archive.open(folder, { keepSeconds, maxBytes, onPause: tellOfPause, onNotice: say });
    const { sizeBytes, limits } = archive.status;
    const stated = `--keep ${formatAge(limits.keepSeconds)}, --max-size ${formatSize(limits.maxBytes)}`;
    say(`Archiving into ${folder}, which holds ${formatSize(sizeBytes)}. The oldest is deleted first: ${stated}.`);
    return new Station(options, publish, selection, archive);
  }

  private constructor(
    options: StationOptions,
    publish: Publish | undefined,
    selection: Selection | undefined,
    archive: Archive | undefined,
  ) {
    this.#options = options;
    this.#publish = publish;
    this.#selection = selection;
    this.#archive = archive;
  }

  get webExtras(): WebExtras {
    const { decode = [], allowGuests = [] } = this.#options;
    const shared = decode.filter(({ descriptor, frequencyHz }) => frequencyHz === descriptor.frequencyHz);
    return {
      ...(this.#archive && { routes: [logRoute(this.#archive, allowGuests)], pageMarks: ["superhet-log"] }),
      metrics: () => this.#metrics(),
      decoderOptions: Object.fromEntries<DecoderOptions>(shared.map((each) => [each.descriptor.id, each.options])),
    };
  }

  /** Tunes the source, which must not be playing yet. `isPlaced` says that someone chose where it is tuned now. */
  async start(receiver: Receiver, source: Source, web: WebServer, isPlaced: boolean): Promise<void> {
    const { decode = [], squelch, split: partSeconds } = this.#options;
    const { simulated } = source.state;
    if (simulated && this.#options.input === undefined) await this.#refuseToMixInDemo();
    const { channels, nameOf } = this.#selection ?? {};
    const tuning = await tuneStation(source, channels, this.#options, isPlaced);
    const { scan } = tuning;
    const settings = channels && { channels, squelch, audioRateHz: AUDIO_RATE_HZ, partSeconds, scan };
    const codes = await Promise.all(decode.map(({ descriptor }) => descriptor.load()));
    const keeper = new Keeper({ archive: this.#archive, publish: this.#publish, nameOf, codes, simulated });
    const follow = this.#follower(tuning, settings, web);
    const observe = (event: ReceiverEvent): void => {
      keeper.observe(event);
      if (event.type === "state") follow(event.state);
      else if (event.type === "monitor.hop") this.#hopsHz = [...this.#hopsHz.slice(-1), event.centerHz];
      else if (event.type === "problem") say(`${event.problem.message} ${event.problem.remedy}`);
    };
    // Only a scan needs to move the hardware.
    const rights = { canControl: scan !== undefined, latencySeconds: latencySecondsFor(scan) };
    // A page that arrives finds the scan on another hop than it was told. A tap keeps the band from following that page.
    if (scan) receiver.tap(() => undefined);
    this.#keeper = keeper;
    this.#link = receiver.connect(observe, rights);
    if (settings) this.#link.send({ type: "monitor.start", settings });
    for (const [id, { descriptor, frequencyHz, options }] of decode.entries()) {
      this.#link.send({ type: "decoder.start", id, decoder: descriptor.id, frequencyHz, options });
    }
  }

  /** To be called once the source has ended, which ends the calls in progress. */
  async close(): Promise<void> {
    this.#link?.close();
    await this.#keeper?.finish();
    await this.#archive?.close();
  }

  /** Follows the source through retunes and absences, and tells the pages. */
  #follower(
    tuning: StationTuning,
    settings: MonitorSettings | undefined,
    web: WebServer,
  ): (state: ReceiverState) => void {
    let isStopped = false;
    return ({ phase, source }) => {
      const before = this.#watch;
      const watch = source && phase === "running" ? watchAt(tuning, source, this.#hopsHz) : (before ?? tuning.watch);
      this.#watch = watch;
      if (JSON.stringify(watch) !== JSON.stringify(before)) web.describeStation({ watch });
      if (watch.isAway !== (before?.isAway ?? false)) {
        const range = describeRanges([watch]);
        say(watch.isAway ? `Warning: tuned away from ${range}, which is being missed.` : `Tuned back to ${range}.`);
      }
      // Stopping ends the calls, which would otherwise stay open until the source came back. A scan must start afresh.
      const mustStop = phase === "waiting" || phase === "sweeping" || (watch.isAway && tuning.scan !== undefined);
      if (!settings || mustStop === isStopped) return;
      isStopped = mustStop;
      this.#link?.send(mustStop ? { type: "monitor.stop" } : { type: "monitor.start", settings });
    };
  }

  /** With its dongle missing, a station would fill its archive with simulated calls and delete real ones for them. */
  async #refuseToMixInDemo(): Promise<void> {
    const [newest] = (await this.#archive?.find({ limit: 1 })) ?? [];
    if (!newest || "simulated" in newest.record) return;
    throw new ReceiverError({
      code: "not-found",
      message: "There is no dongle, and this archive holds real signals, which the demo would be mixed with.",
      remedy: "Plug in the dongle, or give -i demo and another folder.",
    });
  }

  #metrics(): Metric[] {
    const heard = (kind: string): number => this.#keeper?.heardCounts.get(kind) ?? 0;
    const values = new Map(this.#options.decode?.map(({ descriptor: { id } }) => [id, heard(id)]));
    const ofStation = [
      { name: "messages_total", help: "Messages of each --decode.", value: { label: "decoder", values } },
      { name: "calls_total", help: "Transmissions heard.", value: heard(CALL_KIND) },
      { name: "tuned_away", help: "1 while the station's channels are missed.", value: this.#watch?.isAway ? 1 : 0 },
    ];
    if (!this.#archive) return ofStation;
    const { sizeBytes, entryCount, problem } = this.#archive.status;
    return [
      ...ofStation,
      { name: "archive_size_bytes", help: "The archive's database and audio.", value: sizeBytes },
      { name: "archive_entries", help: "Calls and messages in the archive.", value: entryCount },
      { name: "archive_paused", help: "1 while nothing can be kept, as on a full disk.", value: problem ? 1 : 0 },
    ];
  }
}
