import { type DecoderOptions, getDecoder, listDecoders } from "@superhet/decoders/registry";
import { failedClip } from "../../clips/clip-feed.js";
import type { Receiver } from "../../control/receiver.js";
import { ReceiverError } from "../../problem.js";
import type { AudioRequest, DecoderRequest, SpectrumRequest } from "../../protocol/commands.js";
import { emptySpectrum } from "../../protocol/empty-spectrum.js";
import type {
  Problem,
  ReceiverEvent,
  ReceiverState,
  SourceState,
  StationState,
  Status,
} from "../../protocol/events.js";
import type { ReceiverLink } from "../../protocol/link.js";
import { REMOTE_LIMITS } from "../limits.js";
import { recordOf } from "../wire/events.js";
import type { RemoteAudioRequest, RemoteCommand } from "../wire/messages.js";
import { Allowance } from "./allowance.js";
import { AudioEncoder, type CreateOpusEncoder } from "./audio-encoder.js";
import { CommandQueue } from "./command-queue.js";
import { Demands } from "./demands.js";
import type { Outbox } from "./outbox.js";
import { PacedQueue } from "./paced-queue.js";
import { SpectrumQueue } from "./spectrum-queue.js";
import type { Workload } from "./workload.js";

/** What the listeners of one server have in common. */
export interface Audience {
  readonly receiver: Pick<Receiver, "connect">;
  readonly createOpusEncoder: CreateOpusEncoder | undefined;
  readonly workload: Workload;
  /** Every listener is on the server's own computer. */
  readonly isLocal: boolean;
  /** The restricted decoders that guests may use too. */
  readonly guestDecoders?: readonly string[];
  readonly decoderOptions?: Readonly<Record<string, DecoderOptions>>;
  readonly listeners: Set<RemoteListener>;
  station: StationState;
}

const FEW_LISTENERS = 4;
/** Three packets of Opus. Each block wakes the server and becomes one message to each listener. */
const BLOCK_SECONDS = 0.06;

/** Everyone is told of each arrival and each retune, so only the newest state is sent when they come thick. */
const STATE_PACE = { perSecond: 5, burst: 5 };
/** What is worth nothing late. */
const PERISHABLE: ReadonlySet<ReceiverEvent["type"]> = new Set(["audio", "status", "sweep.hop", "rds.group"]);

const NO_PACKET_DECODER: Problem = {
  code: "no-packet-decoder",
  message: "The server is decoding packets for all the listeners that it can, so this channel only plays.",
  remedy: "To see packets, tune again later.",
};

/** Where a recording is kept is no business of a listener's. */
function withoutFolder(source: SourceState | undefined): SourceState | undefined {
  return source?.kind === "file" ? { ...source, label: source.label.replace(/^.*[/\\]/s, "") } : source;
}

