import { expect } from "@playwright/test";
import { hear } from "./ear.js";

/** The page as a user sees it: by the names and roles of its controls. */
export class Radio {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.band = page.getByRole("slider", { name: "Spectrum and waterfall" });
    this.frequency = page.getByRole("textbox", { name: "Frequency", exact: true });
    this.station = page.getByRole("region", { name: "Station", exact: true });
    this.statusBar = page.getByRole("contentinfo");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async show(view) {
    await this.page.getByRole("navigation", { name: "Views" }).getByRole("button", { name: view, exact: true }).click();
  }

  /** Opens a panel, and in it a section or a list. */
  async panel(name, part) {
    if ((await this.button(name).getAttribute("aria-expanded")) === "false") await this.button(name).click();
    if (!part) return;
    if (name === "Stations") return this.page.getByRole("radio", { name: part }).check();
    const heading = this.page.getByRole("heading", { name: part });
    if (!(await heading.evaluate((element) => element.closest("details").open))) await heading.click();
  }

  /** The rows of a decoder's table, less its heading. */
  rows(title) {
    return this.page.getByRole("table", { name: title }).locator("tbody tr");
  }

  async open(hash = "") {
    await this.page.goto(this.url + hash);
    await this.button("Start").waitFor();
  }

  /** How far back the history reaches, which at first is how long the radio has been playing. */
  async keptSeconds() {
    return -Number(await this.page.getByRole("slider", { name: "Rewind" }).getAttribute("min"));
  }

  async start() {
    await this.button("Start").click();
    await expect(this.statusBar).toContainText("Lost samples", { timeout: 15_000 });
  }

  async type(frequency) {
    await this.frequency.fill(frequency);
    await this.frequency.press("Enter");
  }

  async view() {
    const edge = async (name) => Number(await this.band.getAttribute(name));
    return { lowHz: await edge("aria-valuemin"), highHz: await edge("aria-valuemax") };
  }

  /** Where a frequency is on the screen: on the spectrum, or some way down the waterfall (from 0 to 1). */
  async pointAt(frequencyHz, depth) {
    const { lowHz, highHz } = await this.view();
    const band = await this.band.boundingBox();
    const waterfall = await this.page.locator("canvas.waterfall").boundingBox();
    return [
      band.x + (band.width * (frequencyHz - lowHz)) / (highHz - lowHz),
      depth === undefined ? band.y + 0.3 * band.height : waterfall.y + depth * waterfall.height,
    ];
  }

  async click(frequencyHz, depth) {
    await this.page.mouse.click(...(await this.pointAt(frequencyHz, depth)));
  }

  async drag(fromHz, toHz, fromDepth, toDepth) {
    const [from, to] = [await this.pointAt(fromHz, fromDepth), await this.pointAt(toHz, toDepth)];
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 5 });
    await this.page.mouse.up();
  }

  hear(side) {
    return hear(this.page, side);
  }

  /** Waits for a tone in hertz, or for "silence" or "other". */
  async hears(sound, { side, timeout = 10_000 } = {}) {
    await expect.poll(() => this.hear(side), { timeout, intervals: [50] }).toBe(sound);
  }
}
