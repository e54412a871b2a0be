/** Finds Chromium, and shows it a site. */

import { delimiter, join } from "node:path";
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Page,
} from "playwright-core";
import { isFile } from "../../site/settings/paths.ts";
import { listen, respond } from "../../site/commands/serve/respond.ts";
import type { Site } from "./_scratch.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** The first program on PATH that has one of these names. */
export function onPath(names: string[]): string | undefined {
  return (Deno.env.get("PATH") ?? "").split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name))).find(isFile);
}

/** The setting `CHROMIUM`, or else the browser on PATH. */
export const executablePath: string | undefined = Deno.env.get("CHROMIUM") ||
  onPath(NAMES);

export const NO_CHROMIUM =
  "there is no Chromium on PATH. Install one, or set CHROMIUM to its path";

/** Starts a headless Chromium. */
export function launch(): Promise<Browser> {
  if (!executablePath) {
    throw new Error(`Cannot start a browser: ${NO_CHROMIUM}`);
  }
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** A browser's tab, and all that it has asked for or tripped over. */
export type Tab = Page & { requests: string[]; faults: string[] };

/** Opens a tab with storage of its own. */
export async function newTab(
  browser: Browser,
  options: BrowserContextOptions = {},
): Promise<Tab> {
  const viewport = { width: 1400, height: 900 };
  const context = await browser.newContext({ viewport, ...options });
  const page = await context.newPage();
  const [requests, faults]: string[][] = [[], []];
  // Only a failing test waits this long, and a busy machine fails none.
  page.setDefaultTimeout(90_000);
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => {
    // Firefox reports what the sandbox refuses as an error of the page.
    const text = String(error);
    if (!text.startsWith("Content-Security-Policy")) faults.push(text);
  });
  page.on("response", (response) => {
    if (response.status() >= 400) faults.push(`Cannot load ${response.url()}`);
  });
  return Object.assign(page, { requests, faults });
}

/** A tab's requests that went outside the site at `home`. Blobs go nowhere. */
export function requestsOutside({ requests }: Tab, home: string): string[] {
  return requests.filter((url) =>
    !url.startsWith(home) && !url.startsWith("blob:")
  );
}

/** A site's server: the address of its home page, and the files asked of it. */
export interface Host extends AsyncDisposable {
  home: string;
  asked: string[];
}

/** Serves a site on a free port. */
export function host({ base, files }: Omit<Site, "core">): Host {
  const asked: string[] = [];
  const read = (path: string) => {
    asked.push(path);
    return Promise.resolve(files.get(path));
  };
  const server = listen(0, (request) => respond(request, base, read));
  return {
    home: `http://127.0.0.1:${server.addr.port}${base}`,
    asked,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}
