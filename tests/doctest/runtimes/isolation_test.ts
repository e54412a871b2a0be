import assert from "node:assert/strict";
import { assertRows, fence, project, testPages } from "../_support.ts";

/** The second example passes only if it sees what the first did. */
function leak(
  change: string,
  seen: string,
): Parameters<typeof testPages>[0][""] {
  const probe = `if (!(${seen})) throw new Error("unseen");`;
  return [[fence(`${change}; ${probe}`, "js"), fence(probe, "js")], "passed", [
    6,
    "unseen",
  ]];
}

testPages({
  "a new global": leak("globalThis.x = 1", "globalThis.x"),
  "a symbol global": leak("self[Symbol.for('x')] = 1", "self[Symbol.for('x')]"),
  "a replaced method": leak("Math.random = () => 2", "Math.random() === 2"),
  "a deleted method": leak("delete Array.prototype.at", "![].at"),
  "a frozen prototype": leak(
    "Object.freeze(Map.prototype)",
    "Object.isFrozen(Map.prototype)",
  ),
  "Object.prototype": leak("Object.prototype.x = 1", "({}).x"),
  "a replaced lazy global": leak(
    "globalThis.setTimeout = 1",
    "setTimeout === 1",
  ),
  "a lazy global's prototype": leak(
    "Response.prototype.x = 1",
    "Response.prototype.x",
  ),
  "an unnamed prototype": leak(
    "Object.getPrototypeOf([].keys()).x = 1",
    "[].keys().x",
  ),
  "the typed arrays' prototype": leak(
    "Object.getPrototypeOf(Int8Array.prototype).x = 1",
    "new Uint8Array().x",
  ),
  "a property of a method": leak("[].map.x = 1", "[].map.x"),
  "the Deno namespace": leak("Deno.cwd = 1", "Deno.cwd === 1"),
  "the console": leak("console.x = 1", "console.x"),
  "the process": leak("process.x = 1", "process.x"),
  "a setting": leak("Error.stackTraceLimit = 3", "Error.stackTraceLimit === 3"),
  "an event handler": leak("onerror = () => {}", "onerror"),
  "an event listener": leak(
    "addEventListener('x', (event) => event.preventDefault())",
    "!dispatchEvent(new Event('x', { cancelable: true }))",
  ),
  "a performance mark": leak(
    "performance.mark('x')",
    "performance.getEntriesByName('x').length",
  ),
  "session storage": leak("sessionStorage.x = 1", "sessionStorage.x"),
  "local storage": leak("localStorage.x = 1", "localStorage.x"),
  "a built-in module": [
    [
      fence('import os from "node:os"; os.x = 1;', "js"),
      fence('import os from "node:os"; os.x; // => 1', "js"),
    ],
    "passed",
    [6, "undefined"],
  ],
  "an import that changes a global": [
    [fence('import "./polyfill.js";', "js"), fence("polyfilled;", "js")],
    "passed",
    [6, "not defined"],
  ],
  "the console's indentation and counters": [
    [
      fence("console.group(); console.count();"),
      fence("console.count();") + fence("  default: 2", "output"),
    ],
    "passed",
    [8, "default: 1"],
  ],
  "a declared global": [
    [
      fence("declare global { var shared: number; }"),
      fence("const n = (): number => shared;"),
    ],
    "passed",
    [6, "TS2304"],
  ],
  "a global that an import declares": [
    [fence('import "./declares.ts";'), fence("const n = () => declared;")],
    "passed",
    [6, "TS2304"],
  ],
  "a library that a reference adds": [
    [
      fence('/// <reference lib="dom" />\nlet a: HTMLElement;'),
      fence("let a: HTMLElement;"),
    ],
    "passed",
    [7, "TS2304"],
  ],
  "a failure that a shared module caused is reported": [
    Array(2).fill(
      fence('import { seen } from "./state.ts";\nseen.push(1); // => 1'),
    ),
    "passed",
    [8, "the value is 2"],
  ],
}, {
  files: {
    "polyfill.js": "globalThis.polyfilled = true;",
    "declares.ts": "declare global { var declared: number; }\nexport {};",
    "state.ts": "export const seen: number[] = [];",
  },
});

testPages({
  "the environment": leak("Deno.env.set('X_', '1')", "Deno.env.get('X_')"),
  "process.env": leak("process.env.X_ = '1'", "process.env.X_"),
  "the working directory": leak("Deno.chdir('/')", "Deno.cwd() === '/'"),
  "process.chdir": leak("process.chdir('/')", "Deno.cwd() === '/'"),
}, { args: ["--allow-env", "--allow-read"] });

Deno.test("examples of a page share a process, unless --isolate", async () => {
  const example = (n: number) =>
    fence(
      `import { seen } from "./state.js";
import "node:assert";
await new Promise((done) => setTimeout(done));
console.log(new TextEncoder().encode("a"), new URL("a:b"));
seen.push(1); // => ${n}`,
      "js",
    );
  using place = project({
    "state.js": "export const seen = [];",
    "a.md": [1, 2].map(example).join(""),
  });
  assertRows(await place.report(), ["passed", "passed"]);
  assertRows(await place.report("--isolate"), ["passed", [13, "Claimed 2"]]);
  assert.deepEqual([...Deno.readDirSync(place.temporary)], []);
});
