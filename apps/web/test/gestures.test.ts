import { describe, expect, it } from "vitest";
import { BandGestures } from "../src/display/gestures.js";

/** A kilohertz to the pixel, with the active channel at 200 px and another at 600 px. */
function setUp(halfWidthHz = 50_000) {
  const calls = [];
  const passband = (id, frequencyHz) => ({
    id,
    frequencyHz,
    lowHz: frequencyHz - halfWidthHz,
    highHz: frequencyHz + halfWidthHz,
  });
  const target = {
    view: { lowHz: 0, highHz: 1e6 },
    widthPx: 1000,
    passbands: [passband(1, 200e3), passband(2, 600e3)],
  };
  for (const name of [
    "select",
    "pick",
    "moveChannel",
    "moveEdge",
    "pan",
    "finishPan",
    "zoom",
    "startBox",
    "stretchBox",
    "finishBox",
  ]) {
    target[name] = (...values) => calls.push([name, ...values]);
  }
  const gestures = new BandGestures(target);
  const stroke = (fromPx, toPx, more = {}, end = {}) => {
    gestures.press({ id: 1, xPx: fromPx, yPx: 0, isFinger: false, ...more });
    gestures.move({ id: 1, xPx: toPx, yPx: 0, ...end });
    gestures.release(1);
    return calls;
  };
  return { calls, gestures, stroke };
}

describe("gestures", () => {
  it("take a slightly shaky click for a click, with its depth", () => {
    expect(setUp().stroke(400, 402, { depth: 0.25 })).toEqual([["pick", 400e3, 0.25]]);
  });

  it("select another channel rather than tune onto it", () => {
    expect(setUp().stroke(610, 610)).toEqual([["select", 2]]);
  });

  it("drag a passband by where it was taken hold of", () => {
    expect(setUp().stroke(220, 320)).toContainEqual(["moveChannel", 300e3]);
  });

  it("drag an edge, unless the passband is too narrow to tell it from the middle", () => {
    expect(setUp().stroke(252, 280)).toContainEqual(["moveEdge", 280e3]);
    expect(setUp(3000).stroke(203, 283)).toContainEqual(["moveChannel", 280e3]);
  });

  it("pan with a finger that swipes across the waterfall, even under a channel", () => {
    const calls = setUp().stroke(200, 300, { depth: 0.1, isFinger: true }, { yPx: 20 });
    expect(calls).toEqual([["pan", -100e3], ["finishPan"]]);
  });

  it.each([false, true])("draw a box on the waterfall (finger: %s)", (isFinger) => {
    const calls = setUp().stroke(200, 300, { depth: 0.1, isFinger }, { yPx: 80, depth: 0.3 });
    expect(calls).toEqual([["startBox", 200e3, 0.1], ["stretchBox", 300e3, 0.3], ["finishBox"]]);
  });

  it("zoom with a pinch, and do not tune as the fingers lift", () => {
    const { gestures, calls } = setUp();
    gestures.press({ id: 1, xPx: 400, isFinger: true });
    gestures.press({ id: 2, xPx: 500, isFinger: true });
    gestures.move({ id: 2, xPx: 600 });
    gestures.release(2);
    gestures.release(1);
    expect(calls.filter(([name]) => name !== "finishPan")).toEqual([["zoom", 2, 400e3]]);
  });
});
