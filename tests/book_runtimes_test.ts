/** The book holds on every runtime, but for the few examples that name theirs. */

import assert from "node:assert/strict";
import { report, root } from "./doctest/_support.ts";
import { TARGETS } from "./doctest/runtimes/_runtimes.ts";

for (const { title, args, env } of TARGETS) {
  Deno.test(`on ${title}, 95 % of the book passes, and none of it fails`, async () => {
    const places = ["--jsdoc", "README.md", "docs", "lib"];
    const rows = await report(root, [...args, ...places], env);
    assert.deepEqual(
      rows.flatMap(({ file, failure }) =>
        failure ? `${file}:${failure.line}: ${failure.message}` : []
      ),
      [],
    );
    const passed = rows.filter(({ status }) => status === "passed").length;
    assert.ok(passed >= 0.95 * rows.length, `${passed} of ${rows.length}`);
  });
}
