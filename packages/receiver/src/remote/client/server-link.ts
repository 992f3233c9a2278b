import { toProblem } from "../../problem.js";
import type { AudioRequest, Command, SpectrumRequest } from "../../protocol/commands.js";
import type { Problem, ReceiverEvent, ReceiverState } from "../../protocol/events.js";
import { LIMITS } from "../../protocol/limits.js";
import type { EventHandler, ReceiverLink } from "../../protocol/link.js";
import { WIRE_VERSION } from "../wire/contact.js";
import { eventOf, type SilentEvent } from "../wire/events.js";
import { checkMessage, type ListenerMessage } from "../wire/messages.js";
import { unpackRecords, type WireRecord } from "../wire/records.js";
import { AudioDecoder } from "./audio-decoder.js";
import { AudioPlayer } from "./audio-player.js";
import { AwaitedSpectra } from "./awaited-spectra.js";
import { Connection } from "./connection.js";
import { ReplayLog } from "./replay-log.js";

export interface ServerAddress {
  /** Of the WebSocket. */
  url: string;
  token?: string;
}

/** `connection` tells of a break and of its end, after which the link restores the listener's channels by itself. */
export type ServerEvent = ReceiverEvent | { type: "connection"; connected: boolean };

const NO_OPUS: Problem = {
  code: "no-opus",
  message: "The decoder for music did not load, so broadcasts come in a plainer form that takes more bandwidth.",
  remedy: "Reload the page.",
};

/** A change in any of these pauses the sound on purpose. */
function flowOf({ phase, source }: ReceiverState): string {
  return JSON.stringify([phase, source?.hardware?.settings, source?.playback]);
}

/** A listener's end of the wire, which behaves like a receiver close at hand. */
export class ServerLink implements ReceiverLink {
  readonly #connection: Connection;
  readonly #replayLog: ReplayLog = new ReplayLog();
  readonly #decoder: AudioDecoder = new AudioDecoder();
  readonly #emit: EventHandler<ServerEvent> = (event) => this.#onEvent?.(event);
  readonly #spectra: AwaitedSpectra = new AwaitedSpectra(this.#emit);
  #onEvent: EventHandler<ServerEvent> | undefined;
  #player: AudioPlayer | undefined;
  #isConnected: boolean | undefined;
  #canDecodeOpus = true;
  #flow = "";

  constructor({ url, token }: ServerAddress, onEvent: EventHandler<ServerEvent>) {
    this.#onEvent = onEvent;
    this.#connection = new Connection(url, {
      onOpen: () => {
        this.#connection.send({ type: "hello", version: WIRE_VERSION, token });
        for (const message of this.#replayLog.takeBacklog()) this.#connection.send(message);
      },
      onMessage: (buffer) => {
        for (const record of unpackRecords(buffer)) this.#receive(record);
      },
      onBreak: () => {
        this.#replayLog.forgetPassing();
        this.#spectra.declineAll();
        this.#setConnected(false);
      },
    });
  }

  send(command: Command): void {
    if (!this.#onEvent) return;
    try {
      if (command.type === "spectrum.request") this.#askForSpectrum(command);
      else if (command.type === "audio.start") this.#startAudio(command);
      else this.#post(checkMessage(command));
      if (command.type === "audio.stop") this.#replacePlayer(undefined);
      if (command.type === "rewind" || command.type === "playback.set" || command.type === "hardware.set") {
        this.#player?.speaker?.expectInterruption();
      }
    } catch (error) {
      if (command.type === "spectrum.request") this.#spectra.decline(command);
      queueMicrotask(() => this.#emit({ type: "problem", problem: toProblem(error) }));
    }
  }

  close(): void {
    this.#onEvent = undefined;
    this.#connection.close();
    this.#replacePlayer(undefined);
  }

  #post(message: ListenerMessage): void {
    this.#replayLog.note(message, this.#connection.send(message));
  }

  #askForSpectrum(request: SpectrumRequest): void {
    const message = checkMessage({ ...request, binCount: Math.min(request.binCount, LIMITS.spectrumBins) });
    if (!this.#spectra.isFull && this.#connection.send(message)) this.#spectra.expect(request);
    else this.#spectra.decline(request);
  }

  #startAudio(request: AudioRequest): void {
    const player = new AudioPlayer(request, this.#emit);
    const ask = (): void =>
      this.#post({ type: "audio.start", channelCount: request.channelCount, opus: this.#canDecodeOpus });
    this.#replacePlayer(player);
    ask();
    if (!this.#canDecodeOpus) return;
    this.#decoder.loadOpus().catch(() => {
      if (this.#player !== player) return;
      this.#canDecodeOpus = false;
      ask();
      this.#emit({ type: "problem", problem: NO_OPUS });
    });
  }

  #replacePlayer(player: AudioPlayer | undefined): void {
    this.#player?.dispose();
    this.#player = player;
  }

  #receive(record: WireRecord): void {
    switch (record.kind) {
      case "ping":
        this.#connection.send({ type: "pong" });
        break;
      case "silence":
      case "adpcm":
      case "opus": {
        const sound = this.#decoder.decode(record);
        if (sound) this.#player?.play(sound);
        break;
      }
      default:
        this.#deliver(eventOf(record));
    }
  }

  #deliver(event: SilentEvent): void {
    if (event.type === "status") event.status.underruns = this.#player?.speaker?.underruns ?? 0;
    else if (event.type === "spectrum") this.#spectra.noteAnswer(event.spectrum.id);
    else if (event.type === "channel") {
      this.#replayLog.note({ type: "channel.set", id: event.channelId, settings: event.settings }, true);
    } else if (event.type === "state") {
      const flow = flowOf(event.state);
      if (flow !== this.#flow || !this.#isConnected) this.#player?.speaker?.expectInterruption();
      this.#flow = flow;
      this.#setConnected(true);
    }
    this.#emit(event);
  }

  #setConnected(connected: boolean): void {
    if (connected === this.#isConnected) return;
    this.#isConnected = connected;
    this.#emit({ type: "connection", connected });
  }
}
