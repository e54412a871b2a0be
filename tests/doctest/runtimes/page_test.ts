/** What the examples of one page have in common, and how they meet packages. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { Engine } from "../../../doctest/engine/engine.ts";
import { assertRows, fence, project, testPages } from "../_support.ts";

const js = (code: string, flags = "") => fence(code, `js ${flags}`);
const count = (n: number, more = "") =>
  js(`import { next } from "./counter.js";\nnext(); // => ${n}\n${more}`);
const passes = (n: number) => Array(n).fill("passed" as const);

testPages({
  "400 examples share their modules": [
    Array.from({ length: 400 }, (_, i) => count(i + 1)),
    ...passes(400),
  ],
  "modules outlast a change to a global": [
    [
      count(1, "globalThis.fetch = Array.prototype.at = null;"),
      count(2, "[].at(0); fetch.name;"),
    ],
    ...passes(2),
  ],
  "modules outlast a store, a listener and a timer that is left": [
    [
      count(1, "localStorage.a = 1; addEventListener('x', () => {});"),
      count(2, "setInterval(() => globalThis.trap?.(), 1).unref();"),
      count(
        3,
        "globalThis.trap = () => { throw 1; }; await new Promise((done) => setTimeout(done, 30));",
      ),
    ],
    ...passes(3),
  ],
  "modules outlast a throw, a late one, and an await that never ends": [
    [
      count(1, "setInterval(() => {}, 5); throw new Error('now');"),
      count(2, "setTimeout(() => { throw new Error('late'); });"),
      count(3, "await new Promise(() => {});"),
      count(4),
    ],
    [4, "now"],
    [10, "late"],
    [16, "never ends"],
    "passed",
  ],
  "modules are new after an example has passed a limit": [
    [count(1), js("for (;;);", "timeout=100"), count(1)],
    "passed",
    [7, "100 ms"],
    "passed",
  ],
  "a polyfill is there for each example that imports it, and for no other": [
    [
      js('import "./polyfill.js";\n[].twice(); // => 2'),
      js("[].twice; // => undefined"),
      js('import "./uses_polyfill.js";\n[].twice(); // => 2'),
      js('await import("./polyfill.js");\n[].twice(); // => 2'),
    ],
    ...passes(4),
  ],
  "and so is a package's, by import or require": [
    [
      js('require("shim");\nshimmed; // => 1'),
      js('typeof shimmed; // => "undefined"'),
      js('import "shim";\nshimmed; // => 1'),
      js('require("shim");\nshimmed; // => 1'),
    ],
    ...passes(4),
  ],
  "a module that is left with built-ins replaced is new for the next example": [
    Array(2).fill(
      js(
        'import { fake } from "./clock.js";\nfake();\nDate["n" + "ow"](); // => 0',
      ),
    ),
    ...passes(2),
  ],
  "but a mock that the example names leaves the modules be": [
    [
      count(1, "Math.random = next;"),
      count(2, "Math.random() < 1; // => true"),
    ],
    ...passes(2),
  ],
  "a module that fixes a global for good keeps its page": [
    [js('import "./fixes.js";'), count(1), count(2)],
    ...passes(3),
  ],
  "a setting of a built-in module is put back": [
    Array(2).fill(
      js(
        'import { inspect } from "node:util";\ninspect.defaultOptions.depth++; // => 2',
      ),
    ),
    ...passes(2),
  ],
  "a mock by hand finds the real property": [
    js(`const real = Object.getOwnPropertyDescriptor(globalThis, "fetch");
Object.defineProperty(globalThis, "fetch", { ...real, value: () => 1 });
[fetch(), typeof real.value]; // => [1, "function"]`),
    "passed",
  ],
  "listeners for the end run at their own example's": [
    [
      js('process.on("exit", () => console.log("bye"));') +
      fence("bye", "output"),
      js('console.log("next");') + fence("next", "output"),
    ],
    ...passes(2),
  ],
  "a path in a package needs no ending": [
    js(
      'import one from "shim/one";\nimport two from "shim/two";\n[one, two]; // => [1, 2]',
    ),
    "passed",
  ],
  "a source file may be UTF-16": [
    fence(
      'import { word } from "./wide.ts";\nconst same: "tè" = word; // => "tè"',
    ),
    "passed",
  ],
}, {
  files: {
    "package.json": '{ "type": "module" }',
    "counter.js": "let n = 0;\nexport const next = () => ++n;",
    "polyfill.js": "Array.prototype.twice = () => 2;",
    "uses_polyfill.js": 'import "./polyfill.js";',
    "clock.js": `let isFake = false;
      export function fake() {
        if (isFake) throw new Error("already faked");
        isFake = true;
        Date.now = () => 0;
      }`,
    "fixes.js": 'Object.defineProperty(globalThis, "fixed", { value: 1 });',
    "node_modules/shim/package.json": '{ "name": "shim" }',
    "node_modules/shim/index.js": "globalThis.shimmed = 1;",
    "node_modules/shim/one.js": "module.exports = 1;",
    "node_modules/shim/two/index.js": "module.exports = 2;",
    "wide.ts": new Uint8Array(
      Uint16Array.from(
        '\uFEFFexport const word = "tè";',
        (char) => char.charCodeAt(0),
      ).buffer,
    ),
  },
});

const COMPILED =
  'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1; exports.a = 2;';

testPages({
  "a CommonJS project believes __esModule": [
    js(
      'import one, { a } from "compiled";\nimport own from "./compiled.js";\n[one, a, own]; // => [1, 2, 1]',
    ),
    "passed",
  ],
  "and takes the require condition": [
    js('import { by } from "dual";\nby; // => "require"'),
    "passed",
  ],
  "but not in an mjs block": [
    fence('import { by } from "dual";\nby; // => "import"', "mjs"),
    "passed",
  ],
  "and still imports a package that is only ESM": [
    js('import { by } from "modern";\nby; // => "import"'),
    "passed",
  ],
  "a name that the package lacks fails": [
    js('import { b } from "compiled";\nb;'),
    [2, "export named 'b'"],
  ],
  "TypeScript 5 with no target has no newer library": [
    fence("[1].toSorted();"),
    [2, "TS2550"],
  ],
  "and assigns fields": [
    fence("class A { n?: number }\nObject.keys(new A()); // => []"),
    "passed",
  ],
  "with no esModuleInterop, CommonJS has no default": [
    fence('import call from "callable";\ncall();'),
    [2, "TS1259"],
  ],
  "and its namespace can be called": [
    fence('import * as call from "callable";\ncall(); // => 1'),
    "passed",
  ],
}, {
  files: {
    "package.json": '{ "devDependencies": { "typescript": "^5.4.0" } }',
    "tsconfig.json": "{}",
    "compiled.js": COMPILED,
    "node_modules/compiled/package.json": '{ "name": "compiled" }',
    "node_modules/compiled/index.js": COMPILED,
    "node_modules/dual/package.json":
      '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
    "node_modules/dual/a.mjs": 'export const by = "import";',
    "node_modules/dual/a.cjs": 'exports.by = "require";',
    "node_modules/modern/package.json":
      '{ "exports": { "import": "./a.mjs" } }',
    "node_modules/modern/a.mjs": 'export const by = "import";',
    "node_modules/callable/package.json": '{ "name": "callable" }',
    "node_modules/callable/index.js": "module.exports = () => 1;",
    "node_modules/callable/index.d.ts":
      "declare function call(): number; declare namespace call {} export = call;",
  },
});

Deno.test("what a computed import loads shares the page's instances", async () => {
  using place = project({
    "registry.js": "export const names = [];",
    "plugins/a.js": 'import { names } from "../registry.js";\nnames.push("a");',
    "a.md": js(
      'import { names } from "./registry.js";\nawait import(`./plugins/${"a"}.js`);\nnames; // => ["a"]',
    ),
  });
  assertRows(await place.report("--allow-read"), ["passed"]);
});

Deno.test("a remote module is fetched only with the permission, and never for a package.json", async () => {
  let requests = 0;
  await using server = Deno.serve({
    hostname: "127.0.0.1",
    port: 0,
    onListen() {},
  }, () => {
    requests++;
    return new Response("export const a = 1;", {
      headers: { "content-type": "text/javascript" },
    });
  });
  const url = `http://127.0.0.1:${server.addr.port}/${crypto.randomUUID()}`;
  const files = {
    "a.md": js(`import "${url}/a.js";`) + fence(`import "${url}/b.js";`) +
      js('import "./via.js";') +
      js(`await import("${url}" + "/d.js");`),
    "via.js": `import "${url}/c.js";`,
  };
  using deno = project({ ...files, "deno.json": "{}" });
  using npm = project({ ...files, "package.json": "{}" });
  const statuses = async (place: typeof deno, ...args: string[]) =>
    (await place.report(...args)).map(({ status }) => status);
  const failed = Array(4).fill("failed");
  assert.deepEqual(await statuses(deno), failed);
  assert.deepEqual(
    await statuses(deno, "--allow-import", "--deny-import=127.0.0.1"),
    failed,
  );
  assert.deepEqual(await statuses(npm, "-A"), failed);
  assert.equal(requests, 0);
  assert.deepEqual(await statuses(deno, "--allow-import"), passes(4));
});

Deno.test("a Deno whose internals have changed ends the run, and no page is blamed", async () => {
  using place = project({
    "a.md": js("1;"),
    "b.md": js('import "data:text/javascript,";'),
    "change.js": "delete Deno[Deno.internal].inspectArgs;",
  });
  await using engine = new Engine({
    denoFlags: [`--preload=${join(place.folder, "change.js")}`],
  });
  for (const page of await engine.find([place.folder])) {
    await assert.rejects(Array.fromAsync(engine.run([page])), {
      name: "UsageError",
      message:
        /^Cannot run examples on Deno: The internal inspectArgs of Deno .*2\.9$/,
    });
  }
});
