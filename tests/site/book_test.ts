import assert from "node:assert/strict";
import { sep } from "node:path";
import { loadBook } from "../../site/content/book.ts";
import { outline } from "../../site/content/outline.ts";
import { readSettings } from "../../site/settings.ts";
import { page, Scratch } from "./_scratch.ts";

function problems(pages: Record<string, string>, listed?: string[]): string[] {
  using book = new Scratch(pages, listed);
  return loadBook(readSettings(book.flags, {}), []).problems.map((problem) =>
    problem.replaceAll(book.folder + sep, "").replaceAll(sep, "/")
  );
}

Deno.test("site: links that land are no problem", () => {
  const links =
    "[a](../b.md#café-au-lait) [b](#a) [c](https://example.org/x.md) " +
    "`[d](gone.md)` [e](../api/index.md) [f](../my%20page.md)";
  assert.deepEqual(
    problems({
      "x/a.md": page("A", links),
      "b.md": page("B", "## Café au `lait`!"),
      "my page.md": page("C"),
    }),
    [],
  );
});

Deno.test("site: a broken link, anchor or image is named with its line", () => {
  const body = `One [a](gone.md),
two [b](b.md#nowhere).

| x |
| - |
| ![c](c.png) |

[d](/b/) <a href="b.md">e</a>`;
  assert.deepEqual(
    problems({ "a.md": page("A", body), "b.md": page("B", "## Here") }),
    [
      'docs/a.md:8: Cannot link to "gone.md": there is no such file',
      'docs/a.md:9: Cannot link to "b.md#nowhere": docs/b.md has no such heading. It has #b, #here',
      'docs/a.md:13: Cannot link to "c.png": there is no such file',
      'docs/a.md:15: Cannot link to "/b/": write it as a relative path',
      'docs/a.md:15: Cannot link to "b.md": write it in Markdown, not HTML',
    ],
  );
});

Deno.test("site: the navigation must list each page once", () => {
  assert.deepEqual(
    problems({ "a.md": page("A"), "b.md": page("B") }, [
      "a.md",
      "c.md",
      "a.md",
    ]),
    [
      'contents.json:7: Cannot list "c.md": there is no such page',
      'contents.json:8: Cannot list "a.md" twice: remove one',
      'docs/b.md:1: Cannot reach the page: it is missing from the navigation. Add "b.md" to contents.json',
    ],
  );
});

Deno.test("site: two pages cannot share an address", () => {
  assert.deepEqual(problems({ "a.md": page("A"), "a/index.md": page("B") }), [
    "docs/a.md:1: Cannot put the page at /a/: that is the address of docs/a/index.md",
  ]);
});

Deno.test("site: a page needs front matter, in any line ends", () => {
  assert.deepEqual(
    problems({ "a.md": `\uFEFF${page("A").replaceAll("\n", "\r\n")}` }),
    [],
  );
  assert.throws(
    () => problems({ "a.md": "# A\n" }),
    /a\.md:1: .* a title and a description/,
  );
  assert.throws(
    () => problems({ "a.md": page("A: B") }),
    /a\.md:1: Cannot read the front matter/,
  );
});

Deno.test("site: headings get the anchors that GitHub gives them", () => {
  const { headings } = outline("# `a.b` & c_d\n## Same\n## Same\n");
  assert.deepEqual(headings.map(({ id }) => id), ["ab--c_d", "same", "same-1"]);
});
