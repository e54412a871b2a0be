/** The default front end, which needs only npm. `_config.ts` is Lume's. */

import { join } from "node:path";
import Eleventy from "@11ty/eleventy";
import { VentoPlugin } from "eleventy-plugin-vento";
import markdownIt from "markdown-it";
import { htmlFile, type Page } from "./content/page.ts";
import type { Core } from "./core.ts";
import type { Advance } from "./progress.ts";
import { root, wayTo } from "./settings.ts";

interface Config {
  addPlugin(plugin: unknown, options: object): void;
  addTemplate(path: string, content: string, data: object): void;
  setLibrary(format: string, library: unknown): void;
  setIncludesDirectory(folder: string): void;
  setUseGitIgnore(use: boolean): void;
  setUseTemplateCache(use: boolean): void;
}

/** Renders prepared pages, and gives the HTML by the file it belongs in. */
export async function renderPages(
  core: Core,
  pages: Page[],
  advance: Advance = () => {},
): Promise<Map<string, string>> {
  if (pages.length === 0) return new Map();
  let done = 0;
  const markdown = markdownIt().use(core.plugin);
  markdown.core.ruler.push("progress", () => advance(++done, pages.length));
  // The pages are handed over, so the input is a folder that holds none.
  const input = wayTo(Deno.cwd(), join(root, "site/styles"));
  const eleventy = new Eleventy(input, undefined, {
    quietMode: true,
    configPath: false,
    config(config: Config) {
      config.setIncludesDirectory("../../_includes");
      config.setUseGitIgnore(false);
      config.setUseTemplateCache(false);
      config.addPlugin(VentoPlugin, { autotrim: false });
      config.setLibrary("md", markdown);
      pages.forEach((page, i) =>
        config.addTemplate(`${i}.md`, page.body, {
          layout: "page.vto",
          // Otherwise Eleventy would expand {{ }} in the examples.
          templateEngineOverride: "md",
          eleventyExcludeFromCollections: true,
          view: core.viewOf(page),
        })
      );
    },
  });
  const results = await eleventy.toJSON() as unknown as {
    url: string;
    content: string;
  }[];
  return new Map(results.map(({ url, content }) => [
    htmlFile(pages[Number(url.replaceAll("/", ""))]),
    content,
  ]));
}
