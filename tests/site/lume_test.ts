/** The plugin, on a stand-in that does with it what Lume's `Site` does. */

import assert from "node:assert/strict";
import { join } from "node:path";
import scalinata from "../../lume.ts";
import type { Middleware, Site } from "../../site/lume/site.ts";
import { Folder, page } from "./_scratch.ts";

type Data = { url: string; content?: string | Uint8Array };

/** `own` are the files of the Lume site, by their output path. */
function standIn(root: string, location: string, own: Record<string, string>) {
  const listeners = new Map();
  const written = new Map();
  const middlewares: Middleware[] = [];
  let generator: () => Iterable<Data>;
  let isIgnored: (path: string) => boolean;
  const pages: (Data & { outputPath: string })[] = [];
  const site: Site = {
    options: {
      location: new URL(location),
      server: { middlewares },
      watcher: { include: [], ignore: [] },
    },
    pages,
    files: [],
    writer: {
      removeFiles: (paths) =>
        Promise.resolve(paths.forEach((x) => written.delete(x))),
    },
    root: (...path) => join(root, ...path),
    src: (...path) => join(root, ...path),
    ignore: (filter) => isIgnored = filter,
    page: (data) => generator = data.content as typeof generator,
    addEventListener: (type, listener) => listeners.set(type, listener),
    getOrCreatePage: (url) => Promise.resolve(add({ url })),
  };
  function add(data: Data) {
    const outputPath = decodeURIComponent(data.url).replace(
      /\/$/,
      "/index.html",
    );
    pages.push({ ...data, outputPath });
    return pages.at(-1)!;
  }
  async function run(event: "beforeBuild" | "beforeUpdate") {
    await listeners.get(event)();
    pages.length = 0;
    for (const [url, content] of Object.entries(own)) add({ url, content });
    for (const data of generator()) add(data);
    await listeners.get("beforeSave")();
    for (const { outputPath, content } of pages) {
      written.set(outputPath, content);
    }
  }
  return {
    site,
    run,
    written,
    middlewares,
    isIgnored: (path: string) => isIgnored(path),
  };
}

/** An example that notes each of its runs in the project's `runs.txt`. */
const counted = (project: Folder, name: string) =>
  `~~~js\nDeno.writeTextFileSync(${
    JSON.stringify(project.path("runs.txt"))
  }, "${name}", { append: true });\n~~~`;

Deno.test("site: the Lume plugin", {
  sanitizeResources: false,
  sanitizeOps: false,
}, async (t) => {
  using project = new Folder({
    "deno.json": {},
    "README.md": "# Ours",
    "runs.txt": "",
    "docs/own.vto": "",
    "docs/_drafts/x.md": "",
  });
  project.write(
    "docs/a.md",
    page("A", `[About](/about/) [B](b%20c.md)\n\n${counted(project, "a")}`),
  );
  project.write("docs/b c.md", page("B", counted(project, "b")));
  const runs = () =>
    [...Deno.readTextFileSync(project.path("runs.txt"))].sort().join("");
  async function ran(expected: string) {
    for (let i = 0; i < 3000 && runs().length < expected.length; i++) {
      await new Promise((done) => setTimeout(done, 20));
    }
    assert.equal(runs(), expected);
  }
  const lume = standIn(project.folder, "https://example.org/site", {
    "/docs/": "Their own",
    "/docs/sitemap.xml": "Their map",
  });
  const { written } = lume;
  scalinata({ path: "docs", title: "Mine", denoFlags: ["--allow-write"] })(
    lume.site,
  );

  await t.step(
    "adds pages under the location, beside the site's own",
    async () => {
      await lume.run("beforeBuild");
      await ran("ab");
      const html = written.get("/docs/a/index.html");
      assert.match(html, /<title>A · Mine</);
      assert.match(
        html,
        /"canonical" href="https:\/\/example.org\/site\/docs\/a\/"/,
      );
      assert.match(
        html,
        /<a href="\/about\/">About<\/a> <a href="\/site\/docs\/b%20c\/">/,
      );
      assert.ok(
        written.get("/docs/assets/fonts/inter.woff2") instanceof Uint8Array,
      );
      assert.ok(written.has("/docs/b c/index.html"));
      assert.doesNotMatch([...written.keys()].join(), /own\.vto|_drafts/);
      assert.equal(written.get("/docs/index.html"), "Their own");
      assert.equal(written.get("/docs/sitemap.xml"), "Their map");
      assert.deepEqual(
        ["/docs/a.md", "/README.md", "/docs/own.vto"].map(lume.isIgnored),
        [true, true, false],
      );
    },
  );

  await t.step("checks only what a save changed", async () => {
    await lume.run("beforeUpdate");
    await ran("aabb");
    project.write("docs/a.md", page("Saved", counted(project, "c")));
    await lume.run("beforeUpdate");
    await ran("aabbc");
    assert.match(written.get("/docs/b c/index.html"), />Saved</);
    const [middleware] = lume.middlewares;
    const request = new Request("http://localhost/docs/pagefind/headings.json");
    assert.match(
      await (await middleware(request, () => Promise.reject())).text(),
      /Saved/,
    );
  });

  await t.step("removes a page that is gone", async () => {
    Deno.removeSync(project.path("docs/b c.md"));
    await lume.run("beforeUpdate");
    assert.ok(!written.has("/docs/b c/index.html"));
    assert.equal(runs(), "aabbc");
  });

  await t.step(
    "stops a build at a bad option or a failing example",
    async () => {
      const build = (options: object) => {
        const other = standIn(project.folder, "http://localhost", {});
        scalinata(options)(other.site);
        return other.run("beforeBuild");
      };
      await assert.rejects(
        build({ acent: "red" }),
        /option "acent".*Did you mean "accent"/,
      );
      await assert.rejects(build({}), /an example failed/);
    },
  );
});
