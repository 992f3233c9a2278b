import { writeFile } from "node:fs/promises";
import { chooseFile, downloadFrom, expect, test } from "./support/fixtures.js";
import { pitchOfWav } from "./support/signals.js";

test("Start plays the labelled demo, and a click plays the station clicked", async ({ radio, page }) => {
  await radio.open();
  await expect(page.getByRole("button", { name: /start/i })).toHaveCount(1);
  await radio.start();
  await expect(page.getByText("Simulated", { exact: true })).toBeVisible();
  await radio.hears("other");
  await expect(radio.station).toContainText("Stereo");
  await expect(radio.station).toContainText("SIM POP");

  await radio.click(97_215_000);
  await radio.hears(1000);
  await expect(page).toHaveURL(/#freq=97\.2M&mode=wfm$/);

  await radio.button("Mute").click();
  await radio.hears("silence");
  await radio.button("Mute").click();
  await radio.hears(1000);

  await radio.button("Stop").click();
  await radio.hears("silence");
  await radio.start();
  await radio.hears(1000);
});

test("a click in the past plays the earlier tone", async ({ radio, page }) => {
  // The station at 95.4 MHz sends 400 Hz for the first 4 s, and 800 Hz or more from 8 s to 20 s.
  await radio.open();
  await radio.start();
  await expect.poll(() => radio.keptSeconds(), { timeout: 30_000, intervals: [100] }).toBeGreaterThanOrEqual(9);
  await radio.click(95_400_000, ((await radio.keptSeconds()) - 1.5) / 30);
  await radio.hears(400, { timeout: 5000 });

  await page.getByRole("button", { name: "Back to live" }).click();
  await expect(radio.button("Live")).toBeVisible();
  await expect.poll(() => radio.hear(), { timeout: 3000 }).toBeGreaterThanOrEqual(800);
});

test("audio, IQ and the past are saved as files that hold what was heard", async ({ radio, page }) => {
  await radio.open("#freq=97.2M&mode=wfm");
  await radio.start();
  await radio.hears(1000);
  await radio.button("Record audio").click();
  await page.getByRole("button", { name: /Recording for 0:0[1-9]/ }).click();
  await radio.panel("Setup");
  await expect(page.getByRole("list", { name: "Recordings" })).toContainText(/Audio · 0:0[1-9] · [\d.]+ [kM]B/);
  const audio = await downloadFrom(page.getByRole("button", { name: /Download .*_97200000Hz_audio\.wav/ }));
  expect(audio.buffer.length).toBeGreaterThan(48_000 * 4);
  expect(pitchOfWav(audio.buffer)).toBe(1000);

  await radio.button("Record IQ").click();
  await page.getByRole("button", { name: /End IQ 0:0[1-9]/ }).click();
  const live = await downloadFrom(page.getByRole("button", { name: /Download .*_iq\.wav/ }));
  expect(live.buffer.length).toBeGreaterThan(2 * 2_400_000);
  await radio.button(`Delete ${live.name}`).click();

  await radio.button("Save the past as a recording").click();
  const past = await downloadFrom(page.getByRole("button", { name: /Download .*_iq\.wav/ }));
  await radio.button("Stop").click();
  await radio.hears("silence");
  const path = test.info().outputPath(past.name);
  await writeFile(path, past.buffer);
  await chooseFile(radio.button("Open a recording"), path);
  await expect(radio.statusBar).toContainText(past.name);
  await radio.hears(1000);
});

test("two channels play at once, each on its own side", async ({ radio, page }) => {
  await radio.open("#freq=97.2M&mode=wfm");
  await radio.start();
  await radio.panel("Channel", "Sound");
  await page.getByRole("slider", { name: "Pan" }).fill("-1");
  await radio.hears("silence", { side: "right" });

  await radio.button("Add a channel").click();
  await page.getByRole("slider", { name: "Pan" }).fill("1");
  await radio.type("96.9M");
  await radio.hears("other", { side: "right" });
  await radio.hears(1000, { side: "left" });

  await radio.button("Mute channel 1").click();
  await radio.hears("silence", { side: "left" });
  const chips = page.getByRole("list", { name: "Channels" }).getByRole("listitem");
  await expect(chips.last()).toContainText("sounding");
  await radio.type("144.95");
  await expect(chips.first()).toContainText("Out of band");

  await radio.button("Remove this channel").click();
  await radio.hears("silence", { side: "right" });
});

test("typing retunes the hardware, and the squelches silence what they should", async ({ radio, page }) => {
  await radio.open();
  await radio.start();
  await radio.type("fifty");
  await expect(page.getByRole("alert")).toContainText("not a frequency");
  await radio.type("5G");
  await expect(page.getByRole("alert")).toContainText("outside the tuner's range");
  await radio.type("144.95M");
  await expect(page.getByRole("radio", { name: "NFM" })).toBeChecked();
  await radio.hears(1000);

  await page.getByLabel("Squelch mode").selectOption("manual");
  await radio.hears("silence");
  await page.getByRole("slider", { name: "Squelch" }).fill("-60");
  await radio.hears(1000);
  await page.getByLabel("Tone squelch").selectOption("CTCSS 88.5 Hz");
  await radio.hears("silence");
});

test("pointer, wheel and keys tune, resize, zoom and pan", async ({ radio, page }) => {
  await radio.open();
  await radio.start();
  await radio.drag(96_300_000, 96_900_000);
  await expect(radio.frequency).toHaveValue("96.9 MHz");
  await radio.drag(97_000_000, 96_960_000);
  const bandwidthHz = Number(await page.getByRole("slider", { name: "Bandwidth" }).inputValue());
  expect(Math.abs(bandwidthHz - 120_000)).toBeLessThan(10_000);

  await page.mouse.wheel(0, -100);
  await expect(radio.frequency).toHaveValue("97 MHz");
  await page.keyboard.press("ArrowRight");
  await expect(radio.frequency).toHaveValue("97.1 MHz");
  await page.locator("[data-digit]").nth(4).hover();
  await page.mouse.wheel(0, -100);
  await expect(radio.frequency).toHaveValue("97.2 MHz");
  await radio.hears(1000);

  await page.keyboard.press("+");
  await page.keyboard.press("+");
  expect(await radio.view()).toEqual({ lowHz: 96_900_000, highHz: 97_500_000 });
  await page.keyboard.press("0");
  await radio.drag(96_900_000, 96_400_000);
  await expect.poll(async () => Math.round((await radio.view()).lowHz / 1e5)).toBe(958);
  await radio.hears(1000);
});
