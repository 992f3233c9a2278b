// What Firefox and WebKit are both put through. Playwright drives neither, so `page` is Puppeteer's or one like it.
import { expect } from "@playwright/test";

const PATIENCE = { timeout: 30_000 };
const WATERFALL_SECONDS = 30;
const [STATION_HZ, EMPTY_HZ] = [97_200_000, 97_500_000];

/** Runs in the page. The share of the waterfall's height that a screenshot shows lit under a frequency. */
async function litShare(pngBase64, frequencyHz) {
  const band = document.querySelector('[aria-label="Spectrum and waterfall"]');
  const [lowHz, highHz] = ["aria-valuemin", "aria-valuemax"].map((name) => Number(band.getAttribute(name)));
  const { x, y, width, height } = document.querySelector("canvas.waterfall").getBoundingClientRect();
  const png = Uint8Array.from(atob(pngBase64), (character) => character.charCodeAt(0));
  const context = new OffscreenCanvas(1, height).getContext("2d");
  const column = Math.round(x + (width * (frequencyHz - lowHz)) / (highHz - lowHz));
  context.drawImage(await createImageBitmap(new Blob([png])), -column, -Math.round(y));
  const { data } = context.getImageData(0, 0, 1, height);
  return data.filter((value, index) => index % 4 === 1 && value > 110).length / height;
}

async function litSeconds(page, frequencyHz) {
  return (
    WATERFALL_SECONDS * (await page.evaluate(litShare, await page.screenshot({ encoding: "base64" }), frequencyHz))
  );
}

/** Opens the page at the demo's 1 kHz station, and presses Start as a person does. */
export async function start(page, url) {
  // The static site reloads itself once, which would cut short a wait for its loading.
  await page.goto("about:blank");
  await page.evaluate((address) => location.assign(address), `${url}#freq=${STATION_HZ}&mode=wfm`);
  const firstButton = () => page.evaluate(() => document.querySelector("header button")?.textContent.trim());
  await expect.poll(() => firstButton().catch(String), PATIENCE).toBe("Start");
  await page.click("header button");
}

export async function expectToPlay(page, speakers, url) {
  await page.goto("about:blank");
  await expect.poll(speakers.hear, PATIENCE).toBe("silence");
  await start(page, url);
  await expect.poll(speakers.hear, PATIENCE).toBe(1000);

  // The waterfall is held against the receiver's history and not the clock, so a busy machine only makes this slower.
  const keptSeconds = () => page.evaluate(() => -document.querySelector('input[aria-label="Rewind"]').min);
  await expect.poll(keptSeconds, PATIENCE).toBeGreaterThanOrEqual(4);
  const blackSeconds = async () => (await keptSeconds()) - (await litSeconds(page, STATION_HZ));
  // Any longer, and rows that were left black could scroll away.
  await expect.poll(blackSeconds, { timeout: 20_000, message: "Seconds of black waterfall" }).toBeLessThan(1);
  expect(await litSeconds(page, EMPTY_HZ)).toBeLessThan(1);
}
