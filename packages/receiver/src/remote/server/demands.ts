import { ReceiverError } from "../../problem.js";
import { LIMITS } from "../../protocol/limits.js";
import type { ChannelSettings, MonitorSettings } from "../../protocol/settings.js";
import { REMOTE_LIMITS } from "../limits.js";
import type { RemoteCommand } from "../wire/messages.js";

/** What all listeners together have the worker doing. */
export interface Workload {
  units: number;
  packetDecoders: number;
}

interface Demand {
  channels: ReadonlyMap<number, ChannelSettings>;
  isRewound: boolean;
  isMonitoring: boolean;
}

/** Roughly in proportion to processor time. A rewound channel cannot share the transform that the others do. */
const UNITS = { narrow: 1, wide: 5, rewound: 2, monitor: 8 };
const WIDEST_NARROW_HZ = 25_000;
const NOTHING: Demand = { channels: new Map(), isRewound: false, isMonitoring: false };

function unitsOf({ channels, isRewound, isMonitoring }: Demand): number {
  let units = isMonitoring ? UNITS.monitor : 0;
  for (const { mode, bandwidthHz = 0 } of channels.values()) {
    const isWide = mode === "wfm" || mode === "raw" || bandwidthHz > WIDEST_NARROW_HZ;
    units += (isWide ? UNITS.wide : UNITS.narrow) + (isRewound ? UNITS.rewound : 0);
  }
  return units;
}

function decodesPackets(channel: ChannelSettings | undefined): boolean {
  return channel?.mode === "nfm" && channel.decoders?.packetBaud !== undefined;
}

function packetDecodersOf({ channels }: Demand): number {
  return [...channels.values()].filter(decodesPackets).length;
}

function refuse(code: string, message: string, remedy: string): never {
  throw new ReceiverError({ code, message, remedy });
}

/** The lasting work that one listener has asked for, kept within its own limits and the server's. */
export class Demands {
  readonly #workload: Workload;
  readonly #isGuest: boolean;
  #demand: Demand = NOTHING;

  constructor(workload: Workload, isGuest: boolean) {
    this.#workload = workload;
    this.#isGuest = isGuest;
  }

  get channels(): ChannelSettings[] {
    return [...this.#demand.channels.values()];
  }

  /** Whether these settings would start a packet decoder that the server has no room for. */
  lacksPacketDecoder(id: number, settings: ChannelSettings): boolean {
    const most = REMOTE_LIMITS.packetDecoders + (this.#isGuest ? 0 : REMOTE_LIMITS.spareControllers);
    const isNew = decodesPackets(settings) && !decodesPackets(this.#demand.channels.get(id));
    return isNew && this.#workload.packetDecoders >= most;
  }

  /** Takes a command into account, or throws and leaves all as it was. */
  admit(command: RemoteCommand): void {
    const next = { ...this.#demand, ...this.#changeBy(command) };
    const addedUnits = unitsOf(next) - unitsOf(this.#demand);
    if (this.#isGuest && addedUnits > 0 && this.#workload.units + addedUnits > REMOTE_LIMITS.workUnits) {
      refuse(
        "server-busy",
        "The server is doing all that it can for its listeners.",
        "Try again later. A narrow channel heard live costs it least.",
      );
    }
    this.#become(next);
  }

  /** Notes a change that someone else has made to one of the listener's channels. */
  follow(id: number, settings: ChannelSettings): void {
    const { channels } = this.#demand;
    if (channels.has(id)) this.#become({ ...this.#demand, channels: new Map(channels).set(id, settings) });
  }

  release(): void {
    this.#become(NOTHING);
  }

  #become(next: Demand): void {
    this.#workload.units += unitsOf(next) - unitsOf(this.#demand);
    this.#workload.packetDecoders += packetDecodersOf(next) - packetDecodersOf(this.#demand);
    this.#demand = next;
  }

  #changeBy(command: RemoteCommand): Partial<Demand> {
    switch (command.type) {
      case "channel.set":
        return { channels: this.#checkedChannels(new Map(this.#demand.channels).set(command.id, command.settings)) };
      case "channel.remove":
        return { channels: new Map([...this.#demand.channels].filter(([id]) => id !== command.id)) };
      case "rewind":
        return { isRewound: command.timeSeconds !== "live" };
      case "monitor.start":
        this.#checkMonitor(command.settings);
        return { isMonitoring: true };
      case "monitor.stop":
        return { isMonitoring: false };
      default:
        return {};
    }
  }

  #checkedChannels(channels: Demand["channels"]): Demand["channels"] {
    const most = this.#isGuest ? REMOTE_LIMITS.channelsPerGuest : LIMITS.channelsPerListener;
    if (channels.size <= most) return channels;
    const who = this.#isGuest ? "Without the server's token, a listener" : "A listener";
    refuse("too-many-channels", `${who} may have ${most} channels at most.`, "Remove a channel first.");
  }

  #checkMonitor({ channels, audioRateHz }: MonitorSettings): void {
    if (audioRateHz !== undefined) {
      refuse(
        "no-monitor-audio",
        "A server reports transmissions, but does not send the sound of each.",
        "Leave out audioRateHz and rewind to the ones that you want, or run superhet monitor beside the dongle.",
      );
    }
    const leastHz = REMOTE_LIMITS.guestMonitorStepHz;
    if (this.#isGuest && !Array.isArray(channels) && channels.stepHz < leastHz) {
      refuse("bad-step", `Without the server's token, the step must be ${leastHz} Hz or more.`, "Use a wider step.");
    }
  }
}
