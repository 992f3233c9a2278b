import type { SpectrumRequest } from "../protocol/commands.js";
import type { Spectrum, Status } from "../protocol/events.js";
import type { Block } from "../sources/source.js";
import type { History } from "./history.js";
import type { Listener } from "./listener.js";
import { Playhead } from "./playhead.js";
import { SpectrumAnalyser } from "./spectrum-analyser.js";

/** A history being listened to: one playhead at the present for everyone, and one more for each who has rewound. */
export class LiveBand {
  readonly #history: History;
  readonly #present: Playhead;
  readonly #rewound: Map<Listener, Playhead> = new Map();
  readonly #analyser: SpectrumAnalyser;

  /** The history must hold its first mark. */
  constructor(history: History) {
    this.#history = history;
    this.#present = new Playhead(history, 0, 0);
    this.#analyser = new SpectrumAnalyser(history);
  }

  get lostSamples(): number {
    return this.#present.lostSamples;
  }

  /** Moves a listener to a moment of the history, to the present, or (with `undefined`) off this band. */
  place(listener: Listener, timeSeconds: number | "live" | undefined): void {
    const left = this.#rewound.get(listener);
    this.#rewound.delete(listener);
    const { end } = this.#history;
    const position = typeof timeSeconds === "number" ? this.#history.positionAt(timeSeconds) : end;
    if (position < end) this.#rewound.set(listener, new Playhead(this.#history, position, end - position));
    listener.attach(timeSeconds === undefined ? undefined : (this.#rewound.get(listener) ?? this.#present).band);
    left?.band.bank.dispose();
  }

  catchUp(onPresentBlock: (block: Block) => void): void {
    this.#present.catchUp(onPresentBlock);
    for (const playhead of this.#rewound.values()) playhead.catchUp();
  }

  spectrumFor(listener: Listener, request: SpectrumRequest): Spectrum {
    const playhead = (request.atPlayhead && this.#rewound.get(listener)) || this.#present;
    const { timeSeconds } = request;
    const history = this.#history;
    const position = timeSeconds === undefined ? playhead.position : history.positionAt(timeSeconds);
    const blocks = history.blocks(position - this.#analyser.lengthFor(request), position);
    return this.#analyser.measure(request, { position, timeSeconds: history.timeAt(position) }, blocks);
  }

  timesFor(listener: Listener): Pick<Status, "timeSeconds" | "oldestSeconds" | "playheadSeconds"> {
    const history = this.#history;
    const playhead = this.#rewound.get(listener);
    return {
      timeSeconds: history.timeAt(history.end),
      oldestSeconds: history.timeAt(history.safeOldest),
      playheadSeconds: playhead && history.timeAt(playhead.position),
    };
  }

  flush(): void {
    this.#present.band.bank.flush();
  }

  /** Every listener must have been taken off first. */
  dispose(): void {
    this.#present.band.bank.dispose();
    this.#analyser.dispose();
  }
}
