import { centerFor, type FrequencyRange, type Spectrum, usableBand, wholeBand } from "@superhet/receiver";
import { SampleRate } from "@superhet/rtlsdr-driver";
import { untrack } from "svelte";
import { around, clamp, contains, isSameRange, keptInside, middleOf, shifted, spanOf, zoomed } from "../math/range.js";
import type { Rewind } from "../radio/rewind.svelte.js";
import type { Session } from "../radio/session.js";
import type { Settings } from "../settings/settings.js";
import { bandwidthOf, bandwidthWithEdgeAt, passbandAt } from "../tuning/channels.js";
import type { Tuner } from "../tuning/tuner.js";
import type { GestureTarget, Passband } from "./gestures.js";
import { AutoScale, INITIAL_SCALE, type LevelScale } from "./level-scale.js";
import { devicePixels } from "./painters/painter.js";
import { PastRedrawer } from "./past-redrawer.js";
import type { Corner, Selection } from "./selection.svelte.js";
import { SpectrumPoller } from "./spectrum-poller.js";
import { Trace } from "./trace.js";
import { WaterfallRows } from "./waterfall-rows.js";

const LOCAL_PACE = {
  perSecond: 30,
  maxBins: Number.POSITIVE_INFINITY,
  past: { parallel: 4, leastSeconds: 0, mostSeconds: 0 },
};
/** At a byte a bin, this is about 80 kbit/s. The past shares that budget, so it may be redrawn more coarsely. */
const REMOTE_PACE = { perSecond: 10, maxBins: 1024, past: { parallel: 1, leastSeconds: 0.1, mostSeconds: 0.3 } };
/** The sound comes first: the past waits while the receiver takes more of a core than this. */
const BUSY_SHARE = 0.8;
/** A pan past the edge by less than this share of the view is taken for a slip of the hand. */
const RETUNE_SHARE = 0.03;

/** The part of the band that is on the screen, what it holds, and what pointing at it does. */
export class BandView implements GestureTarget {
  readonly trace: Trace = new Trace();
  readonly rows: WaterfallRows = new WaterfallRows();
  /** Goes up whenever `trace` or `rows` change. */
  revision: number = 0;
  widthPx: number = $state(1000);
  view: FrequencyRange = $state.raw(around(0, Number.MAX_SAFE_INTEGER));
  #fittedScale: LevelScale = $state.raw(INITIAL_SCALE);
  #band: FrequencyRange = $state.raw(this.view);
  readonly #autoScale: AutoScale = new AutoScale();
  readonly #poller: SpectrumPoller;
  readonly #redrawer: PastRedrawer;
  readonly #session: Session;
  readonly #display: Settings["display"];
  readonly #tuner: Tuner;
  readonly #rewind: Rewind;
  readonly #selection: Selection;
  #boxAnchor: Corner | undefined;

