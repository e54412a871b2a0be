/** What is read off a file, with and without `--loose`. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { placeIncluded } from "../../../../doctest/project/read/include.ts";
import {
  type ReadOptions,
  readPage,
} from "../../../../doctest/project/read/page.ts";
import { fence, project } from "../../_support.ts";

type Files = Record<string, string>;

/** Reads the first of `files`. */
function read(files: Files, options: ReadOptions = {}) {
  using place = project(files);
  const page = readPage(join(place.folder, Object.keys(files)[0]), options);
  return { ...page, root: place.folder };
}

const loose = { loose: true };
const doc = (text: string, subject = "export const f = 1;") =>
  `/**\n${text.replace(/^/gm, " * ")}\n */\n${subject}\n`;

/** Each example must be the text `here();`, at the place where the file has it. */
function assertFinds(name: string, text: string, options?: ReadOptions) {
  const found = read({ [name]: text }, options).examples.map((example) => {
    const rows = example.code.trimEnd().split("\n");
    assert.deepEqual([rows.at(-1), example.problems], ["here();", []], text);
    return [example.line + rows.length, example.margins[rows.length - 1]];
  });
  const put = text.split("\n").flatMap((line, i) =>
    line.includes("here();") ? [[i + 1, line.indexOf("here();")]] : []
  );
  assert.deepEqual(found, put, text);
}

const block = (indent = "", info = "ts", code = "here();") =>
  fence(code, info).replace(/^(?=.)/gm, indent);
const decoy = (indent = "") => block(indent, "ts", "no();");

Deno.test("MDX has comments, and no indented code or raw HTML", () => {
  for (
    const text of [
      `<Tabs>\n<Tab a="1">\n${block()}</Tab>\n</Tabs>`,
      `<A\n  b={1}\n>\n${block("      ")}</A>`,
      `Text\n${block("\t")}`,
      `    - item\n\n${block("      ")}`,
      `> quote\n${block("> ")}\n${block()}`,
      `{/*\n${decoy()}*/}\n${block()}`,
      `Text {/* a\n\n${decoy()} */}\n${block()}`,
      `{/* one line */}\n${block()}`,
      `<!--\n${decoy()}-->\n${block()}`,
      `    \`\`\`\`md\n${decoy("    ")}    \`\`\`\`\n${block()}`,
    ]
  ) {
    assertFinds("a.mdx", text);
    assertFinds("a.mdx", text, loose);
  }
});

Deno.test("a JSDoc fence is read wherever it starts", () => {
  for (
    const text of [
      `@example With \`s\` ${block()}`,
      `Usage: ${block()}`,
      `@param s Like so: ${block()}`,
      `- ${block("  ").trimStart()}`,
      `    1. ${block("       ").trimStart()}`,
      block("> "),
      `A block starts with \`\`\`ts\n\n${block()}`,
      `Write \`\`\`ts no()\`\`\` inline.\n${block()}`,
    ]
  ) assertFinds("a.ts", doc(text));
  assertFinds("a.ts", "/** ```ts\nhere();\n``` */ export {};");
});

Deno.test("a test is named with its class and its title", () => {
  const method = doc(
    `@example Leap years\n${block()}@example <caption>Old</caption>\n${block()}@see x\n${block()}`,
    "days() {}",
  );
  const { examples } = read({ "a.ts": `export class Year {\n${method}}` });
  assert.deepEqual(
    examples.map(({ heading }) => heading),
    ["Year.days > Leap years", "Year.days > Old", "Year.days"],
  );
});

const directives = [
  `!!! tip "A"\n\n    Text.\n\n${block("    ")}\nText\n\n${decoy("    ")}`,
  `??? note\n\n    === "B"\n\n${block("        ")}`,
  `\`\`\`\`\`{tab-set}\n\`\`\`\`{tab-item} A\n${block()}\`\`\`\`\n\`\`\`\`\`\n`,
  `\`\`\`\`mdx-code-block\n<Tabs>\n${block()}</Tabs>\n\`\`\`\``,
  `:::tip\n\n${block("    ")}:::`,
  block("", "{code-block} js", ":linenos:\n\nhere();"),
  ":::{code-block} js\nhere();\n:::",
  block("", '{ .ts title="a" }'),
  block("", "{js}"),
  block("", "js-nolint"),
];

Deno.test("--loose finds fences in directives, which are counted without it", () => {
  for (const text of directives) {
    assertFinds("a.md", text, loose);
    const { examples, unchecked } = read({ "a.md": text });
    assert.deepEqual([examples.length, unchecked.length], [0, 1], text);
  }
  assertFinds("a.md", `<details>\n${block()}</details>`, loose);
});

