/** What an example is excused for with `--loose`, and what it is not. */

import assert from "node:assert/strict";
import { fence, project, testPages } from "../_support.ts";

const js = (code: string) => fence(code, "js");

const files = {
  "package.json":
    '{ "name": "kettle", "type": "module", "exports": "./index.ts" }',
  "index.ts":
    `export const boil = (ml: number, how?: { slowly?: boolean }) => ml / 10;
    export class Desk { on(path: string) { return this; } }
    export const order = (name: string) => ({ id: Math.random(), name });
    export const pick = <T>(items: T[]) => items[Math.floor(Math.random() * items.length)];
    let count = 0;
    export const next = () => ++count;
    export const parse = () => process.exit(1);`,
};

testPages({
  "an assumed name does not hide a type error or a wrong value": [
    [fence('desk.on(boil("a"));'), fence("boil(10); // => 2\ndesk.on();")],
    [2, "TS2345"],
    [6, "Claimed 2"],
  ],
  "a value that follows from an assumed name is not judged": [
    js("let n = 0;\ntry {\n  n = desk.size;\n} catch {}\nn; // => 2"),
    "skipped",
  ],
  "an argument that stands for the reader's is not the library's export": [
    [fence("boil(order);"), fence("boil(order, { slowly: true });")],
    "skipped",
    [6, "TS2345"],
  ],
  "on a page of comparisons, another tool's blocks are not the project's": [
    ["Kettle", "urn", "Kettle", "urn"].map((tool) =>
      js(`// ${tool}\nboil(1).hot.x;`)
    ),
    [3, "TypeError"],
    "skipped",
    [13, "TypeError"],
    "skipped",
  ],
  "a window's accidental global is an assumed name": [
    fence("boil(event.ml + name.size);"),
    "skipped",
  ],
  "a slip for a known name fails, and a near word does not": [
    [
      js("const f = (items) => itmes.length;"),
      js("function f() {\n  return new Dsek();\n}"),
      js("const users = [];\nusers.push(user);"),
    ],
    [2, "Did you mean 'items'"],
    [7, "Did you mean 'Desk'"],
    "skipped",
  ],
  "JavaScript fails only for what the library lacks": [
    [
      js("() => boil(1, { slowyl: true });"),
      js('import { simmer } from "kettle";\ndesk.on(simmer);'),
      js("() => new Desk().on('/').of();"),
      js(
        "const own = {};\n() => own.a + boil('1', {}, 3);\nnew Desk().mine = 1;",
      ),
    ],
    [2, "slowyl"],
    [6, "simmer"],
    [11, "'of'"],
    "passed",
  ],
  "a fragment is checked for what the library lacks": [
    [
      fence("boil(1, { fast: true, slowly: ... });"),
      fence("return new Desk().of(...);"),
      fence("boil(...);"),
    ],
    [2, "fast"],
    [6, "'of'"],
    "skipped",
  ],
  "the reader's file and another's package are assumed, the project's are not":
    [
      [
        js('import { a } from "./mine.js";\nimport b from "other";'),
        js('import { boil } from "kettle/gone";'),
        js('import { boil } from "ketle";'),
      ],
      "skipped",
      [7, "kettle/gone"],
      [11, "ketle"],
    ],
  "one wrong import is one failure": [
    [
      js('import { simmer, boil } from "kettle";\nconst n = boil(10);'),
      js("simmer(1);"),
      js("boil(10); // => 1"),
    ],
    [2, "simmer"],
    "skipped",
    "passed",
  ],
  "a block takes the statements that make its values, and no others": [
    [
      js("const xs = [1]\nxs.push(2)\nconst other = 1\ndesk.on(other)"),
      js("xs; // => [1, 2]"),
    ],
    "skipped",
    "passed",
  ],
  "a refusal that is caught does not pass, nor make a claim wrong": [
    js(
      'let text = "";\ntry {\n  text = Deno.readTextFileSync("a");\n} catch {}\ntext; // => "a"',
    ),
    "skipped",
  ],
  "an error that is shown on purpose is no failure": [
    [
      fence(
        "// TypeScript error: it is frozen\nObject.freeze({ a: 1 }).a = 2;",
      ),
      js('// worker.js\nthrow new Error("no parent");'),
      js('const start = () => "worker.js";'),
    ],
    "skipped",
    "skipped",
    "passed",
  ],
  "a command that wants arguments is not run to its end": [
    [js("parse();"), js("process.exit(1);")],
    "skipped",
    [6, "exit code"],
  ],
  "a value that varies is a sample": [
    [
      js("Math.random(); // 2"),
      js('pick(["a", "b"]); // => "c"'),
      js("new Date().getFullYear(); // 1999"),
      js('order("Ann"); // => { id: 2, name: "Ann" }'),
    ],
    "passed",
    "passed",
    "passed",
    "passed",
  ],
  "what varies does not excuse what does not": [
    [
      js('order("Ann"); // => { id: 2, name: "Bob" }'),
      js('order("Ann").name; // "Bob"'),
      js("[Math.random(), 2]; // => [0.5, 3]"),
      js('console.log(Math.random(), "Ann"); // => 0.5 Bob'),
    ],
    [2, "Claimed"],
    [6, "Claimed"],
    [10, "Claimed"],
    [14, "Claimed"],
  ],
  "a value that only another example has changed is wrong": [
    [js("next(); // => 1"), js("next(); // => 1")],
    "passed",
    [6, "Claimed 1"],
  ],
  "an arrow under an alias is the type, by its members": [
    [
      fence("type A = { a: 1 } & { b: 2 };\n//=> { a: 1; b: 2 }"),
      fence("type B = { a?: 1 }; // => { a: 1 }"),
    ],
    "passed",
    [7, "Claimed the type"],
  ],
  "a named block may be below, import others, and be wrong once": [
    [
      fence('import { b } from "./lib/b.js";\nb; // => 2'),
      fence(
        'import { a } from "./a";\nexport const b = a + 1;',
        "ts [lib/b.ts]",
      ),
      fence("// lib/a.ts\nexport const a = boil(10);"),
      fence('export const c = boil("1");', 'ts title="c.ts"'),
      fence('import { c } from "./c";'),
    ],
    "passed",
    "passed",
    "passed",
    [17, "TS2345"],
    "skipped",
  ],
}, { args: ["--loose"], files });

