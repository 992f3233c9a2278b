import type { Payload } from "../bytes/payload.js";
import type { Encoding } from "../samples/encoding.js";
import type { Capture, Container } from "../types.js";

/** What a container says about its samples, before the file's name and the user have their say. */
export interface Layout {
  readonly container: Container;
  readonly payload: Payload;
  /** Values in a frame. Undefined for headerless files, which are whatever they are opened as. */
  readonly channelCount?: number;
  /** Set when the container is sure. */
  readonly kind?: "iq" | "audio";
  readonly encoding?: Encoding;
  readonly sampleRateHz?: number;
  readonly centerHz?: number;
  readonly startTime?: Date;
  readonly captures?: readonly Capture[];
}

export type Warn = (warning: string) => void;
