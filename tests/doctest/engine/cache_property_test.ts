/** Makes random edits to a project, and compares each cached run with a fresh one. */

import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { Engine } from "../../../doctest/engine/engine.ts";
import type { Options } from "../../../doctest/project/settings/options.ts";
import { fence, project } from "../_support.ts";

const json = JSON.stringify;
const value = (n: number) => `export const n = ${n};`;
const imports = (from: string) =>
  fence(`import { n } from "${from}";\nn; // => 1`);

/** An edit that makes one page fail: the file's text before, if any, and after. */
type Edit = [
  page: string,
  file: string,
  right: string | null,
  wrong: string | null,
];

interface World {
  pages: Record<string, string>;
  files: Record<string, string>;
  edits: Edit[];
  options?: Options;
}

const PACKAGE: World = {
  pages: {
    chain: imports("./src/chain.ts"),
    index: imports("./src/thing"),
    mapped: imports("@/mapped"),
    installed: imports("dep"),
    ambient: fence("const n: Count = 1;"),
    merged: fence("const box: Box = { a: 1 };"),
    referred: fence(
      '/// <reference path="./.types/word.d.ts" />\nconst w: Word = "a";',
    ),
    options: fence("const n: number = [1][0];"),
    absent: fence('// @errors: 2307\nimport { n } from "./src/later";\nn;'),
    included: "```ts file=./snippet.ts\n```\n",
  },
  files: {
    "package.json": json({ name: "mine", type: "module" }),
    "tsconfig.json": json({
      extends: "./base.json",
      compilerOptions: { paths: { "@/*": ["./first/*", "./second/*"] } },
    }),
    "src/chain.ts": 'export * from "./deep.ts";',
    "src/thing/index.ts": value(1),
    "second/mapped.ts": value(1),
    "src/box.d.ts": "interface Box { a: number }",
    "node_modules/dep/package.json": json({
      type: "module",
      main: "a.js",
      dependencies: { inner: "1" },
    }),
    "node_modules/dep/a.js": 'export * from "inner";',
    "node_modules/dep/a.d.ts": "export const n: number;",
    "node_modules/inner/package.json": json({ type: "module", main: "a.js" }),
  },
  edits: [
    ["chain", "src/deep.ts", value(1), value(2)],
    ["index", "src/thing.ts", null, value(2)],
    ["mapped", "first/mapped.ts", null, value(2)],
    ["installed", "node_modules/inner/a.js", value(1), value(2)],
    ["ambient", "src/count.d.ts", "type Count = number;", null],
    ["merged", "new/folder/more.d.ts", null, "interface Box { b: number }"],
    ["referred", ".types/word.d.ts", "type Word = string;", "type Word = 1;"],
    [
      "options",
      "base.json",
      "{}",
      json({ compilerOptions: { noUncheckedIndexedAccess: true } }),
    ],
    ["absent", "src/later.ts", null, value(1)],
    ["included", "snippet.ts", "1; // => 1", "1; // => 2"],
  ],
};

const DENO: World = {
  pages: {
    mapped: imports("mapped"),
    implied: fence("double(2); // => 4"),
    shadowed: fence('escape("a"); // => "a"'),
    preamble: fence("n; // => 1"),
    prepared: fence('Reflect.get(globalThis, "ready"); // => 1'),
  },
  files: {
    "deno.json": json({
      name: "@a/b",
      exports: "./mod.ts",
      importMap: "./map.json",
    }),
    "mod.ts": 'export * from "./double.ts";\nexport * from "./more.ts";',
    "one.ts": value(1),
    "two.ts": value(2),
  },
  edits: [
    [
      "mapped",
      "map.json",
      json({ imports: { mapped: "./one.ts" } }),
      json({ imports: { mapped: "./two.ts" } }),
    ],
    [
      "implied",
      "double.ts",
      "export const double = (n: number) => n * 2;",
      "export const double = (n: number) => n;",
    ],
    [
      "shadowed",
      "more.ts",
      "export {};",
      "export const escape = (_: string) => 0;",
    ],
    ["preamble", "given.ts", value(1), value(2)],
    [
      "prepared",
      "setup.ts",
      'Reflect.set(globalThis, "ready", 1);',
      'Reflect.set(globalThis, "ready", 2);',
    ],
    ["own", "own.md", fence("1; // => 1"), fence("1; // => 2")],
  ],
  options: {
    loose: true,
    preamble: 'import { n } from "./given.ts";',
    setup: "setup.ts",
  },
};

async function verdicts(engine: Engine, folder: string) {
  const results = await Array.fromAsync(
    engine.run(await engine.find([folder])),
  );
  const hits = results.filter(({ cached }) => cached).length;
  const rows = results.map(({ name, status, claims, checked, failures }) => (
    {
      name,
      status,
      claims,
      checked,
      failures: failures.map((one) => one.message),
    }
  ));
  return { hits, rows };
}

async function tryEdits({ pages, files, edits, options }: World, seed: number) {
  using place = project({ ...files, "still.md": fence("2; // => 2") });
  const { folder } = place;
  const put = (file: string, text: string | null) =>
    text === null
      ? rmSync(join(folder, file), { force: true })
      : place.write(file, text);
  for (const [name, text] of Object.entries(pages)) put(`${name}.md`, text);
  for (const [, file, right] of edits) put(file, right);
  const once = async (cache: boolean) => {
    await using engine = new Engine({ ...options, root: folder, cache });
    return await verdicts(engine, folder);
  };
  const failing = ({ rows }: Awaited<ReturnType<typeof once>>) =>
    rows.filter(({ status }) => status === "failed")
      .map(({ name }) => /(\w+)\.md/.exec(name)![1]).sort();

  assert.deepEqual(failing(await once(true)), []);
  const unchanged = await once(true);
  assert.equal(unchanged.hits, unchanged.rows.length);
  // Every edit is made, in a random order, and some are then taken back.
  const [[order, undone]] = await fc.sample(
    fc.tuple(
      fc.shuffledSubarray(edits, { minLength: edits.length }),
      fc.shuffledSubarray(edits, { minLength: 2, maxLength: 2 }),
    ),
    { seed, numRuns: 1 },
  );
  const broken = new Set<string>();
  let hits = 0;
  for (const [page, file, right, wrong] of [...order, ...undone]) {
    put(file, broken.has(page) ? right : wrong);
    if (!broken.delete(page)) broken.add(page);
    const [cached, fresh] = await Promise.all([once(true), once(false)]);
    assert.deepEqual(cached.rows, fresh.rows, `after a change to ${file}`);
    assert.deepEqual(failing(cached), [...broken].sort());
    hits += cached.hits;
  }
  assert.ok(hits >= edits.length, `only ${hits} pages came from the cache`);
}

const SEED = Number(Deno.env.get("SEED") ?? 7);

Deno.test("cached runs agree with fresh ones in a package.json project", () =>
  tryEdits(PACKAGE, SEED));

Deno.test("cached runs agree with fresh ones in a Deno project, read loosely", () =>
  tryEdits(DENO, SEED));
