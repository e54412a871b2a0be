/** The Lume plugin. */

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Connection, decode } from "./lume/connection.ts";
import type { Edition } from "./lume/messages.ts";
import type { Site } from "./lume/site.ts";
import type { Given, SiteOptions } from "./settings/options.ts";
import { isWithin } from "./settings/paths.ts";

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
  const prefix = ["", ...path.split("/").filter(Boolean), ""].join("/");

  return (site) => {
    const cwd = resolve(site.root(), root);
    const files = new Map<string, string | Uint8Array<ArrayBuffer>>();
    /** The addresses that the Lume site has its own files at. Those are kept. */
    const taken = new Set<string>();
    let edition: Edition | undefined;
    let builder: Connection | undefined;

    async function load(name: "build" | "update"): Promise<void> {
      const address = addressOf(site.options.location, prefix);
      const given = { cwd, site: rest, loose, denoFlags, isEmbedded: true };
      builder ??= new Connection(cwd);
      edition = await builder.ask(name, { ...given, ...address });
      for (const [path, content] of edition.changed) {
        files.set(prefix + path, decode(content));
      }
      const current = new Set(edition.paths.map((path) => prefix + path));
      const gone = [...files.keys()].filter((path) => !current.has(path));
      gone.forEach((path) => files.delete(path));
      await site.writer.removeFiles(gone.filter((path) => !taken.has(path)));
    }

    function noteTaken(ours = new Set<string>()): void {
      for (const { outputPath } of [...site.pages, ...site.files]) {
        if (!ours.has(outputPath)) taken.add(outputPath);
      }
    }

    // Lume empties its output after this event, so a failure leaves that whole.
    site.addEventListener("beforeBuild", async () => {
      if (Deno.env.get("LUME_LIVE_RELOAD") !== "true") {
        return await load("build").finally(() => {
          builder?.close();
          builder = undefined;
        });
      }
      await load("update");
      const { watched, cache } = edition!;
      const { include, ignore } = site.options.watcher;
      ignore.push((path) => isWithin(cache, path));
      include.push(
        ...watched.filter((at) => existsSync(at) && !isWithin(site.src(), at)),
      );
    });
    site.addEventListener("beforeUpdate", () => load("update"));

    site.ignore((path) =>
      edition?.claimed.includes(resolve(site.src(path))) ?? false
    );

    // As pages, they reach Lume's search and the site's other plugins.
    site.page({
      url: prefix,
      templateEngine: "js",
      *content() {
        noteTaken();
        for (const [path, data] of edition?.pages ?? []) {
          if (taken.has(prefix + path)) continue;
          yield {
            ...data,
            url: urlOf(prefix + path).replace(/\/index\.html$/, "/"),
            content: files.get(prefix + path),
            layout: undefined,
            templateEngine: [],
          };
        }
      },
    });

    // The scripts and styles are bundled already, so they pass by the processors.
    site.addEventListener("beforeSave", async () => {
      const pages = new Set(edition?.pages.map(([path]) => prefix + path));
      noteTaken(pages);
      for (const [path, content] of files) {
        if (pages.has(path) || taken.has(path) || content.length === 0) {
          continue;
        }
        (await site.getOrCreatePage(urlOf(path))).content = content;
      }
    });

    // The search index is made anew only when a reader searches.
    site.options.server.middlewares.push(async (request, next) => {
      const { pathname } = new URL(request.url);
      const path = pathname.slice(prefix.length);
      const isIndex = pathname.startsWith(prefix) &&
        /^pagefind\/.*(?<!\.js)$/.test(path);
      const content = isIndex && await builder?.ask("read", path);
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

function urlOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
