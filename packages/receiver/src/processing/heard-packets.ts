import type { ReceiverEvent } from "../protocol/events.js";

type Packet = Extract<ReceiverEvent, { type: "packet" }>;

/** More than a busy channel carries in the longest history. */
const MOST_REMEMBERED = 2048;
/** At the fastest baud rate. Two frames that were really sent end further apart than one of them is long. */
const LEAST_SECONDS_PER_BYTE = 8 / 9600;

function isSame(one: Packet, other: Packet): boolean {
  const [{ bytes }, { bytes: otherBytes }] = [one.frame, other.frame];
  return (
    Math.abs(one.timeSeconds - other.timeSeconds) < bytes.length * LEAST_SECONDS_PER_BYTE &&
    one.channelId === other.channelId &&
    bytes.length === otherBytes.length &&
    bytes.every((byte, index) => byte === otherBytes[index])
  );
}

/** The packets that a listener has been given, so that hearing the same moment again does not list them twice. */
export class HeardPackets {
  readonly #packets: Packet[] = [];

  /** Returns whether the packet is new. */
  add(packet: Packet): boolean {
    if (this.#packets.some((heard) => isSame(heard, packet))) return false;
    if (this.#packets.push(packet) > MOST_REMEMBERED) this.#packets.shift();
    return true;
  }

  clear(): void {
    this.#packets.length = 0;
  }
}
