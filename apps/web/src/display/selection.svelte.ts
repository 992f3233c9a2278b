import { type FrequencyRange, wholeBand } from "@superhet/receiver";
import { clamp, contains, middleOf } from "../math/range.js";
import type { Notices } from "../radio/notices.svelte.js";
import type { Rewind, Stretch } from "../radio/rewind.svelte.js";
import type { Session } from "../radio/session.js";
import { download } from "../recording/files.js";
import type { Settings } from "../settings/settings.js";
import { passbandAt, toChannelSettings } from "../tuning/channels.js";
import type { Tuner } from "../tuning/tuner.js";

export interface Box extends FrequencyRange, Stretch {}

/** A point of the waterfall. */
export interface Corner {
  frequencyHz: number;
  timeSeconds: number;
}

/** What the key selects. */
const RECENT_SECONDS = 5;
const LEAST_WIDTH_HZ = 100;

/** The box on the waterfall, and what can be done with it. */
export class Selection {
  isBeingDrawn: boolean = $state(false);
  /** From 0 to 1, while the box is being saved. */
  savedShare: number | undefined = $state();
  #drawn: Box | undefined = $state.raw();
  readonly #session: Session;
  readonly #settings: Settings;
  readonly #notices: Notices;
  readonly #tuner: Tuner;
  readonly #rewind: Rewind;

  constructor(session: Session, settings: Settings, notices: Notices, tuner: Tuner, rewind: Rewind) {
    this.#session = session;
    this.#settings = settings;
    this.#notices = notices;
    this.#tuner = tuner;
    this.#rewind = rewind;
    session.on("opened", () => this.clear());
  }

  /** What is left of the box, as the history moves on. */
  get box(): Box | undefined {
    const drawn = this.#drawn;
    if (!drawn || !this.#session.isRunning) return undefined;
    const held = this.#rewind.heldOf(drawn);
    return held && { ...drawn, ...held };
  }

  draw(first: Corner, second: Corner): void {
    const { source } = this.#session;
    if (!source) return;
    this.#rewind.endLoop();
    const band = wholeBand(source);
    const [lowHz, highHz] = [Math.min, Math.max].map((pick) =>
      Math.round(clamp(pick(first.frequencyHz, second.frequencyHz), band.lowHz, band.highHz)),
    );
    const [fromSeconds, toSeconds] = [Math.min, Math.max].map((pick) => pick(first.timeSeconds, second.timeSeconds));
    this.#drawn = { lowHz, highHz: Math.max(highHz, lowHz + LEAST_WIDTH_HZ), fromSeconds, toSeconds };
    this.isBeingDrawn = true;
  }

  /** Tunes into the box, as a click would, unless the channel is there already. */
  finishDrawing(): void {
    this.isBeingDrawn = false;
    const { box } = this;
    const tuner = this.#tuner;
    if (!box) {
      if (this.#drawn) this.#notices.tell("Drag up or down too, over the time that you want. The spectrum above pans.");
      this.clear();
    } else if (!contains(box, middleOf(passbandAt(tuner.active)))) {
      // In sideband, the dial is at the edge of what is heard.
      const sideHz = middleOf(passbandAt(tuner.active)) - tuner.active.frequencyHz;
      const snappedHz = tuner.snapped(middleOf(box) - sideHz);
      tuner.tune(contains(box, snappedHz + sideHz) ? snappedHz : Math.round(middleOf(box) - sideHz));
    }
  }

  /** For the keyboard: what the active channel has just played. */
  selectRecent(): void {
    const { lowHz, highHz } = passbandAt(this.#tuner.active);
    const timeSeconds = this.#rewind.positionSeconds;
    this.draw({ frequencyHz: lowHz, timeSeconds: timeSeconds - RECENT_SECONDS }, { frequencyHz: highHz, timeSeconds });
    this.isBeingDrawn = false;
  }

  clear(): void {
    this.#drawn = undefined;
    this.isBeingDrawn = false;
    this.#rewind.endLoop();
  }

  toggleLoop(): void {
    if (this.#rewind.isLooping) this.#rewind.endLoop();
    else if (this.box) this.#rewind.loop(this.box);
  }

  async save(kind: "audio" | "iq"): Promise<void> {
    const { box } = this;
    if (!box || this.savedShare !== undefined) return;
    const { lowHz, highHz, ...stretch } = box;
    // All of what was selected is wanted, whatever keeps the channel quiet now.
    const open = { squelch: "off", toneSquelch: undefined, volume: 1, pan: 0, decoders: undefined } as const;
    const channel = { ...toChannelSettings(this.#tuner.active, this.#settings.region), ...open };
    this.savedShare = 0;
    try {
      const { fetchClip } = await import("../recording/clips.js");
      const wish = { ...stretch, of: kind === "audio" ? channel : { lowHz, highHz } };
      const { file, problem } = await fetchClip(this.#session, wish, (share) => (this.savedShare = share));
      if (problem) this.#notices.report(problem);
      if (!file) return;
      download(file);
      this.#notices.tell(`Saved ${problem ? "the first part " : ""}as ${file.name}.`);
    } catch (error) {
      this.#notices.reportError(error);
    } finally {
      this.savedShare = undefined;
    }
  }
}
