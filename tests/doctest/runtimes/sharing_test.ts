/** Pages share a process, and still none sees another's modules. */

import assert from "node:assert/strict";
import { assertRows, fence, project, testPages } from "../_support.ts";

const COUNTER = "let n = 0;\nexport const next = () => ++n;";

/** Two pages. The second passes only if it sees the first one's state. */
function twoPages(name: string, imports: string) {
  const page = (n: number) => fence(`${imports}\nnext(); // => ${n}`, "js");
  return {
    [`${name}: the first page`]: [page(1), "passed"],
    [`${name}: the second page`]: [page(2), [3, "the value is 1"]],
  } as Parameters<typeof testPages>[0];
}

const from = (specifier: string) => `import { next } from "${specifier}";`;

testPages({
  ...twoPages("a relative import", from("./a.ts")),
  ...twoPages("a mapped import", from("mapped")),
  ...twoPages("a scoped import of an import", from("./scoped/outer.ts")),
  ...twoPages("a workspace member", from("@some/member")),
  ...twoPages("a query", from("./d.ts?query")),
  ...twoPages("a fragment", from("./d.ts#fragment")),
  ...twoPages("an odd name", from("./caf%C3%A9 100%25.ts")),
  ...twoPages("a cycle", from("./cycle-a.ts")),
  ...twoPages("a dynamic import", 'const { next } = await import("./e.ts");'),
  ...twoPages(
    "a data: URL",
    from(`data:text/javascript,${encodeURI(COUNTER)}`),
  ),
  ...twoPages(
    "JSON",
    from("./list.js"),
  ),
  ...twoPages("a built-in that an import changes", from("./patches.js")),
  ...twoPages("a name from an index", from("./index.ts")),
  ...twoPages(
    "a module that another changes as it loads",
    from("./plugins.ts"),
  ),
  ...twoPages("CommonJS", from("./counter.cjs")),
  "an index gives the same instance as the module itself": [
    fence(`${from("./index.ts")}\nimport { next as same } from "./a.ts";
      [next(), same()]; // => [1, 2]`),
    "passed",
  ],
  "an index that cannot load fails the first page": [
    fence(from("./broken.js"), "js"),
    [2, "absent"],
  ],
  "and every other": [fence(from("./broken.js"), "js"), [2, "absent"]],
  "a module is one instance, by whichever way it is imported": [
    fence(`${from("twice")}\nimport { next as same } from "./f.ts";
      [next(), same()]; // => [1, 2]`),
    "passed",
  ],
  "a module that asks for its URL is told the real one": [
    fence('import { url } from "./meta.ts";\nurl.includes("?"); // => true'),
    [3, "false"],
  ],
}, {
  args: ["--jobs=1"],
  files: {
    "deno.json": JSON.stringify({
      workspace: ["member"],
      imports: { mapped: "./b.ts", twice: "./f.ts" },
      scopes: { "./scoped/": { mapped: "./c.ts" } },
    }),
    "member/deno.json": '{ "name": "@some/member", "exports": "./mod.ts" }',
    ...Object.fromEntries(
      [..."abcdef", "member/mod", "café 100%"].map((
        at,
      ) => [`${at}.ts`, COUNTER]),
    ),
    "index.ts": 'export * from "./a.ts";\nexport { url } from "./meta.ts";',
    "plugins.ts":
      'export * from "./registry.ts";\nexport * from "./plugin.ts";',
    "registry.ts": `export const steps: number[] = [];
let n = 0;
export const next = () => n += steps.length;`,
    "plugin.ts": 'import { steps } from "./registry.ts";\nsteps.push(1);',
    "counter.cjs": "let n = 0;\nexports.next = () => ++n;",
    "broken.js": 'export * from "./a.ts";\nexport { absent } from "./b.ts";',
    "scoped/outer.ts": 'export * from "mapped";',
    "cycle-a.ts": 'export * from "./cycle-b.ts";',
    "cycle-b.ts": `import "./cycle-a.ts";\n${COUNTER}`,
    "list.json": "[]",
    "list.js": `import list from "./list.json" with { type: "json" };
export const next = () => list.push(0);`,
    "patches.js":
      'import os from "node:os";\nexport const next = () => os.n = (os.n ?? 0) + 1;',
    "meta.ts": "export const { url } = import.meta;",
  },
});

Deno.test("pages share a process, and a failure does not show it", async () => {
  const stack = 'import { fail, stack } from "./lib.ts";\n';
  using place = project({
    "lib.ts": `export const stack = () => new Error().stack!;
export const fail = () => { throw new Error("broken"); };`,
    "a.md": fence(`${stack}stack().includes("lib.ts"); // => true`),
    "b.md": fence(`${stack}fail();`),
  });
  const rows = await place.report("--jobs=1");
  assertRows(rows, ["passed", [3, "broken"]]);
  assert.match(rows[1].failure!.message, /lib\.ts:2:\d+/);
});

Deno.test("a page does not see what another loaded by a computed specifier", async () => {
  const page = (n: number) =>
    fence(`const { next } = await import("./a" + ".ts");\nnext(); // => ${n}`);
  using place = project({ "a.ts": COUNTER, "a.md": page(1), "b.md": page(2) });
  assertRows(await place.report("--jobs=1", "--allow-read"), ["passed", [
    3,
    "is 1",
  ]]);
});
