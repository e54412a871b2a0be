/** Starts a headless Chromium that lasts as long as the runner. */

import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { HEAP_MB } from "../../core/limits.ts";
import { UsageError } from "../../core/usage_error.ts";
import type { Processes } from "../../project/system/processes.ts";
import { DevTools } from "./devtools.ts";
import { findChromium } from "./find.ts";

/** A browser that is running. */
export interface Chromium {
  devTools: DevTools;
  version: string;
}

const FLAGS = [
  "--headless",
  "--remote-debugging-pipe",
  "--no-startup-window",
  "--no-first-run",
  "--disable-gpu",
  "--disable-dev-shm-usage",
  "--disable-extensions",
  "--mute-audio",
  "--password-store=basic",
  "--use-mock-keychain",
  `--js-flags=--max-old-space-size=${HEAP_MB}`,
  // It has no business of its own on the network.
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-default-apps",
  "--disable-domain-reliability",
  "--disable-sync",
  "--disable-quic",
  "--disable-breakpad",
  // Every window is as fast as the one in front.
  "--disable-background-timer-throttling",
  "--disable-backgrounding-occluded-windows",
  "--disable-renderer-backgrounding",
  `--disable-features=${[
    "AutofillServerCommunication",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "OptimizationGuideOnDeviceModel",
    "Translate",
    // It would ask the user before a page reaches this machine.
    "LocalNetworkAccessChecks",
    // These start processes that no example uses.
    "SpareRendererForSitePerProcess",
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    "InitialWebUI",
  ]}`,
];

/** All that it writes is in the runner's temporary folder. */
export async function startChromium(
  processes: Processes,
  flags: string[],
): Promise<Chromium> {
  const path = findChromium();
  const folder = mkdtempSync(join(processes.temporaryFolder(), "browser-"));
  const child = processes.spawn([
    path,
    ...FLAGS,
    ...flags,
    `--user-data-dir=${folder}`,
    // It refuses to start as root otherwise.
    ...process.getuid?.() === 0 ? ["--no-sandbox"] : [],
  ], {
    cwd: folder,
    // It makes a socket in TMPDIR, and the path of a socket must be short.
    env: {
      TMPDIR: ".",
      BREAKPAD_DUMP_LOCATION: folder,
      GSETTINGS_BACKEND: "memory",
    },
    ownGroup: true,
    talksAside: true,
  });
  let log = "";
  child.stderr.setEncoding("utf8")
    .on("data", (text: string) => log = (log + text).slice(-2000));
  const devTools = new DevTools(child.stdin, child.stdout);
  try {
    const { product } = await devTools.call("Browser.getVersion");
    return { devTools, version: product.replace(/.*\//, "") };
  } catch {
    await child.ended;
    processes.throwIfOver();
    throw new UsageError(
      `Cannot run examples in a browser: ${path} ended as it started\n${log}`
        .trim(),
    );
  }
}
