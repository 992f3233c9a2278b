import type { PacketFrame, RdsGroup, RdsStation, Tone } from "@superhet/decoders";
import type { Heard } from "@superhet/decoders/registry";
import type { Calibration } from "../calibration/calibration.js";
import type { ChannelSettings, FrequencyRange, HardwareSettings } from "./settings.js";

/** Something that went wrong, in words for the user. */
export interface Problem {
  code: string;
  message: string;
  remedy: string;
}

export interface SourceState {
  kind: "dongle" | "rtl_tcp" | "demo" | "file" | "soundcard";
  /** Untrusted text: it may come from a USB string or a file name. */
  label: string;
  /** The signals are made in code, and must be shown as such. */
  simulated: boolean;
  centerHz: number;
  sampleRateHz: number;
  /** When the stream's time 0 was, in milliseconds since 1970, if known. */
  startTimeMs?: number;
  /** Present when the source can be tuned. */
  hardware?: {
    tuner: string;
    /** Untrusted text; empty if the dongle has none, as over rtl_tcp. */
    serial: string;
    settings: HardwareSettings;
    gainStepsDb: readonly number[];
    ranges: readonly FrequencyRange[];
  };
  /** Present for a recording. A pipe has no duration. */
  playback?: { durationSeconds?: number; paused: boolean; loop: boolean };
}

/** What a server keeps beyond the receiver itself. */
export interface StationState {
  /** Changes whenever the station's own bookmarks do. They are at the server's `bookmarks` route. */
  bookmarksRevision?: string;
  /** Present while it records or decodes by itself. */
  watch?: FrequencyRange & {
    /** The tuning that receives this range; for a scan, that of its first hop. */
    home: Pick<HardwareSettings, "centerHz" | "sampleRateHz">;
    /** The range is simply the band, and goes wherever that is tuned. */
    followsBand: boolean;
    /** The range is too wide for one band, so the hardware keeps hopping. */
    isScanning: boolean;
    /** The hardware has been tuned away, so some of the range is being missed. */
    isAway: boolean;
  };
}

export interface ReceiverState {
  /** `waiting` is for a dongle that vanished and will be used again when it returns. */
  phase: "idle" | "opening" | "running" | "sweeping" | "waiting";
  source?: SourceState;
  /** Why the receiver is idle or waiting. */
  problem?: Problem;
  historySeconds: number;
  /** Whether this listener's control commands are obeyed. */
  canControl: boolean;
  listenerCount: number;
  /** The decoders that a server does not allow this listener. */
  refusedDecoders?: string[];
  /** From a server. */
  station?: StationState;
}

export interface ChannelStatus {
  id: number;
  /** A channel outside the band is silent. */
  inBand: boolean;
  levelDbfs: number;
  squelchOpen: boolean;
  stereo: boolean;
  /** The multipath equaliser is at work. */
  equalised?: boolean;
  /** With AFC, how far above its frequency the channel has moved to follow a carrier. */
  carrierOffsetHz?: number;
}

export interface DecoderStatus {
  id: number;
  /** Why it is not running, such as that its frequency is outside the band. It starts by itself when that passes. */
  problem?: Problem;
}

/** Sent up to ten times a second while samples flow. Times count from the start of the stream or recording. */
export interface Status {
  timeSeconds: number;
  /** The earliest moment that can be rewound to. */
  oldestSeconds: number;
  /** Where this listener is, when rewound. */
  playheadSeconds?: number;
  /** Samples lost since the source was opened: by the source, or because the receiver fell behind. A server counts from when the listener joined. */
  lostSamples: number;
  /** Times that this listener's speaker ran dry. */
  underruns: number;
  /** The share of one core that signal processing takes. */
  loadShare: number;
  /** The share of recent samples at full scale. More than `CLIPPING_SHARE` means too much gain. */
  clippingShare: number;
  channels: ChannelStatus[];
  /** Present while the listener has started any. */
  decoders?: DecoderStatus[];
}

export interface Spectrum extends FrequencyRange {
  id: number;
  timeSeconds: number;
  /** Equal bins from `lowHz` to `highHz`; −200 outside the band. Empty while there are no samples. */
  levelsDbfs: Float32Array;
}

/** One hop of a sweep: bin `i` is centred on `firstBinHz + i × binHz`, and holds the power within it. */
export interface SweepHop {
  firstBinHz: number;
  binHz: number;
  levelsDbfs: Float32Array;
  /** From 0; a pass is complete after `hopCount - 1`. */
  index: number;
  hopCount: number;
  timeSeconds: number;
  /** How many FFTs were averaged. 0 marks a gap, where the tuner did not lock and every level is −200. */
  transformCount: number;
}

export interface Transmission {
  id: number;
  /** Its channel's. */
  frequencyHz: number;
  /** Of its carrier, or of the first if an answer came on another. With the squelch off it is not measured. */
  measuredFrequencyHz?: number;
  mode: "nfm" | "am";
  startSeconds: number;
  durationSeconds: number;
  snrDb: number;
  tone?: Tone;
}

/** A message of a decoder that was started by name. It is reported once, even if its moment is played again. */
export interface DecodedEvent<Message = unknown> extends Heard<Message> {
  type: "decoded";
  /** That of the request. */
  id: number;
  decoder: string;
}

/**
 * What the decoders in a channel's settings found. `station` and `tone` are left out when they no longer hold. A packet is reported
 * once, even if its moment is played again.
 */
export type DecoderEvent =
  | { type: "rds"; channelId: number; station?: RdsStation }
  | { type: "rds.group"; channelId: number; group: RdsGroup }
  | { type: "tone"; channelId: number; tone?: Tone }
  | { type: "packet"; channelId: number; frequencyHz: number; timeSeconds: number; frame: PacketFrame };

export type MonitorEvent =
  | { type: "transmission.start"; transmission: Transmission }
  | { type: "transmission.audio"; id: number; samples: Float32Array }
  | { type: "transmission.end"; transmission: Transmission }
  /** A scan is moving here. The receiver retunes by itself, if the listener may control it. */
  | { type: "monitor.hop"; centerHz: number };

export interface ClipPortion {
  /** Interleaved, if there are two channels: left and right, or I and Q. */
  samples: Float32Array;
  sampleRateHz: number;
  channelCount: 1 | 2;
  /** How many frames were lost just before these. */
  lostFrames: number;
  isLast: boolean;
}

export interface ClipEvent extends ClipPortion {
  type: "clip";
  /** That of the request. */
  id: number;
  /** Why the clip ends early. There are then no samples. */
  problem?: Problem;
}

/** Sample arrays in an event are valid only until the handler returns. */
export type ReceiverEvent =
  | { type: "state"; state: ReceiverState }
  | { type: "status"; status: Status }
  | { type: "spectrum"; spectrum: Spectrum }
  | { type: "audio"; samples: Float32Array; sampleRateHz: number; channelCount: 1 | 2 }
  | { type: "sweep.hop"; hop: SweepHop }
  | { type: "calibration"; calibration: Calibration }
  /** Another program, such as a satellite tracker, has changed this listener's channel. */
  | { type: "channel"; channelId: number; settings: ChannelSettings }
  /** A command failed or was refused. The receiver carries on. */
  | { type: "problem"; problem: Problem }
  | ClipEvent
  | DecodedEvent
  | DecoderEvent
  | MonitorEvent;
