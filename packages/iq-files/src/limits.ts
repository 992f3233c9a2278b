import { RecordingError } from "./errors.js";

const MAX_RATE_HZ = 1e9;
const MAX_CENTER_HZ = 1e12;

export function isRate(hz: number): boolean {
  return hz >= 1 && hz <= MAX_RATE_HZ;
}

export function isCenter(hz: number): boolean {
  return hz >= 0 && hz <= MAX_CENTER_HZ;
}

/** Refuses a rate or a centre that the caller gave, if no recording could have it. */
export function checkTuning({ sampleRateHz, centerHz }: { sampleRateHz?: number; centerHz?: number }): void {
  if (sampleRateHz !== undefined && !isRate(sampleRateHz)) {
    throw new RecordingError("bad-option", `${sampleRateHz} is not a sample rate.`, "Give a --rate from 1 to 1G.");
  }
  if (centerHz !== undefined && !isCenter(centerHz)) {
    throw new RecordingError("bad-option", `${centerHz} is not a frequency.`, "Give a --center from 0 to 1000G.");
  }
}

export function validTime(time: Date): Date | undefined {
  return Number.isNaN(time.getTime()) ? undefined : time;
}
