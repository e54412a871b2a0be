/** A check that starts before the examples are parsed never misleads. */

import { assertRows, type Expected, fence, project } from "./_support.ts";

const files = {
  "deno.json": "{}",
  "globals.ts": "declare global { var lent: number; }\nexport {};",
};
const ILL_TYPED = 'const n: number = "a";';

/** Each has a run of its own, since one odd example settles the whole bet. */
const runs: Record<string, [string[], ...Expected[]]> = {
  "a check that was rightly started gives its errors": [
    [fence("1;"), fence(ILL_TYPED)],
    "passed",
    [6, "TS2322"],
  ],
  "it is dropped when an import turns out to declare a global": [
    [fence('import "./globals.ts";'), fence("typeof lent;")],
    "passed",
    [6, "TS2304"],
  ],
  "it is dropped when an example turns out not to parse": [
    [fence("const = 1;"), fence(ILL_TYPED), fence("1;")],
    [2, "SyntaxError"],
    [6, "TS2322"],
    "passed",
  ],
  "it is dropped when nothing is left to check": [
    [fence("const = 1;")],
    [2, "SyntaxError"],
  ],
};

for (const [name, [blocks, ...expected]] of Object.entries(runs)) {
  Deno.test(name, async () => {
    using place = project({ ...files, "page.md": blocks.join("\n") });
    assertRows(await place.report("--jobs=2"), expected);
  });
}
