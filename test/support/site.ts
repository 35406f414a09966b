import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../../scripts/support/browser.ts";
import { buildWorker } from "../../src/app/cli/bundle.ts";
import { fireCron } from "../../src/app/cli/cron.ts";
import { startRuntime } from "../../src/app/cli/runtime.ts";
import { isRoutine } from "../../src/infra/log.ts";

export const ADMIN = "browser-admin";

/** The built Worker and a real Chromium, for one file of tests. `outbound` is the Worker's whole web. */
export function useSite(outbound, settings) {
  let browser;
  let runtime;
  const site = {
    origin: "",
    sweep: () => fireCron(runtime),

    async call(path, body) {
      const init = {
        method: body ? "POST" : "GET",
        body: JSON.stringify(body),
        headers: { "x-api-key": ADMIN },
      };
      return (await fetch(site.origin + path, init)).json();
    },

    /** A page that fails its test on a script error, a dialog, or anything that the CSP blocks. */
    async open(options) {
      const context = await browser.newContext({ baseURL: site.origin, ...options });
      const page = await context.newPage();
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("dialog", (dialog) => faults.push(dialog.message()));
      page.on(
        "console",
        (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
      );
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      return page;
    },
  };
  beforeAll(async () => {
    runtime = await startRuntime({
      script: await buildWorker(),
      outbound,
      log: (line) => isRoutine(line) || console.error(line),
      settings: { ADMIN_TOKEN: ADMIN, RATE_LIMIT_PER_MINUTE: "1000", ...settings },
    });
    site.origin = (await runtime.ready).origin;
    browser = await launchBrowser();
  });
  afterAll(() => Promise.all([browser?.close(), runtime?.dispose()]));
  return site;
}

/**
 * Clicks, and waits for the whole of the next page. A click alone returns once that page has begun,
 * and reads such as `count` and `evaluate` do not wait for the rest.
 */
export async function leaveBy(control) {
  await Promise.all([control.page().waitForEvent("load"), control.click()]);
}

export const submit = (page, name) => leaveBy(page.getByRole("button", { name, exact: true }));

export const follow = (page, name) => leaveBy(page.getByRole("link", { name }).first());

/** No axe violation, with everything unfolded, and nothing wider than the window. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const report = await page.evaluate(async () => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    const { violations } = await window.axe.run({ preload: false });
    const overflow = document.documentElement.scrollWidth - window.innerWidth;
    return {
      violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      overflow: Math.max(0, overflow),
    };
  });
  expect(report, page.url()).toEqual({ violations: [], overflow: 0 });
}

export const LOOKS = [
  { colorScheme: "light", viewport: { width: 1280, height: 800 } },
  { colorScheme: "dark", viewport: { width: 375, height: 700 } },
];

export const MARKUP = '</textarea></pre>"><img src=x onerror=alert(1) class=injected>';

export async function expectMarkupAsText(page) {
  expect(await page.locator(".injected").count(), page.url()).toBe(0);
  expect(await page.content()).toContain("&lt;img src=x");
}
