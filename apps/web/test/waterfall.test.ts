import { describe, expect, it } from "vitest";
import { PastRedrawer } from "../src/display/past-redrawer.js";
import { timeMarks } from "../src/display/time-marks.js";
import { COLUMN_COUNT, DB_PER_STEP, LOWEST_DBFS, ROW_COUNT, WaterfallRows } from "../src/display/waterfall-rows.js";
import { spectrum } from "./support.js";

function filled(seconds, perSecond) {
  const rows = new WaterfallRows();
  for (let frame = 0; frame <= seconds * perSecond; frame++) rows.add(spectrum(frame / perSecond, [-60]), 30);
  return rows;
}

describe("the waterfall", () => {
  it.each([2, 10, 60])("puts the same moment at the same depth at %i spectra a second", (perSecond) => {
    const rows = filled(100, perSecond);
    expect(Math.abs(rows.timeAt(0.5) - 85)).toBeLessThan(0.1);
    expect(rows.depthOf(94)).toBeCloseTo(0.2, 2);
  });

  it("has no moment where it has not yet reached, or after being cleared", () => {
    const rows = filled(3, 30);
    expect(rows.timeAt(0.5)).toBeUndefined();
    rows.clear();
    expect(rows.timeAt(0)).toBeUndefined();
  });

  it("leaves blank the time that it did not see", () => {
    const rows = filled(3, 30);
    rows.add(spectrum(13, [-60]), 30);
    const levelAt = (age) => rows.levels[rows.slotOf(age) * COLUMN_COUNT];
    expect([0, 100, 260].map((age) => levelAt(age) > 0)).toEqual([true, false, true]);
  });

  it("stands still while a recording plays again what it shows, and then carries on", () => {
    const rows = filled(6, 30);
    for (let frame = 0; frame <= 90; frame++) rows.add(spectrum(frame / 30, [-60]), 30);
    expect(rows.timeAt(0)).toBeCloseTo(6, 1);
    expect(timeMarks(rows, { timeSeconds: 3 }, 600, 60).playheadDepth).toBeCloseTo(0.1, 2);
    rows.add(spectrum(7, [-60]), 30);
    expect(rows.timeAt(0)).toBeCloseTo(7, 1);
  });

  it("starts afresh after a seek to before its oldest row", () => {
    const rows = filled(100, 2);
    rows.add(spectrum(15, [-60]), 30);
    expect([rows.timeAt(0), rows.timeAt(0.4), rows.timeAt(0.6)]).toEqual([15, 3, undefined]);
  });

  it("keeps old rows at their frequencies in a new view", () => {
    const rows = new WaterfallRows();
    rows.add(spectrum(0, new Array(1000).fill(-60), 100e6, 102e6), 30);
    const view = { lowHz: 101e6, highHz: 101.5e6 };
    expect([rows.firstColumn(0, view), rows.columnsAcross(0, view)]).toEqual([500, 250]);
  });

  it("marks what is being heard and what is forgotten", () => {
    const marks = timeMarks(filled(100, 30), { timeSeconds: 100, playheadSeconds: 94, oldestSeconds: 85 }, 600);
    expect(marks.playheadDepth).toBeCloseTo(0.2, 2);
    expect(marks.forgottenDepth).toBeCloseTo(0.5, 2);
    expect(marks.labels.map(({ text }) => text)).toEqual(["−5 s", "−10 s", "−15 s", "−20 s", "−25 s"]);
  });
});

describe("the past", () => {
  const ZOOMED = {
    lowHz: 100.5e6,
    highHz: 101e6,
    binCount: 4,
    oldestSeconds: 0,
    parallel: 2,
    leastSeconds: 0,
    mostSeconds: 0,
  };
  const levelOf = (rows, age) => LOWEST_DBFS + DB_PER_STEP * rows.levels[rows.slotOf(age) * COLUMN_COUNT];

  /** Plays a receiver whose level in dBFS is −90 plus the time, and returns the moments that it was asked for. */
  function redraw(rows, wish, answer = (timeSeconds) => timeSeconds) {
    const requests = [];
    const redrawer = new PastRedrawer(rows, (request) => requests.push(request));
    redrawer.poll(0, wish);
    expect(requests).toEqual([]);
    redrawer.poll(200, wish);
    expect(requests.length).toBeLessThanOrEqual(wish.parallel);
    for (const { id, lowHz, highHz, timeSeconds } of requests) {
      redrawer.accept({ ...spectrum(answer(timeSeconds), Array(4).fill(timeSeconds - 90), lowHz, highHz), id }, 200);
    }
    return requests.map(({ timeSeconds }) => timeSeconds);
  }

  function tenSeconds() {
    const rows = new WaterfallRows();
    for (let second = 0; second <= 10; second++) rows.add(spectrum(second, [-30, -30]), ROW_COUNT);
    return rows;
  }

  it("is redrawn for a new view, newest first, as far back as the history goes", () => {
    const rows = tenSeconds();
    expect(redraw(rows, { ...ZOOMED, oldestSeconds: 5.5 })).toEqual([10, 9, 8, 7, 6]);
    expect([1, 4, 5].map((age) => Math.round(levelOf(rows, age)))).toEqual([-81, -84, -30]);
    expect(redraw(rows, { ...ZOOMED, oldestSeconds: 5.5 })).toEqual([]);
  });

  it("is left as it was where the receiver answers with another moment", () => {
    const rows = tenSeconds();
    expect(redraw(rows, ZOOMED, () => 50)).toHaveLength(11);
    expect(levelOf(rows, 3)).toBe(-30);
  });

  it("is asked for again, after a pause, if the receiver declines", () => {
    const requests = [];
    const redrawer = new PastRedrawer(tenSeconds(), (request) => requests.push(request));
    const wish = { ...ZOOMED, parallel: 1 };
    for (const nowMs of [0, 200]) redrawer.poll(nowMs, wish);
    redrawer.accept({ ...spectrum(0, []), id: requests[0].id }, 200);
    expect(requests).toHaveLength(1);
    redrawer.poll(1000, wish);
    expect(requests.map(({ timeSeconds }) => timeSeconds)).toEqual([10, 10]);
  });

  it("is filled in coarsely for a listener who has just joined a server", () => {
    const rows = new WaterfallRows();
    rows.add(spectrum(1000, [-30, -30, -30, -30], ZOOMED.lowHz, ZOOMED.highHz), ROW_COUNT);
    expect(redraw(rows, { ...ZOOMED, oldestSeconds: 991, parallel: 1, leastSeconds: 3, mostSeconds: 3 })).toEqual([
      998, 995, 992,
    ]);
  });

  it.each([
    [10, [10, 9, 8, 7, 6, 5, 4]],
    [1000, [10, 8, 5]],
  ])("is redrawn as finely as answers that take %i ms allow", (waitMs, moments) => {
    const requests = [];
    const redrawer = new PastRedrawer(tenSeconds(), (request) => requests.push(request));
    const wish = { ...ZOOMED, oldestSeconds: 3.5, parallel: 1, mostSeconds: 3 };
    for (const nowMs of [0, 200]) redrawer.poll(nowMs, wish);
    for (const [index, { id, lowHz, highHz, timeSeconds }] of requests.entries()) {
      redrawer.accept({ ...spectrum(timeSeconds, [-60], lowHz, highHz), id }, 200 + (index + 1) * waitMs);
    }
    expect(requests.map(({ timeSeconds }) => timeSeconds)).toEqual(moments);
  });
});
