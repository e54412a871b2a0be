import assert from "node:assert/strict";
import { judge, testClaims, testFixes } from "../claims/_in_process.ts";

const loose = { loose: true };
const each = (right: string, wrong: string, codes: string[]) =>
  codes.map((code): [string, string, string] => [code, right, wrong]);

testClaims(
  "a value is a claim in each usual style",
  each("2", "3", [
    ...[
      "§",
      "§.",
      "-> §",
      "→ §",
      "⇒ §",
      "==> §",
      "--> §",
      "= §",
      "✅ §",
      "Returns: §",
      "returns §",
      "Return value: §",
      "=> returns §",
      "Result: §",
      "Result => §",
      "Output: §",
      "Expected output: §",
      "evaluates to §",
      "yields §",
      "will be §",
      "should return §",
      "result will be: §",
      "is §",
    ].map((comment) => `1 + 1; // ${comment}`),
    "1 + 1; //> §",
    "1 + 1; /* § */",
    "1 + 1; /* => § */ 5;",
    "1 + 1;\n/*\n * Returns: §\n */",
    "1 + 1;\n// Result:\n// §",
    "1 + 1;\n\n// Output: §",
    "// Returns §\nMath.max(1, 2);",
    "const a = [2];\n// Result: §\na.at(0);",
    "// Returns 1\nMath.abs(1);\n// Returns §\nMath.abs(2);",
    "const sum = 1 + 1; // sum is §",
    "const sum = 1 + 1; // `sum` will be §",
    "export const sum = 1 + 1; // sum === §",
    "let n = 1;\nn++; // §",
    "let n = 0;\nfor (const i of [1, 1]) {\n  n += i;\n}\n// n is now §",
    "const o = { n: 1 };\no.n++;\n// o.n is §",
    "const [a, b] = [1, 2];\n// a is 1\n// b is §",
    "Promise.resolve(2); // resolves to §",
    "const f = () => {\n  1 + 1; // §\n};\nf();",
  ]),
  loose,
);

testClaims(
  "a remark may follow the value",
  each(
    "2",
    "3",
    [
      "(in code units)",
      ", which is even",
      "; nothing more",
      "- the length",
      "— the length",
      "because it is short",
      "// the length",
      "✅",
      ";",
    ].flatMap((remark) => {
      const spaced = /^[,;]/.test(remark) ? remark : ` ${remark}`;
      return [`"ab".length; // => §${spaced}`, `"ab".length; // §${spaced}`];
    }),
  ),
  loose,
);

const say = "const say = (text) => console.log(text);\n";
testClaims("what is printed is a claim, whoever prints it", [
  ["console.log(1 + 1); // logs §", "2", "3"],
  ["const { log } = console;\nlog(1); // 1\nlog(2); // §", "2", "3"],
  ['console.log("Ann"); // §', "Ann", "Bob"],
  ['console.log(`Hello, ${"Ann"}`); // §', "Hello, Ann", "Hello, Bob"],
  ['console.log("a", 1); // §', "'a', 1", "'a', 2"],
  ['console.log("Hello, Ann"); // Output: §', "Hello, Ann", "Hello, Bob"],
  ['console.log("Result:", 2); // Result: §', "2", "3"],
  ['console.log("Total:", 2); // §', "2", "3"],
  ['console.log(new TypeError("no")); // TypeError: §', "no", "yes"],
  [`${say}say("hi"); // Logs §`, "'hi'", "'ho'"],
  [
    `${say}// logs nothing\nMath.abs(1);\n// logs §\nsay("hi");`,
    "'hi'",
    "'ho'",
  ],
  [`${say}["a", "b"].forEach(say);\n// => Logs 'a' then §.`, "'b'", "'c'"],
  ["for (const n of [1, 2]) console.log(n); // §", "1, 2", "1, 3"],
  ["for (const n of [1, 2]) {\n  console.log(n);\n}\n// 1\n// §", "2", "3"],
  ["[1, 2].forEach((n) => console.log(n));\n// => 1\n// => §", "2", "3"],
  ['console.log("a");\nconsole.log("b");\n// Output:\n// §\n// b', "a", "c"],
  ["[1].map((n) => (console.log(n), 2)); // => [2]\n// Output: §", "1", "3"],
  [
    "let n = 1;\nn++;\n// Logs: §, as it is doubled\nconsole.log(n * 2);",
    "4",
    "2",
  ],
  [
    "for (const n of [3, 4]) console.log(n);\n// This will print\n// 3 (first)\n// § (second)",
    "4",
    "5",
  ],
  ["[1].map((n) => n + 1);\n// Output: §", "[2]", "[3]"],
  ["Promise.resolve(2).then(console.log); // §", "2", "3"],
], loose);

