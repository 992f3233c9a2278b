import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "./support/chromium.js";
import { expect, test, withRadio } from "./support/fixtures.js";

const VDONGLE = resolve(import.meta.dirname, "../../../rig/vdongle/vdongle");

/** Writes what Chromium stores once a person has picked the dongle in its chooser. */
async function grantDongle(profile, origin) {
  const dongle = { name: "RTL", "vendor-id": 0x0bda, "product-id": 0x2838, "serial-number": "00000001" };
  const exceptions = { usb_chooser_data: { [`${origin},*`]: { setting: { "chosen-objects": [dongle] } } } };
  await mkdir(join(profile, "Default"), { recursive: true });
  await writeFile(
    join(profile, "Default/Preferences"),
    JSON.stringify({ profile: { content_settings: { exceptions } } }),
  );
}

/** Runs `use` in a Chromium whose USB bus has a virtual dongle on it. */
async function withDongle(site, rigOptions, use) {
  const [profile, launcher, pidFile] = ["profile", "launch", "pid"].map((name) => test.info().outputPath(name));
  const { executablePath, args } = launchOptions();
  const script = `#!/bin/sh\necho $$ > '${pidFile}'\nexec '${VDONGLE}' ${rigOptions} -- '${executablePath}' "$@"\n`;
  await writeFile(launcher, script, { mode: 0o755 });
  await grantDongle(profile, site.origin);
  const context = await chromium.launchPersistentContext(profile, { executablePath: launcher, args });
  const unplug = async () => process.kill(Number(await readFile(pidFile, "utf8")), "SIGUSR1");
  try {
    await withRadio(await context.newPage(), site, (radio) => use(radio, unplug));
  } finally {
    await context.close();
  }
}

test("a granted dongle is used over WebUSB, until it is unplugged", async ({ site }) => {
  const carriers = ["96.3M,fm=700,dev=50k", "96.9M,fm=1300,dev=50k", "145.8M,fm=900,dev=2k"];
  await withDongle(site, carriers.map((carrier) => `--carrier ${carrier},dbm=-60`).join(" "), async (radio, unplug) => {
    await radio.open("#freq=7.15M&mode=lsb");
    await radio.start();
    await expect(radio.statusBar).toContainText("R820T");
    await expect(radio.page.getByRole("alert")).toContainText("direct sampling");
    await radio.type("96.3M");
    await expect(radio.page.getByText("Simulated", { exact: true })).toHaveCount(0);
    await radio.hears(700);
    await radio.click(96_900_000);
    await radio.hears(1300);
    await radio.type("145.8M");
    await radio.hears(900);

    await radio.page.getByRole("slider", { name: "Gain" }).press("End");
    await expect(radio.page.getByRole("alert")).toContainText("clipping");

    await unplug();
    await expect(radio.page.getByRole("alert")).toContainText(/plug it back in/i);
    await expect(radio.statusBar).toContainText("Waiting");
    await radio.hears("silence");
  });
});

test("either of two dongles with one serial can be chosen, and the other never takes its place", async ({ site }) => {
  await withDongle(site, "--model r820t --serial 00000001 --model r828d --serial 00000001", async (radio, unplug) => {
    const list = radio.page.getByLabel("Dongle", { exact: true });
    await radio.open();
    await radio.panel("Setup");
    await radio.start();
    // The browser lists its devices in an order of its own.
    await expect(radio.statusBar).toContainText(/R820T|R828D/);
    const tuners = (await radio.statusBar.textContent()).includes("R820T") ? ["R820T", "R828D"] : ["R828D", "R820T"];
    for (const index of [1, tuners.indexOf("R820T")]) {
      await list.selectOption({ index });
      await expect(radio.statusBar).toContainText(tuners[index]);
    }

    await unplug();
    await expect(radio.statusBar).toContainText("Waiting");
    // Long enough for several attempts to open it again.
    await radio.page.waitForTimeout(3000);
    await expect(radio.statusBar).toContainText("Waiting");
  });
});

test("an FC0012 opens although the page was left above its range, and has its own gains", async ({ site }) => {
  await withDongle(site, "--model fc0012 --carrier 96.3M,fm=700,dev=50k,dbm=-60", async (radio) => {
    const { page } = radio;
    await radio.open("#freq=1090M&mode=am");
    await radio.start();
    await expect(page.getByRole("alert")).toContainText("The nearest that works is 948.599 MHz.");
    await radio.type("96.3M");
    await radio.hears(700);

    // It has no AGC.
    await page.getByLabel("Gain mode").selectOption("auto");
    await expect(page.getByLabel("Gain mode")).toHaveValue("adaptive");
    const gain = page.getByRole("slider", { name: "Gain" });
    await gain.press("Home");
    await expect(gain).toHaveAttribute("aria-valuetext", "−9.9 dB");
  });
});

test("a dongle that another program holds is explained", async ({ site }) => {
  await withDongle(site, "--busy", async (radio) => {
    await radio.open();
    await radio.button("Start").click();
    await expect(radio.page.getByRole("alert")).toContainText(/close the other radio program/i);
    await expect(radio.button("Start")).toBeVisible();
  });
});

test("a new user's dongle has adaptive gain, and its calibration is kept", async ({ site }) => {
  const stations = ["90.1M", "96.3M", "101.7M"].map((station) => `--carrier ${station},fm=700,dev=50k,dbm=-60`);
  await withDongle(site, `--ppm 37 ${stations.join(" ")}`, async (radio) => {
    const { page } = radio;
    const ppm = async () => Number(await page.getByLabel("Crystal ppm").inputValue());
    await radio.open();
    await radio.start();
    await expect(page.getByLabel("Gain mode")).toHaveValue("adaptive");
    await radio.panel("Setup");
    await radio.button("Calibrate").click();
    await expect(page.getByText("kept for this dongle")).toBeVisible({ timeout: 30_000 });
    await expect.poll(async () => Math.abs((await ppm()) - 37)).toBeLessThan(1);

    await radio.show("Aircraft");
    await expect(radio.statusBar).toContainText(/10(89|90)[\d.]* MHz/);
    await radio.show("Radio");
    await radio.hears(700);
    await expect(page.getByLabel("Gain mode")).toHaveValue("adaptive");

    await page.reload();
    await radio.start();
    expect(Math.abs((await ppm()) - 37)).toBeLessThan(1);
    await expect(page.getByLabel("Gain mode")).toHaveValue("adaptive");
  });
});
