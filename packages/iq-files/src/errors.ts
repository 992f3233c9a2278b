export type RecordingErrorCode =
  | "unknown-rate"
  | "unknown-format"
  | "unknown-center"
  | "bad-option"
  | "empty"
  | "not-iq"
  | "not-audio"
  | "damaged"
  | "unsupported"
  | "not-seekable"
  | "not-found"
  | "denied"
  | "exists"
  | "disk-full"
  | "closed-pipe"
  | "too-slow"
  | "aborted"
  | "io";

/** What a recording may leave unsaid, and `Overrides` can supply. */
export type Setting = "rate" | "format" | "center";

/** A problem that the user can act on: `message` is the cause and `remedy` what to do. */
export class RecordingError extends Error {
  override readonly name: string = "RecordingError";
  readonly code: RecordingErrorCode;
  readonly remedy: string;
  /** With the `unknown-…` codes of opening: all that the recording leaves unsaid, so that one form can ask for it. */
  readonly missing: readonly Setting[];

  constructor(
    code: RecordingErrorCode,
    message: string,
    remedy: string,
    options: { cause?: unknown; missing?: readonly Setting[] } = {},
  ) {
    super(message, options);
    this.code = code;
    this.remedy = remedy;
    this.missing = options.missing ?? [];
  }
}

const SETTINGS: Record<Setting, { noun: string; flag: string }> = {
  format: { noun: "sample format", flag: "--format (cu8, cs8, cs16 or cf32; rtl_sdr writes cu8)" },
  rate: { noun: "sample rate", flag: "--rate (such as 2.4M)" },
  center: { noun: "centre frequency", flag: "--center (such as 145.8M)" },
};

function list(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function unknownSettings(name: string, missing: Setting[], hints: readonly string[] = []): RecordingError {
  const nouns = list(missing.map((setting) => SETTINGS[setting].noun));
  const cause = `The ${nouns} of ${quote(name)} ${missing.length > 1 ? "are" : "is"} unknown.`;
  const remedy = `Give ${list(missing.map((setting) => SETTINGS[setting].flag))}.`;
  return new RecordingError(`unknown-${missing[0]}`, [cause, ...hints].join(" "), remedy, { missing });
}

export function damaged(name: string, problem: string, cause?: unknown): RecordingError {
  const remedy = "Check that the file was copied whole, or record it again.";
  return new RecordingError("damaged", `${quote(name)} is damaged: ${problem}.`, remedy, { cause });
}

export function empty(name: string): RecordingError {
  return new RecordingError("empty", `${quote(name)} holds no samples.`, "Check the program that wrote it.");
}

const MAX_QUOTED_LENGTH = 300;

/** Makes a name or a piece of metadata safe to show in a terminal. */
export function quote(text: string): string {
  const short = text.length > MAX_QUOTED_LENGTH ? `…${text.slice(-MAX_QUOTED_LENGTH)}` : text;
  return `"${short.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\ufffd")}"`;
}
