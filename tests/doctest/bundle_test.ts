/** Examples that share a file in the type check get the verdicts they would alone. */

import assert from "node:assert/strict";
import { bundlesOf } from "../../doctest/check/bundle.ts";
import { modulesOf, planOf } from "../../doctest/check/plan.ts";
import { jobOf } from "../../doctest/job.ts";
import { testsOf } from "../../doctest/test.ts";
import { readPage } from "../../doctest/read/page.ts";
import { assertRows, type Expected, fence, project } from "./_support.ts";

const LIBRARY = `export const one = 1;
export const maybe = undefined as string | undefined;
export interface Size { width: number }
export function present(value: unknown): asserts value {}`;

/** Enough examples to make bundles worth while. */
const crowd = Array.from(
  { length: 500 },
  (_, n) => fence(`const n: number = ${n};\nn + 1;`, "ts no_run"),
).join("\n");
const CROWD_PASSES = Array(500).fill("passed");

/** A pair of examples with the same imports, and what the second must give. */
type Pair = [first: string, second: string, says?: string];

/**
 * Each pair has imports of its own, and so a bundle of its own: an error in
 * one cannot have another checked again.
 */
async function checkPairs(pairs: Pair[]) {
  const names = "maybe, one, present, type Size";
  const pages = pairs.map(([first, second], i) => [
    `pair-${String(i).padStart(2, "0")}.md`,
    [first, second].map((code) =>
      fence(
        `import { ${names} } from "./library.ts?${i}";\n${code}`,
        "ts no_run",
      )
    ).join("\n"),
  ]);
  using place = project({
    "library.ts": LIBRARY,
    "z.md": crowd,
    ...Object.fromEntries(pages),
  });
  assertRows(await place.report("--jobs=2"), [
    ...pairs.flatMap(([, , says]): Expected[] => [
      "passed",
      // A conflict is reported at the import.
      says ? [says === "TS2440" ? 7 : 8, says] : "passed",
    ]),
    ...CROWD_PASSES,
  ]);
}

Deno.test("only examples with the same imports share a bundle", () => {
  const importing = (name: string) =>
    fence(`import { ${name} } from "./a.ts";`);
  using place = project({
    "page.md": [..."abab"].map(importing).join("\n") + crowd,
  });
  const modules = testsOf(readPage(`${place.folder}/page.md`), {})
    .flatMap((test, id) => modulesOf(planOf(jobOf(test, id, {}))));
  const [a, b, ...rest] = bundlesOf(modules).map(({ members }) => members);
  assert.deepEqual([a, b], [0, 1].map((i) => [modules[i], modules[i + 2]]));
  assert.deepEqual(rest.flat(), modules.slice(4));
  assert.deepEqual(bundlesOf(modules.slice(0, 100)), []);
});

Deno.test("a bundle hides no error, and adds none", () =>
  checkPairs([
    ["1;", 'const n: number = "a";', "TS2322"],
    ["const lent = 1;", "lent;", "TS2304"],
    ["interface Lent {}", "let a: Lent;", "TS2304"],
    ["present(maybe);", "maybe.length;", "TS18048"],
    ["throw 1;", "let a: number; a + 1;", "TS2454"],
    ["1;", "const one = 2;", "TS2440"],
    ["1;", "const [{ one }] = [{ one: 2 }];", "TS2440"],
    ["1;", "{ var one = 2; }", "TS2440"],
    ["1;", "interface Size { height: number }", "TS2440"],
    ["1;", "return;", "return"],
    ["1;", "}; () => {", "SyntaxError"],
    ["1;", "arguments;", "arguments"],
    ["1;", "this.a;", "TS2532"],
    [
      "1;",
      "type T<X extends { x: 1 }> = Pick<X, 'x'>; " +
      "(a: T<{ x: 1; y: 1 }>): T<{ x: 1; z: 1 }> => a;",
      "TS2322",
    ],
    ["const twice = 1;", "const twice = await Promise.resolve(one);"],
    ["class A {}", "export class A {}"],
  ]));

Deno.test("a head start is dropped if it bundled what the parser would not", () =>
  checkPairs([["1;", "const one = 2;", "TS2440"]]));

Deno.test("one example's use of an import does not excuse another", async () => {
  const example = (code: string) =>
    fence(`import { one } from "./library.ts";\n${code}`, "ts no_run");
  using place = project({
    "deno.json": '{ "compilerOptions": { "noUnusedLocals": true } }',
    "library.ts": LIBRARY,
    "a.md": [example("one;"), example("1;")].join("\n"),
    "z.md": crowd,
  });
  assertRows(await place.report(), ["passed", [7, "TS6133"], ...CROWD_PASSES]);
});

Deno.test("a bad import fails each example in a bundle", async () => {
  const twice = (specifier: string) =>
    fence(`import { a } from "${specifier}";\na;`).repeat(2);
  const files = {
    "broken.ts": 'export const a: number = "a";',
    "unparsed.ts": "export const = 1;",
    "z.md": crowd,
  };
  for (
    const [specifier, says] of [
      ["./broken.ts", "TS2322"],
      ["./missing.ts", "missing.ts"],
      ["./unparsed.ts", "unparsed.ts"],
    ]
  ) {
    using place = project({
      ...files,
      "a.md": twice(specifier),
      "b.md": fence('const n: number = "a";'),
    });
    const rows = await place.report();
    assert.deepEqual(
      rows.map(({ failure }) => failure?.message.includes(says)).slice(0, 2),
      [true, true],
    );
    assertRows(rows.slice(2), [[2, "TS2322"], ...CROWD_PASSES]);
  }
});
