/** On generated projects, each page gets the verdicts in a whole run that it gets alone. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { Engine } from "../../../doctest/engine/engine.ts";
import { fence, project } from "../_support.ts";

/** Each changes some state, and gives a value that shows whether that was done before. */
const PROBES = [
  "next()",
  "ids.next",
  "(configure('USD'), price(1))",
  "plugins.length",
  "(await import('./counter.js')).next()",
  "(await import('./legacy.cjs')).default.next()",
  "(await import('pack')).next()",
  "globalThis.n = (globalThis.n ?? 0) + 1",
  "[].constructor.prototype.n = ([].n ?? 0) + 1",
  "Object.getPrototypeOf(new URLSearchParams().keys()).n = (new URLSearchParams().keys().n ?? 0) + 1",
  "new AbortController().signal.constructor.prototype.n ??= Error.stackTraceLimit++",
  "[Object.isFrozen(Math), !Object.freeze(Math)]",
  "[RegExp.$1, /(seen)/.test('seen')]",
  "(await import('node:util')).inspect.defaultOptions.depth++",
  "(await import('node:events')).default.defaultMaxListeners++",
  "(await (() => {}).constructor('return import(\"node:os\")')()).default.n ??= ids.next",
  "process.title += 'x'",
  "(process.on('x', () => {}), process.listenerCount('x'))",
  "(performance.mark('x'), performance.getEntriesByName('x').length)",
  "[performance.dispatchEvent(new Event('x', { cancelable: true })), performance.addEventListener('x', (e) => e.preventDefault())]",
  "localStorage.n = +(localStorage.n ?? 0) + 1",
  "(console.count(), console.group(), console.log('in'))",
  "Object.keys(Object.getOwnPropertyDescriptor(globalThis, 'fetch'))",
  "[Deno.permissions.querySync({ name: 'sys' }).state, Deno.permissions.revokeSync({ name: 'sys' }).state]",
  "void Promise.reject(new Error('late'))",
];

const FILES = {
  "package.json": '{ "type": "module" }',
  "node_modules/pack/package.json": '{ "name": "pack" }',
  "node_modules/pack/index.js": "let n = 0; exports.next = () => ++n;",
  "legacy.cjs": "let n = 0; exports.next = () => ++n;",
  "counter.js": "let n = 0; export const next = () => ++n;",
  "ids.js": "let n = 0; export const ids = { get next() { return ++n; } };",
  "root.js": 'import { ids } from "./ids.js"; export const ROOT = ids.next;',
  "config.js":
    "export const config = { currency: 'EUR' }; export const configure = (to) => { config.currency = to; };",
  "money.js":
    'import { config } from "./config.js"; const { currency } = config; export const price = (n) => n + currency;',
  "plugins.js": "export const plugins = [];",
  "plugin.js":
    'import { plugins } from "./plugins.js"; plugins.push(1); export {};',
};

const SOURCES = {
  next: "counter",
  ids: "ids",
  configure: "config",
  price: "money",
  plugins: "plugins",
};

function generate(seed: number) {
  const random = (below: number) => (seed = seed * 48271 % 2147483647) % below;
  const shuffled = <T>(items: T[]) =>
    items.map((item) => ({ item, at: random(1000) })).sort((a, b) =>
      a.at - b.at
    ).map(({ item }) => item);
  const modules = shuffled(
    Object.keys(FILES).filter((name) => /^\w+\.js$/.test(name)),
  );
  const stars = (names: string[]) =>
    names.map((name) => `export * from "./${name}";`).join("");
  function example(probe: string) {
    const imports = Object.entries(SOURCES)
      .filter(([name]) => new RegExp(`(?<![.\\w])${name}\\b`).test(probe))
      .map(([name, own]) =>
        `import { ${name} } from "./${random(3) ? "mod" : own}.js";`
      );
    // The claim is false, so the failure tells the value.
    return fence(
      `${imports.join("")}\nconst found = ${probe};\nfound; // => "never"`,
      "js",
    );
  }
  // Each probe is on two pages in a row, and the second has another after it.
  const pages = shuffled(PROBES).slice(0, 13)
    .flatMap((probe) => [[probe], [probe, PROBES[random(PROBES.length)]]])
    .map((probes, i) => [`${10 + i}.md`, probes.map(example).join("")]);
  return {
    ...FILES,
    "inner.js": stars(modules.slice(0, 3)),
    "mod.js": stars(["inner.js", ...modules.slice(3)]),
    ...Object.fromEntries(pages),
  };
}

for (const seed of [20, 1224]) {
  Deno.test(`pages get the same verdicts alone and together, with the seed ${seed}`, async () => {
    using place = project(generate(seed));
    const options = { check: false, denoFlags: ["--allow-sys"] };
    await using one = new Engine({ ...options, jobs: 1 });
    await using three = new Engine({ ...options, jobs: 3 });
    const pages = await one.find([join(place.folder, "*.md")]);
    const verdicts = async (engine: Engine, some: typeof pages) =>
      (await Array.fromAsync(engine.run(some))).map((
        { name, failures, printed },
      ) =>
        [name, printed, ...failures.map(({ message }) => message)].join("\n")
      ).sort();
    const alone = (await Promise.all(pages.map((page) =>
      verdicts(three, [page])
    ))).flat().sort();
    assert.equal(
      alone.filter((verdict) => verdict.includes('Claimed "never"')).length,
      39,
      alone.join("\n\n"),
    );
    assert.deepEqual(await verdicts(one, pages), alone);
    assert.deepEqual(await verdicts(three, pages.toReversed()), alone);
  });
}
