import { testClaims, testFixes } from "./_in_process.ts";

testClaims("in logged text, spaces and quotes count", [
  ['console.log("[##    ]"); // => §', "[##    ]", "[##]"],
  ['console.log("max(1,2)"); // => §', "max(1,2)", "max(1, 2)"],
  [`console.log("['a']"); // => §`, "['a']", '["a"]'],
  ['console.log("{a:1}", 2); // => §', "{a:1} 2", "{ a: 1 } 2"],
  ['console.log("(%s,%d)", "a", 1); // => §', "(a,1)", "(a, 1)"],
  ['console.log("f(1,2)", { a: [1] }); // => § {a:[1]}', "f(1,2)", "f(1, 2)"],
  ['console.log([1], "and", ["b"]); // => [1] and §', "['b']", "['c']"],
  ['console.log("a  b"); // => §', '"a  b"', '"a b"'],
  ['console.log("\\x1b[31mred\\x1b[0m"); // => §', "red", "blue"],
  ['console.log("{\\n  1\\n}");\n// => {\n//§1\n// }', "   ", " "],
]);

const deep = "const deep = { a: { b: { c: { d: { e: { n: 1 } } } } } };\n";
testClaims("a logged abbreviation hides nothing", [
  [
    `${deep}console.log(deep); // => { a: { b: { c: § } } }`,
    "{ d: { e: { n: 1 } } }",
    "[Object]",
  ],
  [
    `${deep}console.log("is", deep); // => is { a: { b: { c: § } } }`,
    "{ d: { e: { n: 1 } } }",
    "[Object]",
  ],
  'console.log("[Object]"); // => [Object]',
]);

const fail = 'const fail = () => { throw new Error("The limit is 100"); };\n';
testClaims("a claim that goes on in the next comment is checked whole", [
  [`${fail}fail();\n// throws Error:\n// The limit is §`, "100", "200"],
  [`${fail}fail();\n// throws Error: The limit\n//   is §`, "100", "200"],
  ['"ab";\n// => "a" +\n// §', '"b"', '"c"'],
  ['"a";\n// => "a"\n// + §', '""', '"b"'],
  ["[1];\n// =>\n// §", "[1]", "[2]"],
  ['console.log("a\\nb");\n// => a\n//    §', "b", "c"],
]);

testClaims("a comment below a whole claim is not part of it", [
  "2; // => 2\n// Next we add.",
  "2; // => 2\n//    which is even",
  "console.log(2); // => 2\n//    which is even",
  `${fail}fail(); // throws Error: limit\n// Then we go on.`,
  `${fail}fail(); // throws Error: limit\n//   (see above)`,
]);

const length = (member: string) =>
  `const held = new WeakMap();
class L { constructor(n) { held.set(this, n); } ${member} }
class M extends L {}\n`;
testClaims("objects that differ in a getter are not equal", [
  [
    `${length("get n() { return held.get(this); }")}new L(1); // => new L(§)`,
    "1",
    "2",
  ],
  [
    `${
      length("get n() { return held.get(this); }")
    }[new M(1)]; // => [new M(§)]`,
    "1",
    "2",
  ],
  [
    `${
      length("toString() { return `${held.get(this)}`; }")
    }new L(1); // => new L(§)`,
    "1",
    "2",
  ],
  [
    `${
      length(
        "get next() { return new L(held.get(this) + 1); } get n() { return held.get(this); }",
      )
    }new L(1); // => new L(§)`,
    "1",
    "2",
  ],
  `${
    length("get f() { return () => 1; } get no() { throw 1; }")
  }new L(1); // => new L(1)`,
  `${
    length("get later() { return Promise.reject(1); }")
  }new L(1); // => new L(1)`,
]);

const refuse = `class NotCapable extends Error {}
const read = () => { throw new NotCapable('Requires read access to "a.txt"'); };\n`;
testClaims("an accident meets only a claim that names it", [
  ["pasre(1); // throws §", "ReferenceError", "Error"],
  ["pasre(1); // throws Error: §", "not defined", "pasre"],
  ["JSON.pasre(1); // throws §", "TypeError", "Error"],
  [`${refuse}read(); // throws §`, "NotCapable", "Error"],
  [`${refuse}read(); // throws §: a.txt`, "NotCapable", "Error"],
  '(() => { throw new ReferenceError("No such cell"); })(); // throws Error',
  '(() => { throw new TypeError("The handler is not a function"); })(); // throws Error',
]);

testClaims("dots stand for more digits", [
  ["Math.PI; // => §", "3.141...", "3.142..."],
  ["-Math.PI; // => §", "-3.14…", "3.14…"],
  ["31.4; // => §", "31...", "3..."],
  ["1.5; // => §", "1.50...", "1.51..."],
  ["1.414e-7; // => §", "1.41...e-7", "1.41..."],
  ["[Math.E, 1]; // => §", "[2.71..., 1]", "[2.71..., 2]"],
  ['console.log("pi is", Math.PI); // => pi is §', "3.14...", "3.15..."],
]);

