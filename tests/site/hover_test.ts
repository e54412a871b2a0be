import assert from "node:assert/strict";
import { colourHover } from "../../site/render/types/colours.ts";
import { remarks } from "./_rendered.ts";

const fence = (code: string, flags = "") => `~~~ts ${flags}\n${code}\n~~~\n`;

Deno.test("hover: each kind of name, with the type that it has where it stands", async () => {
  /** Code, and what is said of its last name or error. */
  const cases = {
    '"é😀"; /* a */ const a = [1]': "a → const a: number[]",
    "let a: string | null = String(1); if (a !== null) a": "a → let a: string",
    "/** One.\n\nTwo. */ function f<T>(x: T) { return [x]; }\nf(1)":
      "f → function f<number>(x: number): number[] // One.",
    "/** One. */ function f(a: 1): 1;\n/** Two. */ function f(a: 2): 2; function f(a: 0 | 1 | 2) { return a; }\nf":
      "f → function f(a: 1): 1 (+1 overload) // One.",
    'const o = { m<T>(x: T) {} }; o.m("")': "m → m<string>(x: string): void",
    "const t = (s: TemplateStringsArray) => 1; t``":
      "t → t(s: TemplateStringsArray): number",
    "class A<T> { constructor(x: T) {} }\nnew A(1)":
      "A → new A<number>(x: number): A<number>",
    "class A<T extends 1> {}\nA": "A → class A<T extends 1>",
    "class A { #p = 1; m() { this.#p } }": "#p → #p: number",
    "interface I<T = 1> {}\ntype J = I": "I → interface I<T = 1>",
    "type L<T> = T[]; const L = 1; let a: L<1>": "L → type L<T> = T[]",
    "type L<T> = T[]; const L = 1; L": "L → const L: 1",
    "enum E { A }\nE": "E → enum E",
    "const r: Record<string, 1> = {}; r.key": "key → key: 1",
    "const o: { a?: 1 } = {}; o.a": "a → a?: 1 | undefined",
    "const o = { a: 1 }; o": "o → const o: {\n  a: number;\n}",
    "declare const a: any; a": "a → const a: any",
  };
  const page = Object.keys(cases).map((code) => fence(code)).join("\n");
  const found = await remarks({ "page.md": page }, ["page.md"]);
  assert.deepEqual(found.map((x) => x.at(-1)), Object.values(cases));
});

Deno.test("hover: an earlier block gives types, and what is not found gives none", async () => {
  const page = fence("const a = 1;") + fence("a;", "continue") +
    fence("const b = nope;", "compile_fail") + fence("const c = 1;", "ignore") +
    fence(
      '// @filename: d.ts\nexport const d = 1;\n// @filename: e.ts\nimport { d } from "./d.ts";',
    );
  assert.deepEqual(await remarks({ "page.md": page }, ["page.md"]), [
    ["a → const a: 1"],
    ["a → const a: 1"],
    ["nope → TS2304: Cannot find name 'nope'."],
    [],
    ["d → const d: 1", "d → const d: 1"],
  ]);
});

Deno.test("hover: types are the project's, by its name, packages, options and scope", async () => {
  const library = `/**
 * Halves.
 *
${fence("half(2);").replace(/^(?=.)/gm, " * ")} */
export function half(n: number) { return n / 2; }
export type Id = string;
`;
  const found = await remarks({
    "package.json": JSON.stringify({
      name: "mine",
      type: "module",
      exports: "./src/index.ts",
      dependencies: { theirs: "1" },
    }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, noUncheckedIndexedAccess: true },
    }),
    "node_modules/theirs/package.json":
      '{ "name": "theirs", "version": "1.0.0" }',
    "node_modules/theirs/index.js": "exports.size = 1;",
    "node_modules/theirs/index.d.ts": "export const size: 1 | 2;",
    "src/index.ts": library,
    "docs/page.md": [
      'import { half, type Id } from "mine";',
      'import { size } from "theirs";',
      "const first = [1][0];",
      'const whole = await import("../src/index.ts");',
    ].map((code) => fence(code)).join("") +
      '~~~js\nimport { half } from "mine";\n~~~',
  }, ["docs/page.md", "src/index.ts"]);
  const half = "half → function half(n: number): number // Halves.";
  assert.deepEqual(found, [
    [half, "Id → type Id = string"],
    ["size → const size: 1 | 2"],
    ["first → const first: number | undefined"],
    ['whole → const whole: typeof import("index")'],
    [half],
    [half],
  ]);
});

Deno.test("hover: colours tell names from types", () => {
  const cases = {
    "n: number": "type:number",
    'const type: "a" | 1': 'keyword:const string:"a" constant:1',
    "map<B>(f?: (x: A) => B): B (+1 overload)":
      "function:map type:B type:A type:B type:B comment:(+1 overload)",
    "type L<T> = T extends 1 ? T : never":
      "keyword:type type:L type:T type:T keyword:extends constant:1 type:T type:never",
  };
  assert.deepEqual(
    Object.keys(cases).map((text) =>
      colourHover(text).map(({ start, end, attributes }) =>
        `${attributes.slice(9, -1)}:${text.slice(start, end)}`
      ).join(" ")
    ),
    Object.values(cases),
  );
});
