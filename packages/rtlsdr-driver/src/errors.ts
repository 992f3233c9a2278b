import { remedyFor } from "./remedies.js";

export type DongleErrorCode =
  | "not-found"
  | "no-permission"
  | "busy"
  | "no-driver"
  | "usb-unavailable"
  | "unplugged"
  | "unsupported"
  | "out-of-range"
  | "pll-unlocked"
  | "stalled"
  | "no-answer"
  | "usb-failure"
  | "connection-failed"
  | "closed";

/** Every failure of the driver: `message` is the cause, and `remedy` what to do about it on this system. */
export class DongleError extends Error {
  override readonly name: string = "DongleError";
  readonly code: DongleErrorCode;
  readonly remedy: string;

  constructor(code: DongleErrorCode, message: string, options: { remedy?: string | undefined; cause?: unknown } = {}) {
    super(message, options);
    this.code = code;
    this.remedy = options.remedy ?? remedyFor(code);
  }
}

export function hasCode(error: unknown, ...codes: DongleErrorCode[]): boolean {
  return error instanceof DongleError && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function megahertz(frequencyHz: number): string {
  return `${Number((frequencyHz / 1e6).toFixed(6))} MHz`;
}
