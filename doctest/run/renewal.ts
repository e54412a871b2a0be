/**
 * Gives each page in a process its own instances of the modules that it
 * imports, through an import map that adds a query to their URLs.
 */

import { join } from "node:path";
import type { Imports } from "../check/reach.ts";
import type { Session } from "../session.ts";
import type { Script } from "./script.ts";

/**
 * The flag for that map, if `scripts` are of several pages. It replaces the
 * project's own map, so it spells out every import.
 */
export function renewalFlags(scripts: Script[], session: Session): string[] {
  const pages = [...Map.groupBy(scripts, ({ job }) => job.page).values()];
  if (pages.length === 1) return [];
  const scopes: Record<string, Record<string, string>> = {};
  for (const [i, page] of pages.entries()) {
    const renewed = (url: string) =>
      url.startsWith("file:") ? url.replace(/[?#]|$/, `?page=${i}$&`) : url;
    const addScope = (url: string, imports: Imports) =>
      scopes[url] ??= Object.fromEntries(imports.map(([specifier, target]) => [
        /^\.{0,2}\//.test(specifier) ? new URL(specifier, url).href : specifier,
        renewed(target),
      ]));
    for (const { url, reach } of page) {
      addScope(url, reach.imports);
      reach.renewable!.forEach((imports, url) =>
        addScope(renewed(url), imports)
      );
    }
  }
  const path = join(session.scratch.folder, `${scripts[0].name}.json`);
  Deno.writeTextFileSync(path, JSON.stringify({ scopes }));
  return [`--import-map=${path}`];
}
