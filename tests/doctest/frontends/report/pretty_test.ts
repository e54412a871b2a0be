import assert from "node:assert/strict";
import { plain } from "../../../../doctest/frontends/report/paint.ts";
import { pretty } from "../../../../doctest/frontends/report/pretty.ts";
import type { Result } from "../../../../doctest/project/test.ts";
import { fence } from "../../_support.ts";
import { failing, pageOf, printed, resultsOf, times } from "./_results.ts";

const report = (results: Result[], setup = {}) =>
  printed((setup) => pretty(setup, plain), results, setup);

const hundreds = failing([
  ...times(300, (i) => ({ cause: "type", message: `TS2304: No name 'x${i}'` })),
  ...times(40, (i) => ({ cause: "type", message: `TS${1000 + i}: Rare` })),
  ...times(90, (i) => ({
    cause: "thrown",
    message: `ReferenceError: x${i} is not defined`,
  })),
  ...times(150, (i) => ({ cause: "claim", message: `Claimed ${i}, but not` })),
]);

Deno.test("a few failures are shown in full, wrong values first", () => {
  const results = failing([
    { cause: "type", message: "TS2322: No" },
    { cause: "claim", message: "Claimed 1, but the value is 2" },
  ]);
  assert.equal(
    report(results),
    `FAIL a.md (2 examples, 2 failed)

✗ a.md #2
a.md:5:1: Claimed 1, but the value is 2
     5 | f(1);
       | ^

✗ a.md
a.md:2:1: TS2322: No
     2 | f(0);
       | ^

2 run, 0 type-checked only, 0 not checked
Checked 2 claims
0 passed, 2 failed`,
  );
});

Deno.test("hundreds of failures are grouped, counted and cut short", () => {
  const text = report(hundreds);
  assert.deepEqual(text.match(/^── .*/gm), [
    "── Wrong values: 150 examples",
    "── Errors thrown: 90 examples",
    "── Type errors: 340 examples",
  ]);
  assert.match(text, /x2 is not defined\n {2}… and 87 more like these\n/);
  assert.match(text, /'x2'\n {2}… and 297 more like these\n/);
  assert.match(text, /Claimed 99, but not\n {2}… and 50 more\n/);
  assert.match(text, /\n… and 35 of other kinds\n/);
  assert.match(text, /\n {2}150 {2}Wrong values\n {3}90 {2}Errors thrown\n/);
  assert.match(text, /--verbose[^]*\n0 passed, 580 failed$/);
  assert.match(text, /"preamble" in scalinata\.json/);
  assert.ok(text.split("\n").length < 250);
});

Deno.test("a wrong value in one line still has both sides", () => {
  const sides = { claimed: `[\n${"1, ".repeat(99)}]`, actual: "[\n  2\n]" };
  assert.match(
    report(failing(times(21, () => ({ cause: "claim", sides })))),
    /^a\.md:62:1: Claimed \[ 1, [1, ]{50,60}…, but got \[ 2 \]$/m,
  );
});

Deno.test("--verbose shows every failure", () => {
  assert.equal(report(hundreds, { verbose: true }).match(/^✗/gm)?.length, 580);
});

Deno.test("a wrong value counts as one, whatever else its example did", () => {
  const results = resultsOf(pageOf(fence("f();").repeat(11)), () => [
    { cause: "thrown" },
    { cause: "claim" },
  ]);
  assert.deepEqual(report(results).match(/^── .*/gm), [
    "── Wrong values: 11 examples",
  ]);
});

Deno.test("a fault in an imported file is shown once", () => {
  const fault = { file: "src/a.ts", line: 7, column: 2 };
  const text = report(failing(times(30, () => ({ fault, message: "Bad" }))));
  assert.deepEqual(text.match(/^✗.*\n.*/gm), [
    "✗ src/a.ts stops 30 examples, the first at a.md:2\nsrc/a.ts:7:2: Bad",
  ]);
  assert.match(text, /\n0 passed, 30 failed$/);
});

Deno.test("skipped examples are counted by reason", () => {
  const page = pageOf(fence("", "ts ignore") + fence("f(a): b").repeat(2));
  for (const one of page.examples.slice(1)) one.skipReason = "a signature";
  const results = resultsOf(page)
    .map((result): Result => ({ ...result, status: "skipped", claims: 0 }));
  assert.match(
    report(results),
    /\nSkipped: a signature \(2\), marked ignore \(1\)\n.* not checked\nChecked 0 claims\n0 passed, 0 failed, 3 skipped$/,
  );
  assert.match(
    report(results, { verbose: true }),
    /a\.md:4: skipped: a signature/,
  );
});

Deno.test("a run of very many files has no line for each", () => {
  const results = resultsOf(pageOf(fence("1;")));
  assert.doesNotMatch(report(results, { files: 101 }), /a\.md/);
  assert.match(report(results, { files: 101, verbose: true }), /a\.md/);
});
