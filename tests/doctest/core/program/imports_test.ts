import assert from "node:assert/strict";
import { analyse } from "../../../../doctest/core/program/program.ts";

const importing = [
  'import "a";',
  'import type { A } from "a";',
  'export * from "a";',
  'export { one } from "a";',
  'export const load = () => import("a");',
  'if (true) { await import("a"); }',
  'let one: Array<import("a").A>;',
  'declare module "b" { export * from "a"; }',
  '@((await import("a")).mark) class Marked {}',
];

for (const code of importing) {
  Deno.test(`the import is found in ${code}`, () => {
    const { imports } = analyse({ code: `"import b";\n${code}`, syntax: "ts" });
    assert.deepEqual(imports, ["a"]);
  });
}
