const MAX_RATE_HZ: number = 100e6;

/** A decoder was given settings that it cannot work with. */
export class DecoderError extends RangeError {
  override readonly name: string = "DecoderError";
  readonly code: string = "decoder-settings";
  /** What to do about it. */
  readonly remedy: string;

  constructor(message: string, remedy: string) {
    super(message);
    this.remedy = remedy;
  }
}

/** `subject` begins a sentence: what is to be decoded. */
export function requireRate(subject: string, rateHz: number, lowestHz: number, highestHz: number = MAX_RATE_HZ): void {
  if (rateHz >= lowestHz && rateHz <= highestHz) return;
  throw new DecoderError(
    `${subject} cannot be decoded from a signal at ${rateHz} samples a second.`,
    `Use a rate from ${lowestHz} to ${highestHz}.`,
  );
}
