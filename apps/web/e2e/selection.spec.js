import { execFileSync } from "node:child_process";
import { chooseFile, downloadFrom, expect, test, withRadio } from "./support/fixtures.js";
import { expectAccessible, lightnessAt } from "./support/looks.js";
import { amSignal, pitchOfWav, stereoWav } from "./support/signals.js";

/** Read by the system's tar. */
function unpackSigmf(archive) {
  const member = (part) =>
    execFileSync("tar", ["-xO", "--wildcards", `*.sigmf-${part}`], { input: archive, maxBuffer: 1e9 });
  return { meta: JSON.parse(member("meta")), samples: new Float32Array(new Uint8Array(member("data")).buffer) };
}

/** The mean frequency of interleaved I and Q. */
function frequencyOf(samples, rateHz) {
  let [real, imaginary] = [0, 0];
  for (let at = 0; at + 3 < samples.length; at += 2) {
    real += samples[at + 2] * samples[at] + samples[at + 3] * samples[at + 1];
    imaginary += samples[at + 3] * samples[at] - samples[at + 2] * samples[at + 1];
  }
  return (rateHz * Math.atan2(imaginary, real)) / (2 * Math.PI);
}

test("a recording is shown whole, and a box on its waterfall loops and is saved", async ({ radio, page }) => {
  // A minute with a carrier only from 30 to 45 s, whose tone changes at 36 s and at 38 s.
  const toneAt = (time) => (time < 36 ? 500 : time < 38 ? 1000 : 1500);
  const signal = amSignal({ sampleRateHz: 48_000, seconds: 60, offsetHz: 10_500, toneAt });
  signal.fill(0, 0, 2 * 48_000 * 30).fill(0, 2 * 48_000 * 45);
  const noisy = signal.map((sample, index) => sample + 0.01 * Math.sin(index ** 2));
  await radio.open("#mode=am");
  await chooseFile(radio.button("Open a recording"), {
    name: "baseband_9500000Hz.wav",
    buffer: stereoWav(noisy, 48_000),
  });

  const overview = page.locator("canvas.overview");
  const pointAt = async (seconds) => {
    const { x, y, width, height } = await overview.boundingBox();
    return [x + (width * seconds) / 60, y + height * (0.5 - 10_500 / 48_000)];
  };
  const isBrightAt = async (seconds) => (await lightnessAt(page, await pointAt(seconds))) > 150;
  await expect
    .poll(async () => [await isBrightAt(25), await isBrightAt(40), await isBrightAt(50)])
    .toEqual([false, true, false]);

  // The waterfall then holds 14 to 44 s, none of which was played.
  await radio.button("Pause").click();
  await page.mouse.click(...(await pointAt(44)));
  await expect(page.getByRole("slider", { name: "Position in the recording" })).toHaveAttribute(
    "aria-valuetext",
    "0:44",
  );
  const depthOf = (seconds) => (44 - seconds) / 30;
  await expect.poll(async () => lightnessAt(page, await radio.pointAt(9_510_500, depthOf(32)))).toBeGreaterThan(100);

  await radio.drag(9_505_000, 9_515_000, depthOf(37.7), depthOf(36.3));
  await expect(radio.frequency).toHaveValue("9.51 MHz");
  await expectAccessible(page);
  const selection = page.getByRole("group", { name: "Selection" });
  await selection.getByRole("button", { name: "Loop" }).click();
  await radio.hears(1000);
  await page.waitForTimeout(3500);
  await radio.hears(1000);

  const audio = await downloadFrom(radio.button("Save audio"));
  expect(audio.name).toMatch(/_9510000Hz_audio\.wav$/);
  expect(pitchOfWav(audio.buffer)).toBe(1000);
  expect(audio.buffer.length / 96_000).toBeCloseTo(1.4, 0);

  const archive = await downloadFrom(radio.button("Save SigMF"));
  const { meta, samples } = unpackSigmf(archive.buffer);
  const rateHz = meta.global["core:sample_rate"];
  expect([meta.global["core:datatype"], rateHz]).toEqual(["cf32_le", 24_000]);
  expect(meta.captures[0]["core:frequency"] + frequencyOf(samples, rateHz)).toBeCloseTo(9_510_500, -1);

  await page.keyboard.press("Escape");
  await radio.hears(1500);
  await radio.panel("Setup");
  await chooseFile(radio.button("Open a recording"), archive);
  await expect(radio.statusBar).toContainText("24 kS/s");
  await radio.hears(1000);
});

test("a server's listener loops a box of the past, and saves it", async ({ serve, page }) => {
  await withRadio(page, await serve(), async (radio) => {
    await radio.open("#freq=96.3M&mode=wfm");
    await radio.start();
    await expect.poll(() => radio.keptSeconds(), { timeout: 20_000 }).toBeGreaterThanOrEqual(5);
    await radio.drag(97_100_000, 97_300_000, 0.05, 0.1);
    await expect(radio.frequency).toHaveValue("97.2 MHz");
    await radio.button("Loop").click();
    // Only a loop falls further and further behind.
    const behindSeconds = async () => -Number(await page.getByRole("slider", { name: "Rewind" }).inputValue());
    await expect.poll(behindSeconds).toBeGreaterThan(0);
    await expect.poll(behindSeconds, { timeout: 15_000 }).toBeGreaterThan((await behindSeconds()) + 2);
    await radio.hears(1000);

    expect(pitchOfWav((await downloadFrom(radio.button("Save audio"))).buffer)).toBe(1000);
    const { meta, samples } = unpackSigmf((await downloadFrom(radio.button("Save SigMF"))).buffer);
    expect(meta.global["core:description"]).toMatch(/Simulated/);
    const centerHz = meta.captures[0]["core:frequency"] + frequencyOf(samples, meta.global["core:sample_rate"]);
    expect(Math.abs(centerHz - 97_200_000)).toBeLessThan(1000);

    await radio.button("Clear the selection").click();
    await expect(radio.button("Live")).toBeVisible();
  });
});
