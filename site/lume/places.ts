/** Finds which of the project's pages Lume publishes, and where. */

import { realpathSync } from "node:fs";
import { join, posix } from "node:path";
import type { Places } from "./messages.ts";
import { urlOf } from "./output.ts";
import type { Data, Entry, Page, Site } from "./site.ts";

/** The key under which a page of the plugin has the route that it was given. */
export const ROUTE = "scalinataRoute";

/** Nothing, for a page of the Lume site's own. */
export function routeOf({ data }: Page): string | undefined {
  return (data as Data)[ROUTE] as string | undefined;
}

const sources = new WeakMap<Site, string>();

/** The absolute file of a path in Lume's source, as the builder names it. */
export function fileOf(site: Site, path: string): string {
  if (!sources.has(site)) sources.set(site, realpathSync(site.src()));
  return join(sources.get(site)!, path);
}

/** Has Lume load its pages, and tells what it made of each Markdown file. */
export async function placesOf(site: Site, prefix: string): Promise<Places> {
  const { source } = site;
  const [loaded] = await source.build();
  const byPath = new Map(loaded.map((x) => [x.src.path + x.src.ext, x]));
  const showsDrafts = /^(true|on|1)$/i.test(Deno.env.get("LUME_DRAFTS") ?? "");
  const places: Places = { prefix, showsDrafts, ignored: [], pages: [] };
  for (const [path, entry] of site.fs.entries) {
    if (source.ignored.has(path) || source.filters.some((is) => is(path))) {
      places.ignored.push(fileOf(site, path));
    } else if (/\.(md|markdown|mdx)$/.test(path)) {
      const page = byPath.get(path);
      const hasUrl = await setsUrl(site, entry);
      // Lume has no say on a file that it did not try to load.
      if (!page && !hasUrl) continue;
      const isOut = !page || page.data.draft && !showsDrafts;
      places.pages.push([
        fileOf(site, path),
        !isOut && (hasUrl ? decodeURI(page.data.url) : true),
      ]);
    }
  }
  return places;
}

/** Whether a file's front matter or the data above it has a `url`. */
async function setsUrl(site: Site, entry: Entry): Promise<boolean> {
  const inherited = site.source.data.get(posix.dirname(entry.path));
  const { isPage, loader } = site.formats.search(entry.path) ?? {};
  if (!inherited || !isPage || !loader) return false;
  try {
    const own = await entry.getContent(loader);
    return [own, site.scopedData.get(entry.path), inherited]
      .some((data) => data?.url !== undefined);
  } catch {
    // The builder says what is wrong with the front matter.
    return false;
  }
}

/** An address on the Lume site as a route from `prefix`. */
export function routeFrom(prefix: string, url: string): string {
  const way = posix.relative(prefix, url);
  return way && url.endsWith("/") ? `${way}/` : way;
}

/**
 * The routes of `ours` that other plugins have changed. A page that has been
 * put at the address of another of `all` goes back to its own.
 */
export function movesOf(
  ours: Page[],
  all: Page[],
  prefix: string,
): [string, string][] {
  const byPath = Map.groupBy(new Set(all), (x) => x.outputPath.toLowerCase());
  return ours.flatMap((page): [string, string][] => {
    const from = routeOf(page)!;
    if (byPath.get(page.outputPath.toLowerCase())!.length > 1) {
      page.data.url = urlOf(posix.join(prefix, from));
    }
    const to = routeFrom(prefix, decodeURIComponent(page.data.url));
    return to === from ? [] : [[from, to]];
  });
}
