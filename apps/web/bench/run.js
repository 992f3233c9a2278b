// Usage: node bench/run.js [SECONDS]. Plays the demo's stereo station at 2.4 MS/s in the built site, at 1920 px.
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "../e2e/support/chromium.js";
import { installEar } from "../e2e/support/ear.js";
import { Radio } from "../e2e/support/radio.js";
import { gzippedBytes, serveSite } from "../e2e/support/site.js";
import {
  armLatencyTimer,
  installFrameCounter,
  installRedrawTimer,
  report,
  residentMegabytes,
  watchMainThread,
} from "./measures.js";

const CLICK_COUNT = 11;
const ZOOM_COUNT = 9;
const MEMORY_INTERVAL_SECONDS = 5;
/** Fewer would show only where in its cycle the garbage collector was. */
const LEAST_MEMORY_SAMPLES = 39;
/** Memory is meant to grow until the 30 s of history are full. */
const FILLING_SECONDS = 45;

const durationSeconds = Number(process.argv[2] ?? 300);
if (!(durationSeconds >= MEMORY_INTERVAL_SECONDS)) {
  console.error(`Give the duration in seconds, ${MEMORY_INTERVAL_SECONDS} or more.`);
  process.exit(2);
}

const median = (values) => values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];

async function readStatus(radio, label) {
  const status = (await radio.statusBar.innerText()).replaceAll(",", "");
  return Number(new RegExp(`${label}\\s+(\\d+)`).exec(status)[1]);
}

async function reportLosses(radio, when = "") {
  for (const label of ["Lost samples", "Underruns"]) report(label + when, await readStatus(radio, label), "", 1);
}

async function listen(radio, browser) {
  const readMainThread = await watchMainThread(radio.page);
  const megabytes = [];
  for (let seconds = 0; seconds < durationSeconds; seconds += MEMORY_INTERVAL_SECONDS) {
    await sleep(1000 * MEMORY_INTERVAL_SECONDS);
    if (seconds >= FILLING_SECONDS) megabytes.push(await residentMegabytes(browser));
  }
  const { frames, scriptMs, allMs } = await readMainThread();
  await reportLosses(radio);
  report("Signal processing", await readStatus(radio, "CPU"), "% CPU");
  report("Frames", frames / durationSeconds, "a second");
  report("Script on the main thread", scriptMs, "ms/frame", 4);
  report("All work on the main thread", allMs, "ms/frame");
  if (megabytes.length < LEAST_MEMORY_SAMPLES) {
    console.log(
      `Memory was not measured: that takes ${FILLING_SECONDS + LEAST_MEMORY_SAMPLES * MEMORY_INTERVAL_SECONDS} s or more.`,
    );
    return;
  }
  const third = Math.floor(megabytes.length / 3);
  report("Resident memory", megabytes.at(-1), "MB");
  // Garbage collection makes a sawtooth, and a leak raises its troughs.
  const growthMegabytes = Math.min(...megabytes.slice(-third)) - Math.min(...megabytes.slice(0, third));
  report("Growth, first third to last", growthMegabytes, "MB", 20);
}

async function clickAround(radio) {
  const latenciesMs = [];
  for (let click = 0; click < CLICK_COUNT; click++) {
    await radio.click(96_300_000);
    await radio.hears("other");
    await sleep(200);
    await radio.page.evaluate(armLatencyTimer);
    await radio.click(97_200_000);
    latenciesMs.push(await radio.page.evaluate(() => window.latency));
    await radio.hears(1000);
  }
  report("Click to sound, median", median(latenciesMs), "ms", 150);
  report("Click to sound, slowest", Math.max(...latenciesMs), "ms");
}

/** Each zoom doubles the length of the transforms, and redraws all that the waterfall shows. */
async function zoomIn(radio) {
  await expect.poll(() => radio.keptSeconds(), { timeout: 40_000 }).toBeGreaterThanOrEqual(30);
  const redraws = [];
  for (let press = 0; press < ZOOM_COUNT; press++) {
    await radio.page.keyboard.press("+");
    redraws.push(await radio.page.evaluate(() => window.redraw()));
  }
  report("Spectra for the first redraw", redraws[0].count, "");
  report("Redraw after a zoom, median", median(redraws.map(({ seconds }) => seconds)), "s");
  report("Redraw after a zoom, slowest", Math.max(...redraws.map(({ seconds }) => seconds)), "s", 2);
  await reportLosses(radio, " by then");
}

const site = await serveSite();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.addInitScript(installEar);
  await page.addInitScript(installFrameCounter);
  await page.addInitScript(installRedrawTimer);
  const radio = new Radio(page, site.url);
  await radio.open();
  await radio.start();
  await expect(radio.station).toContainText("Stereo");
  report("First load, gzipped", gzippedBytes(site.requested) / 1000, "kB", 250);
  await listen(radio, browser);
  await clickAround(radio);
  await zoomIn(radio);
} finally {
  await browser.close();
  site.close();
}
