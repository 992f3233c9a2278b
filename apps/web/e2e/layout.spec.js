import { expect, test } from "./support/fixtures.js";
import { expectAccessible, lightnessAt } from "./support/looks.js";

const SIZES = [
  { width: 1366, height: 650, leastShare: 0.75 },
  { width: 820, height: 1180, leastShare: 1 },
  { width: 390, height: 844, leastShare: 1 },
  { width: 360, height: 740, leastShare: 1 },
];

/** The texts of the page's controls that are cut short. */
function clippedLabels() {
  const ruler = document.createElement("canvas").getContext("2d");
  const isClipped = (element) => {
    if (!(element instanceof HTMLSelectElement)) return element.scrollWidth > element.clientWidth + 1;
    const style = getComputedStyle(element);
    ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const roomPx = element.clientWidth - Number.parseFloat(style.paddingLeft) - Number.parseFloat(style.paddingRight);
    return ruler.measureText(element.selectedOptions[0].text).width > roomPx;
  };
  const elements = [...document.querySelectorAll("select, nav .views, nav button, label, header .quick")];
  return elements
    .filter((element) => element.checkVisibility() && isClipped(element))
    .map((element) => element.textContent);
}

test("at every size the main controls are in reach, no label is clipped, and the band has room", async ({
  radio,
  page,
}) => {
  await radio.open("#freq=120.4M&mode=am");
  await radio.start();
  await radio.button("Record audio").click();
  await page.getByLabel("Squelch mode").selectOption("manual");
  await page.getByLabel("Gain mode").selectOption("adaptive");
  const controls = [
    radio.frequency,
    ...["Stop", "Tune up", "Tune down"].map((name) => radio.button(name)),
    ...["Gain", "Squelch"].map((name) => page.getByRole("slider", { name })),
    page.getByRole("button", { name: /^Recording for/ }),
  ];
  for (const { leastShare, ...size } of SIZES) {
    await page.setViewportSize(size);
    await radio.panel("Stations");
    await page
      .getByRole("list", { name: "Bookmarks" })
      .getByRole("button", { name: /^Airport information/ })
      .click();
    for (const control of controls) await expect(control).toBeInViewport({ ratio: 1 });
    await radio.panel("Channel");
    expect((await radio.band.boundingBox()).width / size.width).toBeGreaterThanOrEqual(leastShare);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    expect(await page.evaluate(clippedLabels)).toEqual([]);
  }
  await controls.at(-1).click();
});

test("folded panels and the dragged split are remembered", async ({ radio, page }) => {
  await radio.open();
  await radio.start();
  await radio.panel("Channel", "Sound");
  await radio.button("Channel").click();
  const waterfall = page.locator("canvas.waterfall");
  const before = await waterfall.boundingBox();
  expect(before.width).toBe(1366);
  const handle = await page.getByRole("slider", { name: "Height of the spectrum" }).boundingBox();
  await page.mouse.move(handle.x + 10, handle.y + 10);
  await page.mouse.down();
  await page.mouse.move(handle.x + 10, handle.y - 90, { steps: 3 });
  await page.mouse.up();

  await page.reload();
  await expect.poll(async () => Math.round((await waterfall.boundingBox()).height - before.height)).toBe(100);
  await expect(page.getByRole("complementary")).toHaveCount(0);
  await radio.panel("Channel");
  await expect(page.getByRole("slider", { name: "Pan" })).toBeVisible();
});

for (const [colorScheme, isLight] of [
  ["light", true],
  ["dark", false],
]) {
  test(`the ${colorScheme} theme follows the system, with no accessibility findings`, async ({ radio, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await radio.open();
    expect((await lightnessAt(page, [2, 2])) > 128).toBe(isLight);
    await expectAccessible(page);
    await radio.start();
    await radio.panel("Channel", "Sound");
    await expectAccessible(page);
    await radio.panel("Setup", "Display");
    await expectAccessible(page);
    await radio.panel("Stations");
    await radio.show("Aircraft");
    await radio.rows("Aircraft").getByRole("button").first().click({ timeout: 20_000 });
    await radio.button("Map settings").click();
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });

  test("a tap tunes, and every view fits and is accessible", async ({ radio, page }) => {
    await radio.open();
    await radio.start();
    await page.touchscreen.tap(...(await radio.pointAt(97_200_000)));
    await radio.hears(1000);
    await expect(radio.frequency).toHaveAttribute("inputmode", "decimal");
    for (const [action, name] of [
      ["panel", "Stations"],
      ["show", "Sweep"],
      ["show", "Packets"],
    ]) {
      await radio[action](name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await expectAccessible(page);
    }
  });
});
