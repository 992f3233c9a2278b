import { type Input, viewOf } from "../bytes/input.js";
import { Payload } from "../bytes/payload.js";
import { damaged } from "../errors.js";
import { validTime } from "../limits.js";
import { encodingOf } from "../samples/encoding.js";
import type { Layout } from "./layout.js";

const HEADER_BYTES = 32;

/** SDRangel's format. */
export async function readSdriq(input: Input): Promise<Layout> {
  const header = viewOf(await input.peek(0, HEADER_BYTES));
  if (header.byteLength < HEADER_BYTES) throw damaged(input.name, "its header is cut off");
  const bits = header.getUint32(20, true);
  if (bits !== 16 && bits !== 24) throw damaged(input.name, `its header gives ${bits} bits a sample`);
  return {
    container: "sdriq",
    channelCount: 2,
    kind: "iq",
    encoding: bits === 16 ? encodingOf("s16") : { ...encodingOf("s32"), fullScale: 2 ** 23 },
    sampleRateHz: header.getUint32(0, true),
    centerHz: Number(header.getBigUint64(4, true)),
    startTime: validTime(new Date(Number(header.getBigUint64(12, true)))),
    payload: await Payload.from(input, HEADER_BYTES),
  };
}