/** Stands for one remote listener before the receiver: limits what it asks, and compresses what it is told. */
export class RemoteListener {
  readonly #audience: Audience;
  readonly #outbox: Outbox;
  readonly #link: ReceiverLink;
  readonly #demands: Demands;
  readonly #encoder: AudioEncoder;
  readonly #commands: CommandQueue;
  readonly #spectra: SpectrumQueue = new SpectrumQueue(
    (request) => this.#link.send(request),
    () => this.#audience.isLocal && this.#audience.listeners.size <= FEW_LISTENERS,
  );
  readonly #states: PacedQueue<ReceiverState> = new PacedQueue(
    new Allowance(STATE_PACE.perSecond, STATE_PACE.burst),
    (state) => this.#sendState(state),
  );
  readonly #isGuest: boolean;
  #audio: { request: RemoteAudioRequest; format?: AudioRequest } | undefined;
  #clipId: number | undefined;
  #knowsOfNoPacketDecoder = false;
  #state: ReceiverState | undefined;
  #lostBefore: number = Number.POSITIVE_INFINITY;

  constructor(audience: Audience, outbox: Outbox, canControl: boolean) {
    this.#audience = audience;
    this.#outbox = outbox;
    this.#isGuest = !canControl;
    this.#commands = new CommandQueue((command) => this.#link.send(command), this.#isGuest);
    this.#demands = new Demands(audience.workload, !canControl);
    this.#encoder = new AudioEncoder(audience.createOpusEncoder);
    audience.listeners.add(this);
    this.#link = audience.receiver.connect((event) => this.#relay(event), {
      canControl,
      latencySeconds: BLOCK_SECONDS,
    });
  }

  /** Throws if the command is past a limit. */
  obey(asked: RemoteCommand): void {
    try {
      this.#obey(this.#affordable(asked));
    } catch (error) {
      // A clip is always answered by a clip.
      if (asked.type !== "clip.start") throw error;
      this.#outbox.push(recordOf(failedClip(asked.id, error)));
    }
  }

  #obey(command: RemoteCommand): void {
    if (command.type === "spectrum.request") {
      if (this.#outbox.isLagging || !this.#spectra.offer(command)) this.#declineSpectrum(command);
      return;
    }
    this.#demands.admit(command);
    if (command.type === "clip.start") this.#clipId = command.id;
    if (command.type === "audio.start") this.#audio = { ...this.#audio, request: command };
    else this.#commands.push(command);
    if (command.type === "audio.stop") this.#audio = undefined;
    this.#fitAudio();
  }

  /** What the audience has in common has changed. */
  restate(): void {
    if (this.#state) this.#states.push("state", this.#state);
  }

  leave(): void {
    for (const queue of [this.#commands, this.#spectra, this.#states]) queue.clear();
    this.#demands.release();
    this.#audience.listeners.delete(this);
    this.#link.close();
  }

  #affordable(command: RemoteCommand): RemoteCommand {
    if (command.type === "decoder.start") {
      const request = {
        ...command,
        options: { ...this.#audience.decoderOptions?.[command.decoder], ...command.options },
      };
      return this.#isGuest ? this.#forGuest(request) : request;
    }
    if (command.type !== "channel.set" || this.#demands.affordsDecoders(command)) return command;
    if (!this.#knowsOfNoPacketDecoder) this.#relay({ type: "problem", problem: NO_PACKET_DECODER });
    this.#knowsOfNoPacketDecoder = true;
    const { settings } = command;
    return { ...command, settings: { ...settings, decoders: { ...settings.decoders, packetBaud: undefined } } };
  }

  get #refusedDecoders(): string[] {
    const allowed = this.#audience.guestDecoders ?? [];
    const refused = listDecoders().filter(({ id, restricted }) => this.#isGuest && restricted && !allowed.includes(id));
    return refused.map(({ id }) => id);
  }

  #forGuest(request: DecoderRequest): DecoderRequest {
    const { decoder, intervalSeconds = 0 } = request;
    if (this.#refusedDecoders.includes(decoder)) {
      throw new ReceiverError({
        code: "decoder-restricted",
        message: `This server does not decode ${decoder} for its guests. ${getDecoder(decoder).restricted}`,
        remedy: `Connect with the server's token, or ask its operator to start it with --allow-guests ${decoder}.`,
      });
    }
    return { ...request, intervalSeconds: Math.max(intervalSeconds, REMOTE_LIMITS.guestTargetIntervalSeconds) };
  }

  #fitAudio(): void {
    if (!this.#audio) return;
    const { request, format: before } = this.#audio;
    const format = this.#encoder.formatFor(request, this.#demands.channels);
    if (format.sampleRateHz === before?.sampleRateHz && format.channelCount === before.channelCount) return;
    this.#audio.format = format;
    this.#commands.push(format);
  }

  #declineSpectrum(request: SpectrumRequest): void {
    this.#outbox.push(recordOf({ type: "spectrum", spectrum: emptySpectrum(request) }));
  }

  #relay(event: ReceiverEvent): void {
    if (this.#outbox.isLagging && PERISHABLE.has(event.type)) return;
    if (event.type === "state") {
      this.#state = event.state;
      this.restate();
    } else if (event.type === "status")
      this.#outbox.push(recordOf({ ...event, status: this.#ofThisVisit(event.status) }));
    else if (event.type === "audio") for (const record of this.#encoder.encode(event)) this.#outbox.push(record);
    else if (event.type !== "transmission.audio") this.#outbox.push(recordOf(event));
    if (event.type === "clip" && event.isLast && event.id === this.#clipId) this.#demands.endClip();
    if (event.type !== "channel") return;
    // Rig control has changed the channel, perhaps to a mode that needs another codec.
    this.#demands.follow(event.channelId, event.settings);
    this.#fitAudio();
  }

  /** What a server lost months ago is no news to a listener. */
  #ofThisVisit(status: Status): Status {
    this.#lostBefore = Math.min(this.#lostBefore, status.lostSamples);
    return { ...status, lostSamples: status.lostSamples - this.#lostBefore };
  }

  #sendState(state: ReceiverState): number {
    // The receiver's own count includes links that are not people.
    const { listeners, station } = this.#audience;
    const own = {
      listenerCount: listeners.size,
      station,
      refusedDecoders: this.#refusedDecoders,
      source: withoutFolder(state.source),
    };
    this.#outbox.push(recordOf({ type: "state", state: { ...state, ...own } }));
    return 1;
  }
}