Deno.test("--loose leaves alone a fence that is only shown", () => {
  for (
    const text of [
      `\`\`\`\`md\n!!! tip\n\n${decoy("    ")}\`\`\`\``,
      `\`\`\`\`{code-block} md\n${decoy()}\`\`\`\``,
      `<!--\n!!! tip\n${decoy("    ")}-->`,
      `<pre>\n${decoy()}</pre>`,
      fence("npm install", ""),
      fence("{}", "{ .json }"),
    ]
  ) assertFinds("a.md", text, loose);
});

Deno.test("code under @example needs no fence and no language", () => {
  for (
    const text of [
      "@example\nhere();",
      "@example here();",
      "@example A title\n   here();\n@returns no();",
      "@example <caption>f(x)</caption>\nhere();\n\n@example\nhere();",
      "@example\nCall it like this:\n\nhere();\n\nThat is all there is.",
      `@example\n${block("", "")}`,
      `Like so:\n\n${block("    ", "")}`,
    ]
  ) {
    assertFinds("a.ts", doc(text), loose);
    const { examples, unchecked } = read({ "a.ts": doc(text) });
    assert.equal(examples.length, 0, text);
    assert.equal(unchecked.length, text.split("here(").length - 1, text);
  }
  assertFinds("a.js", "/** @example here(); */", loose);
  assertFinds("a.js", doc(`@example\n${fence("ls", "sh")}`), loose);
});

Deno.test("a fragment is known for one, and a mistake is not", () => {
  const reasons = {
    "function f(a: string): void;": "signature",
    "class A {\n  f(): void;\n}": "signature",
    "pad(text: string, width?: number): string": "signature",
    "text.pad(width: number): string": "signature",
    "pad(text[, width])": "signature",
    "const n = Math.max(first, ...others);": undefined,
    "f({ a: 1, ... });": "gap",
    "if (a) {\n  ...\n}": "gap",
    "f({ /* ... */ });": undefined,
    "function f() {\n  // ...\n}": undefined,
    "  .map(f)\n  .filter(g)": "part",
    "return 1;": "part",
    "a: 1,\nb: 2,": "part",
    '{ "a": 1, "b": 2 }': "value",
    "// nothing": "no code",
    "start({\n  port?: number;\n});": "signature",
    "Point {\n  x: 1,\n  f: [Function]\n}": "value",
    "function pad(text) -> string": "signature",
    "const noop = () => { /* nothing */ };": undefined,
    "declare const n: number;\ntype N = typeof n;": undefined,
    "if (false) document.title;": undefined,
    'import a from "a";\nimport a from "b";': "alternatives",
    "Math.max(1, 2": undefined,
    "const = 1;": undefined,
    "gone(a);": undefined,
    "Math.abs(typo); // => 1": undefined,
    "Math.max(...[1]);": undefined,
    'console.log("wait..."); // and so on...': undefined,
    "// ...\n1 + 1; // => 3": undefined,
    "[1, 2]; // => [1, ...]": undefined,
    "function f(): void;\nfunction f() {}": undefined,
  };
  const page = Object.keys(reasons).map((code) => fence(code)).join("\n");
  const got = read({ "a.md": page }, loose).examples.map(
    ({ fragment, skipReason = fragment }, i) => {
      const [code, word] = Object.entries(reasons)[i];
      return [code, word && skipReason?.includes(word) ? word : skipReason];
    },
  );
  assert.deepEqual(Object.fromEntries(got), reasons);
});

Deno.test("a block may declare a name twice", () => {
  const code = "const a = 1;\nconst a = 2;";
  const [example] = read({ "a.md": fence(code) }, loose).examples;
  assert.equal(example.code, "const a = 1;\n{const a = 2;\n}\n");
  assert.deepEqual(example.margins, [0, -1]);
});

Deno.test("a name that is only assigned to is declared", () => {
  const [example] = read({ "a.md": fence("x = 1;\nx + y;") }, loose).examples;
  assert.equal(example.code, "x = 1;\nx + y;\nvar x;\n");
});

Deno.test("a type error that a comment announces is excused", () => {
  const code = "a; // error: readonly\nb; // Error handling\n\n// ❌ no\nc;";
  const [example] = read({ "a.md": fence(code) }, loose).examples;
  assert.deepEqual(example.excused, [2, 4, 6]);
});

Deno.test("a stated value in a loose block that is not run is counted", () => {
  const page = fence("1; // 1", "ts no_run") +
    fence("// @errors: 1\n1; // => 1");
  const { unchecked } = read({ "a.md": page }, loose);
  assert.deepEqual(unchecked.map(({ line }) => line), [2, 6]);
});

Deno.test("a type that is not exported is assumed, and no mistake", () => {
  const text = doc(
    "@example\ntype A = Pair<1>;\n@example\ntype B = Gone<1>;",
    "type Pair<T> = [T, T];",
  );
  const { examples } = read({ "a.ts": text }, loose);
  assert.deepEqual(examples.map(({ mistakes }) => mistakes), [{}, {
    Gone: "",
  }]);
});

