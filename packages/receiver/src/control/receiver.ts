import { calibrationTakeover } from "../calibration/takeover.js";
import { ClipFeed } from "../clips/clip-feed.js";
import { type DecoderJob, jobOf } from "../decoding/job.js";
import { HopSteering } from "../monitor/scanning/steering.js";
import { ReceiverError, toProblem } from "../problem.js";
import type { History } from "../processing/history.js";
import type { StartProcessor } from "../processing/messages.js";
import type { Command, ControlCommand, SpectrumRequest } from "../protocol/commands.js";
import { emptySpectrum } from "../protocol/empty-spectrum.js";
import type { Problem, ReceiverEvent, ReceiverState, SourceState } from "../protocol/events.js";
import { LIMITS, LONGEST_FFT_SECONDS } from "../protocol/limits.js";
import type { EventHandler, ReceiverLink } from "../protocol/link.js";
import type { ChannelSettings, HardwareSettings } from "../protocol/settings.js";
import type { Block, Source, SourcePast } from "../sources/source.js";
import { Dials, type Tunable } from "./dials.js";
import { HardwareLoan } from "./hardware-loan.js";
import { HardwareQueue } from "./hardware-queue.js";
import { Player, type PlayOptions, type Takeover } from "./player.js";
import { ProcessorClient } from "./processor-client.js";
import { sweepTakeover } from "./sweep-takeover.js";

export interface ReceiverOptions {
  /** How much of the past can be rewound to; 30 by default. */
  historySeconds?: number;
}

export interface ConnectOptions {
  /** Whether the listener may change what all listeners share; true by default. */
  canControl?: boolean;
  /**
   * How long samples may wait before they are processed for this listener: up to 0.5, and 0.016 by default. The most
   * hurried listener sets the length of the source's blocks, and each block wakes the process.
   */
  latencySeconds?: number;
}

interface Client {
  id: number;
  canControl: boolean;
  latencySeconds: number;
  /** By the id of the decoder that each is for. */
  loans: Map<number, HardwareLoan>;
  /** While it has a monitor, if it is a controller. */
  steering?: HopSteering;
  clips: ClipFeed;
  emit: EventHandler;
}

/** A recording is rewound by seeking, so its ring only has to cover a slow moment of the worker. */
const RECORDING_HISTORY_SECONDS = 2;

const LATENCY_SECONDS = { least: 0.004, usual: 0.016, forTaps: 0.05, most: 0.5 };

const CONTROL_COMMANDS: Record<ControlCommand["type"], true> = {
  "hardware.set": true,
  "history.resize": true,
  "playback.set": true,
  "sweep.start": true,
  "sweep.stop": true,
  calibrate: true,
};

function isControl(command: Command): command is ControlCommand {
  return command.type in CONTROL_COMMANDS;
}

/** A request is answered even when the file cannot be read. */
async function answerFromPast(
  emit: EventHandler,
  past: Promise<SourcePast>,
  timeSeconds: number,
  request: SpectrumRequest,
): Promise<void> {
  let spectrum = emptySpectrum(request);
  try {
    spectrum = await (await past).spectrumAt(timeSeconds, request);
  } finally {
    emit({ type: "spectrum", spectrum });
  }
}

/** Plays one source at a time to any number of listeners. */
export class Receiver {
  readonly #processor: ProcessorClient;
  readonly #clients: Map<number, Client> = new Map();
  readonly #dials: Dials<Client> = new Dials();
  readonly #taps: Set<(block: Block) => void> = new Set();
  readonly #hardware: HardwareQueue = new HardwareQueue((change) => this.#configure(change));
  #player: Player | undefined;
  #ended: Promise<unknown> = Promise.resolve();
  #sweeper: Client | undefined;
  #problem: Problem | undefined;
  #historySeconds: number;
  #nextClientId = 0;

