import assert from "node:assert/strict";
import type { Page } from "../../../../doctest/project/read/page.ts";
import { describeCrash } from "../../../../doctest/frontends/report/crash.ts";
import { uncheckedWarning } from "../../../../doctest/frontends/report/warnings.ts";
import { fence } from "../../_support.ts";
import { pageOf, resultsOf } from "./_results.ts";

const page: Page = {
  ...pageOf(fence("1;")),
  unchecked: [2, 4, 5, 6, 7, 8].map((line) => (
    { line, column: 1, kind: line === 2 ? "example" : "claim" }
  )),
};

Deno.test("one warning counts what was not checked, and names the first places", () => {
  const [result] = resultsOf(page);
  const results = [{ ...result, unchecked: [{ line: 3, column: 9 }] }];
  assert.equal(
    uncheckedWarning([page], results, {}),
    `warning: Did not check what looks like 1 example and 6 stated values. --loose reads more forms
  a.md:2:1: example
  a.md:3:9: stated value
  a.md:4:1: stated value
  a.md:5:1: stated value
  a.md:6:1: stated value
  … and 2 more, which --verbose lists`,
  );
});

Deno.test("the warning follows the options, and is absent when all was checked", () => {
  const warning = uncheckedWarning([page], [], { loose: true, verbose: true })!;
  assert.doesNotMatch(warning, /--loose|--verbose/);
  assert.match(warning, /a\.md:8:1/);
  assert.equal(uncheckedWarning([pageOf(fence("1;"))], [], {}), undefined);
});

Deno.test("an unexpected error is told without a stack trace", () => {
  const error = new Error("Disk full\n    at write (file:///a.ts:1:2)");
  for (
    const thrown of [error, new SuppressedError(new Error("Later"), error)]
  ) {
    assert.equal(describeCrash(thrown), "Cannot finish the run: Disk full");
  }
});
