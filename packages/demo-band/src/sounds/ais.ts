import { HDLC_FLAG, hdlcFrame } from "../bits.js";

const BAUD: number = 9600;
/** A modulation index of 0.5. */
const DEVIATION_HZ: number = BAUD / 4;
const TRAINING: string = "01".repeat(12);
/** A Gaussian filter with a bandwidth of 0.4 times the baud has this standard deviation, in bits. */
const SPREAD_BITS: number = Math.sqrt(Math.LN2) / (2 * Math.PI * 0.4);

export interface AisBurst {
  readonly durationSeconds: number;
  /** At a time from the burst's start. */
  readonly deviationHzAt: (seconds: number) => number;
}

/** The filter's answer to a step. The hyperbolic tangent is within 1% of the Gaussian's integral. */
function step(bits: number): number {
  return 0.5 + 0.5 * Math.tanh((0.851 * bits) / SPREAD_BITS);
}

/** GMSK for a message of whole bytes, given as its fields' bits. */
export function aisBurst(message: string): AisBurst {
  // Each byte goes out lowest bit first.
  const payload = Array.from(message, (_, index) => message[index ^ 7]).join("");
  const line = TRAINING + HDLC_FLAG + hdlcFrame(payload) + HDLC_FLAG;
  let level = 1;
  const levels = Array.from(line, (bit) => {
    if (bit === "0") level = -level;
    return level;
  });
  const deviationHzAt = (seconds: number): number => {
    const edge = Math.round(seconds * BAUD);
    const before = levels[edge - 1] ?? 0;
    return DEVIATION_HZ * (before + ((levels[edge] ?? 0) - before) * step(seconds * BAUD - edge));
  };
  return { durationSeconds: levels.length / BAUD, deviationHzAt };
}
