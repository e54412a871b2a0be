/** An error that the compiler gives once a program still fails each example. */

import { assertRows, fence, project, testPages } from "./_support.ts";

const spread = (type: string) => `(list: ${type}[] | undefined) => [...list];`;
const TOO_DEEP = 'import type { Deep } from "./deep.ts";\nlet _: Deep<[]>;';

testPages({
  "two examples iterate the same union": [
    [fence(spread("string")), fence(spread("string")), fence("1;")],
    [2, "TS2488"],
    [6, "TS2488"],
    "passed",
  ],
  "compile_fail neither takes the error nor misses it": [
    [
      fence(spread("number"), "ts compile_fail=TS2488"),
      fence(spread("number")),
      fence(spread("number"), "ts compile_fail=TS2488"),
    ],
    "passed",
    [6, "TS2488"],
    "passed",
  ],
  "nor does @ts-expect-error": [
    [
      fence(`// @ts-expect-error\n${spread("bigint")}`),
      fence(spread("bigint")),
      fence(`// @ts-expect-error\n${spread("bigint")}`),
      fence("// @ts-expect-error\n1;"),
    ],
    "passed",
    [7, "TS2488"],
    "passed",
    [16, "TS2578"],
  ],
  "two examples instantiate the same endless type": [
    [fence(TOO_DEEP), fence(TOO_DEEP)],
    [3, "TS2589"],
    [8, "TS2589"],
  ],
}, {
  files: {
    "deep.ts": `export type Deep<T extends unknown[]> =
      T["length"] extends -1 ? T : [...Deep<[...T, 0]>];`,
  },
});

Deno.test("Deno's cache does not keep an error hidden", async () => {
  const page = (second: string) =>
    ["1;", second, spread("string")].map((code) => fence(code)).join("\n");
  using place = project({ "page.md": page(spread("string")) });
  assertRows(await place.report(), ["passed", [6, "TS2488"], [10, "TS2488"]]);
  place.write("page.md", page("2;"));
  assertRows(await place.report(), ["passed", "passed", [10, "TS2488"]]);
});