  constructor(session: Session, settings: Settings, tuner: Tuner, rewind: Rewind, selection: Selection) {
    this.#session = session;
    this.#display = settings.display;
    this.#tuner = tuner;
    this.#rewind = rewind;
    this.#selection = selection;
    this.#poller = new SpectrumPoller(session.send);
    this.#redrawer = new PastRedrawer(this.rows, session.send);
    session.on("spectrum", ({ spectrum }) => this.#add(spectrum));
    session.on("opened", () => {
      this.trace.clear();
      this.rows.clear();
      this.revision++;
    });
    $effect.pre(() => {
      const band = session.source ? wholeBand(session.source) : this.#likelyBand();
      untrack(() => this.#setBand(band));
    });
    $effect.pre(() => {
      const { frequencyHz } = tuner.active;
      untrack(() => this.#reveal(frequencyHz));
    });
  }

  get scale(): LevelScale {
    const { autoScale, lowDbfs, highDbfs } = this.#display;
    return autoScale ? this.#fittedScale : { lowDbfs, highDbfs: Math.max(highDbfs, lowDbfs + 10) };
  }

  get magnification(): number {
    return spanOf(this.#band) / spanOf(this.view);
  }

  get passbands(): Passband[] {
    const { active, channels } = this.#tuner;
    return [active, ...channels.filter((channel) => channel !== active)].map((channel) => ({
      id: channel.id,
      frequencyHz: channel.frequencyHz,
      ...passbandAt(channel),
    }));
  }

  poll(nowMs: number): void {
    if (!this.#session.isRunning) return;
    const { perSecond, maxBins, past } = this.#session.isLocal ? LOCAL_PACE : REMOTE_PACE;
    const wish = { ...this.view, binCount: Math.min(devicePixels(this.widthPx), maxBins) };
    const { status, source } = this.#session;
    const isSeekable = source?.playback?.durationSeconds !== undefined;
    // After a seek, a paused recording has yet to deliver what is there.
    const paused = isSeekable && source?.playback?.paused && { timeSeconds: status?.timeSeconds };
    this.#poller.poll(nowMs, perSecond, { ...wish, ...paused });
    if (!status) return;
    const parallel = status.loadShare < BUSY_SHARE ? past.parallel : 0;
    this.#redrawer.poll(nowMs, { ...wish, ...past, parallel, oldestSeconds: isSeekable ? 0 : status.oldestSeconds });
  }

  /** The moment that a click at this depth of the waterfall goes to, unless that is the present. */
  pastAt(depth: number | undefined): number | undefined {
    const timeSeconds = depth === undefined ? undefined : this.rows.timeAt(depth);
    if (timeSeconds === undefined || !this.#session.isRunning) return undefined;
    const reachableSeconds = Math.max(timeSeconds, this.#rewind.earliestSeconds);
    return this.#rewind.isPast(reachableSeconds) ? reachableSeconds : undefined;
  }

  select(channelId: number): void {
    this.#tuner.select(channelId);
  }

  pick(frequencyHz: number, depth: number | undefined): void {
    const timeSeconds = this.pastAt(depth);
    this.#tuner.tuneNear(frequencyHz);
    if (timeSeconds === undefined) this.#rewind.goLive();
    else this.#rewind.goTo(timeSeconds);
  }

  /** A drag stops short of where the hardware would retune, which would pull the band from under the pointer. */
  moveChannel(frequencyHz: number): void {
    const { source, canRetune } = this.#session;
    const { lowHz, highHz } = source && canRetune ? usableBand(source) : this.#band;
    const marginHz = (bandwidthOf(this.#tuner.active) + this.#tuner.grid.stepHz) / 2;
    const visibleHz = clamp(frequencyHz, this.view.lowHz, this.view.highHz);
    this.#tuner.tuneNear(clamp(visibleHz, lowHz + marginHz, highHz - marginHz));
  }

  moveEdge(frequencyHz: number): void {
    this.#tuner.update({ bandwidthHz: bandwidthWithEdgeAt(this.#tuner.active, frequencyHz) });
  }

  /** The view may leave the band while it is held, if the hardware can follow when it is let go. */
  pan(byHz: number): void {
    const view = shifted(this.view, byHz);
    this.view = this.#session.canRetune ? view : keptInside(view, this.#band);
  }

  finishPan(): void {
    const inside = keptInside(this.view, this.#band);
    const overshootHz = middleOf(this.view) - middleOf(inside);
    this.view = inside;
    if (Math.abs(overshootHz) < RETUNE_SHARE * spanOf(inside)) return;
    this.#session.setHardware({ centerHz: Math.round((middleOf(this.#band) + overshootHz) / 1000) * 1000 });
  }

  startBox(frequencyHz: number, depth: number): void {
    this.#boxAnchor = this.#cornerAt(frequencyHz, depth);
  }

  stretchBox(frequencyHz: number, depth: number): void {
    const corner = this.#cornerAt(frequencyHz, depth);
    if (this.#boxAnchor && corner) this.#selection.draw(this.#boxAnchor, corner);
  }

  finishBox(): void {
    this.#selection.finishDrawing();
  }

  scroll(byPx: number): void {
    this.view = keptInside(shifted(this.view, (byPx / this.widthPx) * spanOf(this.view)), this.#band);
  }

  zoom(factor: number, anchorHz: number): void {
    this.view = zoomed(this.view, factor, anchorHz, this.#band);
  }

  zoomOnChannel(factor: number): void {
    const spanHz = spanOf(zoomed(this.view, factor, middleOf(this.view), this.#band));
    this.view = keptInside(around(this.#tuner.active.frequencyHz, spanHz), this.#band);
  }

  showAll(): void {
    this.view = this.#band;
  }

  #cornerAt(frequencyHz: number, depth: number): Corner | undefined {
    const timeSeconds = this.rows.timeAt(depth) ?? this.rows.timeAt(this.rows.filledDepth);
    return timeSeconds === undefined ? undefined : { frequencyHz, timeSeconds };
  }

  /** Gives the axis something true to show while the radio is off. */
  #likelyBand(): FrequencyRange {
    const { active } = this.#tuner;
    const band = untrack(() => this.#band);
    const isPlaced = spanOf(band) < Number.MAX_SAFE_INTEGER && contains(band, active.frequencyHz);
    return isPlaced ? band : around(centerFor(active, SampleRate.Ksps2400), SampleRate.Ksps2400);
  }

  #setBand(band: FrequencyRange): void {
    const before = this.#band;
    if (isSameRange(band, before)) return;
    this.#band = band;
    const wasWhole = spanOf(this.view) >= spanOf(before);
    this.view = wasWhole ? band : keptInside(shifted(this.view, middleOf(band) - middleOf(before)), band);
    if (!contains(before, this.#tuner.active.frequencyHz)) this.#reveal(this.#tuner.active.frequencyHz);
  }

  #reveal(frequencyHz: number): void {
    if (contains(this.view, frequencyHz) || !contains(this.#band, frequencyHz)) return;
    this.view = keptInside(around(frequencyHz, spanOf(this.view)), this.#band);
  }

  #add(spectrum: Spectrum): void {
    // Redrawn rows are painted with the next live one.
    this.#redrawer.accept(spectrum, performance.now());
    if (!this.#poller.accept(spectrum)) return;
    const { averagingSeconds, peakHold, waterfallSeconds } = this.#display;
    this.trace.add(spectrum, averagingSeconds, peakHold);
    // A short recording fills the waterfall.
    this.rows.add(
      spectrum,
      Math.min(waterfallSeconds, this.#session.source?.playback?.durationSeconds || waterfallSeconds),
    );
    this.#fittedScale = this.#autoScale.update(this.trace.levelsDbfs, performance.now() / 1000);
    this.revision++;
  }
}
