import type { Core } from "./core.ts";
import { renderPages } from "./eleventy.ts";
import type { Files } from "./output/files.ts";
import { otherFiles } from "./output/mod.ts";
import type { Step } from "./progress.ts";

/** Makes every file of the site, in memory. */
export async function generate(core: Core, step: Step): Promise<Files> {
  const pages = [...core.book.pages.values()];
  await step(
    "Finding the examples' types",
    (advance) => core.prepare(pages, advance),
  );
  const html = await step(
    `Rendering ${pages.length} pages`,
    (advance) => renderPages(core, pages, advance),
  );
  core.saveCache();
  const others = await step(
    "Bundling the scripts and indexing for search",
    () => otherFiles(core, html),
  );
  return new Map([...others, ...html]);
}
