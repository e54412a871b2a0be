/** The Lume plugin that adds a project's whole site. */

import { posix, resolve } from "node:path";
import { Connection, decode } from "./lume/connection.ts";
import type { BookEdition } from "./lume/messages.ts";
import {
  emptyAfterChecks,
  isLive,
  prefixOf,
  urlOf,
  watch,
} from "./lume/output.ts";
import { shareIndex } from "./lume/pagefind.ts";
import { fileOf, movesOf, placesOf, ROUTE, routeOf } from "./lume/places.ts";
import type { Page, Site } from "./lume/site.ts";
import type { Given, SiteOptions } from "./settings/options.ts";

/** The keys of `site` in the settings file, which they overrule, and these. */
export interface Options extends SiteOptions {
  /** The project's folder, from Lume's root. */
  root?: string;
  /** Where the pages go in the Lume site, such as `/docs/`. */
  path?: string;
  /** Read examples as people commonly write them. */
  loose?: boolean;
  /** Deno's own flags for the examples, such as `--allow-read=data`. */
  denoFlags?: string[];
}

/** What the options are when they are not given. */
export const defaults: Required<Pick<Options, "root" | "path">> = {
  root: ".",
  path: "/",
};

/** Adds a project's checked pages and its API reference to a Lume site. */
export default function (userOptions?: Options): (site: Site) => void {
  const {
    root = defaults.root,
    path = defaults.path,
    loose,
    denoFlags,
    ...rest
  } = userOptions ?? {};
  const prefix = prefixOf(path);

  return (site) => {
    const cwd = resolve(site.root(), root);
    const builder = new Connection(cwd, site.root("_cache"));
    /** By their output path. */
    const files = new Map<string, string | Uint8Array<ArrayBuffer>>();
    /** The addresses that the Lume site has its own files at. Those are kept. */
    const taken = new Set<string>();
    const pathOf = (path: string) => posix.join(prefix, path);
    let edition: BookEdition | undefined;
    let claimed = new Set<string>();

    async function take(coming: Promise<BookEdition>): Promise<void> {
      edition = await coming.catch((error) => {
        if (!isLive()) builder.close();
        throw error;
      });
      for (const [path, content] of edition.changed) {
        files.set(pathOf(path), decode(content));
      }
      const current = new Set(edition.paths.map(pathOf));
      const gone = [...files.keys()].filter((path) => !current.has(path));
      gone.forEach((path) => files.delete(path));
      if (!isLive()) return;
      await site.writer.removeFiles(gone.filter((path) => !taken.has(path)));
    }

    function noteTaken(): void {
      const theirs = site.pages.filter((page) => routeOf(page) === undefined);
      for (const { outputPath } of [...theirs, ...site.files]) {
        taken.add(outputPath);
      }
    }

    emptyAfterChecks(site);
    site.ignore((path) => claimed.has(fileOf(site, path)));
    site.addEventListener("afterLoad", async () => {
      const isFirst = !edition;
      claimed = new Set();
      const places = await placesOf(site, prefix);
      const address = addressOf(site.options.location, prefix);
      const given = { cwd, site: rest, loose, denoFlags, isEmbedded: true };
      const question = { given: { ...given, ...address }, places };
      await take(builder.ask(isLive() ? "update" : "build", question));
      claimed = new Set(edition!.claimed);
      if (isFirst) watch(site, edition!);
    });

    // As pages, they reach Lume's search and the site's other plugins.
    site.page({
      url: prefix,
      templateEngine: "js",
      // They are in one language, so `multilanguage` must not copy them.
      lang: undefined,
      *content() {
        noteTaken();
        for (const { route, path, data } of edition!.pages) {
          const url = pathOf(route);
          if (taken.has(url.replace(/\/$/, "/index.html"))) continue;
          yield {
            ...data,
            [ROUTE]: route,
            // Lume encodes it.
            url,
            content: files.get(pathOf(path)),
            layout: undefined,
            templateEngine: [],
          };
        }
      },
    });

    /** A plugin such as `slugify_urls` moves pages, and their links must follow. */
    async function followMoves(pages: Page[]): Promise<void> {
      const ours = pages.filter((page) => routeOf(page) !== undefined);
      if (ours.length === 0) return;
      const moves = movesOf(ours, [...site.pages, ...pages], prefix);
      const pathsByRoute = () =>
        new Map(edition!.pages.map(({ route, path }) => [route, pathOf(path)]));
      const before = pathsByRoute();
      if (ours.every((x) => before.get(routeOf(x)!) === x.outputPath)) return;
      await take(builder.ask("move", moves));
      for (const page of ours) page.data.content = files.get(page.outputPath);
    }
    site.addEventListener("beforeBuild", () => {
      site.preprocess("*", followMoves);
    }, { once: true });

    site.addEventListener("afterRender", () => {
      if (!isLive()) builder.close();
      shareIndex(site.pages, (page) => routeOf(page) !== undefined);
    });

    /**
     * Where Lume's `pagefind` writes to our index's folder, both search its
     * index. Our search still needs its own lists there, which are JSON.
     */
    const isOverruled = (path: string) =>
      taken.has(path) ||
      taken.has(pathOf("pagefind/pagefind-entry.json")) &&
        path.startsWith(pathOf("pagefind/")) &&
        !path.endsWith(".json");

    // The scripts and styles are bundled already, so they pass by the processors.
    site.addEventListener("beforeSave", async () => {
      const pages = new Set(edition!.pages.map(({ path }) => pathOf(path)));
      noteTaken();
      for (const [path, content] of files) {
        if (pages.has(path) || isOverruled(path) || content.length === 0) {
          continue;
        }
        (await site.getOrCreatePage(urlOf(path))).content = content;
      }
    });

    // The search index is made anew only when a reader searches.
    site.options.server.middlewares.push(async (request, next) => {
      const { pathname } = new URL(request.url);
      const path = pathname.slice(prefix.length);
      const isIndex = isLive() && pathname.startsWith(prefix) &&
        /^pagefind\/.*(?<!\.js)$/.test(path) && !isOverruled(pathname);
      const content = isIndex && await builder.ask("read", path);
      return content ? new Response(decode(content)) : await next(request);
    });
  };
}

/** Where Lume has no `location`, the variables of the site's command count. */
function addressOf(location: URL, prefix: string): Pick<Given, "url" | "base"> {
  if (location.href !== "http://localhost/") {
    const base = location.pathname.replace(/\/$/, "") + prefix;
    return { url: location.origin + base, base };
  }
  const url = Deno.env.get("SITE_URL") || undefined;
  const base = Deno.env.get("BASE_PATH") || undefined;
  return { url, base: base ?? (url || prefix === "/" ? undefined : prefix) };
}
