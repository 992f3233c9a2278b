// The Mode S demodulator. An instance holds the state of one decoder.
import { setClock } from "./addresses";
import { advance, INPUT } from "./frame";
import { REPLIES, searchFrame } from "./search";

// These are exported only so that they are not inlined: one huge function takes far longer to compile than its parts.
export { cancelReply } from "./cancel";
export { findCarrier, trackCarrier } from "./carrier";
export { weigh, weightedMean } from "./envelope";
export { advance, findMagnitudes, measure } from "./frame";
export { findPreambles } from "./preamble";
export { designPulse, drawReply, pulseAt } from "./pulse";
export { consider, repair } from "./repair";
export { readReply } from "./reply";
export { readAt } from "./search";
export { matchBits, traceBack } from "./trellis";

export function inputAddress(): usize {
  return INPUT;
}

export function repliesAddress(): usize {
  return REPLIES;
}

/** Takes a frame of which the input holds `count` samples, `seconds` into the stream. Returns the replies listed. */
export function demodulate(count: i32, isCu8: bool, seconds: i32): i32 {
  setClock(seconds);
  advance(count, isCu8);
  return searchFrame();
}
