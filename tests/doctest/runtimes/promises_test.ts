/** What the manual promises, on every runtime. */

import assert from "node:assert/strict";
import process from "node:process";
import { assertRows, fence, finish, until } from "../_support.ts";
import { projectOn, SERVERS, TARGETS, testPagesOn } from "./_runtimes.ts";

const js = (code: string, flags = "") => fence(code, `js ${flags}`);
const fine = js("1 + 1; // => 2");
const printing = (code: string, output: string) =>
  js(code) + fence(output, "output");

/** The next example and the next page pass only if they do not see the change. */
function undone(what: string, change: string, seen: string) {
  const unseen = js(`!!(${seen}); // => false`);
  return {
    [`${what} is undone for the next example`]: [
      [js(`${change};\n!!(${seen}); // => true`), unseen, js(change)],
      "passed",
      "passed",
      "passed",
    ],
    [`${what} is undone for the next page`]: [unseen, "passed"],
  } as Parameters<typeof testPagesOn>[1];
}

const counts = (n: number) =>
  fence(`import { next } from "./counter.ts";\nnext(); // => ${n}`);
const DEEP = "console.log({ a: { b: { c: { d: 'e' } } } });";

testPagesOn(TARGETS, {
  ...undone("a new global", "globalThis.x = 1", "globalThis.x"),
  ...undone("a mock", "Math.random = () => 2", "Math.random() === 2"),
  ...undone("a deleted method", "delete Array.prototype.at", "![].at"),
  ...undone("a new method", "Object.prototype.x = 1", "({}).x"),
  ...undone(
    "a change to a web API",
    "Response.prototype.x = 1",
    "Response.prototype.x",
  ),
  ...undone("a mock of fetch", "globalThis.fetch = 1", "fetch === 1"),
  ...undone(
    "a frozen prototype",
    "Object.freeze(Map.prototype)",
    "Object.isFrozen(Map.prototype)",
  ),
  ...undone(
    "a performance mark",
    "performance.mark('x')",
    "performance.getEntriesByName('x').length",
  ),
  "the examples of a page share its modules": [
    [counts(1), js('new Headers(); throw new Error("between");'), counts(2)],
    "passed",
    [7, "between"],
    "passed",
  ],
  "another page has its own": [counts(1), "passed"],

  "a wrong claim is placed on the page": [
    fence("type Cups = number;\nconst cups: Cups = 2;\ncups + 1; // => 4"),
    [4, "the value is 3"],
  ],
  "an error is placed on the page": [
    fence("enum Size { Small }\n\nthrow new RangeError(Size[0]);"),
    [4, "RangeError: Small"],
  ],
  "an error in an import is placed at the call": [
    js('import { boom } from "./counter.ts";\nboom();'),
    [3, "counter.ts:3:"],
  ],
  "a type error fails": [fence('1;\nconst n: number = "1";'), [3, "TS2322"]],
  "a missing import costs one failure": [
    [js('1;\nimport "./gone.js";'), js('import "nowhere";'), fine],
    [3, "gone.js"],
    [7, "nowhere"],
    "passed",
  ],
  "a syntax error costs one failure": [
    [js("1;\nconst = 1;"), fine],
    [3, "SyntaxError"],
    "passed",
  ],
  "using and decorators run": [
    fence(`const log: string[] = [];
const noted = <T>(value: T) => (log.push("noted"), value);
@noted class Tap { [Symbol.dispose]() { log.push("shut"); } }
{ using _tap = new Tap(); }
log; // => ["noted", "shut"]`),
    "passed",
  ],

  "a late throw is its own example's": [
    [js('1;\nsetTimeout(() => { throw new Error("late"); }, 20);'), fine],
    [3, "late"],
    "passed",
  ],
  "an unhandled rejection fails": [
    [js('1;\nPromise.reject(new Error("unheard"));'), fine],
    [3, "unheard"],
    "passed",
  ],
  "a late claim is judged": [
    js("setTimeout(() => {\n  1; // => 2\n}, 20);"),
    [3, "Claimed 2"],
  ],
  "an await that nothing settles fails": [
    [js("1;\nawait new Promise(() => {});"), fine],
    [3, "never"],
    "passed",
  ],
  "a main() that never ends fails": [
    js("async function main() { await new Promise(() => {}); }\nmain();"),
    [3, "never"],
  ],
  "a false console.assert fails": [js("console.assert(0, 'no');"), [2, "no"]],

  "an endless loop times out": [
    [js("for (;;);", "timeout=300"), fine],
    [1, "300 ms"],
    "passed",
  ],
  "an interval that is never cleared times out": [
    [js("setInterval(() => {}, 10);", "timeout=300"), fine],
    [1, "300 ms"],
    "passed",
  ],
  "endless output is stopped": [
    [js('for (;;) console.error("x".repeat(4096));'), fine],
    [1, "output"],
    "passed",
  ],
  "exhausted memory costs one failure": [
    [
      js(
        "const all = [];\nfor (;;) all.push(new Array(1e6).fill(0.5));",
        "timeout=120000",
      ),
      fine,
    ],
    [1, "out of memory"],
    "passed",
  ],

  "output keeps its order": [
    printing("console.log(1); console.error(2); console.log(3);", "1\n2\n3"),
    "passed",
  ],
  "an object may be written as Node or as Deno prints it": [
    [
      printing('console.log("it\'s", ["a"]);', "it's [ 'a' ]"),
      printing('console.log("it\'s", ["a"]);', 'it\'s [ "a" ]'),
      printing(DEEP, "{ a: { b: { c: [Object] } } }"),
      printing(DEEP, '{\n  a: { b: { c: { d: "e" } } }\n}'),
      printing('console.group("g"); console.log(["a"]);', "g\n  [ 'a' ]"),
      printing('const a = []; console.log(a); a.push("b");', "[]"),
    ],
    ...Array(6).fill("passed"),
  ],
  "a printed string counts to the last quote": [
    [
      printing('console.log(\'say "hi"\', ["a"]);', "say 'hi' [ 'a' ]"),
      printing("console.log('[ \"a\" ]');", "[ 'a' ]"),
      printing('console.log(["a"]);', "[ 'b' ]"),
    ],
    [4, "but it printed"],
    [11, "but it printed"],
    [18, "but it printed"],
  ],
}, {
  args: ["--jobs=1"],
  files: {
    "counter.ts": `let n: number = 0;
export const next = () => ++n;
export function boom() { throw new Error("boom"); }`,
  },
});

