import type { Sound } from "../frame.js";
import { chance, rememberRecent } from "../maths.js";
import { type AfskPacket, afskPacket } from "../sounds/afsk.js";
import { wave } from "../sounds/tones.js";
import type { Activity } from "./narrow.js";
import { fixOn, type Route } from "./route.js";

const SLOT_SECONDS: number = 2.5;
const LEVEL: number = 0.9;
/** Destinations that start with APZ mark experimental software. */
const DESTINATION: string = "APZSHT";

function digits(value: number, count: number): string {
  return String(Math.round(value)).padStart(count, "0");
}

/** North and east only. `symbol` is its table and its code. */
function position(latitude: number, longitude: number, symbol: string): string {
  const angle = (degrees: number, width: number): string => {
    const hundredths = Math.round(degrees * 6000);
    return digits(Math.floor(hundredths / 6000), width) + ((hundredths % 6000) / 100).toFixed(2).padStart(5, "0");
  };
  return `${angle(latitude, 2)}N${symbol[0]}${angle(longitude, 3)}E${symbol[1]}`;
}

/** Starts at the north of its circle, and reports its position, course and speed. */
function circling(route: Route, symbol: string): (seconds: number) => string {
  return (seconds: number): string => {
    const { latitude, longitude, courseDegrees } = fixOn(route, seconds, 0);
    // APRS sends north as 360.
    const course = Math.round(courseDegrees) || 360;
    return `!${position(latitude, longitude, symbol)}${digits(course, 3)}/${digits(route[3], 3)}`;
  };
}

const car = circling([52.09, 5.12, 3, 45], "/>");
const aircraft = circling([52.3, 4.9, 12, 160], "/'");
const boat = circling([52.55, 5.25, 2, 9], "/Y");

interface AprsStation {
  readonly callSign: string;
  readonly level: number;
  readonly textAt: (seconds: number) => string;
}

const CAR: AprsStation = { callSign: "N0CALL-9", level: 1, textAt: (seconds) => `${car(seconds)}Simulated car` };
const AIRCRAFT: AprsStation = {
  callSign: "N0CALL-11",
  level: 0.7,
  textAt: (seconds) => `${aircraft(seconds)}/A=004500 Simulated aircraft`,
};

/** They take turns, in this order. */
const STATIONS: readonly AprsStation[] = [
  CAR,
  { callSign: "N0CALL-1", level: 0.8, textAt: () => `!${position(52.37, 4.89, "/#")}Simulated digipeater` },
  AIRCRAFT,
  {
    callSign: "N0CALL-13",
    level: 0.4,
    textAt: (seconds) => {
      const windMph = 8 + 6 * chance(3, Math.floor(seconds));
      const wind = `240/${digits(windMph, 3)}g${digits(1.5 * windMph, 3)}`;
      return `!${position(51.92, 4.48, "/_")}${wind}t059h72b10132 Simulated weather`;
    },
  },
  { callSign: "N0CALL-8", level: 0.3, textAt: (seconds) => `${boat(seconds)}Simulated yacht` },
  CAR,
  { callSign: "N0CALL", level: 0.6, textAt: () => `=${position(52.16, 4.49, "/-")}Simulated home station` },
  AIRCRAFT,
  { callSign: "N0CALL", level: 0.6, textAt: () => ":N0CALL-9 :Hello from the simulated band" },
];

interface Burst extends AfskPacket {
  readonly startSeconds: number;
  readonly level: number;
}

/** A packet every few seconds, from moving and fixed stations. */
export function aprsTraffic(): { sound: Sound; activity: Activity } {
  const burstOf = rememberRecent((slot: number): Burst => {
    const { callSign, level, textAt } = STATIONS[slot % STATIONS.length];
    const startSeconds = SLOT_SECONDS * (slot + 0.15 + 0.3 * chance(4, slot));
    return { ...afskPacket([DESTINATION, callSign, "WIDE1-1"], textAt(startSeconds)), startSeconds, level };
  });
  const burstAt = (seconds: number): Burst => burstOf(Math.floor(seconds / SLOT_SECONDS));
  return {
    sound: wave((seconds) => {
      const burst = burstAt(seconds);
      return LEVEL * burst.valueAt(seconds - burst.startSeconds);
    }),
    activity: (seconds: number): number => {
      const { startSeconds, durationSeconds, level } = burstAt(seconds);
      return seconds >= startSeconds && seconds < startSeconds + durationSeconds ? level : 0;
    },
  };
}
