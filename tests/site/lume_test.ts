/** The plugin that adds a whole site, on a model of Lume. */

import assert from "node:assert/strict";
import { posix } from "node:path";
import scalinata from "../../lume.ts";
import { Lume, multilanguage, pagefind, serving, slugify } from "./_lume.ts";
import { Folder, page } from "./_scratch.ts";

const LEAKS = { sanitizeResources: false, sanitizeOps: false };
const WRONG = "~~~js\n1; // => 2\n~~~\n";

/** An example that notes each of its runs in the project's `runs.txt`. */
const counted = (project: Folder, name: string) =>
  `~~~js\nDeno.writeTextFileSync(${
    JSON.stringify(project.path("runs.txt"))
  }, "${name}", { append: true });\n~~~`;

Deno.test("site: the Lume plugin", LEAKS, async (t) => {
  using project = new Folder({
    "deno.json": {},
    "README.md": "# Ours",
    "runs.txt": "",
    "own.html": "---\nurl: /docs/\n---\nTheir own",
    "map.html": "---\nurl: /docs/sitemap.xml\n---\nTheir map",
    "docs/own.vto": "",
    "docs/_drafts/x.md": "",
    "docs/soon.md": "---\ndraft: true\n---\n# Soon",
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
  const create = () =>
    new Lume(project.folder, "https://example.org/site").use(
      scalinata({ path: "docs", title: "Mine", denoFlags: ["--allow-write"] }),
    );

  await t.step(
    "adds pages under the location, beside the site's own",
    async () => {
      const site = await create().build();
      const { written } = site;
      await ran("ab");
      const html = site.text("/docs/a/index.html");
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
      assert.doesNotMatch(
        [...written.keys()].join(),
        /own\.vto|_drafts|README|soon/,
      );
      assert.match(site.text("/docs/index.html"), /Their own/);
      assert.match(site.text("/docs/sitemap.xml"), /Their map/);
    },
  );

  const site = create();
  await t.step("checks only what a save changed", () =>
    serving(async () => {
      await site.build();
      await ran("aabb");
      assert.ok(site.written.has("/docs/soon/index.html"));
      project.write("docs/a.md", page("Saved", counted(project, "c")));
      await site.update("/docs/a.md");
      await ran("aabbc");
      assert.match(site.text("/docs/a/index.html"), />Saved</);
      const [middleware] = site.options.server.middlewares;
      const request = new Request(
        "http://localhost/docs/pagefind/headings.json",
      );
      assert.match(
        await (await middleware(request, () => Promise.reject())).text(),
        /Saved/,
      );
    }));

  await t.step("removes a page that is gone", () =>
    serving(async () => {
      Deno.removeSync(project.path("docs/b c.md"));
      await site.update("/docs/b c.md");
      assert.ok(!site.written.has("/docs/b c/index.html"));
      assert.equal(runs(), "aabbc");
    }));

  await t.step(
    "stops at a bad option or a failing example, and keeps the last site",
    async () => {
      const other = new Lume(project.folder).use(scalinata());
      other.written.set("/index.html", "Last");
      await assert.rejects(other.build(), /an example failed/);
      assert.deepEqual([...other.written.values()], ["Last"]);
      await assert.rejects(
        new Lume(project.folder).use(scalinata({ acent: "red" } as object))
          .build(),
        /option "acent".*Did you mean "accent"/,
      );
    },
  );
});

Deno.test(
  "site: Lume decides which of the plugin's pages go where",
  LEAKS,
  async (t) => {
    using project = new Folder({
      "deno.json": {},
      "_data.yml": "lang: [en, gl]",
      "about.md": "# About",
      "docs/index.md":
        "---\nurl: /Start Here/\n---\n[To](My%20Page.md#part) [Or](/My%20Page/)",
      "docs/My Page.md": page(
        "Mine",
        "## Part\n\n[Home](index.md) [Twin](my_page.md)",
      ),
      "docs/my_page.md": page("Twin"),
      "docs/Other One.md": page("Other", "[Old](moved.md)"),
      "docs/moved.md": "---\nurl: /new/place.html\n---\n# Moved",
      "docs/draft.md": `---\ndraft: true\n---\n${WRONG}`,
      "docs/unplaced.md": `---\nurl: false\n---\n${WRONG}`,
      "docs/ignored.md": WRONG,
      "docs/secret/a.md": WRONG,
      "docs/soon/_data.yml": "draft: true",
      "docs/soon/a.md": WRONG,
    });
    const navigation = [{
      title: "All",
      pages: ["index.md", "draft.md", "secret/", "./"],
    }];
    const site = new Lume(project.folder)
      .use(
        scalinata({ navigation, redirects: { "old/": "Other One/" } }),
        multilanguage,
        slugify,
        pagefind,
      );
    site.ignore("docs/ignored.md");
    site.ignore((path) => path.endsWith("/secret"));
    site.written.set("/stale.html", "");
    await site.build();
    const pages = [...site.written.keys()].filter((x) => x.endsWith(".html"));

    await t.step(
      "by draft, url, ignore and the plugins that move pages",
      () => {
        assert.deepEqual(pages.sort(), [
          "/404.html",
          // Two pages would have had one address, so they keep their own.
          "/My Page/index.html",
          "/about/index.html",
          "/gl/about/index.html",
          "/my_page/index.html",
          "/new/place.html",
          "/old/index.html",
          "/other-one/index.html",
          "/start-here/index.html",
        ]);
      },
    );

    await t.step("and no link breaks", () => {
      const links = [...pages, "/sitemap.xml"].flatMap((path) =>
        [
          ...site.text(path).matchAll(
            /(?:href="|src="|<loc>http:..[^/]*)(\/[^"#<]*)/g,
          ),
        ]
          .map(([, to]) =>
            posix.normalize(decodeURI(to).replace(/\/$/, "/index.html"))
          )
      );
      assert.ok(links.includes("/other-one/index.html"));
      assert.deepEqual(links.filter((to) => !site.written.has(to)), []);
    });

    await t.step("and both sites' pages are in Lume's search index", () => {
      assert.deepEqual(JSON.parse(site.text("/pagefind/pagefind-entry.json")), [
        "/My%20Page/",
        "/about/",
        "/gl/about/",
        "/my_page/",
        "/new/place.html",
        "/other-one/",
        "/start-here/",
      ]);
      assert.deepEqual(
        [...site.written.keys()].filter((x) => x.startsWith("/pagefind/"))
          .sort(),
        [
          "/pagefind/exports.json",
          "/pagefind/headings.json",
          "/pagefind/pagefind-entry.json",
        ],
      );
    });
  },
);

Deno.test(
  "site: pages outside Lume's source go by their front matter",
  LEAKS,
  async () => {
    using project = new Folder({
      "deno.json": {},
      "www/index.html": "<main data-pagefind-body>Theirs</main>",
      "docs/index.md": "# Home",
      "docs/a.md": "---\nurl: /b/\n---\n# A",
      "docs/draft.md": `---\ndraft: true\n---\n${WRONG}`,
      "docs/unplaced.md": `---\nurl: false\n---\n${WRONG}`,
    });
    const site = await new Lume(project.path("www"))
      .use(scalinata({ root: "..", path: "/docs/" }), pagefind).build();
    assert.deepEqual(
      JSON.parse(site.text("/pagefind/pagefind-entry.json")),
      ["/", "/b/", "/docs/"],
    );
    assert.match(site.text("/docs/index.html"), /href="\/b\/"/);
  },
);
