// A POCSAG transmitter (ITU-R M.584). It shares no code with the decoder.
import { field, lowestFirst } from "../bits.js";
import type { Sound } from "../frame.js";
import { rememberRecent, smoothStep } from "../maths.js";
import { wave } from "../sounds/tones.js";
import type { Activity } from "./narrow.js";

const SLOT_SECONDS: number = 4;
const START_SECONDS: number = 0.3;
/** 4.5 kHz, in units of narrow FM's deviation. */
const SHIFT: number = 1.5;
const RISE_SECONDS: number = 150e-6;
const PREAMBLE: string = "10".repeat(288);
const SYNC: number = 0x7cd215d8;
const IDLE: number = 0x7a89c197;

interface Call {
  readonly baud: number;
  readonly address: number;
  /** 0 is numeric, and 3 is text. */
  readonly function: number;
  readonly text: string;
}

/** They take turns, in this order. */
const CALLS: readonly Call[] = [
  { baud: 1200, address: 1_234_560, function: 3, text: "Simulated page: lunch is ready" },
  { baud: 512, address: 200_008, function: 0, text: "555-0100" },
  { baud: 2400, address: 1_234_567, function: 3, text: "Simulated page: the meeting has moved to room 4" },
  { baud: 1200, address: 77_003, function: 1, text: "" },
];

/** Adds the BCH check bits and even parity to 21 bits. */
function codeword(data: number): number {
  let check = data << 10;
  for (let shift = 20; shift >= 0; shift--) if (check & (0x400 << shift)) check ^= 0x769 << shift;
  const word = data * 1024 + check;
  return 2 * word + (field(word, 31).replaceAll("0", "").length % 2);
}

function messageWords({ function: code, text }: Call): number[] {
  const characters =
    code === 0
      ? [...text.padEnd(5 * Math.ceil(text.length / 5))].map((digit) => lowestFirst("0123456789*U -".indexOf(digit), 4))
      : [...text].map((letter) => lowestFirst(letter.charCodeAt(0), 7));
  const pieces = characters.join("").match(/.{1,20}/g) ?? [];
  return pieces.map((piece) => codeword(Number.parseInt(`1${piece.padEnd(20, "0")}`, 2)));
}

function bitsOf(call: Call): string {
  const words: number[] = new Array(2 * (call.address & 7)).fill(IDLE);
  words.push(codeword(((call.address >> 3) << 2) | call.function), ...messageWords(call));
  do words.push(IDLE);
  while (words.length % 16 !== 0);
  return PREAMBLE + words.map((word, index) => (index % 16 === 0 ? field(SYNC, 32) : "") + field(word, 32)).join("");
}

/** A page every few seconds: text, numeric and tone only, at all three speeds. */
export function pagerTraffic(): { sound: Sound; activity: Activity } {
  const bitsIn = rememberRecent((slot: number): string => bitsOf(CALLS[slot % CALLS.length]));
  const placeAt = (seconds: number): number => {
    const { baud } = CALLS[Math.floor(seconds / SLOT_SECONDS) % CALLS.length];
    return ((seconds % SLOT_SECONDS) - START_SECONDS) * baud;
  };
  return {
    sound: wave((seconds) => {
      const slot = Math.floor(seconds / SLOT_SECONDS);
      const bits = bitsIn(slot);
      const place = placeAt(seconds);
      const index = Math.floor(place);
      // A 1 is the lower frequency.
      const from = bits[index - 1] === "1" ? -SHIFT : SHIFT;
      const to = bits[index] === "1" ? -SHIFT : SHIFT;
      return from + (to - from) * smoothStep((place - index) / CALLS[slot % CALLS.length].baud / RISE_SECONDS);
    }),
    activity: (seconds: number): number => {
      const place = placeAt(seconds);
      // A few bits more, as the level ramps down over a whole frame.
      return Number(place >= 0 && place < bitsIn(Math.floor(seconds / SLOT_SECONDS)).length + 16);
    },
  };
}
