import { expect, test } from "./support/fixtures.js";
import { expectToPlay, start } from "./support/playing.js";
import { withSoundServer } from "./support/sound-server.js";
import { withWebKit } from "./support/webkit.js";

test("WebKit plays and draws from a server, and says that it cannot be the receiver", async ({ site, serve }) => {
  test.slow();
  await withSoundServer((speakers) =>
    withWebKit(speakers.env, async (page) => {
      await start(page, site.url);
      expect(await page.evaluate(() => [crossOriginIsolated, typeof SharedArrayBuffer])).toEqual([true, "undefined"]);
      await expect
        .poll(() => page.evaluate(() => document.querySelector("[role=alert]")?.textContent ?? ""))
        .toMatch(/will not run the radio inside this page.*superhet serve/s);

      await expectToPlay(page, speakers, (await serve()).url);
    }),
  );
});
