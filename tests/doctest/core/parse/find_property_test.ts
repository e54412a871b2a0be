import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseMarkdown } from "../../../../doctest/core/parse/mod.ts";

/** Some lines of a page, and the example among them if there is one. */
interface Piece {
  lines: readonly string[];
  code?: string[];
}

const code = fc.array(
  fc.constantFrom(
    "a();",
    "",
    "  b;",
    "\tc;",
    "``",
    "# no",
    "> q",
    "---",
    "<!--",
  ),
  { maxLength: 4 },
);

const example: fc.Arbitrary<Piece> = fc.tuple(
  fc.constantFrom("```", "~~~", "`````"),
  fc.constantFrom(
    "ts",
    " TypeScript",
    "js,no_run",
    "tsx{1}",
    "mjs:a.mjs",
    "ts [a]",
  ),
  code,
  fc.constantFrom(["", ""], ["> ", "> "], ["- ", "  "], ["1. > ", "   > "]),
).map(([marker, info, code, [first, rest]]) => ({
  code,
  lines: [marker + info, ...code, marker]
    .map((line, i) => (i === 0 ? first : rest) + line),
}));

const decoy: fc.Arbitrary<Piece> = fc.constantFrom(
  ["Prose with ```ts in it."],
  ["# A heading"],
  ["<!--", "```ts", "hidden();", "```", "-->"],
  ["````md", "```ts", "shown();", "```", "````"],
  ["~~~", "```ts", "~~~"],
  ["```json", "{}", "```"],
  ["```tsv", "a", "```"],
  ["Indented:", "", "    ```ts", "    a();", "    ```"],
).map((lines) => ({ lines }));

Deno.test("examples are found where they were put, and nothing else is", () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(example, decoy)),
      fc.constantFrom([], ["---", "a: |", "  ```ts", "  ```", "---"]),
      fc.constantFrom("\n", "\r\n", "\r"),
      (pieces, frontMatter, lineEnd) => {
        const lines: string[] = [...frontMatter, ""];
        const put = pieces.flatMap((piece) => {
          const line = lines.length + 1;
          lines.push(...piece.lines, "", "Prose.", "");
          const code = piece.code?.map((row) => `${row}\n`).join("");
          return code === undefined ? [] : [{ line, code, problems: [] }];
        });
        const found = parseMarkdown(lines.join(lineEnd)).examples
          .map(({ line, code, problems }) => ({ line, code, problems }));
        assert.deepEqual(found, put);
      },
    ),
    { seed: 3, numRuns: 500 },
  );
});
