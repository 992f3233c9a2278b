import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";

/** A name for loopback that is not a secure context, as a computer on a home network is not. */
export const LAN_HOST = "attic.test";

function preferences(proxyPort) {
  return {
    "network.dns.localDomains": LAN_HOST,
    // What Firefox itself asks of the internet goes to a proxy that hangs up.
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxyPort,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxyPort,
    "network.proxy.no_proxies_on": LAN_HOST,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.trr.mode": 5,
    "network.dns.disablePrefetch": true,
    "network.connectivity-service.enabled": false,
    "dom.security.https_first": false,
    // As users have it: sound needs a click.
    "media.autoplay.default": 1,
  };
}

/** Runs `use` with a page of Debian's Firefox, which has `env` for its environment. */
export async function withFirefox(env, use) {
  const executablePath = process.env.FIREFOX ?? "/usr/bin/firefox-esr";
  expect(existsSync(executablePath), "Install firefox-esr, or name Firefox in $FIREFOX.").toBe(true);
  const proxy = createServer((connection) => connection.destroy()).listen(0, "127.0.0.1");
  let browser;
  try {
    await once(proxy, "listening");
    browser = await puppeteer.launch({
      browser: "firefox",
      executablePath,
      env,
      extraPrefsFirefox: preferences(proxy.address().port),
      defaultViewport: { width: 1366, height: 768 },
      timeout: 90_000,
    });
    await use(await browser.newPage());
  } finally {
    await browser?.close();
    proxy.close();
  }
}
