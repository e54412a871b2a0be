import assert from "node:assert/strict";
import { outputFailures } from "../../../../doctest/core/claims/outcome.ts";
import { parseMarkdown } from "../../../../doctest/core/parse/mod.ts";
import { fence } from "../../_support.ts";

const stack =
  "Error: no\n    at f (file:///a/b.ts:1:2)\n    at file:///a/b.ts:3:4";

const cases: [
  flags: string,
  claimed: string,
  printed: string,
  holds: boolean,
][] = [
  ["", "red", "\x1b[1;31mred\x1b[0m ", true],
  ["", "Error: no\nnext", `${stack}\nnext`, true],
  ["", "Error: no\n    at g (/home/me/c.js:9:9)", stack, true],
  ["", "Error: no\n    at ...", stack, true],
  ["", "Error: yes", stack, false],
  ["", "Meet\n  at 10:30:15", "Meet\n  at 11:30:15", false],
  ["", "a ... z", "a b z", false],
  ["", "b\na", "a\nb", false],
  ["unordered", "b\na", "a\nb", true],
  ["unordered", "a\na\nb", "a\nb\nb", false],
  ["unordered", "a", "a\nb", false],
  ["ellipsis", "a ... z", "a b\nc z", true],
  ["ellipsis", "a ... z", "a b y", false],
  ["ellipsis", "ab...ba", "aba", false],
  ["ellipsis", "a\n...\nz", "a\nz", true],
  ["ellipsis", "a\n...\nz", "a\nb\nc\nz", true],
  ["ellipsis", "...\nz", "a\nbz", false],
  ["ellipsis", "a", "a\nb", false],
  ["ellipsis", "...", "anything", false],
  ["ellipsis unordered", "a...\nab", "ab\nac", true],
  ["ellipsis unordered", "a...\na...", "ab\nc", false],
  ["ellipsis unordered", "c\n...", "a\nc\nb", true],
];

Deno.test("an output fence is compared in the manner that it names", () => {
  const wrong = cases.filter(([flags, claimed, printed, holds]) => {
    const page = fence("1;") + fence(claimed, `output ${flags}`);
    const { output } = parseMarkdown(page).examples[0];
    return (outputFailures(output!, printed).length === 0) !== holds;
  });
  assert.deepEqual(wrong, []);
});

Deno.test("a misspelt output fence or flag is a failure", () => {
  const problemsOf = (info: string) => {
    const { examples, strays } = parseMarkdown(fence("1;") + fence("a", info));
    return [...strays, ...examples[0].problems].map(({ line }) => line);
  };
  for (const info of ["ouput", "outptu", "outputs", "output elipsis"]) {
    assert.deepEqual(problemsOf(info), [4], info);
  }
  for (const info of ["Output", "input", "text", 'output title="a"']) {
    assert.deepEqual(problemsOf(info), [], info);
  }
});
