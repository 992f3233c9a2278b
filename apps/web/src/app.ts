import { createContext } from "svelte";
import { Activity } from "./activity/activity.svelte.js";
import type { SoundCard } from "./audio/sound-card.js";
import { Speaker } from "./audio/speaker.svelte.js";
import { Bookmarks } from "./bookmarks/bookmarks.svelte.js";
import { Scanner } from "./bookmarks/scanner.svelte.js";
import { StationBookmarks } from "./bookmarks/station-bookmarks.js";
import { Decoders } from "./decoded/decoders.js";
import { StationLine } from "./decoded/station-line.svelte.js";
import { BandView } from "./display/band-view.svelte.js";
import { Layout, RADIO } from "./display/layout.svelte.js";
import { NoiseGauge } from "./display/noise-gauge.js";
import { Selection } from "./display/selection.svelte.js";
import { Crystal } from "./radio/crystal.js";
import type { Dongles } from "./radio/dongles.js";
import { Notices } from "./radio/notices.svelte.js";
import { Rewind } from "./radio/rewind.svelte.js";
import { Session } from "./radio/session.js";
import { Sources } from "./radio/sources.js";
import { Recorder } from "./recording/recorder.svelte.js";
import { savedSettings } from "./settings/saved-settings.svelte.js";
import type { Settings } from "./settings/settings.js";
import { reactive } from "./state/reactive.svelte.js";
import { Sweep } from "./sweep/sweep.svelte.js";
import { Tuner } from "./tuning/tuner.js";

/** All of the page's state. Its parts use effects, so it is made while the root component starts. */
export class App {
  readonly notices: Notices = new Notices();
  readonly settings: Settings = savedSettings(this.notices);
  readonly layout: Layout = new Layout(this.settings);
  readonly #session: Session = new Session();
  readonly #tuner: Tuner = new Tuner(this.#session, this.settings, this.notices);
  readonly session: Session = reactive(this.#session);
  readonly tuner: Tuner = reactive(this.#tuner);
  readonly rewind: Rewind = new Rewind(this.session, this.tuner, this.notices);
  readonly speaker: Speaker = new Speaker(this.session, this.settings);
  readonly recorder: Recorder = new Recorder(this.session, this.notices, this.speaker, this.tuner);
  readonly sources: Sources = reactive(
    new Sources({
      session: this.#session,
      tuner: this.#tuner,
      settings: this.settings,
      notices: this.notices,
      speaker: this.speaker,
      recorder: this.recorder,
    }),
  );
  readonly dongles: Dongles = reactive(this.sources.dongles);
  readonly soundCard: SoundCard = reactive(this.sources.soundCard);
  readonly selection: Selection = new Selection(this.session, this.settings, this.notices, this.tuner, this.rewind);
  readonly bandView: BandView = new BandView(this.session, this.settings, this.tuner, this.rewind, this.selection);
  readonly stationLine: StationLine = new StationLine(this.session, this.tuner);
  readonly decoders: Decoders = reactive(
    new Decoders(this.#session, this.#tuner, this.notices, () => this.show(RADIO)),
  );
  readonly crystal: Crystal = reactive(new Crystal(this.#session, this.settings, this.notices));
  readonly noise: NoiseGauge = reactive(new NoiseGauge(this.#session));
  readonly bookmarks: Bookmarks = new Bookmarks(
    this.session,
    this.notices,
    this.tuner,
    this.stationLine,
    reactive(new StationBookmarks(this.#session, this.notices, () => this.sources.token)),
  );
  readonly scanner: Scanner = new Scanner(this.session, this.notices, this.tuner, this.bookmarks);
  readonly activity: Activity = new Activity(this.session, this.tuner, this.rewind);
  readonly sweep: Sweep = new Sweep(this.session, this.notices, this.tuner, this.layout);

  constructor() {
    this.session.on("problem", ({ problem }) => this.notices.report(problem));
  }

  /** Turns to a view. Choosing a decoder also starts the radio, and at the present. */
  show(view: string): void {
    this.layout.view = view;
    const descriptor = this.decoders.offered.find(({ id }) => id === view);
    if (descriptor?.frequencyHz !== undefined) {
      this.scanner.stop();
      this.rewind.goLive();
    }
    this.decoders.show(view);
    if (descriptor && !this.session.isOn) void this.sources.start();
  }
}

export const [getApp, setApp] = createContext<App>();
