import assert from "node:assert/strict";
import { parseMarkdown } from "../../../../doctest/core/parse/markdown.ts";
import { fence } from "../../_support.ts";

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