testClaims("values may be written as people write them", [
  ['"Tea Pot".toLowerCase(); // => §', "tea pot", "tea cup"],
  ['"a (b)".trim(); // => §', "a (b)", "a (c)"],
  ['"It is blue".trim(); // => §', "It is blue", "It is It"],
  [`"it's".trim(); // => §`, "'it's'", "'it's not'"],
  ["(1.5).toFixed(2); // => §", "1.50", "1.51"],
  ["String(1); // => §", '"1"', "1"],
  ['({ a: "1" }); // §', "{ a: '1' }", "{ a: 1 }"],
  ['"abcdef".trim(); // => §', '"abc..."', '"abd..."'],
  ["Math.PI; // §", "≈ 3.142", "≈ 3.15"],
  ["new Date(2020, 0, 2); //=> §", "Thu Jan 02 2020", "Wed Jan 02 2020"],
  ["new Date(2020, 0, 2); //=> '§'", "Thu Jan 02 2020", "Fri Jan 03 2020"],
  ["[new Date(2020, 0, 2, 9)]; //=> [Jan 2 2020 §]", "09:00:00", "09:00:01"],
  ["new Date(Date.UTC(2020, 0, 2)); // §", "2020-01-02", "2020-01-03"],
  ["new (class P { x = 1 })(); // => §", "{ x: 1 }", "{ x: 2 }"],
  ["Object.groupBy([1], () => 'a'); // => §", "{ a: [1] }", "{}"],
  ["({ a: 1, b: 2 }); // => §", "{ b: 2, a: 1 }", "{ a: 1 }"],
  ["({ a: 1, b: 2 }); // => §", "{ a, b }", "{ a, c }"],
  ['"abcdef...".trim(); // => §', '"abcdef..."', '"abc..."'],
  ['console.log("09:30"); // §', "09:30", "11:45"],
  ['console.log("$" + 2.5); // §', "$2.5", "$2.50"],
  ["new Map([['a', 1]]); // §", "Map { 'a' => 1 }", "Map { 'a' => 2 }"],
  ["new Map([['a', 1]]); // => §", "Map(1) {'a' => 1}", "{}"],
  ["new Uint8Array([1]); // => §", "Uint8Array([1])", "Uint8Array([2])"],
  [
    "({ at: new Date(0), n: 1 }); // => §",
    "{ at: Date, n: number }",
    "{ at: Date, n: string }",
  ],
  ['"foo-bar-baz".replaceAll("-", "_"); // §', "foo_bar_baz", "foo_bar_bas"],
  ['new URL("http://a.test"); // §', "'http://a.test/'", "'http://b.test/'"],
  ["2 + 3; // 2 + 3 = §", "5", "6"],
  ["console.log([1, 2]); // §", "1,2", "1,3"],
  ['"a-b-c-d".replaceAll("-", §); // abcd', '""', '"+"'],
  ['"the cat".toUpperCase(); // => §', "THE CAT", "THE DOG"],
  ['console.error(new Error("late")); // logs §', "'late'", "'early'"],
  ["typeof 1; // => §", "number", "string"],
  ["const xs = [1];\nxs.push(2); // §", "[1, 2]", "[1]"],
  ["[[1], [2]];\n// [\n//   [1], // the first\n//   §\n// ]", "[2]", "[3]"],
], loose);

testClaims("an error is a claim in each usual style", [
  ...[
    "Throws RangeError",
    "throws a RangeError",
    "throws",
    "Throws an error",
    "will throw",
    "=> throws RangeError (too small)",
    "raises RangeError",
    "RangeError: Invalid count",
    "Uncaught RangeError: Invalid count value: -1",
    "=> RangeError",
    "Throws: RangeError",
    'throws "Invalid count..."',
    "❌ throws RangeError",
    "throws new RangeError('Invalid count')",
  ].map((comment): [string, string, string] => [
    `"a".repeat(§); // ${comment}`,
    "-1",
    "1",
  ]),
  ['"a".repeat(-1); // Throws §', "RangeError", "TypeError"],
  ["§(1); // throws an error", "Array(-1).at", "pasre"],
  [
    "Promise.reject(new RangeError()); // rejects with §",
    "RangeError",
    "TypeError",
  ],
  [
    'try {\n  "a".repeat(-1); // Throws\n} catch (e) {\n  e.name; // §\n}',
    '"RangeError"',
    '"TypeError"',
  ],
  '"a".repeat(-1); // ❌',
  '"a".repeat(-1); // If it is negative, an error is thrown.',
], loose);

async function assertEach(codes: string[], unchecked: number) {
  const wrong = [];
  for (const code of codes) {
    const found = await judge(code, true);
    if (
      found.claims > 0 || found.failures[0] || found.unchecked !== unchecked
    ) {
      wrong.push({ code, ...found });
    }
  }
  assert.deepEqual(wrong, []);
}

