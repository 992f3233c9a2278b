// Simulated traffic around Schiphol. Addresses that start with B are given to no country, so these are nobody's.
import { field, sixBitText } from "../bits.js";
import type { Carrier, Frame, Transmitter } from "../frame.js";
import { chance, rememberRecent, sine } from "../maths.js";
import { type Fix, fixOn, type Route } from "./route.js";

const FIRST_ADDRESS: number = 0xb00001;
const GENERATOR: number = 0x1fff409;
const CHIP_SECONDS: number = 0.5e-6;
const PREAMBLE: string = "1010000101000000";
const RADIANS: number = Math.PI / 180;

/** Its altitude swings between the two, once a circuit. An aircraft with none is on the ground. */
type Flight = readonly [callsign: string, category: string, route: Route, lowFeet?: number, highFeet?: number];

const FLIGHTS: readonly Flight[] = [
  ["SIM101", "A5", [52.4, 4.5, 42, 490], 37_000, 37_000],
  ["SIM202", "A3", [52.55, 4.9, 34, -450], 33_000, 36_000],
  ["SIM303", "A5", [52.2, 4.3, 30, 470], 39_000, 41_000],
  ["SIM404", "A3", [52.6, 4.3, 24, -380], 16_000, 30_000],
  ["SIM505", "A3", [52.3, 5.1, 20, 340], 9000, 24_000],
  ["SIM606", "A3", [52.45, 4.45, 14, 270], 2000, 14_000],
  ["SIM707", "A3", [52.2, 4.95, 10, -230], 1500, 9000],
  ["SIM808", "A2", [52.53, 4.0, 4, 220], 8000, 8000],
  ["SIM909", "A3", [52.38, 4.72, 6, -180], 800, 5000],
  ["SIMPROP", "A1", [52.62, 4.85, 4, 105], 1200, 1800],
  ["SIMHELI", "A7", [52.47, 4.58, 2.5, -110], 700, 1000],
  ["SIMGLIDE", "B1", [52.13, 5.27, 0.8, 55], 2800, 3200],
  ["SIMTAXI", "A3", [52.31, 4.76, 0.5, 20]],
];

/** Each sends a position, a velocity and one other reply twice a second, in turn with the others. */
const SLOTS_PER_ROUND: number = 3 * FLIGHTS.length;
const SLOT_SECONDS: number = 0.5 / SLOTS_PER_ROUND;

interface State extends Fix {
  readonly eastKnots: number;
  readonly northKnots: number;
  readonly feet: number;
  readonly feetPerMinute: number;
}

interface Burst {
  readonly chips: string;
  readonly startSeconds: number;
  readonly level: number;
  readonly offsetHz: number;
}

function stateOf([, , route, lowFeet = 0, highFeet = 0]: Flight, seconds: number): State {
  const [, , radiusMiles, knots] = route;
  const fix = fixOn(route, seconds);
  const radiansPerSecond = knots / 3600 / radiusMiles;
  const swingFeet = (highFeet - lowFeet) / 2;
  return {
    ...fix,
    eastKnots: knots * Math.cos(fix.bearingRadians),
    northKnots: -knots * Math.sin(fix.bearingRadians),
    feet: lowFeet + swingFeet * (1 + Math.sin(fix.bearingRadians)),
    feetPerMinute: 60 * swingFeet * radiansPerSecond * Math.cos(fix.bearingRadians),
  };
}

/** Compact position reporting, in zones that divide `span` degrees. */
function cpr({ latitude, longitude }: State, odd: number, span: number): string {
  const height = span / (60 - odd);
  const rows = Math.round((2 ** 17 * latitude) / height);
  const cosine = Math.cos((rows / 2 ** 17) * height * RADIANS);
  const zones = Math.floor((2 * Math.PI) / Math.acos(1 - (1 - Math.cos(Math.PI / 30)) / cosine ** 2));
  return `0${odd}${field(rows, 17)}${field((2 ** 17 * longitude * (zones - odd)) / span, 17)}`;
}

function airbornePosition(state: State, odd: number): string {
  const steps = field((state.feet + 1000) / 25, 11);
  return `${field(11, 5)}000${steps.slice(0, 7)}1${steps.slice(7)}${cpr(state, odd, 360)}`;
}

/** For speeds from 15 to 69 knots. */
function surfacePosition(state: State, odd: number): string {
  const { eastKnots, northKnots } = state;
  const track = field((64 * Math.atan2(eastKnots, northKnots)) / Math.PI, 7);
  return `${field(7, 5)}${field(24 + Math.hypot(eastKnots, northKnots), 7)}1${track}${cpr(state, odd, 90)}`;
}