  /** @internal */
  constructor(startProcessor: StartProcessor, { historySeconds = 30 }: ReceiverOptions = {}) {
    this.#historySeconds = historySeconds;
    this.#processor = new ProcessorClient(startProcessor, {
      onEvent: (id, event) => this.#deliver(this.#clients.get(id), event),
      onCrash: () => this.#player?.stop(),
    });
  }

  /** What is playing, or being waited for. */
  get source(): SourceState | undefined {
    return this.#player?.source?.state;
  }

  /** @internal */
  get history(): History | undefined {
    return this.#processor.history;
  }

  /** Adds a listener, whose first event is the present `state`. */
  connect(onEvent: EventHandler, options: ConnectOptions = {}): ReceiverLink {
    const { canControl = true, latencySeconds = LATENCY_SECONDS.usual } = options;
    const client: Client = {
      id: this.#nextClientId++,
      canControl,
      latencySeconds,
      loans: new Map(),
      clips: new ClipFeed(onEvent),
      emit: onEvent,
    };
    this.#clients.set(client.id, client);
    this.#processor.post({ type: "join", listenerId: client.id });
    queueMicrotask(() => this.#announce());
    return {
      send: (command: Command): void => this.#submit(client, command),
      close: (): void => {
        if (!this.#clients.delete(client.id)) return;
        this.#processor.post({ type: "leave", listenerId: client.id });
        this.#dials.forget(client);
        void client.clips.close();
        if (this.#sweeper === client) this.#stopSweep();
        this.#announce();
      },
    };
  }

  /** The channel that a controller who is listening set last. It is what rig control software sees as the radio. */
  get dial(): ChannelSettings | undefined {
    return this.#dials.main?.settings;
  }

  /** Changes the `dial`, if there is one, as though its listener had, and tells that listener. */
  turnDial(change: Partial<ChannelSettings>): void {
    const { main } = this.#dials;
    if (!main) return;
    const { listener: client, id } = main;
    const settings = { ...main.settings, ...change };
    this.#submit(client, { type: "channel.set", id, settings });
    client.emit({ type: "channel", channelId: id, settings });
  }

  /** Shows every block of raw samples to `onBlock`, which must be quick. Returns the way to stop that. */
  tap(onBlock: (block: Block) => void): () => void {
    this.#taps.add(onBlock);
    return () => void this.#taps.delete(onBlock);
  }

  /**
   * Stops the present source, then opens and plays another. Resolves when that has ended or was stopped, and all its
   * events have been delivered.
   */
  play(open: () => Promise<Source>, options: PlayOptions = {}): Promise<void> {
    this.#player?.stop();
    const player = new Player(
      {
        onBlock: (block) => this.#write(block),
        blockSeconds: () => this.#blockSeconds,
        onChange: () => this.#announce(),
      },
      options,
    );
    this.#player = player;
    this.#sweeper = undefined;
    const playing = this.#ended.then(() => this.#run(player, open));
    this.#ended = Promise.allSettled([playing]);
    return playing;
  }

  async stop(): Promise<void> {
    this.#player?.stop();
    await this.#ended;
  }

  /** Stops the source and the worker. */
  async close(): Promise<void> {
    await this.stop();
    this.#clients.clear();
    await this.#processor.stop();
  }

  async #run(player: Player, open: () => Promise<Source>): Promise<void> {
    this.#problem = undefined;
    try {
      await player.run(open).finally(() => this.#processor.finish());
    } catch (error) {
      this.#problem = toProblem(error);
      throw error;
    } finally {
      if (this.#player === player) {
        this.#player = undefined;
        this.#announce();
      }
    }
  }

  get #blockSeconds(): number {
    let seconds = this.#taps.size > 0 ? LATENCY_SECONDS.forTaps : LATENCY_SECONDS.most;
    for (const { latencySeconds } of this.#clients.values()) seconds = Math.min(seconds, latencySeconds);
    return Math.max(LATENCY_SECONDS.least, seconds);
  }

  #write(block: Block): void {
    const seekable = this.#player?.source?.state.playback?.durationSeconds !== undefined;
    this.#processor.write(block, seekable ? RECORDING_HISTORY_SECONDS : this.#historySeconds);
    for (const tap of this.#taps) tap(block);
    for (const { steering } of this.#clients.values()) steering?.advance();
  }

  /** A listener is told of a hop first, so that one who makes it is not answered with a second retune. */
  #deliver(client: Client | undefined, event: ReceiverEvent): void {
    client?.emit(event);
    if (event.type !== "monitor.hop") return;
    client?.steering?.hopTo(event.centerHz, (error) => client.emit({ type: "problem", problem: toProblem(error) }));
  }

  #submit(client: Client, command: Command): void {
    if (!this.#clients.has(client.id)) return;
    this.#obey(client, command).catch((error: unknown) => client.emit({ type: "problem", problem: toProblem(error) }));
  }

  async #obey(client: Client, command: Command): Promise<void> {
    if (isControl(command)) return this.#control(client, command);
    if (command.type === "clip.next") return client.clips.next(command.id);
    const source = this.#runningSource;
    if (command.type === "clip.start")
      return client.clips.start(command, async () => source?.openPast?.() ?? this.history);
    if (command.type === "spectrum.request" && command.timeSeconds !== undefined && source?.openPast) {
      // The history is much quicker to read than a browser's file.
      const isHeld = this.history?.holds(command.timeSeconds, LONGEST_FFT_SECONDS);
      if (!isHeld) return answerFromPast(client.emit, source.openPast(), command.timeSeconds, command);
    }
    if (command.type === "monitor.stop") client.steering = undefined;
    else if (command.type === "monitor.start" && client.canControl) {
      const tune = (centerHz: number): Promise<void> => this.#hardware.push({ centerHz });
      client.steering = new HopSteering({ centerHz: () => this.#tunable?.centerHz, tune });
    }
    const job = command.type === "decoder.start" ? jobOf(command) : undefined;
    this.#processor.post({ type: "command", listenerId: client.id, command });
    if (command.type === "spectrum.request") return;
    if (command.type === "decoder.start" || command.type === "decoder.stop") return this.#suit(client, command.id, job);
    const centerHz = this.#dials.follow(client, command, this.#tunable);
    if (centerHz !== undefined) await this.#hardware.push({ centerHz });
  }

  /** Sets the hardware for a controller's decoder at a fixed frequency, or back when there is no such job. */
  async #suit({ canControl, loans }: Client, id: number, job: DecoderJob | undefined): Promise<void> {
    const repayment = loans.get(id)?.repayment;
    loans.delete(id);
    const tunable = this.#tunable;
    if (!canControl || !tunable) return;
    const loan =
      job?.frequencyHz === undefined ? undefined : new HardwareLoan(job, job.frequencyHz, { ...tunable, ...repayment });
    if (loan) loans.set(id, loan);
    await Promise.all([repayment, loan?.change].map((change) => change && this.#hardware.push(change)));
  }

  async #control(client: Client, command: ControlCommand): Promise<void> {
    if (!client.canControl) {
      throw new ReceiverError({
        code: "not-controller",
        message: "Only a controller may change what all listeners share.",
        remedy: "Connect with the server's token, or stay within the present band.",
      });
    }
    this.#processor.post({ type: "interrupt" });
    switch (command.type) {
      case "hardware.set":
        for (const loan of client.loans.values()) loan.waive(command.settings);
        return this.#hardware.push(command.settings);
      case "history.resize":
        this.#historySeconds = Math.max(1, Math.min(LIMITS.historySeconds, command.seconds));
        break;
      case "playback.set":
        this.#player?.source?.setPlayback?.(command);
        break;
      case "sweep.start":
        this.#lendSource(client, sweepTakeover(command.settings, this.source, client.emit));
        break;
      case "calibrate":
        this.#lendSource(client, calibrationTakeover(command.frequencyHz, this.source, client.emit));
        break;
      case "sweep.stop":
        this.#stopSweep();
        break;
    }
    this.#announce();
  }

  #lendSource(client: Client, takeover: Takeover): void {
    this.#sweeper = client;
    this.#player?.takeOver(takeover);
  }

  #stopSweep(): void {
    if (this.#sweeper) this.#player?.takeOver(undefined);
    this.#sweeper = undefined;
  }

  get #runningSource(): Source | undefined {
    return this.#player?.phase === "running" ? this.#player.source : undefined;
  }

  get #tunable(): Tunable | undefined {
    const hardware = this.#runningSource?.state.hardware;
    if (!hardware) return undefined;
    return { ...hardware.settings, ...this.#hardware.pending, ranges: hardware.ranges, isTapped: this.#taps.size > 0 };
  }

  async #configure(change: Partial<HardwareSettings>): Promise<void> {
    const source = this.#runningSource;
    if (!source?.configure) {
      throw new ReceiverError({
        code: "not-tunable",
        message: "There is no running hardware to set.",
        remedy: "A recording has a fixed band. With a dongle, stop any sweep and check that it is plugged in.",
      });
    }
    await source.configure(change).finally(() => this.#announce());
  }

  #announce(): void {
    const player = this.#player;
    const shared: Omit<ReceiverState, "canControl"> = {
      phase: player?.phase ?? "idle",
      source: player?.source?.state,
      problem: player ? player.problem : this.#problem,
      historySeconds: this.#historySeconds,
      listenerCount: this.#clients.size,
    };
    for (const { emit, canControl } of this.#clients.values())
      emit({ type: "state", state: { ...shared, canControl } });
  }
}
