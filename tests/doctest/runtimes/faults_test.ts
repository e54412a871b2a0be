import { fence, testPages } from "../_support.ts";

const fine = fence("1 + 1; // => 2");
const js = (code: string, flags = "") => fence(code, `js ${flags}`);

testPages({
  "a loop of microtasks times out": [
    [js("for (;;) await null;", "timeout=300"), fine],
    [1, "300 ms"],
    "passed",
  ],
  "an interval that is never cleared times out": [
    [js("setInterval(() => {}, 10);", "timeout=300"), fine],
    [1, "300 ms"],
    "passed",
  ],
  "work that ends just after its limit fails": [
    js(
      "const end = Date.now() + 120; while (Date.now() < end);",
      "timeout=100",
    ),
    [1, "100 ms"],
  ],
  "an exit in a timer fails at its line": [
    [js("1;\nsetTimeout(() => Deno.exit(), 5);"), fine],
    [3, "exit"],
    "passed",
  ],
  "an exit cannot be caught": [
    js("try { Deno.exit(0); } catch {}"),
    [2, "exit"],
  ],
  "process.exit fails": [
    [js('import process from "node:process";\nprocess.exit(0);'), fine],
    [3, "exit"],
    "passed",
  ],
  "close() fails": [[js("close();"), fine], [1, "exit"], "passed"],
  "an exit code fails": [
    [js("Deno.exitCode = 3;"), fine],
    [1, "exit code 3"],
    "passed",
  ],
  "an await that nothing settles fails at its line": [
    [fine, js("1;\nawait new Promise(() => {});"), fine],
    "passed",
    [7, "never"],
    "passed",
  ],
  "a throw in a microtask fails": [
    js('queueMicrotask(() => { throw new Error("micro"); });'),
    [2, "micro"],
  ],
  "a throw in an event listener fails": [
    js(`const target = new EventTarget();
target.addEventListener("x", () => { throw new Error("heard"); });
target.dispatchEvent(new Event("x"));`),
    [3, "heard"],
  ],
  "a throw in an unload listener fails": [
    [
      js('addEventListener("unload", () => { throw new Error("bye"); });'),
      fine,
    ],
    [2, "bye"],
    "passed",
  ],
  "reportError fails": [js('reportError(new Error("told"));'), [2, "told"]],
  "a late rejection is its own example's": [
    [
      js('setTimeout(() => Promise.reject(new Error("later")), 30);'),
      js("await new Promise((done) => setTimeout(done, 80));"),
    ],
    [2, "later"],
    "passed",
  ],
  "a rejection that the example listens for is handled": [
    js(
      `addEventListener("unhandledrejection", (event) => event.preventDefault());
Promise.reject(new Error("heard"));`,
    ),
    "passed",
  ],
  "a thrown value need not be an error": [
    [
      js("throw undefined;"),
      js("throw { code: 7 };"),
      js("Promise.reject(0);"),
    ],
    [1, "undefined"],
    [5, "code: 7"],
    [9, "0"],
  ],
  "an error's cause is shown": [
    js('throw new Error("outer", { cause: new RangeError("inner") });'),
    [2, "Caused by RangeError: inner"],
  ],
  "endless recursion fails at its line": [
    js("const f = () => f();\nf();"),
    [2, "call stack"],
  ],
  "an error in an import is placed at the call": [
    js('import { boom } from "./boom.js";\nboom();'),
    [3, "at boom (boom.js:1:"],
  ],
  "an import that throws costs only its importers": [
    [js('import "./throws.js";'), fine, js('import "./throws.js";')],
    [2, "on load"],
    "passed",
    [10, "on load"],
  ],
  "an import that does not parse costs only its importers": [
    [fence('import "./broken.ts";'), fine],
    [2, "broken.ts"],
    "passed",
  ],
  "a missing import in JavaScript is placed at its line": [
    [js('1;\nimport "./gone.js";'), js('import "nowhere";'), fine],
    [3, "gone.js"],
    [7, "nowhere"],
    "passed",
  ],
  "a missing export in JavaScript is placed at its line": [
    js('1;\nimport { nope } from "./boom.js";'),
    [3, "nope"],
  ],
  "types in JavaScript are a syntax error": [
    [js("const a = 1;\nconst b: number = a;"), fine],
    [3, "SyntaxError"],
    "passed",
  ],
  "a name declared twice in JavaScript fails": [
    js("let a;\nlet a;"),
    [3, "already"],
  ],
  "a flood on standard error is output too": [
    js("for (;;) Deno.stderr.writeSync(new Uint8Array(4096).fill(120));"),
    [1, "output"],
  ],
  "output just under the limit passes": [
    [js('console.log("x".repeat(1e6));'), js('console.log("x".repeat(1e6));')],
    "passed",
    "passed",
  ],
  "standard input is empty": [
    fence('await new Response(Deno.stdin.readable).text(); // => ""'),
    "passed",
  ],
  "an example cannot ask for a permission": [
    fence(
      `(await Deno.permissions.request({ name: "env" })).state; // => "denied"
Deno.readTextFileSync("boom.js");`,
    ),
    [3, "--allow-read"],
  ],
  "an example that silences the console is still judged": [
    js("console.log = () => {};\nJSON.stringify = null;\n1; // => 2"),
    [4, "Claimed 2"],
  ],
  "a step of an inner test fails the example": [
    fence(`Deno.test({ name: "outer", async fn(t) {
  await t.step("inner", () => { throw new Error("step ran"); });
} });`),
    [3, 'outer > inner" failed: Error: step ran'],
  ],
  "an inner test runs beside one marked only": [
    fence(`Deno.test.only("one", () => {});
Deno.test(function two() { throw new Error("ran"); });`),
    [3, "ran"],
  ],
  "inner tests get their hooks and rows": [
    fence(`Deno.test.beforeEach(() => console.log("before"));
Deno.test.afterAll(() => console.log("after"));
Deno.test.each([[1, 2], [3, 4]])("sum", (a, b) => console.log(a + b));
Deno.test.ignore("never", () => console.log("never"));`) +
    fence("before\n3\nbefore\n7\nafter", "output"),
    "passed",
  ],
  "an inner test that is declared late runs": [
    js('setTimeout(() => Deno.test("t", () => { throw new Error("ran"); }));'),
    [2, "ran"],
  ],
  "an inner test that never ends fails": [
    js('Deno.test("t", () => new Promise(() => {}));'),
    [1, "settle"],
  ],
  "a test of node:test runs": [
    js(`import test from "node:test";
test("t", () => { throw new Error("ran"); });`),
    [3, "ran"],
  ],
  "an example is the main module": [
    fence('if (import.meta.main) throw new Error("main ran");'),
    [2, "main ran"],
  ],
}, {
  files: {
    "boom.js": 'export function boom() { throw new Error("boom"); }',
    "throws.js": 'throw new Error("on load");',
    "broken.ts": "const = 1;",
  },
});
