/** What is read off a page before any tool sees it: headings and imports. */

import assert from "node:assert/strict";
import { parseMarkdown } from "../../doctest/parse/markdown.ts";
import { analyse } from "../../doctest/rewrite/program.ts";
import { fence } from "./_support.ts";

const headings = {
  "# Plain, with 1 > 0! #": "Plain, with 1 > 0!",
  "# `code`": "code",
  "# *stress*": "stress",
  "# __strong__": "strong",
  "# [link](a.md)": "link",
  "# <b>tag</b>": "tag",
  "# this &amp; that": "this & that",
  "# \\# escape": "# escape",
  "two\nlines\n===": "two lines",
};

for (const [source, text] of Object.entries(headings)) {
  Deno.test(`the heading ${JSON.stringify(source)} names an example`, () => {
    const { examples } = parseMarkdown(`${source}\n\n${fence("1;")}`);
    assert.equal(examples[0].heading, text);
  });
}

const importing = [
  'import "a";',
  'import type { A } from "a";',
  'export * from "a";',
  'export { one } from "a";',
  'export const load = () => import("a");',
  'if (true) { await import("a"); }',
  'let one: Array<import("a").A>;',
  'declare module "b" { export * from "a"; }',
  '@((await import("a")).mark) class Marked {}',
];

for (const code of importing) {
  Deno.test(`the import is found in ${code}`, () => {
    const { imports } = analyse({ code: `"import b";\n${code}`, syntax: "ts" });
    assert.deepEqual(imports, ["a"]);
  });
}