testPagesOn(SERVERS, {
  ...undone(
    "a variable of the environment",
    "process.env.X_ = '1'",
    "process.env.X_",
  ),
  ...undone(
    "the working directory",
    "process.chdir('inner')",
    "process.cwd().endsWith('inner')",
  ),
  ...undone(
    "a listener",
    "process.on('x', () => {})",
    "process.listenerCount('x')",
  ),
  ...undone(
    "a setting of a built-in module",
    "(await import('node:util')).inspect.defaultOptions.depth = 9",
    "(await import('node:util')).inspect.defaultOptions.depth === 9",
  ),
  "an exit fails at its line": [
    [js("1;\nsetTimeout(() => { process.exit(0); }, 5);"), fine],
    [3, "exit"],
    "passed",
  ],
  "an exit code fails": [
    [js("process.exitCode = 3;"), fine],
    [1, "exit code 3"],
    "passed",
  ],
  "listeners for the end run with their own example": [
    [
      printing(
        'process.on("exit", () => console.log(2));\nprocess.on("beforeExit", () => console.log(1));',
        "1\n2",
      ),
      printing("console.log(3);", "3"),
    ],
    "passed",
    "passed",
  ],
  "an error that the example listens for is handled": [
    [
      js(
        'process.on("uncaughtException", () => {});\nsetTimeout(() => { throw 1; });',
      ),
      js('process.on("unhandledRejection", () => {});\nPromise.reject(1);'),
      js("setTimeout(() => { throw new Error('unheard'); });"),
    ],
    "passed",
    "passed",
    [12, "unheard"],
  ],
  "the streams of process keep their order": [
    printing(
      'process.stdout.write("a"); process.stderr.write("b"); console.log("c");',
      "abc",
    ),
    "passed",
  ],
  "standard input is empty": [
    js(
      'let all = "";\nfor await (const part of process.stdin) all += part;\nall; // => ""',
    ),
    "passed",
  ],
}, {
  args: ["--jobs=1", "--allow-env", "--allow-read"],
  files: { "inner/empty.txt": "" },
});

function isAlive(pid: number) {
  const { stdout } = new Deno.Command("ps", {
    args: ["-o", "stat=", "-p", `${pid}`],
  }).outputSync();
  return /^\s*[^Z\s]/.test(new TextDecoder().decode(stdout));
}

for (const target of SERVERS) {
  const { title, args } = target;
  const ignore = Deno.build.os === "windows";
  Deno.test(
    `on ${title}, Ctrl-C leaves no process and no file`,
    { ignore },
    async () => {
      using place = projectOn(target, {
        "pids": "",
        "a.md": js(
          `import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
writeFileSync("pids", [process.pid, spawn("sleep", ["600"]).pid].join());
for (;;);`,
          "timeout=600000",
        ),
      });
      const child = place.start(...args, "-A");
      await until(() => place.read("pids") !== "");
      process.kill(child.pid, "SIGINT");
      assert.equal((await finish(child)).code, 130);
      await until(() =>
        !place.read("pids").split(",").map(Number).some(isAlive)
      );
      assert.deepEqual([...Deno.readDirSync(place.temporary)], []);
    },
  );

  Deno.test(`on ${title}, ill-typed code that could do harm does not run`, async () => {
    using place = projectOn(target, {
      "mark": "",
      "a.md": fence(`import { writeFileSync } from "node:fs";
writeFileSync("mark", "ran");
const n: number = "1";`),
    });
    const flags = target.name === "bun" ? [] : ["--allow-write"];
    assertRows(await place.report(...args, ...flags), [[4, "TS2322"]]);
    assert.equal(place.read("mark"), "");
  });
}
