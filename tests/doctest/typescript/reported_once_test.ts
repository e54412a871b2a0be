/** An error that the compiler gives once a program still fails each example. */

import { fence, testPages } from "../_support.ts";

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
  "nor does a comment that swallows it, from another with a comment": [
    [
      fence(`// @ts-ignore\n${spread("symbol")}`),
      fence(`// @ts-ignore\nnothing;\n${spread("symbol")}`, "ts no_run"),
    ],
    "passed",
    [9, "TS2488"],
  ],
  "two examples instantiate the same endless type": [
    [fence(TOO_DEEP), fence(TOO_DEEP)],
    [3, "infinite"],
    [8, "infinite"],
  ],
}, {
  files: {
    "deep.ts": `export type Deep<T extends unknown[]> =
      T["length"] extends -1 ? T : [...Deep<[...T, 0]>];`,
  },
});
