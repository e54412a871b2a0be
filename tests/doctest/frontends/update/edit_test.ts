import assert from "node:assert/strict";
import type { Example, Fix } from "../../../../doctest/core/parse/example.ts";
import type { Page } from "../../../../doctest/project/read/page.ts";
import { applyEdits } from "../../../../doctest/frontends/update/edit.ts";

/**
 * Writes each of `texts` at a `§` of `marked`, down to the line with `¶` if
 * there is one. The code starts at `margin`. Gives nothing if one is refused.
 */
function edited(
  path: string,
  marked: string,
  kind: Fix["kind"],
  texts: string[],
  margin = 0,
) {
  const clean = (text: string) => text.replace(/[§¶]/g, "");
  const linesTo = (at: number) => clean(marked.slice(0, at)).split("\n");
  const source = { text: clean(marked), encoding: "utf-8" };
  const example = {
    line: 0,
    margins: Array(9).fill(margin),
    output: { text: "" },
  } as Example;
  const edits = [...marked.matchAll(/§/g)].map(({ index }, i) => {
    const before = linesTo(index);
    const from = { line: before.length, column: before.at(-1)!.length + 1 };
    const toLine = linesTo(Math.max(index, marked.indexOf("¶"))).length;
    return { example, fix: { kind, from, toLine, text: texts[i] } };
  });
  const { text, refused } = applyEdits({ path, source } as Page, edits);
  return refused.length > 0 ? undefined : text;
}

Deno.test("a block comment keeps its spacing, and the code after it", () => {
  assert.equal(
    edited("a.md", "a; §/* => 1 */ b; §/*=> 2*/ c;\n", "block", [
      "=> 10",
      "=> 20",
    ]),
    "a; /* => 10 */ b; /*=> 20*/ c;\n",
  );
  assert.equal(
    edited("a.md", "> a; §/* [\r\n> ¶] */\r\n", "block", ["[\n  1\n]"], 2),
    "> a; /* [\r\n>   1\r\n> ] */\r\n",
  );
});

Deno.test("a result never ends a block comment, or its fence", () => {
  const write = (text: string) => edited("a.md", "a; §/*1*/", "block", [text]);
  assert.equal(write('"*/"'), 'a; /*"*\\u002f"*/');
  assert.equal(write("/a*/"), undefined);
  assert.equal(write("a\n```"), undefined);
});

Deno.test("a claim on the last line of a JSDoc comment leaves it closed", () => {
  const marked = "/** @example f(); §// => 1 */ f;";
  assert.equal(
    edited("a.ts", marked, "comment", ["=> [\n  2\n]"], 13),
    "/** @example f(); // => [\n *          //   2\n *          // ] */ f;",
  );
});

Deno.test("output never ends the JSDoc comment around it", () => {
  const write = (text: string) =>
    edited("a.ts", " *§```output unordered\n *¶``` */\n", "output", [text]);
  assert.equal(write("/usr"), " *```output unordered\n * /usr\n *``` */\n");
  assert.equal(write("a*/b"), undefined);
});

Deno.test("output in a list in JSDoc is indented under the bullet", () => {
  assert.equal(
    edited("a.ts", " * * §```output\n *   ¶```\n", "output", ["a"]),
    " * * ```output\n *   a\n *   ```\n",
  );
});

Deno.test("a claim keeps a highlighter's marks", () => {
  const write = (line: string) => edited("a.md", line, "comment", ["=> 2"]);
  for (
    const line of [
      "a; §// => 1 [!code focus]\n",
      "a; §// => 1 // [!code ++] [!code focus]\n",
      "a; §// [!code focus] => 1\n",
    ]
  ) assert.equal(write(line), line.replace("§", "").replace("1", "2"));
});
