import type { DecoderOptions } from "@superhet/decoders/registry";
import type { RingStorage } from "@superhet/ring-buffer";
import type { MonitorSettings } from "../monitor/settings.js";
import type { ChannelSettings, FrequencyRange, HardwareSettings, SweepSettings } from "./settings.js";

/** The mix of a listener's channels, delivered to a ring, as `audio` events, or both. */
export interface AudioRequest {
  type: "audio.start";
  sampleRateHz: number;
  channelCount: 1 | 2;
  /**
   * For a speaker: interleaved frames, in a ring of about a second. The receiver keeps it filled just enough and
   * follows the speaker's clock, so the consumer only reads what is there and plays silence for the rest.
   */
  ring?: RingStorage<Float32Array>;
  /** How full the ring is kept at first; 0.05 by default. It grows by itself after an underrun. */
  latencySeconds?: number;
  /** Deliver the sound as `audio` events. With neither this nor `ring`, it goes nowhere. */
  events?: boolean;
}

/** Answered by exactly one `spectrum` event, so a slow client simply gets fewer. */
export interface SpectrumRequest extends FrequencyRange {
  type: "spectrum.request";
  /** Returned with the answer. */
  id: number;
  binCount: number;
  /** Show what the listener is hearing, rather than the present, while rewound. */
  atPlayhead?: boolean;
  /** Show the moment of the history, or of a whole recording, that is nearest to this one. The answer says which. */
  timeSeconds?: number;
}

/**
 * Cuts a stretch out of the history, or out of a whole recording, and replaces the listener's last clip. This and each
 * `clip.next` are answered by exactly one `clip` event, so the listener sets the pace.
 */
export interface ClipRequest {
  type: "clip.start";
  id: number;
  fromSeconds: number;
  toSeconds: number;
  /** The sound of a channel, or the I and Q of a range, centred on its middle. */
  of: ChannelSettings | FrequencyRange;
}

/** Commands that read the past, and change nothing that anyone hears. */
export type ClipCommand = ClipRequest | { type: "clip.next"; id: number };

/**
 * Starts a decoder of the registry, or replaces the one with this id. Its messages come as `decoded` events. All who
 * ask for the same thing at the same frequency share one decoder. For a controller, the hardware is set to suit it.
 */
export interface DecoderRequest {
  type: "decoder.start";
  id: number;
  /** The descriptor's id, such as `packets`. */
  decoder: string;
  options?: DecoderOptions;
  /** By default the descriptor's own, if it has one. */
  frequencyHz?: number;
  /** Without a frequency, the decoder follows this channel. */
  channelId?: number;
  /** For a tracker: report each target at most this often, with its newest message. */
  intervalSeconds?: number;
}

/** Commands that affect only the listener who sends them. All that they start outlasts a change of source. */
export type ListenerCommand =
  /** Adds the channel or replaces all its settings. For a controller, the hardware follows it out of the band. */
  | { type: "channel.set"; id: number; settings: ChannelSettings }
  | { type: "channel.remove"; id: number }
  | DecoderRequest
  | { type: "decoder.stop"; id: number }
  | AudioRequest
  | { type: "audio.stop" }
  | SpectrumRequest
  /** Hear the band from a moment in the history, or the present. A change of source or rate returns to the present. */
  | { type: "rewind"; timeSeconds: number | "live" }
  | { type: "monitor.start"; settings: MonitorSettings }
  | { type: "monitor.stop" };

/** Commands that affect every listener, and so are refused unless the sender is a controller. */
export type ControlCommand =
  | { type: "hardware.set"; settings: Partial<HardwareSettings> }
  /** Discards the past that is held. */
  | { type: "history.resize"; seconds: number }
  /** Moves through a recording. */
  | { type: "playback.set"; timeSeconds?: number; paused?: boolean; loop?: boolean }
  /** Channels are silent until the sweep stops and the hardware returns to its band. */
  | { type: "sweep.start"; settings: SweepSettings }
  | { type: "sweep.stop" }
  /**
   * Measures the crystal against a transmitter at `frequencyHz`, or against broadcast FM stations, and sets `ppm`. It is
   * answered by a `calibration` event or a `problem`. Meanwhile the phase is `sweeping`, and `sweep.stop` cancels it.
   */
  | { type: "calibrate"; frequencyHz?: number };

export type Command = ListenerCommand | ClipCommand | ControlCommand;
