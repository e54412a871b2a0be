/** What both plugins do with Lume's output folder and its watcher. */

import { existsSync } from "node:fs";
import { isWithin } from "../settings/within.ts";
import type { Edition } from "./messages.ts";
import type { Site } from "./site.ts";

/** Whether Lume runs with `--serve` or `--watch`. */
export function isLive(): boolean {
  return Deno.env.get("LUME_LIVE_RELOAD") === "true";
}

/** A path on the Lume site, with a slash at each end. */
export function prefixOf(path: string): string {
  return ["", ...path.split("/").filter(Boolean), ""].join("/");
}

/** A file's path as Lume's `url`. */
export function urlOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/**
 * Lume empties its output before it has read a page. This has it wait until
 * the pages are rendered and checked, so that a failure leaves the last site.
 */
export function emptyAfterChecks(site: Site): void {
  site.addEventListener("beforeBuild", () => {
    if (!site.options.emptyDest) return;
    site.options.emptyDest = false;
    // Added this late, it comes after every plugin's own listener.
    site.addEventListener("afterRender", async () => {
      site.options.emptyDest = true;
      await site.clear();
    }, { once: true });
  });
}

/** Has Lume watch the project's files outside its source, and not the cache. */
export function watch(site: Site, { watched, cache }: Edition): void {
  const { include, ignore } = site.options.watcher;
  ignore.push((path) => isWithin(cache, path));
  include.push(
    ...watched.filter((at) => existsSync(at) && !isWithin(site.src(), at)),
  );
}
