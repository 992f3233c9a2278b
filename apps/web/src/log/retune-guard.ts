import { getDecoder } from "@superhet/decoders/registry";
import {
  type ChannelSettings,
  centerFor,
  channelForDecoder,
  MODES,
  passbandOf,
  type SourceState,
  type StationState,
  usableBand,
} from "@superhet/receiver";
import type { PageCommand } from "@superhet/receiver/browser";
import { contains } from "../math/range.js";
import type { Session } from "../radio/session.js";
import { Observable } from "../state/observable.js";

type Watch = NonNullable<StationState["watch"]>;

/** A tuner lands within this of what it is asked for. */
const SAME_CENTER_HZ = 1000;
/** Long enough for the server to say where the band has gone. */
const WAIVER_MS = 3000;

/** Whether the hardware would follow a command to where the station misses some of what it watches. */
function wouldLeave(command: PageCommand, source: SourceState, watch: Watch): boolean {
  const missesAt = ({ centerHz = source.centerHz, sampleRateHz = source.sampleRateHz }): boolean => {
    const isSame = Math.abs(centerHz - source.centerHz) < SAME_CENTER_HZ && sampleRateHz === source.sampleRateHz;
    const band = usableBand({ centerHz, sampleRateHz });
    return !isSame && !(contains(band, watch.lowHz) && contains(band, watch.highHz));
  };
  const isInBand = ({ frequencyHz, mode, bandwidthHz }: ChannelSettings): boolean => {
    const { lowHz, highHz } = passbandOf(mode, bandwidthHz ?? MODES[mode].defaultBandwidthHz);
    return [lowHz, highHz].every((edgeHz) => contains(usableBand(source), frequencyHz + edgeHz));
  };
  switch (command.type) {
    case "hardware.set": {
      const present = source.hardware?.settings.directSampling;
      return missesAt(command.settings) || (command.settings.directSampling ?? present) !== present;
    }
    case "channel.set":
      // Where the band would go depends on the other listeners, so any move counts.
      return !isInBand(command.settings);
    case "decoder.start": {
      const { input, frequencyHz: ownHz } = getDecoder(command.decoder);
      const frequencyHz = command.frequencyHz ?? ownHz;
      if (frequencyHz === undefined) return false;
      const channel = channelForDecoder(input(command.options ?? {}, frequencyHz), frequencyHz);
      return !isInBand(channel) && missesAt({ centerHz: centerFor(channel, source.sampleRateHz) });
    }
    default:
      return command.type === "sweep.start" || command.type === "calibrate";
  }
}

/** Holds back a controller's commands that would take the band from the station, until they are confirmed. */
export class RetuneGuard extends Observable {
  held: readonly PageCommand[] = [];
  readonly #session: Session;
  /** By id: what the server has. */
  readonly #channels: Map<number, ChannelSettings> = new Map();
  #waivedUntilMs: number = 0;

  constructor(session: Session) {
    super();
    this.#session = session;
    session.screen((command) => this.#admits(command));
  }

  /** The channel as it was before the commands that are held. */
  settingsOf(channelId: number): ChannelSettings | undefined {
    return this.#channels.get(channelId);
  }

  /** A station that simply archives the band goes with it, so once is enough to ask. */
  confirm(): void {
    const { followsBand } = this.#session.state.station?.watch ?? {};
    this.#waivedUntilMs = followsBand ? Number.POSITIVE_INFINITY : performance.now() + WAIVER_MS;
    for (const command of this.release()) this.#session.send(command);
  }

  /** Gives up what is held. */
  release(): readonly PageCommand[] {
    const { held } = this;
    this.held = [];
    this.notify();
    return held;
  }

  #admits(command: PageCommand): boolean {
    const { source, canRetune, state } = this.#session;
    const watch = state.station?.watch;
    const isArmed = canRetune && !watch?.isAway && performance.now() >= this.#waivedUntilMs;
    if (source && watch && isArmed && this.#mayLeave(command, source, watch)) {
      this.held = [...this.held.filter((other) => !isAboutTheSame(other, command)), command];
      this.notify();
      return false;
    }
    if (command.type === "channel.set") this.#channels.set(command.id, command.settings);
    else if (command.type === "channel.remove") this.#channels.delete(command.id);
    return true;
  }

  #mayLeave(command: PageCommand, source: SourceState, watch: Watch): boolean {
    if (command.type !== "channel.set") return wouldLeave(command, source, watch);
    const before = this.#channels.get(command.id);
    // The hardware follows only a channel that moves.
    if (before?.frequencyHz === command.settings.frequencyHz) return false;
    // A scan is on another hop by the time a command arrives. The server keeps it from following a new channel.
    return watch.isScanning ? before !== undefined : wouldLeave(command, source, watch);
  }
}

function isAboutTheSame(one: PageCommand, other: PageCommand): boolean {
  return one.type === other.type && Reflect.get(one, "id") === Reflect.get(other, "id");
}
