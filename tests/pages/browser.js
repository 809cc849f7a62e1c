import assert from "node:assert/strict";

import { chromium } from "playwright-core";

/** Generous, for a machine that is overloaded. */
const PATIENCE_MS = 120_000;

/** Debian's Chromium, able to reach nothing but loopback. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    timeout: PATIENCE_MS,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      "--no-pings",
      "--no-proxy-server",
    ],
  });
}

/**
 * Runs `visit` on a page, and fails on any error, dialog or request outside `url`'s file or server.
 * @param {import("playwright-core").Browser} browser @param {string} url
 * @param {(page: import("playwright-core").Page) => Promise<void>} visit
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function onPage(browser, url, visit, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const own = url.startsWith("file:") ? url.split("#")[0] : `${new URL(url).origin}/`;
  /** @type {string[]} */
  const faults = [];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("request", (request) => request.url().startsWith(own) || faults.push(`request to ${request.url()}`));
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  try {
    await page.goto(url);
    await visit(page);
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}