Deno.test("prose stays prose", () =>
  assertEach([
    ...[
      "10 seconds",
      "5s",
      "1. Sort them",
      "2nd try",
      "0: off",
      "1-based",
      "2 + 2 is easy",
      "true if it is there",
      "null means none",
      "'a' or 'b'",
      "Returns the same array",
      "returns 3 items",
      "returns null if empty",
      "[optional]",
      "[!code ++]",
      "> 0",
      "x is a number",
      "default: 5",
      "other is 3",
      "throws if empty",
      "Error handling",
      "Note: 3",
      "/usr/bin",
      "TODO",
      "see https://example.com",
      "@ts-expect-error",
      "log it",
      "✅",
      "Output the total",
      "does not throw",
      "Error: Type 'a' is not assignable",
    ].map((comment) => `const x = Math.abs(1); // ${comment}`),
    "const f = () => 1; // returns 1",
    "let n; // 0",
    "// @ts-expect-error\nMath.abs();\n// Error: one argument is needed.",
    '// A call that comes too soon\n// is "debounced".\nMath.abs(1);',
    "const zero = 48; // '0'",
    'console.log("a"); // print it',
    'console.log("a"); // Unchanged',
    "const a = [1];\n// Returns true for an empty list\na.length;\na.at(0);",
    "Math.max(\n  1, // 5\n  2,\n);",
    '"1; // 2";',
  ], 0));

Deno.test("a result that cannot be compared is counted, not failed", () =>
  assertEach([
    ...[
      "=> a random id",
      "Returns: the sum of both",
      "=> 1 or 2",
      "=> 'late' (after 1 second)",
      "=> [user1, user2]",
      "=> Promise<number>",
      "=> 'a' | 'b'",
      "=> 3 (for example)",
      "logs 'a' after a second",
    ].map((comment) => `Math.abs(1); // ${comment}`),
    "const expect = () => ({ toBe() {} });\nexpect(1).toBe(1); // true",
    "// If today is 6 October 2014\nnew Date(0).getDay(); //=> 1",
    "// If the local time zone is UTC+8\nnew Date(0).getHours(); //=> 99",
    "let done = false;\n// after 1 second\ndone; // => true",
    "type A = 1; // => the number one",
    "type A<T> = T; // => T",
    "type Bag = object;\nconst bag = {} as Bag; //=> Bag",
    "const later = (f) => {};\nlater(() => console.log(1)); // logs 1",
    "[1]\n  .map((n) => n * 2) // [2]\n  .at(0);",
    "if (Math.abs(0)) 1; // 2",
    "Math.abs(1); // ❌",
  ], 1));

testClaims("our own marks must still be reached and filled", [
  "if (Math.abs(0)) 1; // => 1",
  "1; // =>",
  "1; // => ...",
], { loose: true, holds: false });

testFixes("--update keeps the style and the remark", {
  "1 + 1; // 3 (a sum)": "2 (a sum)",
  "1 + 1; // Returns: 3, a sum": "Returns: 2, a sum",
  "const n = 1 + 1; // n is 3": "n is 2",
  "1 + 1; /* → 3 */": "→ 2",
  "'a'.trim(); // 'b'": "'a'",
  "'tea'.trim(); // => pot": "=> tea",
  "console.log('a'); // 5": '"a"',
  "[1, 2].forEach((n) => console.log(n));\n// Output:\n// 1\n// 3":
    "Output:\n1\n2",
  "Math.abs(1);\n// Returns 2\nMath.abs(2);\nMath.abs(3);": undefined,
  "[1, 2].forEach((n) => console.log(n));\n// Output:\n// 1 (odd)\n// 3 (odd)":
    undefined,
  "Symbol('a'); // 5": "=> Symbol(a)",
  "new Date(2020, 0, 2); //=> Fri Jan 03 2020": "=> Thu Jan 02 2020",
  "'a'.repeat(-1); // Throws a TypeError (bad)": "Throws a RangeError (bad)",
}, true);

Deno.test("with no flag, each stated value that is not checked is counted", async () => {
  const { claims, unchecked } = await judge(`1; // => 1
2; // 2
3; // -> 4
const n = 5; // n is 5
n; // just prose
"a".repeat(1); // Throws TypeError`);
  assert.deepEqual({ claims, unchecked }, { claims: 1, unchecked: 4 });
});

testClaims("a result may be written in more ways", [
  ["const n = 1 + 1;\n//    ^ §", "2", "3"],
  ['({ id: "k7", n: 2 }); // { id: "...", n: § }', "2", "3"],
  ["new (class { _own = 1; n = 2 })(); // { n: § }", "2", "3"],
  ["[() => 1][0]; // => §", "() => 1", "1"],
  ["1 + 1; // this is `§`, as ever", "2", "3"],
  ["({ a: 1, b: 2 });\n//=> { a: 1,\n//=>   b: § }", "2", "3"],
  ['console.log(JSON.stringify({ a: 2 })); // {"a": §}', "2", "3"],
  [
    "const stop = ((f) => (f(), () => {}))(() => console.log('hot')); // '§'",
    "hot",
    "cold",
  ],
  [
    "const pot = { set on(n) { console.log(n * 2); } };\npot.on = 1; // §",
    "2",
    "3",
  ],
], loose);

Deno.test("a comment that says what to do states no result", async () => {
  const code = '// Log errors\nconsole.log("[errors]", 1);';
  assert.equal((await judge(code, true)).claims, 0);
});
