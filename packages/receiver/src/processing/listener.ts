import { AudioOutput } from "../audio/audio-output.js";
import { BandMonitor } from "../monitor/band-monitor.js";
import { ReceiverError, toProblem } from "../problem.js";
import type { ListenerCommand } from "../protocol/commands.js";
import type { ChannelStatus } from "../protocol/events.js";
import { LIMITS } from "../protocol/limits.js";
import type { EventHandler } from "../protocol/link.js";
import type { ChannelSettings } from "../protocol/settings.js";
import type { Block } from "../sources/source.js";
import type { Band, BandUser } from "./band.js";
import { ChannelStrip } from "./channel-strip.js";
import { HeardPackets } from "./heard-packets.js";

/** The commands that need no history. */
export type HearingCommand = Exclude<ListenerCommand, { type: "spectrum.request" | "rewind" }>;

/** What one listener hears: channels and their mix. The settings outlast the band that they are attached to. */
export class Listener implements BandUser {
  readonly emit: EventHandler;
  readonly #settings: Map<number, ChannelSettings> = new Map();
  readonly #strips: Map<number, ChannelStrip> = new Map();
  readonly #packets: HeardPackets = new HeardPackets();
  #band: Band | undefined;
  #audio: AudioOutput | undefined;
  #monitor: BandMonitor | undefined;

  constructor(emit: EventHandler) {
    this.emit = (event) => {
      if (event.type !== "packet" || this.#packets.add(event)) emit(event);
    };
  }

  get channelStatuses(): ChannelStatus[] {
    return Array.from(this.#strips.values(), (strip) => strip.status);
  }

  get underruns(): number {
    return this.#audio?.speaker?.underruns ?? 0;
  }

  handle(command: HearingCommand): void {
    switch (command.type) {
      case "channel.set":
        this.#setChannel(command.id, command.settings);
        break;
      case "channel.remove":
        this.#strips.get(command.id)?.stop();
        this.#strips.delete(command.id);
        this.#settings.delete(command.id);
        break;
      case "audio.start":
        this.#replaceAudio(new AudioOutput(command, this.emit));
        break;
      case "audio.stop":
        this.#replaceAudio(undefined);
        break;
      case "monitor.start":
        this.#monitor?.finish();
        this.#monitor = new BandMonitor(command.settings, this.emit);
        break;
      case "monitor.stop":
        this.#monitor?.finish();
        this.#monitor = undefined;
        break;
    }
  }

  /** Takes each block of the present, even while rewound. A monitor that fails must not unwind the shared band. */
  observe(block: Block): void {
    try {
      this.#monitor?.write(block);
    } catch (error) {
      this.#monitor?.abandon();
      this.#monitor = undefined;
      this.emit({ type: "problem", problem: toProblem(error) });
    }
  }

  attach(band: Band | undefined): void {
    for (const strip of this.#strips.values()) strip.stop();
    this.#strips.clear();
    this.#band?.users.delete(this);
    this.#band = band;
    band?.users.add(this);
    this.expectInterruption();
    this.retuned();
  }

  retuned(): void {
    for (const [id, settings] of this.#settings) this.#apply(id, settings);
  }

  advanced(seconds: number): void {
    this.#audio?.advance(seconds);
  }

  expectInterruption(): void {
    this.#audio?.speaker?.expectInterruption();
  }

  /** Delivers what is still held, after the band's bank has been flushed. */
  flush(): void {
    for (const strip of this.#strips.values()) strip.flush();
    this.#monitor?.finish();
    this.#audio?.flush();
    // The next source counts its time afresh.
    this.#packets.clear();
  }

  dispose(): void {
    this.attach(undefined);
    this.#monitor?.finish();
    this.#audio?.dispose();
  }

  #setChannel(id: number, settings: ChannelSettings): void {
    if (!this.#settings.has(id) && this.#settings.size >= LIMITS.channelsPerListener) {
      throw new ReceiverError({
        code: "too-many-channels",
        message: `A listener may have ${LIMITS.channelsPerListener} channels at most.`,
        remedy: "Remove a channel first.",
      });
    }
    this.#settings.set(id, settings);
    this.#apply(id, settings);
  }

  /** Settings that the band cannot serve concern this listener alone, so they must not unwind the shared band. */
  #apply(id: number, settings: ChannelSettings): void {
    if (!this.#band) return;
    const strip = this.#strips.get(id) ?? new ChannelStrip(id, settings, this.#band, this.#audio, this.emit);
    this.#strips.set(id, strip);
    try {
      strip.update(settings);
    } catch (error) {
      strip.stop();
      this.emit({ type: "problem", problem: toProblem(error) });
    }
  }

  #replaceAudio(audio: AudioOutput | undefined): void {
    this.#audio?.flush();
    this.#audio?.dispose();
    this.#audio = audio;
    this.attach(this.#band);
  }
}
