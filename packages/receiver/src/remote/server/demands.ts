import { impliedJobs } from "../../decoding/channel-settings.js";
import { type DecoderJob, jobOf } from "../../decoding/job.js";
import type { MonitorSettings } from "../../monitor/settings.js";
import { ReceiverError } from "../../problem.js";
import type { ClipRequest } from "../../protocol/commands.js";
import { LIMITS } from "../../protocol/limits.js";
import type { ChannelSettings } from "../../protocol/settings.js";
import { REMOTE_LIMITS } from "../limits.js";
import type { RemoteCommand } from "../wire/messages.js";
import type { Work, Workload } from "./workload.js";

interface Demand {
  channels: ReadonlyMap<number, ChannelSettings>;
  decoders: ReadonlyMap<number, DecoderJob>;
  isRewound: boolean;
  isMonitoring: boolean;
  isClipping: boolean;
}

/** Roughly in proportion to processor time. A rewound channel cannot share the transform that the others do. */
const UNITS = { narrow: 1, wide: 5, rewound: 2, monitor: 8, clip: 10 };
const WIDEST_NARROW_HZ = 25_000;
const NOTHING: Demand = {
  channels: new Map(),
  decoders: new Map(),
  isRewound: false,
  isMonitoring: false,
  isClipping: false,
};

function unitsOf({ channels, isRewound, isMonitoring, isClipping }: Demand): number {
  let units = (isMonitoring ? UNITS.monitor : 0) + (isClipping ? UNITS.clip : 0);
  for (const { mode, bandwidthHz = 0 } of channels.values()) {
    const isWide = mode === "wfm" || mode === "raw" || bandwidthHz > WIDEST_NARROW_HZ;
    units += (isWide ? UNITS.wide : UNITS.narrow) + (isRewound ? UNITS.rewound : 0);
  }
  return units;
}

function workOf(demand: Demand): Work {
  const { channels, decoders, isRewound } = demand;
  const jobs = [...decoders.values(), ...[...channels].flatMap(([id, settings]) => impliedJobs(id, settings))];
  return {
    units: unitsOf(demand),
    decoders: jobs.map(({ descriptor: { cost }, key, channelId }) => ({
      cost,
      sharedAs: channelId === undefined && !isRewound ? key : undefined,
    })),
  };
}

function without<Value>(map: ReadonlyMap<number, Value>, id: number): Map<number, Value> {
  return new Map([...map].filter(([key]) => key !== id));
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

  /** Whether the server has room for the decoders that a command would start. */
  affordsDecoders(command: RemoteCommand): boolean {
    const most = REMOTE_LIMITS.decoderUnits[this.#isGuest ? "guest" : "controller"];
    const after = this.#workload.decoderUnitsWith(this, workOf({ ...this.#demand, ...this.#changeBy(command) }));
    return after <= most || after <= this.#workload.decoderUnitsWith(this, workOf(this.#demand));
  }

  /** Takes a command into account, or throws and leaves all as it was. */
  admit(command: RemoteCommand): void {
    const next = { ...this.#demand, ...this.#changeBy(command) };
    const addedUnits = unitsOf(next) - unitsOf(this.#demand);
    const isTooMuch = this.#isGuest && addedUnits > 0 && this.#workload.units + addedUnits > REMOTE_LIMITS.workUnits;
    if (isTooMuch || !this.affordsDecoders(command)) {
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

  endClip(): void {
    this.#become({ ...this.#demand, isClipping: false });
  }

  release(): void {
    this.#demand = NOTHING;
    this.#workload.remove(this);
  }

  #become(next: Demand): void {
    this.#demand = next;
    this.#workload.set(this, workOf(next));
  }

  #changeBy(command: RemoteCommand): Partial<Demand> {
    switch (command.type) {
      case "channel.set":
        return { channels: this.#checkedChannels(new Map(this.#demand.channels).set(command.id, command.settings)) };
      case "channel.remove":
        return { channels: without(this.#demand.channels, command.id) };
      case "decoder.start":
        return { decoders: this.#checkedDecoders(new Map(this.#demand.decoders).set(command.id, jobOf(command))) };
      case "decoder.stop":
        return { decoders: without(this.#demand.decoders, command.id) };
      case "rewind":
        return { isRewound: command.timeSeconds !== "live" };
      case "monitor.start":
        this.#checkMonitor(command.settings);
        return { isMonitoring: true };
      case "monitor.stop":
        return { isMonitoring: false };
      case "clip.start":
        this.#checkClip(command);
        return { isClipping: true };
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

  #checkedDecoders(decoders: Demand["decoders"]): Demand["decoders"] {
    const most = this.#isGuest ? REMOTE_LIMITS.decodersPerGuest : LIMITS.decodersPerListener;
    if (decoders.size <= most) return decoders;
    refuse("too-many-decoders", `This listener may have ${most} decoders at most.`, "Stop a decoder first.");
  }

  #checkClip({ of: subject }: ClipRequest): void {
    const mostHz = REMOTE_LIMITS.guestClipWidthHz;
    if (!this.#isGuest || "mode" in subject || subject.highHz - subject.lowHz <= mostHz) return;
    refuse(
      "clip-too-wide",
      `Without the server's token, a clip of I and Q may be ${mostHz / 1000} kHz wide at most.`,
      "Choose a narrower range, or save its sound.",
    );
  }

  #checkMonitor({ channels, audioRateHz }: MonitorSettings): void {
    // A tone can be heard only by demodulating.
    if (audioRateHz !== undefined || (Array.isArray(channels) && channels.some(({ tone }) => tone))) {
      refuse(
        "no-monitor-audio",
        "A server reports transmissions, but does not demodulate each.",
        "Leave out audioRateHz and tones, and rewind to the ones that you want, or run superhet monitor beside the dongle.",
      );
    }
    const leastHz = REMOTE_LIMITS.guestMonitorStepHz;
    if (this.#isGuest && !Array.isArray(channels) && (channels.stepHz ?? leastHz) < leastHz) {
      refuse("bad-step", `Without the server's token, the step must be ${leastHz} Hz or more.`, "Use a wider step.");
    }
  }
}
