import { LAN_HOST, withFirefox } from "./support/firefox.js";
import { test } from "./support/fixtures.js";
import { expectToPlay } from "./support/playing.js";
import { freePort } from "./support/programs.js";
import { withSoundServer } from "./support/sound-server.js";

test("Firefox plays and draws: as a static site, from a server, and over plain http", async ({ site, serve }) => {
  test.slow();
  await withSoundServer((speakers) =>
    withFirefox(speakers.env, async (page) => {
      await test.step("static", () => expectToPlay(page, speakers, site.url));
      await test.step("server", async () => {
        const server = await serve();
        await expectToPlay(page, speakers, server.url);
        await server.stop();
      });
      await test.step("plain http", async () => {
        const port = await freePort();
        await serve("--port", port, "--origin", `http://${LAN_HOST}:${port}`);
        await expectToPlay(page, speakers, `http://${LAN_HOST}:${port}/`);
      });
    }),
  );
});
