/** The Lume plugin for the examples on a site's own pages. */

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { withCards } from "./cards.ts";
import { Connection, decode } from "./connection.ts";
import type { Fence } from "./messages.ts";
import { emptyAfterChecks, isLive, prefixOf, urlOf, watch } from "./output.ts";
import type { Page, Site } from "./site.ts";
import { Texts } from "./texts.ts";

/** The runner's other settings come from `scalinata.json`. */
export interface ExamplesOptions {
  /** The project's folder, from Lume's root. Default: `.` */
  root?: string;
  /** Where the cards' scripts and styles go. Default: `/scalinata/`. */
  path?: string;
  /** Read examples as people commonly write them. */
  loose?: boolean;
  /** Deno's own flags for the examples, such as `--allow-read=data`. */
  denoFlags?: string[];
}

const KEYS = ["root", "path", "loose", "denoFlags"];

/**
 * Checks the examples in a Lume site's Markdown, and gives them types on hover,
 * Run and Edit, inside the site's own layouts.
 */
export function examples(options: ExamplesOptions = {}): (site: Site) => void {
  const { root = ".", path = "/scalinata/", loose, denoFlags } = options;
  const stray = Object.keys(options).find((key) => !KEYS.includes(key));
  if (stray) {
    throw new Error(
      `Cannot read the option "${stray}": examples() has ${KEYS.join(", ")}`,
    );
  }
  const prefix = prefixOf(path);

  return (site) => {
    const cwd = resolve(site.root(), root);
    const builder = new Connection(cwd, site.root("_cache"));
    const files = new Map<string, string | Uint8Array<ArrayBuffer>>();
    let texts: Texts;
    let fences = new Map<Page, Fence[][]>();
    let changed: string[] | undefined;
    let isWatching = false;

    function processExamples(pages: Page[]): void {
      const asset = (name: string) =>
        site.url(urlOf(`${prefix}assets/${name}`));
      const head = `<link rel="stylesheet" href="${asset("examples.css")}">` +
        `<script type="module" src="${asset("examples.js")}"></script>`;
      for (const page of pages) {
        const own = fences.get(page);
        if (!own?.length || typeof page.content !== "string") continue;
        const { html, lost } = withCards(page.content, own, head);
        page.content = html;
        for (const { place } of lost) {
          console.error(
            `warning: ${place}: The example is checked, but has no card: ` +
              `no <pre> on ${page.data.url} holds its code`,
          );
        }
      }
    }

    // Prism would paint over the cards, so they wait if it is added later.
    const hasPrism = () => site._data.codeHighlight === "prism";
    const hadPrism = hasPrism();
    site.process([".html"], (pages) => {
      if (hadPrism === hasPrism()) processExamples(pages);
    });
    site.addEventListener("beforeBuild", () => {
      texts = new Texts(site);
      if (hadPrism !== hasPrism()) site.process([".html"], processExamples);
    }, { once: true });
    emptyAfterChecks(site);

    site.addEventListener("beforeUpdate", (event) => {
      const { files = [] } = event as { files?: Set<string> };
      // An editor's scratch file has come and gone, so no example can need it.
      changed = [...files].filter((path) =>
        site.fs.entries.has(path) || existsSync(site.src(path))
      );
    });

    site.addEventListener("afterRender", async () => {
      const byPage = texts.of(site.pages);
      const all = [...new Set([...byPage.values()].flat())];
      const given = { cwd, loose, denoFlags };
      const edition = await builder
        .ask("cards", { given, texts: all, isLive: isLive(), changed })
        .finally(() => isLive() || builder.close());
      const byText = new Map(all.map((text, i) => [text, edition.fences[i]]));
      fences = new Map(
        [...byPage].map((
          [page, own],
        ) => [page, own.map((x) => byText.get(x)!)]),
      );
      for (const [path, content] of edition.changed) {
        files.set(prefix + path, decode(content));
      }
      if (!isWatching) watch(site, edition);
      isWatching = true;
    });

    // They are bundled already, so they pass by the processors.
    site.addEventListener("beforeSave", async () => {
      for (const [path, content] of files) {
        if (content.length === 0) continue;
        (await site.getOrCreatePage(urlOf(path))).content = content;
      }
    });
  };
}
