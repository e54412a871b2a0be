/** Modules that are made into functions behave as they do when Deno loads them. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { placeBefore } from "../../../doctest/core/program/edits.ts";
import { moduleFunction } from "../../../doctest/core/program/module_function.ts";
import {
  Loader,
  type Shared,
} from "../../../doctest/runtimes/host/modules/loader.ts";
import type { Module } from "../../../doctest/runtimes/host/work.ts";
import { project } from "../_support.ts";

/** What the modules pass to `note`, and then what is thrown. */
async function notesOf(load: () => Promise<unknown>) {
  const notes: unknown[] = [];
  Object.assign(globalThis, {
    note: (...values: unknown[]) => notes.push(...values),
  });
  await load().catch((error) => notes.push(error.name));
  Reflect.deleteProperty(globalThis, "note");
  return notes;
}

function loaderOf(
  files: Record<string, string>,
  urlOf: (name: string) => string,
) {
  const links = Object.fromEntries(
    Object.keys(files).map((name) => [`./${name}`, { key: urlOf(name) }]),
  );
  const modules = Object.entries(files).map(([name, text]): Module => {
    const made = moduleFunction(text, { notesAwaits: true });
    assert.equal(made.error, undefined);
    assert.equal(made.code.split("\n").length, text.split("\n").length + 2);
    const key = urlOf(name);
    return {
      key,
      url: key,
      format: "module",
      code: made.code,
      interface: made.interface,
      links,
    };
  });
  const shared = {
    native: { evaluate: (code: string) => (0, eval)(code), pathOf: String },
    realm: { repeatEffects() {} },
    modules: new Map(modules.map((module) => [module.key, module])),
    functions: new Map(),
  } as unknown as Shared;
  return () => new Loader(shared, [urlOf("main.js")]).run(urlOf("main.js"));
}

const a =
  "export let n = 1; export const up = () => ++n; export class K { static S = class {} }";

const CASES: Record<string, Record<string, string>> = {
  "live bindings": {
    "main.js":
      'import { n, up } from "./a.js"; import * as all from "./a.js"; note(n, up(), n, all.n, { n });',
    "a.js": a,
  },
  "names that an inner scope hides": {
    "main.js": `import { n } from "./a.js";
      note(((n) => n)(5), (function n() { return typeof n; })(), ((m = n) => { var n = 7; return [m, n]; })());
      { let n = 2; note(n); } for (const n of [3]) note(n); try { throw 4; } catch (n) { note(n); }
      (() => { if (true) { var n = 6; } note(n); })(); switch (n) { case 1: let n = 8; note(n); }
      n: for (;;) break n;
      note({ n: 0, [n]: 1, n() {} }[1], class n { static x = typeof n; static #n = 1; n = 2; }.x, ({ n: 9 }).n);
      const { n: other = n } = {}; note(other, n?.toFixed(1), \`\${n}\`);`,
    "a.js": a,
  },
  "calls, tags and new": {
    "main.js": `import { K, self, tag } from "./a.js"
      self()
      note(new K() instanceof K, new K instanceof K, new K.S().constructor.name, self(), self?.(), tag\`x\`)`,
    "a.js":
      `${a} export function self() { return this; } export function tag([s]) { return [s, this]; }`,
  },
  ...Object.fromEntries(
    [
      "n = 2",
      "n++",
      "[n] = [2]",
      "({ n } = {})",
      "({ n = 1 } = {})",
      "for (n of [1]);",
    ].map((code) => [
      `an import cannot be assigned by ${code}`,
      {
        "main.js": `import { n } from "./a.js"; note(n); ${code}; note(0);`,
        "a.js": a,
      },
    ]),
  ),
  "default exports": {
    "main.js":
      `import f from "./f.js"; import g from "./g.js"; import C from "./c.js"; import v, * as all from "./v.js";
      import w from "./w.js"; note(f.name, f(2), g.name, C.name, v.name, Object.keys(all), w);`,
    "f.js": "export default\nfunction\n(x) { return x; }\n(note)(1);",
    "g.js": "export default async function* () {}",
    "c.js": "export default class {}\n[1].map((x) => note(x));",
    "v.js": "export default () => {}; export { x as 'a b' }; const x = 1;",
    "w.js": 'import { n } from "./a.js"; export default await n',
    "a.js": a,
  },
  "stars, and what two of them define": {
    "main.js":
      'import * as all from "./b.js"; note(Object.keys(all), all.space.n, all.again, `${all[Symbol.toStringTag]}`);',
    "b.js":
      `export * from "./a.js"; export * from "./c.js"; export * from "./b.js"; export * as space from "./a.js";
      import { n } from "./a.js"; export { n as again };`,
    "c.js":
      'export { up } from "./a.js"; export const n = 2; export default 1;',
    "a.js": a,
  },
  "a name that is not exported": {
    "main.js": 'import { nope } from "./a.js"; note(1);',
    "a.js": a,
  },
  "a name that is passed on and not exported": {
    "main.js": 'import "./b.js";',
    "b.js": 'export { nope } from "./a.js";',
    "a.js": a,
  },
  "order, with imports last in the text": {
    "main.js": 'note("main"); import "./b.js"; import "./c.js";',
    "b.js":
      'import "./c.js"; Promise.resolve().then(() => note("later")); note("b");',
    "c.js": 'note("c", this);',
  },
  "a cycle": {
    "main.js":
      'import "./b.js"; import { n } from "./a.js"; export function early() { return n; } export const late = 1;',
    "b.js":
      'import "./a.js"; import { early, late } from "./main.js"; note(early()); note(late);',
    "a.js": a,
  },
  "awaits, and imports by a call": {
    "main.js":
      `import { b } from "./b.js"; const coming = import("./c.js"); note(b);
      note(await coming === await import("./c.js")); for await (const x of [1]) note(x);
      for (const _ of [1, 2]) await import("./d.js").catch((error) => note(error.message));`,
    "b.js": "export const b = await 2;",
    "c.js": 'note("c");',
    "d.js": 'note("d"); throw new Error("once");',
  },
};

for (const [name, files] of Object.entries(CASES)) {
  Deno.test(`as Deno has it: ${name}`, async () => {
    using place = project(files);
    const urlOf = (name: string) =>
      pathToFileURL(join(place.folder, name)).href;
    const expected = await notesOf(() => import(urlOf("main.js")));
    assert.notDeepEqual(expected, []);
    // The second page gets instances of its own.
    const load = loaderOf(files, urlOf);
    assert.deepEqual([await notesOf(load), await notesOf(load)], [
      expected,
      expected,
    ]);
  });
}

Deno.test("a place in the function leads back to the module's", () => {
  const source = 'import { a } from "a"; export const b = [a, { a }, here];';
  const { code, shifts } = moduleFunction(source);
  const column = code.split("\n")[1].indexOf("here") + 1;
  assert.deepEqual(placeBefore({ line: 1, column }, shifts), {
    line: 1,
    column: source.indexOf("here") + 1,
  });
});
