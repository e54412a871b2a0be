import assert from "node:assert/strict";
import { assertRows, fence, project, testPages } from "../_support.ts";

const TAKES = "declare function take(point: { x: 1; y: 2 }): void;\n";

testPages({
  "either version's code holds, and no other": [
    [
      fence(`${TAKES}take({ x: 1 });`, "ts compile_fail=TS2345"),
      fence(`${TAKES}take({ x: 1 });`, "ts compile_fail=TS2741"),
      fence("const p: { x: 1 } = {};", "ts compile_fail=TS2345"),
      fence(
        "type Of<T extends { x: 1 }> = T;\ntype A = Of<{}>;",
        "ts compile_fail=TS2344",
      ),
    ],
    "passed",
    "passed",
    [12, "another"],
    "passed",
  ],
  "a type claim may be written as an editor shows it": [
    [
      fence(`const pair = { a: [1] };
//    ^? const pair: { a: number[]; }
pair.a;
//   ^? (property) a: Array<number>
function half(n: number) { return n / 2; }
//       ^? function half(n: number): number
type Both = 1 | 2;
//   ^? type Both = 2 | 1`),
      fence("const n = 1;\n//    ^? const n: number"),
    ],
    "passed",
    [14, "has the type 1"],
  ],
  "places are right after characters outside ASCII": [
    fence(
      'const é = "😀😀😀😀"; const n = 1;\n//                          ^? 1',
    ) +
    fence('"😀😀😀😀😀😀😀😀";\nnope;\n1;\n1;\n1;\n1;\n1;'),
    "passed",
    [7, "nope"],
  ],
  "a name that is declared again leaves the earlier one to earlier code": [
    [
      fence(
        'import { n } from "./n.ts";\nconst a = 1;\nconst old = () => ({ a, n });',
      ),
      fence(
        'import { n } from "./n.ts";\nconst a = "2";\n[old(), a.length, n]; // => [{ a: 1, n: 1 }, 1, 1]',
        "ts continue",
      ),
      fence("const b = 1;\nconst b = 2;", "ts continue"),
    ],
    "passed",
    "passed",
    [14, "TS2451"],
  ],
  "@filename makes files that import each other": [
    [
      fence(`// @filename: n.ts
export const n = "own";
// @filename: main.ts
import { n } from "./n";
n.toUpperCase(); // => "OWN"`),
      fence("// @filename: a.ts\nconst a = 1;\n// @filename: b.ts\na;"),
      fence("// @filename: a.ts\n1; // => 2\n// @filename: b.ts\n1;"),
    ],
    "passed",
    [13, "TS2304"],
    [18, "Claimed 2"],
  ],
  "@errors lists every error, and an option holds for its example alone": [
    [
      fence("// @errors: 2322\nconst a: 1 = 2;\nnope;"),
      fence("// @noImplicitAny: false\nconst f = (x) => x;"),
      fence("const f = (x) => x;"),
    ],
    [4, "TS2304"],
    "passed",
    [13, "TS7006"],
  ],
  "a block of declarations is checked": [
    fence('declare module "*.frag" {\n  const a: Nope;\n}', "ts no_run"),
    [3, "Nope"],
  ],
  "an exercise must fail, and its solution must keep its claims": [
    [
      fence("const f = () => 1;\nf(); // => 2", "ts exercise"),
      fence("const f = () => 2;\nf(); // => 2", "ts solution"),
      fence("f(); // => 2", "ts continue"),
      fence("const f = () => 2;\nf(); // => 2", "ts exercise"),
      fence("2; // => 2", "ts solution"),
      fence("// @ts-expect-error\nMath.abs(1);", "ts exercise"),
      fence("Math.abs(1);", "ts solution"),
      fence("1; // => 2", "ts exercise"),
    ],
    "passed",
    "passed",
    "passed",
    [15, "nothing to solve"],
    [20, "drops a claim"],
    "passed",
    [29, "does not compile"],
    [34, "Claimed 2"],
  ],
}, { files: { "n.ts": "export const n = 1;" } });

Deno.test("a block runs though the one that it continues is ill-typed", async () => {
  using place = project({
    "a.md": fence("const n: 1 = 2;") + fence("n; // => 3", "ts continue") +
      fence("n;\n const m = n;\n//     ^? 2", "ts continue"),
  });
  assertRows(await place.report("--allow-env"), [[2, "TS2322"], [
    5,
    "Claimed 3",
  ], [10, "has the type 1"]]);
});

Deno.test("a fault in an imported file is reported once", async () => {
  const imports = (name: string) => fence(`import "./${name}";`).repeat(3);
  using place = project({
    "a.md": imports("typed.ts") + imports("throws.ts") + imports("lost.js") +
      fence("1;"),
    "typed.ts": "export const n: number = '1';",
    "throws.ts": "type A = 1;\n\nthrow new Error('on load');",
    "lost.js": 'import "./gone.js";',
  });
  const { stdout } = await place.run();
  for (
    const fault of [
      "typed.ts:1:14: TS2322",
      "throws.ts:3:7: Error: on load",
      "lost.js:1:8: Cannot import",
    ]
  ) {
    assert.equal(stdout.split(fault).length, 2, stdout);
  }
  assert.equal(stdout.match(/stops 3 examples/g)?.length, 3);
  assert.match(stdout, /1 passed, 9 failed/);
});

Deno.test("an error that a file lacks under its own options is no fault", async () => {
  using place = project({
    "package.json": "{}",
    "tsconfig.json": '{ "compilerOptions": { "strict": true } }',
    "old/tsconfig.json": '{ "compilerOptions": { "strict": false } }',
    "old/loose.ts": "export const same = (x) => x;",
    "old/wrong.ts": "export const n: number = '1';",
    "a.md": fence('import "./old/loose";') + fence('import "./old/wrong";'),
  });
  assertRows(await place.report(), ["passed", [5, "TS2322"]]);
});

Deno.test("options that TypeScript 7 has dropped keep their meaning", async () => {
  using place = project({
    "package.json": '{ "devDependencies": { "typescript": "^5.4" } }',
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        baseUrl: "src",
        moduleResolution: "node",
        target: "es5",
        paths: { "@/*": ["deep/*"] },
      },
    }),
    "src/a.ts": "export const a = (x) => x;",
    "src/deep/b.ts": "export const b = 2;",
    "a.md":
      fence('import { a } from "a";\nimport { b } from "@/b";\na(b); // => 2') +
      fence("const n: 1 = 2;"),
  });
  assertRows(await place.report(), ["passed", [7, "TS2322"]]);
});

Deno.test("Plug'n'Play is named, with what to do", async () => {
  using place = project({
    "package.json": '{ "dependencies": { "dial": "1" } }',
    ".pnp.cjs": "",
    "a.md": fence('import "dial";') + fence('import "dial";', "js"),
  });
  assertRows(await place.report(), [[2, "nodeLinker"], [5, "nodeLinker"]]);
});
