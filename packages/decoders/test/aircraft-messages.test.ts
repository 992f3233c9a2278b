// The frames in hex, and their values, are the worked examples of "The 1090 MHz Riddle".
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { code } from "../src/aircraft/code.js";
import { decodeGlobally, decodeLocally } from "../src/aircraft/cpr.js";
import { parseReply } from "../src/aircraft/messages/parse.js";
import { AircraftTracker, MOST_AIRCRAFT } from "../src/aircraft/tracker.js";
import { bytesOf, withParity } from "./support/mode-s-signal.js";

const IDENTIFICATION = "8D4840D6202CC371C32CE0576098";
const [EVEN, ODD] = ["8D40621D58C382D690C8AC2863A7", "8D40621D58C386435CC412692AD6"];
const [SURFACE_EVEN, SURFACE_ODD] = ["8C4841753AAB238733C8CD4020B1", "8C4841753A8A35323FAEBDAC702D"];
const ADDRESS = 0x40621d;

const parse = (hex: string) => parseReply(bytesOf(hex));
const rollCall = (format: number, pulses: number, status = 0) =>
  withParity(
    [
      [format, 5],
      [status, 3],
      [0, 11],
      [pulses, 13],
    ],
    ADDRESS,
  );
const extended = (fields, head = 0x8d) => withParity([[head, 8], [ADDRESS, 24], ...fields]);
const PULSES = "C1 A1 C2 A2 C4 A4 X B1 D1 B2 D2 B4 D4".split(" ");
const pulses = (names: string) => names.split(" ").reduce((sum, name) => sum + 2 ** (12 - PULSES.indexOf(name)), 0);

/** The standard's encoding, with NL counted from the formula for the latitudes at which it changes. */
function cprOf([latitude, longitude], isOdd: boolean, isSurface = false) {
  const span = isSurface ? 90 : 360;
  const quantise = (value, size) => Math.round((value / size) * 2 ** 17) / 2 ** 17;
  const height = span / (60 - Number(isOdd));
  const rows = quantise(latitude, height);
  const edgeOf = (zones) =>
    (180 / Math.PI) * Math.acos(Math.sqrt((1 - Math.cos(Math.PI / 30)) / (1 - Math.cos((2 * Math.PI) / zones))));
  let zones = 59;
  while (zones > 1 && Math.abs(rows * height) > edgeOf(zones)) zones--;
  const columns = quantise(longitude, span / Math.max(1, zones - Number(isOdd)));
  return { isOdd, isSurface, latitude: rows - Math.floor(rows), longitude: columns - Math.floor(columns), zones };
}

const at = (position, isOdd, isSurface = false, address = "40621D") => ({
  format: 17,
  address,
  readings: { isOnGround: isSurface },
  cpr: cprOf(position, isOdd, isSurface),
});

