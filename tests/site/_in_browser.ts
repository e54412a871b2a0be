/** Declares the tests that need a browser. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Browser, BrowserContextOptions, Locator } from "playwright-core";
import {
  executablePath,
  type Host,
  host,
  launch,
  newTab,
  NO_CHROMIUM,
  requestsOutside,
  type Tab,
} from "./_chromium.ts";
import { isFirefox, launchFirefox } from "./_firefox.ts";
import type { Site } from "./_scratch.ts";

/** Opens a page of the site, by its route. */
export type Open = (
  route: string,
  options?: BrowserContextOptions,
) => Promise<Tab>;

/** In the name of a test that needs what Firefox's driver cannot do, such as a tap. */
const CHROMIUM_ONLY = "(Chromium only)";

/** Without Chromium the test is skipped, but under CI it fails. */
export function testWithChromium(name: string, fn: () => Promise<void>): void {
  const isMissing = !isFirefox && !executablePath && !Deno.env.get("CI");
  Deno.test({
    name: isMissing ? `${name} (SKIPPED: ${NO_CHROMIUM})` : name,
    ignore: isMissing || isFirefox && name.includes(CHROMIUM_ONLY),
    fn,
  });
}

/**
 * Tests on one site, in one browser, where each tab has its own storage. Each
 * test also fails on a script's error or a missing file.
 */
export function browserTests(
  make: () => Promise<Site>,
): (
  name: string,
  fn: (open: Open, site: Site, server: Host) => Promise<void>,
) => void {
  let launched: Promise<Browser> | undefined;
  Deno.test.afterAll(async () => await (await launched)?.close());
  return (name, fn) =>
    testWithChromium(name, async () => {
      const browser =
        await (launched ??= isFirefox ? launchFirefox() : launch());
      const site = await make();
      await using server = host(site);
      const tabs: Tab[] = [];
      try {
        await fn(
          async (route, options) => {
            const tab = await newTab(browser, options);
            tabs.push(tab);
            await tab.goto(server.home + route);
            return tab;
          },
          site,
          server,
        );
      } finally {
        await Promise.all(browser.contexts().map((context) => context.close()));
      }
      assert.deepEqual(tabs.flatMap(({ faults }) => faults), []);
      assert.deepEqual(
        tabs.flatMap((tab) => requestsOutside(tab, server.home)),
        [],
        "A request left the site",
      );
    });
}

/** Waits for an example's run to end, and gives its state and what it says. */
export async function verdictOf(example: Locator): Promise<[string, string]> {
  const ended = example.page().locator(
    "[data-state=passed], [data-state=failed]",
  );
  await example.and(ended).waitFor();
  return [
    (await example.getAttribute("data-state"))!,
    await example.locator(".verdict").innerText(),
  ];
}

/** Presses a button of an example's own card. */
export function press(card: Locator, name: string): Promise<void> {
  return card.getByRole("button", { name, exact: true }).click();
}

/** Replaces an example's code, as a reader would. */
export async function write(card: Locator, code: string): Promise<void> {
  if (await card.getByRole("textbox").count() === 0) await press(card, "Edit");
  await card.getByRole("textbox").focus();
  await card.locator(".cm-content").press("ControlOrMeta+a");
  await card.locator(".cm-content").evaluate((content, code) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", code);
    // Firefox empties the data of a ClipboardEvent that a script makes.
    content.dispatchEvent(Object.assign(new Event("paste"), { clipboardData }));
  }, code);
}

/** Replaces an example's code, and starts it. */
export async function enter(card: Locator, code: string): Promise<void> {
  await write(card, code);
  await card.getByRole("textbox").press("ControlOrMeta+Enter");
}

/** The code in an example's editor, once it has one. */
export async function codeOf(card: Locator): Promise<string> {
  await card.locator(".cm-content").waitFor();
  return await card.locator(".cm-content").evaluate((content) => {
    const copy = content.cloneNode(true) as HTMLElement;
    copy.querySelectorAll(".value").forEach((value) => value.remove());
    return Array.from(copy.querySelectorAll(".cm-line"))
      .map(({ textContent }) => textContent).join("\n");
  });
}

/** How far a page can be scrolled sideways. */
export function overflowOf(tab: Tab): Promise<number> {
  return tab.locator("html").evaluate((x) => x.scrollWidth - x.clientWidth);
}
