/** Ten times the input gives at most twelve times the output. */

import assert from "node:assert/strict";
import { NO_API } from "../../site/content/api/model.ts";
import { loadBook } from "../../site/content/book.ts";
import { href } from "../../site/content/page.ts";
import { readSources } from "../../site/content/sources.ts";
import { viewer } from "../../site/content/view.ts";
import { layoutOf } from "../../site/output/layouts.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { found, rendered } from "./_rendered.ts";
import { Folder } from "./_scratch.ts";

/** The frames of a site of `count` pages, in folders of `size`, by address. */
async function framesOf(count: number, size: number, files = {}) {
  using project = new Folder(files);
  for (let i = 0; i < count; i++) {
    project.write(`docs/part-${Math.floor(i / size)}/${i}.md`, `# Page ${i}`);
  }
  const settings = readSettings({ cwd: project.folder });
  const book = loadBook(settings, readSources(settings), NO_API);
  assert.deepEqual(book.problems, []);
  const [viewOf, layout] = [viewer(book, settings), layoutOf(settings)];
  const frames = new Map<string, string>();
  for (const page of book.pages.values()) {
    const links = [...book.addresses.get(page)!.values()]
      .map((to) => `<a href="${to}">`);
    frames.set(
      href("/", page.route),
      await layout(viewOf(page), links.join("")),
    );
  }
  return frames;
}

Deno.test("site: the frames grow as the pages do, and each page is two links away", async () => {
  const total = (frames: Map<string, string>) =>
    [...frames.values()].join("").length;
  const linksIn = (html: string) => found(html, /<a [^>]*href="(\/[^"]*)"/g);
  for (const size of [3, 1000]) {
    const [small, large] = [
      await framesOf(60, size),
      await framesOf(600, size),
    ];
    assert.ok(total(large) <= 12 * total(small));
    const middle = `/part-${Math.floor(300 / size)}/300/`;
    assert.ok(large.get(middle)!.includes(`"${middle}" aria-current="page"`));
    const reached = new Set(
      linksIn(large.get(middle)!).flatMap((to) => linksIn(large.get(to) ?? "")),
    );
    assert.deepEqual([...large.keys()].filter((to) => !reached.has(to)), [
      "/404.html",
    ]);
  }
});

Deno.test("site: a project's own sidebar still gets every page", async () => {
  const frames = await framesOf(160, 8, {
    "_includes/sidebar.vto":
      "{{ for section of view.sidebar }}{{ for link of section.links }}<li>{{ link.title }}{{ /for }}{{ /for }}",
  });
  assert.equal(found(frames.get("/part-0/0/")!, /<li>(Page \d+)/g).length, 160);
});

Deno.test("site: a chain's cards do not repeat its blocks", async () => {
  const sizeOf = async (length: number) => {
    const blocks = Array.from(
      { length },
      (_, i) =>
        `~~~ts ${
          i > 0 ? "continue" : ""
        }\nconst n = ${i};\nconst a${i} = n;\n~~~`,
    );
    return (await rendered(blocks.join("\n\n"))).html.length;
  };
  assert.ok(await sizeOf(40) <= 12 * await sizeOf(4));
});
