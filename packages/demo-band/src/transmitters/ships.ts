// Simulated traffic in the North Sea, off IJmuiden. No country has the code 200, so these MMSIs are nobody's.
import { field, sixBitText } from "../bits.js";
import type { Transmitter } from "../frame.js";
import { chance, rememberRecent } from "../maths.js";
import { aisBurst } from "../sounds/ais.js";
import { wave } from "../sounds/tones.js";
import { NFM_DEVIATION_HZ, nfm } from "./narrow.js";
import { fixOn, type Route } from "./route.js";

const CHANNELS_HZ: readonly number[] = [161_975_000, 162_025_000];
/** Ships report far more often than in life, so that the map fills at once. The channels take turns. */
const TURN_SECONDS: number = 0.125;
/** The carrier is on for this long either side of a burst, as its level can change only from frame to frame. */
const KEYING_SECONDS: number = 0.008;
const ROUNDS_BETWEEN_NAMES: number = 4;
const STEPS_PER_DEGREE: number = 600_000;
const NO_HEADING: number = 511;
const UNDER_WAY: number = 0;
const AT_ANCHOR: number = 1;
const FISHING: number = 7;

type Message = (seconds: number) => string;

interface Sender {
  readonly names: readonly Message[];
  readonly position: Message;
}

function whereOn(route: Route, seconds: number): { fix: string; courseDegrees: number; second: string } {
  const { latitude, longitude, courseDegrees } = fixOn(route, seconds);
  return {
    fix: `1${field(longitude * STEPS_PER_DEGREE, 28)}${field(latitude * STEPS_PER_DEGREE, 27)}`,
    courseDegrees,
    second: field(Math.floor(seconds) % 60, 6),
  };
}

function head(type: number, mmsi: number): string {
  return field(type, 6) + field(0, 2) + field(mmsi, 30);
}

function motion(route: Route, seconds: number, hasCompass: boolean): string {
  const { fix, courseDegrees, second } = whereOn(route, seconds);
  const heading = hasCompass ? Math.floor(courseDegrees) : NO_HEADING;
  return (
    field(10 * Math.abs(route[3]), 10) + fix + field(Math.floor(10 * courseDegrees), 12) + field(heading, 9) + second
  );
}

function size(meters: number): string {
  return field(0.8 * meters, 9) + field(0.2 * meters, 9) + field(1 + meters / 15, 6).repeat(2);
}

function ship(serial: number, name: string, type: number, meters: number, route: Route, status = UNDER_WAY): Sender {
  const mmsi = 200_000_000 + serial;
  const identity = field(0, 32) + sixBitText(`SIM${serial}`, 7) + sixBitText(name, 20) + field(type, 8) + size(meters);
  const noEta = field(0, 9) + field(24, 5) + field(60, 6);
  const voyage = field(1, 4) + noEta + field(20 + meters / 3, 8) + sixBitText("SIMULATED", 20) + field(0, 2);
  const noRateOfTurn = field(-128, 8);
  return {
    names: [() => head(5, mmsi) + identity + voyage],
    position: (seconds) =>
      head(1, mmsi) + field(status, 4) + noRateOfTurn + motion(route, seconds, true) + field(0, 25),
  };
}

function boat(serial: number, name: string, type: number, meters: number, route: Route): Sender {
  const mmsi = 200_000_000 + serial;
  const particulars = field(type, 8) + field(0, 42) + sixBitText(`SIM${serial}`, 7) + size(meters) + field(0, 6);
  return {
    names: [
      () => head(24, mmsi) + field(0, 2) + sixBitText(name, 20),
      () => head(24, mmsi) + field(1, 2) + particulars,
    ],
    position: (seconds) => head(18, mmsi) + field(0, 8) + motion(route, seconds, false) + field(0, 29),
  };
}

function buoy(serial: number, name: string, type: number, latitude: number, longitude: number): Sender {
  const position = (seconds: number): string => {
    const { fix, second } = whereOn([latitude, longitude, 0, 0], seconds);
    const identity = head(21, 992_000_000 + serial) + field(type, 5) + sixBitText(name, 20);
    return identity + fix + field(0, 30) + field(1, 4) + second + field(0, 13);
  };
  return { names: [], position };
}

const SENDERS: readonly Sender[] = [
  ship(1, "SIM CONTAINER", 70, 300, [52.5, 4.05, 7, 19]),
  ship(2, "SIM FERRY", 60, 160, [52.47, 4.27, 6, -21]),
  ship(3, "SIM TANKER", 80, 240, [52.41, 4.12, 0, 0], AT_ANCHOR),
  ship(4, "SIM PILOT", 50, 23, [52.48, 4.42, 1.2, 28]),
  ship(5, "SIM TRAWLER", 30, 40, [52.62, 4.33, 1.5, -5], FISHING),
  ship(6, "SIM FAST CAT", 40, 30, [52.58, 4.41, 2.5, 36]),
  ship(7, "SIM TUG", 52, 32, [52.43, 4.36, 1.5, -10]),
  boat(8, "SIM YACHT", 36, 12, [52.38, 4.39, 1, 7]),
  boat(9, "SIM MOTORBOAT", 37, 9, [52.53, 4.49, 0.8, -18]),
  buoy(1, "SIM FAIRWAY BUOY", 29, 52.48, 4.39),
];

/** All that is sent, in order. It repeats. */
const SCRIPT: readonly Message[] = Array.from({ length: ROUNDS_BETWEEN_NAMES }, (_, round) =>
  SENDERS.flatMap(({ names, position }) => (round === 0 ? [...names, position] : [position])),
).flat();

/** A transmitter for each AIS channel. */
export function shipTraffic(): Transmitter[] {
  const periodSeconds = TURN_SECONDS * CHANNELS_HZ.length;
  return CHANNELS_HZ.map((frequencyHz, channel) => {
    const burstOf = rememberRecent((period: number) => {
      const turn = period * CHANNELS_HZ.length + channel;
      const startSeconds = (turn + 0.1) * TURN_SECONDS;
      const place = turn % SCRIPT.length;
      return { ...aisBurst(SCRIPT[place](startSeconds)), startSeconds, level: 0.3 + 0.7 * chance(5, place) };
    });
    const burstAt = (seconds: number) => burstOf(Math.floor(seconds / periodSeconds));
    const sound = wave((seconds) => {
      const { deviationHzAt, startSeconds } = burstAt(seconds);
      return deviationHzAt(seconds - startSeconds) / NFM_DEVIATION_HZ;
    });
    const activity = (seconds: number): number => {
      const { startSeconds, durationSeconds, level } = burstAt(seconds);
      const isOn = seconds > startSeconds - KEYING_SECONDS && seconds < startSeconds + durationSeconds + KEYING_SECONDS;
      return isOn ? level : 0;
    };
    return nfm({ frequencyHz, levelDb: -26, sound, activity });
  });
}
