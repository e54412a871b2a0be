import assert from "node:assert/strict";
import { unfairChanges } from "../../../../doctest/core/program/mod.ts";
import { examples } from "../../../_sources.ts";

const EXERCISE = `type Id = string;
const tidy = (id: Id) => id;
const input = " a ";
tidy(input); // => "a"
tidy(" b "); // => "b"
// @ts-expect-error: it is empty
tidy("");
const size = tidy("c"); // => 1
`;
const SOLUTION = EXERCISE.replace("Id = string", "Id = ` ${string} `")
  .replace("=> id", "=> id.trim()");

function changes(answer: string, exercise = EXERCISE, solution = SOLUTION) {
  const [given, solved, offered] = [exercise, solution, answer]
    .map((code) => ({ code, syntax: "ts" as const }));
  return unfairChanges(given, solved, offered).join("\n");
}

Deno.test("exercise: an answer may not change what it is judged by", () => {
  const cases: [string | RegExp, string, RegExp][] = [
    [/^/, "// @ts-nocheck\n", /^Remove .*: \/\/ @ts-nocheck$/],
    [/^/, "///   @TS-NOCHECK\n", /^Remove/],
    [/^/, "// @noErrors\n", /^Remove/],
    [/^/, "// @errors: 2578\n", /^Remove/],
    [/^/, "// @strict: false\n", /^Remove/],
    ["const tidy", "/* @ts-ignore */\nconst tidy", /^Remove/],
    ["const tidy", "// @ts-expect-error\nconst tidy", /^Remove/],
    ["// @ts-exp", "// // @ts-exp", /^Put back this claim.*\ntidy\(""\);$/],
    ["// @ts-exp", "//// @ts-exp", /^Put back this claim/],
    [/\/\/ @ts.*\n.*/, "/*\n$&\n*/", /^Put back this claim/],
    [/\/\/ @ts.*\n.*/, "{ const tidy = 1;\n$&\n}", /^Put back this claim/],
    ['" b "', '"b"', /^Put back this claim.*: tidy\(" b "\); \/\/ => "b"$/],
    ['" a "', '"a"', /^Put back this statement.*: const input = " a ";$/],
    [' // => "b"', "", /^Put back this claim.*: \/\/ => "b"$/],
  ];
  for (const [from, to, words] of cases) {
    assert.match(changes(SOLUTION.replace(from, to)), words, to);
  }
});

Deno.test("exercise: an answer may differ in layout, and where the solution does", () => {
  const fair = [
    SOLUTION.replace('tidy(" b ");', "tidy(\n  (' b '),\n)"),
    SOLUTION.replace("it is empty", "for my own reason"),
    `// Not @ts-nocheck.\n${SOLUTION}"// @ts-ignore";\ntidy(" c "); // => "c"\n`,
  ];
  assert.deepEqual(fair.map((answer) => changes(answer)), ["", "", ""]);
  const sum = (how: string) => `const xs = [1, 2];\n${how}; // => 3\n`;
  assert.equal(changes(sum("xs[1] + xs[0]"), sum("xs"), sum("xs[0] + 2")), "");
  assert.match(changes(sum("3"), sum("xs"), sum("xs[0] + 2")), /^Put back/);
});

Deno.test("exercise: each solution in the book is a fair answer", () => {
  const solutions = examples.filter(({ exercise }) => exercise);
  assert.ok(solutions.length > 50);
  assert.deepEqual(
    solutions.flatMap((x) => unfairChanges(x.exercise!, x, x)),
    [],
  );
});
