import { fence, testPages } from "../../_support.ts";

const output = (text: string) => fence(text, "output");

testPages({
  "printed values hold, whatever their layout and quotes": [
    fence(`({ a: [1, 2], b: "x" }); // => {a:[1,2],b:'x'}
new Map([["a", 1]]); // => Map(1) { "a" => 1 }
new Set([1n]); //=> Set(1) { 1n }
new Date(0); // => 1970-01-01T00:00:00.000Z
[, 1]; // => [ <1 empty item>, 1 ]
class Point { x = 1; }
new Point(); // => Point { x: 1 }
Symbol("a"); // => Symbol(a)
Math.max; // => [Function: max]
new RangeError("far"); // => RangeError: far
const long = { a: [1], b: 2 };
// => {
//   a: [1],
//   b: 2,
// }`),
    "passed",
  ],
  "expressions in scope hold": [
    fence(`const n = 2;
1 + 1; // => n
new Set([1, 2]); // => new Set([2, 1])
0.5 * 2e3; // => 1_000
NaN; // => NaN
1; // => 1 // as it should be`),
    "passed",
  ],
  "values that only look alike differ": [
    [
      '1; // => "1"',
      '"1"; // => 1',
      "-0; // => 0",
      "1n; // => 1",
      '"a b"; // => "a  b"',
      '"a, b"; // => "a,b"',
      "null; // => undefined",
      "[undefined]; // => [,]",
      "({ a: undefined }); // => {}",
      "new (class A { x = 1 })(); // => { x: 1 }",
      '"abc"; // => abc',
      "[1, 2]; // => [12]",
      "2; // => 1, 2",
    ].map((code) => fence(code)),
    ...Array.from({ length: 13 }, (_, i): [number, string] => [
      2 + 4 * i,
      "Claimed",
    ]),
  ],
  "an abbreviation hides nothing": [
    [
      fence(
        `const deep = (n: number) => ({ a: { b: { c: { d: { e: { n } } } } } });
deep(1); // => { a: { b: { c: { d: { e: [Object] } } } } }`,
      ),
      fence(`const long = (n: number) => [...Array(200).fill(0), n];
long(1); // => long(2)`),
    ],
    [3, "n: 1"],
    [8, "Claimed"],
  ],
  "private state is not taken to be equal": [
    fence(
      `class Box { #n; constructor(n: number) { this.#n = n; } get = () => this.#n }
class Cell { #n; constructor(n: number) { this.#n = n; } get() { return this.#n; } }
new Cell(1); // => new Cell(2)`,
    ),
    [4, "private"],
  ],
  "a claim is judged when it is reached, not at the end": [
    fence("const xs = [1]; // => [1]\nxs.push(2);\nxs; // => [1, 2]"),
    "passed",
  ],
  "a claim in a loop must hold each time": [
    fence("for (const n of [1, 2, 1]) {\n  n; // => 1\n}"),
    [3, "is 2"],
  ],
  "a failed claim cannot be caught": [
    fence("try {\n  1; // => 2\n} catch {}"),
    [3, "Claimed 2"],
  ],
  "a claim in a timer is waited for": [
    fence("setTimeout(() => {\n  1; // => 2\n}, 20);"),
    [3, "Claimed 2"],
  ],
  "a claim keeps the control flow of a bare if": [
    fence(`let n = 0;
if (n === 0) n += 1; // => 1
else n += 10;
n; // => 1`),
    "passed",
  ],
  "a claim keeps narrowing": [
    fence(`declare const check: (x: unknown) => asserts x is string;
function isText(x: unknown): asserts x is string {}
const x: unknown = "a";
isText(x); // => undefined
x.length; // => 1`),
    "passed",
  ],
  "code without semicolons has claims": [
    fence("const a = 1 // => 1\na + 1 // => 2\n;[a] // => [1]"),
    "passed",
  ],
  "an exported declaration has a claim": [
    fence("export const a = 1; // => 2"),
    [2, "Claimed 2"],
  ],
  "a claim about nothing is an error": [
    [
      fence("// => 1"),
      fence("1;\n\n// => 1"),
      fence("const a = 1, b = 2; // => 2"),
      fence("[\n  1, // => 1\n];"),
      fence("function f() {\n  return 1; // => 1\n}\nf();"),
    ],
    [2, "follows"],
    [8, "follows"],
    [12, "follows"],
    [17, "follows"],
    [23, "follows"],
  ],
  "an empty claim fails": [fence("1; // =>"), [2, "empty"]],
  "a bracket that is never closed fails": [
    fence("[1]; // => [1"),
    [2, "Claimed"],
  ],
  "console.log is claimed by what it prints": [
    [
      fence('console.log("n is", 4, ["a"]); // => n is 4 [ "a" ]'),
      fence('console.log("a"); // => b'),
    ],
    "passed",
    [6, "printed a"],
  ],
  "throws takes subclasses, awaits and declarations": [
    fence(`class Mine extends RangeError {}
const fail = (): number => { throw new Mine("too far"); };
fail(); // throws Error
fail(); // throws Mine: far
await Promise.reject(new Mine("")); // throws RangeError
const n = fail(); // throws Mine
fail; // throws if called`),
    "passed",
  ],
  "throws checks the class and the message": [
    [
      fence("BigInt(1.5); // throws TypeError"),
      fence("BigInt(1.5); // throws RangeError: nonsense"),
      fence("BigInt(1); // throws RangeError"),
      fence("Promise.reject(new Error()); // throws Error"),
    ],
    [2, "RangeError"],
    [6, "cannot be converted"],
    [10, "nothing was thrown"],
    [14, "await"],
  ],
  "output is all that was printed, late and raw output included": [
    fence(`const process = await import("node:process");
setTimeout(() => console.log("late"));
console.error("error  ");
Deno.stdout.writeSync(new TextEncoder().encode("raw\\n"));
process.stderr.write("node\\n");`) +
    output("error\nraw\nnode\nlate"),
    "passed",
  ],
  "output without a final newline does not reach the next example": [
    [
      fence("Deno.stdout.writeSync(new Uint8Array([97]));") + output("a"),
      fence('console.log("b");') + output("b"),
    ],
    "passed",
    "passed",
  ],
  "part of the output is not enough": [
    fence('console.log("a\\nb");') + output("a"),
    [4, "printed"],
  ],
  "an output fence after prose is an error": [
    [fence('console.log("a");'), "It prints:\n", output("b")],
    [7, "Nothing checks this output"],
  ],
  "a continued example has its own output and claims": [
    [
      fence('const a = 1; // => 2\nconsole.log("first");'),
      fence("console.log(a + 1);", "ts continue") + output("2"),
      fence("a; // => 1", "ts continue"),
    ],
    [2, "Claimed 2"],
    "passed",
    "passed",
  ],
  "types are compared exactly": [
    [
      "const a = JSON.parse('1');\n//    ^? number",
      "const a = 1 as number;\n//    ^? any",
      "const a = 1;\n//    ^? number",
      "const a = [JSON.parse('1')];\n//    ^? number[]",
      "const a = { b: 1 } as const;\n//    ^? { b: 1 }",
      "const a = 1 as unknown;\n//    ^? any",
      "const a = 1;\n//    ^? Nonsense",
    ].map((code) => fence(code)),
    ...Array.from({ length: 7 }, (_, i): [number, string] => [
      3 + 5 * i,
      "has the type",
    ]),
  ],
  "the caret takes parameters, properties, narrowed uses and aliases": [
    fence(`function f(x: string | number) {
//         ^? number | string
  if (typeof x === "string") x.length;
  //                         ^? string
}
const o = { p: [1] };
o.p;
//^? number[]
type T = keyof typeof o;
//   ^? "p"
const { p } = o;
//      ^?`),
    "passed",
  ],
  "a caret under no name is an error": [
    fence("const a = 1;\n//      ^? 1"),
    [3, "no name"],
  ],
  "a type claim that nothing would check is an error": [
    fence("const a = 1;\n//    ^? 1", "js"),
    [3, "not type-checked"],
  ],
  "a type claim in no_run is checked": [
    fence("const a = 1;\n//    ^? 2", "ts no_run"),
    [3, "has the type 1"],
  ],
  "compile_fail needs a type error of its own": [
    [
      fence("const a: string = 1;", "ts compile_fail=TS2322"),
      fence("const a: string = 1;", "ts compile-fail=TS2345"),
      fence("const = 1;", "ts compile_fail"),
      fence('import "./gone.ts";', "ts compile_fail"),
      fence('import { a } from "./gone.ts";', "ts compile_fail=TS2307"),
      fence("const a = ;", "ts compile_fail=TS1109"),
      fence("const a = 1;", "ts compile_fail"),
    ],
    "passed",
    [6, "TS2322"],
    [10, "does not count"],
    [14, "gone.ts"],
    "passed",
    "passed",
    [25, "compiles"],
  ],
  "a missing module fails each example that imports it": [
    Array(2).fill(fence('1;\nimport "./lost.ts";', "ts no_run")),
    [3, "lost.ts"],
    [8, "lost.ts"],
  ],
  "a remark on a type error is no error of a later block": [
    [
      fence(`function f(a: string): void;
function f(a: unknown) {}
f(1);`),
      fence("1; // => 1", "ts continue"),
    ],
    [4, "TS2345"],
    "passed",
  ],
});

testPages({
  "--no-claims leaves comments and output alone": [
    fence("1; // => about two\n// throws Error") + output("anything"),
    "passed",
  ],
  "--no-check runs what is ill-typed, and skips what only the check judges": [
    [
      fence("const a: string = 1;"),
      fence("1;", "ts compile_fail"),
      fence("1;", "ts no_run"),
      fence("const = 1;"),
    ],
    "passed",
    "skipped",
    "skipped",
    [14, "SyntaxError"],
  ],
}, { args: ["--no-claims", "--no-check"] });
