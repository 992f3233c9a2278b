import { hasCode } from "../errors.js";

/** One stall or time-out happens on healthy dongles. A second means it, as from an I2C address with nothing there. */
export async function withOneRetry<Result>(request: () => Promise<Result>): Promise<Result> {
  try {
    return await request();
  } catch (error) {
    if (!hasCode(error, "stalled", "no-answer", "usb-failure")) throw error;
    return request();
  }
}
