import { HDLC_FLAG, hdlcFrame, lowestFirst } from "../bits.js";
import { sine } from "../maths.js";

const BAUD: number = 1200;
const MARK_HZ: number = 1200;
const SPACE_HZ: number = 2200;
const LEADING_FLAGS: number = 32;
const TRAILING_FLAGS: number = 4;
/** An unnumbered information frame, with no layer 3 protocol. */
const CONTROL_AND_PROTOCOL: readonly number[] = [0x03, 0xf0];

export interface AfskPacket {
  readonly durationSeconds: number;
  /** The audio at a time from the packet's start. */
  readonly valueAt: (seconds: number) => number;
}

/** An AX.25 frame at 1200 baud. `addresses` are the destination, the source, then the path. */
export function afskPacket(addresses: readonly string[], text: string): AfskPacket {
  const bytes = [
    ...addresses.flatMap((address, index) => addressBytes(address, index === addresses.length - 1)),
    ...CONTROL_AND_PROTOCOL,
    ...asciiBytes(text),
  ];
  const frame = hdlcFrame(bytes.map((byte) => lowestFirst(byte, 8)).join(""));
  const bits = [...(HDLC_FLAG.repeat(LEADING_FLAGS) + frame + HDLC_FLAG.repeat(TRAILING_FLAGS))];

  // The phase at each bit's start, in turns. A zero changes the tone.
  const turns = new Float64Array(bits.length + 1);
  let isMark = true;
  for (const [index, bit] of bits.entries()) {
    if (bit === "0") isMark = !isMark;
    turns[index + 1] = turns[index] + (isMark ? MARK_HZ : SPACE_HZ) / BAUD;
  }
  const valueAt = (seconds: number): number => {
    const index = Math.floor(seconds * BAUD);
    if (index < 0 || index >= bits.length) return 0;
    return sine(turns[index] + (turns[index + 1] - turns[index]) * (seconds * BAUD - index));
  };
  return { durationSeconds: bits.length / BAUD, valueAt };
}

function asciiBytes(text: string): number[] {
  return [...text].map((character) => character.charCodeAt(0));
}

function addressBytes(address: string, isLast: boolean): number[] {
  const [callSign, ssid = "0"] = address.split("-");
  return [...asciiBytes(callSign.padEnd(6)).map((code) => code << 1), 0x60 | (Number(ssid) << 1) | Number(isLast)];
}