function velocity({ eastKnots, northKnots, feetPerMinute }: State): string {
  const signed = (value: number, width: number): string => Number(value < 0) + field(Math.abs(value) + 1, width);
  const speeds = signed(eastKnots, 10) + signed(northKnots, 10);
  return `${field(19, 5)}00100000${speeds}1${signed(feetPerMinute / 64, 9)}${field(0, 10)}`;
}

function identification([callsign, category]: Flight): string {
  return field(4 - "ABCD".indexOf(category[0]), 5) + field(Number(category[1]), 3) + sixBitText(callsign.padEnd(8), 8);
}

/** A squawk's four octal digits, in the order of the pulses: C1 A1 C2 A2 C4 A4 X B1 D1 B2 D2 B4 D4. */
function identity(squawk: number): string {
  return [3, 9, 4, 10, 5, 11, 12, 6, 0, 7, 1, 8, 2].map((bit) => (squawk >> bit) & 1).join("");
}

function withParity(bits: string, overlay: number = 0): string {
  let rest = 0;
  for (const bit of bits) rest = ((rest << 1) ^ (Number(bit) ^ (rest >> 23) ? GENERATOR : 0)) & 0xffffff;
  return bits + field(rest ^ overlay, 24);
}

function replyIn(slot: number): string {
  const index = slot % FLIGHTS.length;
  const turn = Math.floor(slot / FLIGHTS.length) % 3;
  const odd = Math.floor(slot / SLOTS_PER_ROUND) % 2;
  const flight = FLIGHTS[index];
  const onGround = Number(flight[3] === undefined);
  const address = FIRST_ADDRESS + index;
  const state = stateOf(flight, slot * SLOT_SECONDS);
  const sender = field(5 - onGround, 3) + field(address, 24);
  const squitter = (message: string): string => withParity(field(17, 5) + sender + message);
  if (turn === 0) return squitter((onGround ? surfacePosition : airbornePosition)(state, odd));
  if (turn === 1) return onGround ? withParity(field(11, 5) + sender) : squitter(velocity(state));
  if (!odd) return squitter(identification(flight));
  return withParity(field(5, 5) + field(onGround, 3) + field(0, 11) + identity(0o2101 + 0o103 * index), address);
}

function burstIn(slot: number): Burst {
  const index = slot % FLIGHTS.length;
  return {
    chips: PREAMBLE + Array.from(replyIn(slot), (bit) => (bit === "1" ? "10" : "01")).join(""),
    startSeconds: (slot + 0.1 + 0.8 * chance(6, slot)) * SLOT_SECONDS,
    level: 0.45 + 0.55 * chance(7, index),
    offsetHz: 200_000 * (chance(8, index) - 0.5),
  };
}

/** Each sample is the mean of the pulses over its own period. */
function addBurst(frame: Frame, carrier: Carrier, burst: Burst): void {
  const { iq, sampleRateHz } = frame;
  const start = (burst.startSeconds - frame.startSeconds) * sampleRateHz;
  const chipSamples = CHIP_SECONDS * sampleRateHz;
  if (start > iq.length / 2 || start + burst.chips.length * chipSamples < -1) return;
  for (let chip = burst.chips.indexOf("1"); chip >= 0; chip = burst.chips.indexOf("1", chip + 1)) {
    const from = start + chip * chipSamples;
    const to = from + chipSamples;
    for (let n = Math.max(0, Math.round(from)); n <= Math.round(to) && 2 * n < iq.length; n++) {
      const height = carrier.amplitude * burst.level * (Math.min(to, n + 0.5) - Math.max(from, n - 0.5));
      const turns = ((carrier.offsetHz + burst.offsetHz) * (n - start)) / sampleRateHz;
      iq[2 * n] += height * sine(turns + 0.25);
      iq[2 * n + 1] += height * sine(turns);
    }
  }
}

export function airTraffic(): Transmitter {
  const burstOf = rememberRecent(burstIn);
  return {
    frequencyHz: 1_090_000_000,
    // Just short of clipping at the highest gain, which is where aircraft are listened for.
    levelDb: -22,
    transmit(frame, carrier) {
      for (let slot = Math.floor(frame.startSeconds / SLOT_SECONDS); slot * SLOT_SECONDS < frame.endSeconds; slot++) {
        addBurst(frame, carrier, burstOf(slot));
      }
    },
  };
}
