/** The Lume 3 front end: `deno task lume`. See docs/manual/site.md. */

import { Page } from "lume/core/file.ts";
import lume from "lume/mod.ts";
import { htmlFile } from "./site/content/page.ts";
import { checkExamples } from "./site/check.ts";
import { Core } from "./site/core.ts";
import { otherFiles } from "./site/output/mod.ts";
import { readSettings } from "./site/settings.ts";
import { runCommand } from "./site/site_error.ts";

const settings = readSettings([]);
const core = await Core.open(settings);

const site = lume({ watcher: { ignore: ["/.cache", "/node_modules"] } }, {
  markdown: { plugins: [core.plugin], useDefaultPlugins: false },
  vento: { autoTrim: false, options: {} },
});

// `src` is the root, for `_includes/`, but the pages come from the core.
site.ignore((path: string) => path !== "/");
site.page({
  url: "/book/",
  *content() {
    for (const page of core.book.pages.values()) {
      yield {
        url: `/${page.route}`,
        content: page.body,
        templateEngine: "md",
        layout: "page.vto",
        file: htmlFile(page),
        view: core.viewOf(page),
      };
    }
  },
});

async function prepare(): Promise<void> {
  await checkExamples(settings);
  await core.reload();
  core.assertSound();
  await core.prepare([...core.book.pages.values()]);
}

// Lume empties `_site/` after this event, so a failure leaves it whole.
site.addEventListener("beforeBuild", () => runCommand(prepare));
site.addEventListener(
  "beforeUpdate",
  () => prepare().catch((error) => (console.error(error.message), false)),
);

site.process([".html"], async (pages: Page[], all: Page[]) => {
  core.saveCache();
  const html = new Map(pages.map(({ data, text }) => [data.file, text]));
  for (const [path, content] of await otherFiles(core, html)) {
    all.push(Page.create({ url: `/${path}`, content }));
  }
});

export default site;