describe("the Mode S parser", () => {
  it.each([
    [IDENTIFICATION, { callsign: "KLM1023", category: "A0" }],
    [EVEN, { altitudeFeet: 38_000, isOnGround: false }],
    ["8D485020994409940838175B284F", { groundSpeedKnots: 159.2, trackDegrees: 182.9, climbFeetPerMinute: -832 }],
    ["8DA05F219B06B6AF189400CBC33F", { trueAirspeedKnots: 375, headingDegrees: 244, climbFeetPerMinute: -2304 }],
    ["8C4841753A9A153237AEF0F275BE", { groundSpeedKnots: 17, trackDegrees: 92.8125, isOnGround: true }],
    ["2000171806A983", { altitudeFeet: 36_000 }],
    ["2A00516D492B80", { squawk: "0356" }],
    ["A000083E202CC371C31DE0AA1CCF", { callsign: "KLM1017" }],
  ])("reads %s", (hex, readings) => {
    expect(parse(hex).readings).toMatchObject(readings);
  });

  it("takes the address from the parity, and the flags from the flight status", () => {
    expect(parse(rollCall(4, 0, 3))).toMatchObject({
      address: "40621D",
      isAlert: true,
      readings: { isOnGround: true },
    });
    expect(parse(rollCall(5, 0, 5))).toMatchObject({ isAlert: false, isIdentifying: true });
  });

  it("reads Gillham code, in which each step of 100 ft changes one pulse", () => {
    const feetOf = (word) => parse(rollCall(4, word)).readings.altitudeFeet;
    expect(["C2", "B2 B4 C2", "D2 C4"].map((names) => feetOf(pulses(names)))).toEqual([-1000, 0, 126_700]);
    const words = Array.from({ length: 8192 }, (_, word) => word).filter((word) => !(word & pulses("D1")));
    const steps = words.map((word) => [feetOf(word), word]).filter(([feet]) => feet !== undefined);
    steps.sort((a, b) => a[0] - b[0]);
    expect(steps.map(([feet]) => feet)).toEqual(Array.from({ length: 1280 }, (_, step) => 100 * step - 1200));
    expect(steps.slice(1).every(([, word], index) => Number.isInteger(Math.log2(word ^ steps[index][1])))).toBe(true);
  });

  it("marks the addresses of DF18 that are not ICAO's", () => {
    const addressOf = (control, mark) =>
      parse(
        extended(
          [
            [11, 5],
            [mark, 3],
            [0, 48],
          ],
          0x90 + control,
        ),
      ).address;
    expect([addressOf(0, 1), addressOf(1, 0), addressOf(2, 0), addressOf(2, 1)].join()).toBe(
      "40621D,~40621D,40621D,~40621D",
    );
  });

  it("never throws, nor does anything that takes its reports", () => {
    const tracker = new AircraftTracker([52, 4]);
    const encoders = Object.values(code.feeds).map((create) => create({}));
    const first = fc.oneof(fc.nat(255), fc.integer({ min: 0x88, max: 0x97 }));
    const frames = fc.tuple(
      first,
      fc.uint8Array({ minLength: 14, maxLength: 14 }),
      fc.constantFrom(0, 3, 7, 14, 14, 14),
    );
    let startSeconds = 0;
    const property = fc.property(frames, ([head, body, length]) => {
      const bytes = Uint8Array.of(head, 1, 2, body[3] & 3, ...body.subarray(4)).subarray(0, length);
      const report = parseReply(bytes);
      if (!report) return;
      startSeconds += 0.1;
      const message = { bytes, startSeconds, levelDbfs: -20, aircraft: tracker.take(report, startSeconds) };
      const shown = [code.toText(message, undefined), code.columns.map((column) => column.text(message))];
      for (const encoder of encoders)
        shown.push([`${encoder.encode({ message, timeSeconds: startSeconds }, 0) ?? ""}`]);
      expect(shown.join()).not.toMatch(/NaN|undefined|Infinity/);
      expect(JSON.stringify([code.toJson(message), code.toMapFeature(message) ?? {}])).not.toContain("null");
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
    expect(startSeconds).toBeGreaterThan(100);
  });
});

describe("compact position reporting", () => {
  it.each([false, true])("finds any place on Earth again (on the surface: %s)", (isSurface) => {
    const degrees = (most) => fc.integer({ min: -most * 1e4, max: most * 1e4 }).map((steps) => steps / 1e4);
    const property = fc.property(degrees(89), degrees(180), fc.boolean(), (latitude, longitude, isOdd) => {
      const [latest, other] = [isOdd, !isOdd].map((parity) => cprOf([latitude, longitude], parity, isSurface));
      fc.pre(latest.zones === other.zones);
      const far = isSurface ? [latitude / 2, longitude + 30] : undefined;
      const near = [latitude - 0.5, longitude + 0.5];
      for (const found of [decodeGlobally(latest, other, far), decodeLocally(latest, near)]) {
        expect(Math.abs(found[0] - latitude)).toBeLessThan(3e-5);
        expect(Math.abs(((found[1] - longitude + 540) % 360) - 180)).toBeLessThan(3e-3 / latest.zones);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("refuses a pair from either side of a change in the number of zones", () => {
    expect(decodeGlobally(cprOf([10.46, 4], false), cprOf([10.48, 4], true))).toBeUndefined();
  });
});

describe("the aircraft tracker", () => {
  const follow = (tracker, ...timed) =>
    timed.map(([report, seconds]) => tracker.take(typeof report === "string" ? parse(report) : report, seconds)).at(-1);

  it("needs a pair within 10 s, and then follows single frames", () => {
    expect(follow(new AircraftTracker(), [ODD, 0], [EVEN, 11]).latitudeDegrees).toBeUndefined();
    const tracker = new AircraftTracker();
    expect(follow(tracker, [ODD, 0], [EVEN, 1])).toMatchObject({
      latitudeDegrees: 52.257202,
      longitudeDegrees: 3.919373,
    });
    expect(follow(tracker, [at([52.3, 3.9], false), 30]).latitudeDegrees).toBeCloseTo(52.3, 4);
  });

  it("places an aircraft on the ground by the receiver's position, or by another aircraft's", () => {
    const taxi = (tracker) => follow(tracker, [SURFACE_EVEN, 2], [SURFACE_ODD, 3]);
    const place = { latitudeDegrees: 52.320607, longitudeDegrees: 4.734735, isOnGround: true };
    expect(taxi(new AircraftTracker([51.99, 4.375]))).toMatchObject(place);
    const tracker = new AircraftTracker();
    expect(taxi(tracker).latitudeDegrees).toBeUndefined();
    follow(tracker, [ODD, 3], [EVEN, 3]);
    expect(taxi(tracker)).toMatchObject(place);
  });

  it("gives distance and bearing, and refuses a position beyond any horizon", () => {
    const from = (receiver) => follow(new AircraftTracker(receiver), [at([1, 0], true), 0], [at([1, 0], false), 1]);
    expect(from([0, 0])).toMatchObject({ distanceKm: 111.2, bearingDegrees: 0 });
    expect(from([0, 1])).toMatchObject({ distanceKm: 157.2, bearingDegrees: 315 });
    expect(from([9, 0])).toMatchObject({ isOutOfRange: true });
    expect(from([9, 0]).latitudeDegrees).toBeUndefined();
  });

  it("refuses a jump, but gives up a position that all later frames contradict", () => {
    const tracker = new AircraftTracker();
    follow(tracker, [at([50, 4], true), 0], [at([50, 4], false), 0.5]);
    expect(follow(tracker, [at([50.1, 4], true), 1]).latitudeDegrees).toBeCloseTo(50, 3);
    expect(follow(tracker, [at([50.001, 4], false), 1.5]).positionSeconds).toBe(1.5);
    const elsewhere = Array.from({ length: 6 }, (_, turn) => [at([51, 4], turn % 2 === 0), 2 + turn / 2]);
    expect(follow(tracker, ...elsewhere).latitudeDegrees).toBeCloseTo(51, 3);
  });

  it("starts afresh when a recording is rewound", () => {
    const tracker = new AircraftTracker();
    follow(tracker, [at([50.1, 4], true), 100], [at([50.1, 4], false), 101]);
    const again = follow(tracker, [at([50, 4], true), 0], [at([50, 4], false), 1]);
    expect(again).toMatchObject({ replyCount: 2, positionSeconds: 1 });
    expect(again.latitudeDegrees).toBeCloseTo(50, 3);
  });

  it("shows an emergency for as long as a squawk or a status says so", () => {
    const tracker = new AircraftTracker();
    const status = (state) =>
      extended([
        [28, 5],
        [1, 3],
        [state, 3],
        [pulses("A1"), 13],
        [0, 32],
      ]);
    const [alarm, usual] = ["A1 A2 A4 B1 B2 B4", "A1"].map((names) => rollCall(5, pulses(names)));
    const words = [alarm, EVEN, usual, usual, status(3), EVEN, status(0)];
    const emergencies = words.map((hex, seconds) => tracker.take(parse(hex), seconds).emergency);
    expect(emergencies).toEqual([
      "general",
      "general",
      "general",
      undefined,
      "minimum fuel",
      "minimum fuel",
      undefined,
    ]);
  });

  it("takes a leap in altitude from a roll-call reply only when another agrees", () => {
    const tracker = new AircraftTracker();
    const low = rollCall(4, pulses("B2 B4 C2"));
    const feet = [EVEN, low, rollCall(4, 0x1838), low, low].map((hex) => tracker.take(parse(hex), 0).altitudeFeet);
    expect(feet).toEqual([38_000, 38_000, 38_000, 38_000, 0]);
  });

  it("forgets stale readings and silent aircraft, and holds a bounded number", () => {
    const tracker = new AircraftTracker();
    const squawk = rollCall(5, pulses("A1"));
    const later = follow(tracker, [ODD, 0], [EVEN, 1], [IDENTIFICATION, 2], [squawk, 40], [squawk, 70]);
    expect(later).toEqual({ address: "40621D", replyCount: 4, squawk: "1000", isOnGround: false });
    expect(tracker.size).toBe(1);
    for (let serial = 0; serial < 2 * MOST_AIRCRAFT; serial++) tracker.take(at([0, 0], true, false, `${serial}`), 71);
    expect(tracker.size).toBe(MOST_AIRCRAFT);
  });
});

describe("the aircraft feeds", () => {
  function feed(name: string, words: string[], options = {}) {
    const tracker = new AircraftTracker();
    const encoder = code.feeds[name](options);
    const sent = words.map((hex, startSeconds) => {
      const message = {
        bytes: bytesOf(hex),
        startSeconds,
        levelDbfs: -19.8,
        aircraft: tracker.take(parse(hex), startSeconds),
      };
      return encoder.encode({ message, timeSeconds: startSeconds }, new Date(2026, 0, 2, 3, 4, 5, 6).getTime());
    });
    return { sent, encoder };
  }

  it("stamps Beast frames at the end of bit 56, and doubles each 0x1A", () => {
    // 1 s and 64 µs are 12,000,768 ticks, and -19.8 dBFS is 26 of 255.
    const { sent } = feed("beast", [EVEN, "5D1A1B1C000000"]);
    expect(Buffer.from(sent[1]).toString("hex")).toBe("1a32" + "000000b71e00" + "1a1a" + "5d1a1a1b1c000000");
  });

  it("writes BaseStation lines of 22 fields", () => {
    const stamps = "2026/01/02,03:04:05.006,2026/01/02,03:04:05.006";
    expect(feed("sbs", [ODD, EVEN, rollCall(5, pulses("A1 A2 A4 B1 B4"), 2), IDENTIFICATION]).sent).toEqual([
      `MSG,3,1,1,40621D,1,${stamps},,38000,,,,,,,0,,0,0\r\n`,
      `MSG,3,1,1,40621D,1,${stamps},,38000,,,52.25720,3.91937,,,0,,0,0\r\n`,
      `MSG,6,1,1,40621D,1,${stamps},,,,,,,,7500,-1,-1,0,0\r\n`,
      `MSG,1,1,1,4840D6,1,${stamps},KLM1023,,,,,,,,,,,0\r\n`,
    ]);
  });

  it("lists aircraft in aircraft.json until they expire", () => {
    const { encoder } = feed("writeJson", [ODD, EVEN, IDENTIFICATION], { position: [52, 4] });
    const read = (seconds, name = "aircraft.json") => JSON.parse(encoder.files(seconds, 1500)[name]);
    const placed = {
      hex: "40621d",
      alt_baro: 38_000,
      lat: 52.257202,
      lon: 3.919373,
      seen_pos: 4,
      seen: 4,
      messages: 2,
    };
    const named = { hex: "4840d6", flight: "KLM1023 ", category: "A0", seen: 3, messages: 1 };
    expect(read(5)).toEqual({
      now: 1.5,
      messages: 3,
      aircraft: [placed, named].map((entry) => ({ ...entry, rssi: -19.8 })),
    });
    expect(read(5, "receiver.json")).toMatchObject({ refresh: 1000, history: 0, lat: 52, lon: 4 });
    expect(read(61.5).aircraft.map(({ hex }) => hex)).toEqual(["4840d6"]);
  });
});
