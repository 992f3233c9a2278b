import { chooseFile, downloadFrom, expect, test } from "./support/fixtures.js";

const CHIRP_FILE = [
  "\ufeffLocation,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,Mode,TStep,Skip,Comment",
  "1,Mine <b>empty</b>,144.600000,,0.000000,,88.5,88.5,023,NN,NFM,12.50,,",
  "2,Mine beacon,144.950000,,0.000000,,88.5,88.5,023,NN,NFM,12.50,,",
  "3,Mine last,145.100000,,0.000000,,88.5,88.5,023,NN,NFM,12.50,,",
].join("\r\n");

test("bookmarks are imported, kept, scanned and exported", async ({ radio, page }) => {
  await radio.open();
  await chooseFile(radio.button("Import"), { name: "radio.csv", buffer: Buffer.from(CHIRP_FILE) });
  const list = page.getByRole("list", { name: "Bookmarks" });
  await expect(list).toContainText("Mine <b>empty</b>");
  await page.reload();
  await expect(list.getByRole("listitem")).toHaveCount(3);

  await radio.start();
  await page.getByLabel("Search bookmarks").fill("mine");
  await radio.button("Scan").click();
  await expect(page.getByText("Holding on Mine beacon")).toBeVisible();
  await radio.hears(1000);

  const exported = await downloadFrom(radio.button("Export for gqrx"));
  expect(exported.buffer.toString()).toMatch(/144950000; *Mine beacon/);

  page.once("dialog", (dialog) => dialog.accept());
  await radio.button("Delete the bookmarks that are listed").click();
  await expect(list).not.toContainText("Mine");
  await radio.button("Undo").click();
  await expect(list.getByRole("listitem")).toHaveCount(3);
});

test("a damaged store is set aside, and settings persist", async ({ radio, page }) => {
  await radio.open();
  await page.evaluate(() => localStorage.setItem("superhet.bookmarks", '{"version":1,"data":[{"na'));
  await page.getByRole("slider", { name: "Volume" }).fill("0.31");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("set aside");
  await expect(page.getByRole("slider", { name: "Volume" })).toHaveValue("0.31");
  await radio.button("Bookmark this frequency").click();
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"version":1,"data":[{"na');
});

test("packets are listed and mapped, and calls are replayed with their tone", async ({ radio, page, site }) => {
  await radio.open("#freq=144.8M&mode=nfm");
  await radio.start();
  await radio.tab("Activity").click();
  await radio.tab("Packets").click();
  await expect(page.getByRole("list", { name: "Packets" })).toContainText(/°N.*°E/, { timeout: 20_000 });
  expect(site.requested.join()).not.toMatch(/WorldMap|countries/);
  await radio.tab("Map").click();
  await expect(page.getByRole("region", { name: "Map of APRS stations" }).getByRole("tooltip").first()).toBeVisible();

  await radio.tab("Activity").click();
  await page
    .getByRole("button", { name: /^145\.6 MHz.*long/ })
    .first()
    .click({ timeout: 25_000 });
  await expect(page.getByRole("button", { name: "Back to live" })).toBeVisible();
  await expect(page.getByLabel("Tone heard")).toHaveText("88.5 Hz");
});

test("a click on a peak of the sweep tunes to it", async ({ radio, page }) => {
  await radio.open("#freq=144.95M&mode=nfm");
  await radio.start();
  await radio.tab("Sweep").click();
  for (const [name, text] of Object.entries({ From: "92M", To: "102M" })) {
    await page.getByLabel(name, { exact: true }).fill(text);
  }
  await page.keyboard.press("Enter");
  await radio.button("Sweep").click();
  await expect(page.getByRole("list", { name: "Strongest signals" })).toContainText("97.2 MHz", { timeout: 20_000 });
  const plot = await page.locator(".plot").boundingBox();
  await page.mouse.click(plot.x + 0.52 * plot.width + 5, plot.y + plot.height / 2);
  await expect(radio.frequency).toHaveValue("97.2 MHz");
  await radio.hears(1000);
});