const kettle = {
  "package.json": JSON.stringify({
    name: "tea-kettle",
    exports: { ".": "./dist/index.mjs", "./lid": "./dist/lid.mjs" },
  }),
  "src/index.ts": 'export * from "./boil.js";\nexport default {};',
  "src/boil.ts": "export const boil = 1;",
  "src/lid.ts": "export const lift = 1, escape = 1;",
};

function lastScope(codes: string[], files: Files = kettle) {
  const page = codes.map((code) => fence(code)).join("\n");
  const { scope } = read({ "a.md": page, ...files }, loose).examples.at(-1)!;
  return Object.entries(scope!)
    .map(([name, { imported, from }]) => `${name}=${imported} of ${from}`);
}

Deno.test("a name comes from an earlier import, or from the package", () => {
  assert.deepEqual(lastScope(["boil; lift; escape; gone;"]), [
    "boil=boil of tea-kettle",
    "lift=lift of tea-kettle/lid",
  ]);
  assert.deepEqual(lastScope(["teaKettle.pour();"]), [
    "teaKettle=default of tea-kettle",
  ]);
  assert.deepEqual(lastScope(["_.boil; pot.boil;"]), ["_=* of tea-kettle"]);
  assert.deepEqual(lastScope(["const boil = 2; ({ lift: boil }).lift;"]), []);
  assert.deepEqual(
    lastScope([
      'import { a as boil } from "a";',
      'const { b } = require("b");',
      "boil; b;",
    ]),
    ["boil=a of a", "b=b of b"],
  );
  assert.deepEqual(
    lastScope(["pad(); trim();"], {
      "package.json": '{ "name": "old", "main": "main.js" }',
      "main.js": "module.exports = pad;\nmodule.exports.trim = 1;",
    }),
    ["pad=default of old", "trim=trim of old"],
  );
});

Deno.test("a block goes on from those whose declarations it uses", () => {
  const codes = [
    "const a = 1;",
    "const z = 0;",
    "const b = a;",
    "const c = 2;",
  ];
  const page = [...codes, "b + c;"].map((code) => fence(code)).join("\n");
  const chain = [];
  let at = read({ "a.md": page }, loose).examples.at(-1);
  while ((at = at?.previous)) chain.unshift(at.code.trim());
  assert.deepEqual(chain, codes.toSpliced(1, 1));
});

Deno.test("an unbuilt package stands for its source, in a workspace too", () => {
  const { aliases, root } = read({
    "site/a.md": fence('import "tea-kettle/lid";\nimport "other";'),
    "site/package.json": '{ "name": "site" }',
    "package.json": '{ "workspaces": ["site", "libs/*"] }',
    ...Object.fromEntries(
      Object.entries(kettle).map(([name, text]) => [`libs/k/${name}`, text]),
    ),
  }, loose);
  assert.deepEqual(aliases, {
    "tea-kettle": join(root, "libs/k/src/index.ts"),
    "tea-kettle/lid": join(root, "libs/k/src/lid.ts"),
  });
  const built = { "a.md": fence("boil;"), ...kettle, "dist/index.mjs": "" };
  assert.equal(read(built, loose).aliases, undefined);
});

Deno.test("an empty fence stands for its file, a region or some lines", () => {
  const files = {
    "src/a.ts": 'import "./b.ts";\n// #region two\n2;\n// #endregion\n3;\n',
  };
  const first = (text: string, options?: ReadOptions) =>
    read({ "docs/a.md": text, ...files }, options).examples[0];
  const empty = (file: string) => `\`\`\`ts file=${file}\n\`\`\``;
  assert.match(first(empty("../src/a.ts")).code, /^import "..\/src\/b.ts";/);
  assert.equal(first(empty("<rootDir>/src/a.ts#L5")).code, "3;\n");
  assert.equal(first("<<< @/src/a.ts#two{1} [A]", loose).code, "2;\n");
  assert.equal(first(fence('--8<-- "src/a.ts#two"'), loose).code, "2;\n");
  assert.equal(first(fence("1;", "ts file=gone.ts")).code, "1;\n");
  for (const file of ["gone.ts", "../src/a.ts#L9", "../src/a.ts#three"]) {
    assert.match(first(empty(file)).problems[0].message, /^Cannot include/);
  }
  const fix = {
    kind: "comment",
    from: { line: 2, column: 1 },
    toLine: 2,
    text: "",
  } as const;
  const [placed] = placeIncluded(first(empty("../src/a.ts#two")), [
    { line: 2, column: 1, message: "No", fix },
  ]);
  assert.deepEqual([placed.line, placed.fix], [1, undefined]);
  assert.match(placed.message, /src\/a.ts:3: No$/);
});
