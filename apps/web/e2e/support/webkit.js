import { once } from "node:events";
import { expect } from "@playwright/test";
import { freePort, withProgram } from "./programs.js";

/** The part of Puppeteer's page that the tests use, over W3C WebDriver. */
function pageOf(call) {
  return {
    goto: (url) => call("url", { url }),
    evaluate: (run, ...args) => call("execute/sync", { script: `return (${run})(...arguments)`, args }),
    screenshot: () => call("screenshot"),
    async click(selector) {
      const [id] = Object.values(await call("element", { using: "css selector", value: selector }));
      await call(`element/${id}/click`, {});
    },
  };
}

async function request(url, body, method = body ? "POST" : "GET") {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function withSession(driverUrl, use) {
  const isReady = () => request(`${driverUrl}/status`).then(({ ready }) => ready, String);
  await expect.poll(isReady, { timeout: 30_000 }).toBe(true);
  const { sessionId } = await request(`${driverUrl}/session`, { capabilities: {} });
  const sessionUrl = `${driverUrl}/session/${sessionId}`;
  const call = (path, body) => request(`${sessionUrl}/${path}`, body);
  try {
    await call("window/rect", { width: 1366, height: 800 });
    await use(pageOf(call));
  } finally {
    await request(sessionUrl, undefined, "DELETE");
  }
}

/** Runs `use` with a page of Debian's WebKitGTK, which has `env` for its environment and a virtual screen. */
export async function withWebKit(env, use) {
  const screen = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x800x24", "-nolisten", "tcp"];
  await withProgram(screen, { stdio: ["ignore", "pipe", "ignore"] }, async ({ stdout }) => {
    const [display] = await once(stdout, "data");
    const port = await freePort();
    const options = { env: { ...env, DISPLAY: `:${Number(display)}`, GDK_BACKEND: "x11" } };
    await withProgram(["WebKitWebDriver", `--port=${port}`], options, () =>
      withSession(`http://127.0.0.1:${port}`, use),
    );
  });
}
