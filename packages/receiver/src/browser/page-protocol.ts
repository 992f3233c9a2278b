import type { RingStorage } from "@superhet/ring-buffer";
import type { Command } from "../protocol/commands.js";
import type { Problem, ReceiverEvent } from "../protocol/events.js";
import type { HardwareSettings } from "../protocol/settings.js";

/** What a recording does not say about itself, or says wrongly. */
export interface RecordingOverrides {
  sampleRateHz?: number;
  centerHz?: number;
  format?: "cu8" | "cs8" | "cs16" | "cf32";
  swapIq?: boolean;
}

export type PageSource =
  /**
   * The first free dongle that the page has been granted and that matches `serial` and `index`, its place in the
   * driver's `listDongles()`. After an unplug it is waited for.
   */
  | { kind: "dongle"; serial?: string; index?: number; settings?: Partial<HardwareSettings> }
  | { kind: "demo"; settings?: Partial<HardwareSettings> }
  /** One file, or the two of a SigMF pair. */
  | { kind: "file"; files: File[]; overrides?: RecordingOverrides }
  /** The page's capture worklet fills the ring with interleaved I and Q. */
  | {
      kind: "soundcard";
      ring: RingStorage<Float32Array>;
      label: string;
      sampleRateHz: number;
      centerHz: number;
      swapIq?: boolean;
    };

/** Commands that carry the page's own devices and files, and so exist only for a receiver inside the page. */
export type PageCommand =
  | Command
  /** A failure shows as a `state` that is idle with a `problem`. */
  | { type: "source.open"; source: PageSource }
  | { type: "source.close" }
  /** Writes the band as an IQ WAV: from now until `recording.stop`, or the given stretch of the history. */
  | { type: "recording.start"; id: number; file: FileSystemFileHandle; fromSeconds?: number; toSeconds?: number }
  | { type: "recording.stop"; id: number };

export type PageEvent =
  | ReceiverEvent
  /** Sent about twice a second, and last with `done`, once the file is complete. A retune ends a recording. */
  | { type: "recording"; id: number; durationSeconds: number; done: boolean; problem?: Problem };
