import type { Command, SpectrumRequest } from "../../protocol/commands.js";
import type { ChannelSettings } from "../../protocol/settings.js";
import { topicOf } from "../wire/messages.js";
import { Allowance } from "./allowance.js";
import { PacedQueue } from "./paced-queue.js";

export type Change = Exclude<Command, SpectrumRequest>;

/** Moving a channel costs 1, so a drag goes through as it is made. */
const COST_PER_SECOND = 40;
/** Filters have to be designed for a channel that is new, or has another mode or width. */
const REBUILD_COST = 4;
/** For what allocates or replans on a larger scale. */
const HEAVY_COST = 20;
/** A guest's clip comes about twice as fast as it was heard. */
const GUEST_CLIP_COST = 10;

/** These two name only what they change, so a later one adds to an earlier. */
function merged(earlier: Change | undefined, later: Change): Change {
  if (earlier?.type === "hardware.set" && later.type === "hardware.set") {
    return { ...later, settings: { ...earlier.settings, ...later.settings } };
  }
  return earlier?.type === "playback.set" && later.type === "playback.set" ? { ...earlier, ...later } : later;
}

/** Passes a listener's changes on no faster than the shared worker can afford. The last word always gets through. */
export class CommandQueue {
  readonly #send: (command: Change) => void;
  readonly #isGuest: boolean;
  readonly #channels: Map<number, ChannelSettings> = new Map();
  readonly #decoders: Set<number> = new Set();
  readonly #queue: PacedQueue<Change> = new PacedQueue(new Allowance(COST_PER_SECOND, COST_PER_SECOND), (command) =>
    this.#release(command),
  );

  constructor(send: (command: Change) => void, isGuest: boolean) {
    this.#send = send;
    this.#isGuest = isGuest;
  }

  push(command: Change): void {
    const key = topicOf(command);
    const earlier = this.#queue.withdraw(key);
    // A removal only saves work, and if it could wait, ever new ids would lengthen the queue without end.
    if (command.type === "channel.remove" || command.type === "decoder.stop") {
      const running = command.type === "channel.remove" ? this.#channels : this.#decoders;
      if (running.delete(command.id)) this.#send(command);
    } else this.#queue.push(key, merged(earlier, command));
  }

  clear(): void {
    this.#queue.clear();
  }

  #release(command: Change): number {
    const cost = this.#costOf(command);
    if (command.type === "channel.set") this.#channels.set(command.id, command.settings);
    if (command.type === "decoder.start") this.#decoders.add(command.id);
    this.#send(command);
    return cost;
  }

  #costOf(command: Change): number {
    switch (command.type) {
      case "channel.set": {
        const [before, after] = [this.#channels.get(command.id), command.settings];
        return before?.mode === after.mode && before.bandwidthHz === after.bandwidthHz ? 1 : REBUILD_COST;
      }
      case "decoder.start":
        return 2 * REBUILD_COST;
      case "rewind":
      case "audio.start":
      case "audio.stop":
        return REBUILD_COST * (1 + this.#channels.size);
      case "clip.next":
        return this.#isGuest ? GUEST_CLIP_COST : 1;
      case "clip.start":
      case "monitor.start":
      case "history.resize":
      case "sweep.start":
        return HEAVY_COST;
      default:
        return 1;
    }
  }
}
