/** Starts a stock Firefox, which Playwright drives through WebDriver BiDi. */

import type { Browser } from "playwright-core";
import { onPath } from "./_chromium.ts";

/** Whether `TEST_BROWSER` asks for the browser tests to run in Firefox. */
export const isFirefox: boolean = Deno.env.get("TEST_BROWSER") === "firefox";

/** Starts the setting `FIREFOX`, or else the Firefox on PATH, headless. */
export async function launchFirefox(): Promise<Browser> {
  const executablePath = Deno.env.get("FIREFOX") ||
    onPath(["firefox-esr", "firefox", "firefox.exe"]);
  if (!executablePath) {
    throw new Error(
      "Cannot start Firefox: it is not on PATH. Install it, or set FIREFOX to its path",
    );
  }
  // Later versions send a command that Firefox ESR 153 does not know.
  const { firefox } = await import("playwright-for-firefox");
  const browser = firefox.launch({ channel: "moz-firefox", executablePath });
  return await browser as unknown as Browser;
}
