// Successive interference cancellation: a reply that has been read is subtracted, to uncover those beneath it. Its
// envelope s is fitted by least squares, on the carrier, as a complex mix of s, s', s'' and t s. The derivatives absorb
// errors in timing and in the filter's shape, and the last term the droop of the transmitter.

import { differenceOfProducts, sumOfProducts } from "../../../assembly/simd";
import { CARRIER_I, CARRIER_Q } from "./carrier";
import { ENVELOPE, QUADRATURE } from "./envelope";
import { I, measure, Q } from "./frame";
import { drawReply } from "./pulse";
import { replyBits, replyStart, sampleOfBit } from "./reply";
import { BITS } from "./trellis";
import { addScaled, dot, get4, SPAN_BYTES, set4 } from "./vectors";

const TERMS: i32 = 4;
const BASIS: usize = memory.data(TERMS * SPAN_BYTES + 16, 16) + 16;

/** Subtracts the reply just read coherently from the frame, in which its envelope starts at `origin`. */
export function cancelReply(origin: i32): void {
  const count = (sampleOfBit(replyBits) + 7) & ~3;
  drawReply(BASIS, replyStart, BITS, replyBits);
  for (let n = 0; n < count; n += 4) {
    const before = get4(BASIS, n - 1);
    const after = get4(BASIS, n + 1);
    set4(BASIS + SPAN_BYTES, n, f32x4.sub(after, before));
    set4(BASIS + 2 * SPAN_BYTES, n, f32x4.add(after, before));
    set4(BASIS + 3 * SPAN_BYTES, n, f32x4.mul(get4(BASIS, n), f32x4.splat(<f32>n)));
  }
  // Gram–Schmidt, so that each term can be removed by itself.
  for (let term = 0; term < TERMS; term++) {
    const shape = BASIS + term * SPAN_BYTES;
    const energy = dot(shape, shape, count);
    addScaled(ENVELOPE, shape, -dot(ENVELOPE, shape, count) / energy, count);
    addScaled(QUADRATURE, shape, -dot(QUADRATURE, shape, count) / energy, count);
    for (let later = shape + SPAN_BYTES; later < BASIS + TERMS * SPAN_BYTES; later += SPAN_BYTES) {
      addScaled(later, shape, -dot(later, shape, count) / energy, count);
    }
  }
  for (let n = 0; n < count; n += 4) {
    const along = get4(ENVELOPE, n);
    const across = get4(QUADRATURE, n);
    set4(I, origin + n, differenceOfProducts(along, get4(CARRIER_I, n), across, get4(CARRIER_Q, n)));
    set4(Q, origin + n, sumOfProducts(along, get4(CARRIER_Q, n), across, get4(CARRIER_I, n)));
  }
  measure(origin, origin + count);
}
