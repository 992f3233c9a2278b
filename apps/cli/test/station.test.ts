import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { hostname } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { connectToServer } from "@superhet/receiver/browser";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { scratchFolder, start } from "./support/superhet.js";

vi.stubGlobal("WebSocket", WebSocket);
const PATIENCE = { timeout: 30_000, interval: 100 };

/** Serves the simulated dongle, with a page connected. */
async function serve(home, flags = "") {
  const server = start(`serve -i demo --no-open --port 0 --history 1 ${flags}`.trim(), {
    env: { ...process.env, SUPERHET_HOME: home },
  });
  const [, port] = await server.said(/http:\/\/127\.0\.0\.1:(\d+)/);
  const page = {};
  const link = connectToServer({ url: `ws://127.0.0.1:${port}/receiver` }, (event) => {
    if (event.type === "state") page.state = event.state;
  });
  onTestFinished(() => link.close());
  const settle = (wanted) =>
    vi.waitFor(() => expect(page.state?.source?.hardware.settings).toMatchObject(wanted), PATIENCE);
  const ask = async (path, { body, ...options } = {}) => {
    const [response] = await once(request({ port, host: "127.0.0.1", path, ...options }).end(body), "response");
    return { status: response.statusCode, body: await text(response) };
  };
  const stop = () => {
    link.close();
    server.interrupt();
    return server.done;
  };
  await vi.waitFor(() => expect(page.state?.phase).toBe("running"), PATIENCE);
  return { link, page, settle, ask, stop };
}

describe("a server's settings", () => {
  it("come back after a restart, but for the bias tee and what a flag says", async () => {
    const home = scratchFolder();
    const settings = { centerHz: 145_500_000, sampleRateHz: 250_000, ppm: 42, gainDb: 28 };
    const first = await serve(home);
    first.link.send({ type: "hardware.set", settings: { ...settings, biasTee: true } });
    await first.settle(settings);
    await first.stop();

    const second = await serve(home);
    await second.settle({ ...settings, biasTee: false });
    const { stderr } = await second.stop();
    expect(stderr).toContain("Starting as it was left: 145.5 MHz, 250 kS/s, 28 dB of gain, +42 ppm.");
    expect(stderr).toMatch(/bias tee was on.*--bias-tee/);

    const third = await serve(home, "--ppm 0 --center 120M");
    await third.settle({ ...settings, ppm: 0, centerHz: 120e6 });
  });

  it("are set aside when damaged, and cost only a warning when they cannot be saved", async () => {
    const home = scratchFolder();
    writeFileSync(join(home, "dongles.json"), '{"format": "superhet.dong');
    const damaged = await (await serve(home, "--rate 250k")).stop();
    expect([damaged.code, damaged.stderr]).toEqual([0, expect.stringContaining("set aside")]);
    expect(readdirSync(home).sort()).toEqual(["dongles.json", expect.stringContaining("dongles.json.damaged")]);

    const unwritable = await (await serve(join(home, "dongles.json", "home"), "--rate 250k")).stop();
    expect([unwritable.code, unwritable.stderr]).toEqual([0, expect.stringContaining("Nothing was saved")]);
  });
});

it("a station's bookmarks are changed by controllers, one at a time, and kept", async () => {
  const home = scratchFolder();
  const bookmarks = [{ name: "<b>Tower</b>", frequencyHz: 119.9e6, mode: "am", tags: [] }];
  const first = await serve(home, "--rate 250k --token sésame");
  const { revision } = JSON.parse((await first.ask("/bookmarks")).body);
  const put = async (edit, headers = { authorization: "Bearer s%C3%A9same" }) =>
    (await first.ask("/bookmarks", { method: "PUT", headers, body: JSON.stringify(edit) })).status;
  expect(await put({ revision, bookmarks }, {})).toBe(403);
  for (const flaw of [{ name: 7 }, { mode: ["am"] }, { bandwidthHz: null }, { skip: "yes" }]) {
    expect(await put({ revision, bookmarks: [{ ...bookmarks[0], ...flaw }] })).toBe(400);
  }
  expect(await put({ revision, bookmarks })).toBe(200);
  expect(await put({ revision, bookmarks: [] })).toBe(409);
  await vi.waitFor(() => expect(first.page.state.station.bookmarksRevision).not.toBe(revision), PATIENCE);
  await first.stop();

  const second = await serve(home);
  expect(JSON.parse((await second.ask("/bookmarks")).body).bookmarks).toEqual(bookmarks);
  const foreign = { method: "PUT", headers: { origin: "https://other.example" }, body: "{}" };
  expect((await second.ask("/bookmarks", foreign)).status).toBe(403);
});

it("a server says how it is doing, also under its local names", async () => {
  const server = await serve(scratchFolder(), "--rate 250k");
  await vi.waitFor(async () => expect((await server.ask("/health")).status).toBe(200), PATIENCE);
  const { body } = await server.ask("/metrics");
  expect(body).toContain("# TYPE superhet_lost_samples_total counter\n");
  expect(body).toContain("\nsuperhet_listeners 1\n");
  const statusAs = async (domain) =>
    (await server.ask("/health", { headers: { host: `${hostname().split(".")[0]}.${domain}` } })).status;
  expect(await Promise.all(["lan", "home.arpa", "example.org"].map(statusAs))).toEqual([200, 200, 403]);
});

it("a server offers aircraft.json when its band holds the aircraft", async () => {
  const server = await serve(scratchFolder(), "--center 1090M");
  await vi.waitFor(async () => {
    const { aircraft, now } = JSON.parse((await server.ask("/data/aircraft.json")).body);
    expect(aircraft[0].hex).toMatch(/^[\da-f]{6}$/);
    expect(Math.abs(now - Date.now() / 1000)).toBeLessThan(60);
  }, PATIENCE);
});