Deno.test("overrides give some pages their own preamble, setup, env, runtime and run", async () => {
  const env = 'import { env } from "node:process";\n';
  using place = project({
    ...files,
    "scalinata.json": JSON.stringify({
      env: { A: "1", B: "1" },
      preamble: "declare const desk: import('./index.ts').Desk;",
      overrides: [
        { paths: ["b*.md"], env: { B: "2" }, setup: "setup.js" },
        { paths: ["c.md"], run: false },
        { paths: ["d.md"], runtime: "node" },
      ],
    }),
    "setup.js": 'globalThis.desk = { on: () => 1 }; process.env.C = "3";',
    "a.md": [
      js(
        `${env}env.D = "4";\n({ ...process.env }); // => { A: "1", B: "1", D: "4" }`,
      ),
      js("process.env.D; // => undefined"),
      js('Deno.env.get("A"); // throws NotCapable'),
      fence('try {\n  desk.on("/");\n} catch {}'),
    ].join("\n"),
    "b.md": [
      fence('desk.on("/"); // => 1'),
      js(
        'require("node:path");\n({ ...process.env }); // => { A: "1", B: "2", C: "3" }',
      ),
    ].join("\n"),
    "d.md": [
      js(
        `${env}env.D = 4;\n({ ...process.env }); // => { A: "1", B: "1", D: "4" }`,
      ),
      js("[process.env.D, typeof Deno]; // => [undefined, 'undefined']"),
    ].join("\n"),
    "c.md": [fence("1; // => 2"), js('import { gone } from "kettle";')].join(
      "\n",
    ),
  });
  const rows = await place.report();
  assert.deepEqual(rows.map((row) => `${row.status} ${Object(row).checked}`), [
    ...Array(3).fill("passed run"),
    "skipped types",
    ...Array(2).fill("passed run"),
    "skipped types",
    "failed types",
    ...Array(2).fill("passed run"),
  ], JSON.stringify(rows));
});

Deno.test("--init writes what makes the first run pass, and overwrites nothing", async () => {
  using place = project({
    ...files,
    "README.md": js("boil(10); // => 2") + js("const desk = new Desk();"),
    "docs/use.md": js('desk.on("/"); // => 1'),
    "docs/CHANGELOG.md": js("gone(1);"),
    "tests/a.md": js("gone(1);"),
    "known-failures.json": "mine",
  });
  const { code, stdout } = await place.run("--init");
  assert.equal(code, 0);
  assert.match(stdout, /README.md:2:1: Claimed 2/);
  assert.match(
    stdout,
    /desk \(1\) +"declare const desk: InstanceType<typeof import\('kettle'\).Desk>;"/,
  );
  assert.match(stdout, /2 run, 1 type-checked only, 0 not checked/);
  assert.match(stdout, /- run: npx scalinata --reporter=github/);
  const settings = place.read("scalinata.json");
  assert.deepEqual(JSON.parse(settings), {
    loose: true,
    jsdoc: true,
    paths: ["README.md", "docs"],
    exclude: ["**/changelog*"],
    baseline: "known-failures-2.json",
  });
  const next = await place.run();
  assert.equal(next.code, 0);
  assert.match(next.stderr, /1 stated value\n +docs\/use.md:2/);
  assert.equal((await place.run("--init")).code, 2);
  assert.deepEqual([
    place.read("scalinata.json"),
    place.read("known-failures.json"),
  ], [settings, "mine"]);
});