testClaims("dots stand for more members", [
  ["[1, 2, 3]; // => §", "[1, 2, ...]", "[1, 3, ...]"],
  ["[1, 2, 3, 2]; // => §", "[1, ..., 2]", "[1, ..., 3]"],
  ["[1, 2, 3]; // => §", "[..., 2, ...]", "[..., 3, 1, ...]"],
  ["[1]; // => §", "[1, ...]", "[1, 1, ...]"],
  ["({ id: 7, at: 1 }); // => §", "{ id: 7, ... }", "{ id: 8, ... }"],
  ["({ id: 7, at: 1 }); // => §", "{ at: 1, ... }", "{ name: undefined, ... }"],
  ["({ id: 7, at: 1 }); // => §", "{ id: ..., at: 1 }", "{ id: ... }"],
  [
    "({ a: { b: 1, c: 2 }, d: 1 }); // => §",
    "{ a: { b: 1, ... }, d: 1 }",
    "{ a: { b: 1 }, ... }",
  ],
  ["const n = 2;\n[2, 3]; // => §", "[n, ...]", "[n + 1, ...]"],
  ['["1", 2]; // => §', '["1", ...]', "[1, ...]"],
  [
    'new Map([["a", 1], ["b", 2]]); // => §',
    'Map(2) { "b" => 2, ... }',
    'Map(3) { "b" => 2, ... }',
  ],
  ["new Set([1, 2]); // => §", "Set(2) { 1, ... }", "[1, ...]"],
  [
    "new (class P { x = 1; y = 2 })(); // => §",
    "P { x: 1, ... }",
    "{ x: 1, ... }",
  ],
  [
    "console.log({ id: 7, at: 1 }); // => §",
    "{ id: 7, ... }",
    "{ id: 8, ... }",
  ],
  ["const xs = [2];\n[1, 2]; // => §", "[1, ...xs]", "[2, ...xs]"],
]);

testClaims("dots alone, or inside a string, claim nothing", [
  "1; // => ...",
  "console.log(1); // => ...",
  '"abc"; // => "a..."',
  'console.log("abc"); // => a...',
  '"3.141"; // => 3.14...',
], { holds: false });

testFixes("--update keeps a claim's dots, quotes and remark", {
  "Math.PI; // => 3.15...": "=> 3.14...",
  "[1, 2, 3]; // => [2, ...]": "=> [1, ...]",
  "({ id: 7, at: 1 }); // => { id: 8, ... }": "=> { id: 7, ... }",
  "['a']; // => ['b']": "=> [ 'a' ]",
  "1; // => 2 // as it should be": "=> 1 // as it should be",
  "pasre(1); // throws Error": undefined,
});

testFixes("--update mends only the wrong part of a claim with dots", {
  "({ at: Math.random(), n: 3 }); // => { at: ..., n: 2 }":
    "=> { at: ..., n: 3 }",
  "({ a: { at: 1, n: 3 }, b: 1 }); // => { a: { n: 2, ... } }":
    "=> { a: { n: 3, ... }, b: 1 }",
  "[1, 5, 6, 9]; // => [1, ..., 8]": "=> [1, ..., 9]",
  "[10 / 3, 2]; // => [3.33..., 1]": "=> [3.33..., 2]",
  "new Map([['a', 1], ['b', 2]]); // => Map(2) { 'a' => ..., 'b' => 3 }":
    "=> Map(2) { 'a' => ..., 'b' => 2 }",
  "new (class P { at = 1; n = 3 })(); // => P { at: ..., n: 2 }":
    "=> P { at: ..., n: 3 }",
  "console.log({ at: 1, n: 3 }); // => { at: ..., n: 2 }":
    "=> { at: ..., n: 3 }",
  "console.log('got', { at: 1, n: 3 }); // => gat { at: ..., n: 2 }":
    "=> got { at: ..., n: 3 }",
  "console.log([1], [2]); // => [...] [3]": undefined,
  "5; // => [1, ...]": "=> 5",
});

testClaims("in an error's message, spaces and quotes count", [
  ['new Error("a:b,c"); // => Error: §', "a:b,c", "a: b, c"],
  [`new Error('no "a"'); // => Error: no §`, '"a"', "'a'"],
  ['({ e: new Error("f(a,b)") }); // => {e: Error: §}', "f(a,b)", "f(a, b)"],
  ['console.log(1, new Error("a,b")); // => 1 Error: §', "a,b", "a, b"],
]);

for (const loose of [false, true]) {
  testClaims(`a highlighter's mark hides no claim (loose: ${loose})`, [
    ["1; // => § [!code highlight]", "1", "2"],
    ["1; // => § // [!code focus] [!code ++]", "1", "2"],
    ["1; // [!code highlight] // => §", "1", "2"],
    ["1; // [!code error] => §", "1", "2"],
    ["1; /* [!code word:a] */ // => §", "1", "2"],
    ["1;\n// [!code highlight]\n// => §", "1", "2"],
    ["1;\n// => 5 [!code --]\n// => § [!code ++]", "1", "2"],
    ["[1];\n// => [\n//   5, [!code --]\n//   §, [!code ++]\n// ]", "1", "2"],
    ["let n = 1;\n// [!code --:2]\nn++;\nn++;\nn; // => §", "1", "3"],
    ['"// [!code --]".length; // => §', "13", "0"],
    ["Array(-1); // [!code error] // throws §", "RangeError", "TypeError"],
  ], { loose });
}
