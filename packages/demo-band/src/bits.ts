// Messages are put together as strings of "0" and "1", in the order in which they are sent.

export const HDLC_FLAG: string = "01111110";

/** A whole number, highest bit first. Negative numbers are in two's complement. */
export function field(value: number, width: number): string {
  return BigInt.asUintN(width, BigInt(Math.round(value)))
    .toString(2)
    .padStart(width, "0");
}

export function lowestFirst(value: number, width: number): string {
  return [...field(value, width)].reverse().join("");
}

export function sixBitText(text: string, length: number): string {
  return Array.from(text.padEnd(length, "@"), (character) => field(character.charCodeAt(0), 6)).join("");
}

/** What lies between two HDLC flags: the payload and its CRC-16/X-25, with a zero after every five ones. */
export function hdlcFrame(payload: string): string {
  let register = 0xffff;
  for (const bit of payload) register = (register >> 1) ^ ((register ^ Number(bit)) & 1 ? 0x8408 : 0);
  return (payload + lowestFirst(register ^ 0xffff, 16)).replaceAll("11111", "111110");
}
