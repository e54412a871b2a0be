import assert from "node:assert/strict";
import { join } from "node:path";
import { github } from "../../../../doctest/frontends/report/github.ts";
import type { Result } from "../../../../doctest/project/test.ts";
import { project } from "../../_support.ts";
import { failing, printed, times } from "./_results.ts";

function report(results: Result[], env: Record<string, string> = {}) {
  const get = (name: string) => env[name];
  return printed((setup) => github(setup, { get }), results);
}

/** The log, and the summary of a step that had written to it before. */
function step(results: Result[]) {
  using place = project({ "summary": "Earlier" });
  const GITHUB_STEP_SUMMARY = join(place.folder, "summary");
  const log = report(results, { GITHUB_STEP_SUMMARY });
  return {
    errors: log.match(/^::error .*/gm)!,
    summary: place.read("summary"),
  };
}

Deno.test("only the escapes that GitHub decodes are used", () => {
  const [result] = failing([{ message: "1%\r\n::error::a,b\t\x1b" }]);
  assert.match(
    report([{ ...result, name: "a:b,c%\t\x1b\n" }]),
    /,title=a%3Ab%2Cc%25\t\\u001b%0A::1%25%0D%0A::error::a,b\t\\u001b\n/,
  );
});

Deno.test("after ten errors, wrong values first, the rest go to the summary", () => {
  const { errors, summary } = step(failing([
    ...times(9, (i) => ({ cause: "type", message: `Type ${i}` })),
    ...times(3, (i) => ({ cause: "claim", message: `Value ${i}` })),
  ]));
  assert.deepEqual(errors.map((line) => line.split("::")[2]), [
    ...[0, 1, 2].map((i) => `Value ${i}`),
    ...[0, 1, 2, 3, 4, 5, 6].map((i) => `Type ${i}`),
  ]);
  assert.match(summary, /^Earlier\n[^]*### Type errors \(2\)/);
  assert.deepEqual(summary.match(/\d+:1: .*/g), [
    "23:1: Type 7",
    "26:1: Type 8",
  ]);
});

Deno.test("a message stays text in the summary", () => {
  const message = "a\n```\n<img src=x>";
  const { summary } = step(failing(times(11, () => ({ message }))));
  assert.match(summary, /\n````text\n.*: a\n {2}```\n {2}<img src=x>\n````\n$/);
});

Deno.test("what no summary takes stays in the log", () => {
  const results = failing(times(2000, () => ({ message: "x".repeat(600) })));
  assert.equal(report(results).match(/^::error /gm)?.length, 2000);
  const { errors, summary } = step(results);
  assert.ok(summary.length < 2 ** 20);
  assert.equal(errors.length + summary.match(/x{600}/g)!.length, 2000);
});

Deno.test("a fault in an imported file is one annotation, on that file", () => {
  const fault = { file: "src/a.ts", line: 7, column: 2 };
  const { errors } = step(failing(times(30, () => ({ fault }))));
  assert.deepEqual(errors, [
    "::error file=src/a.ts,line=7,col=2,title=Stops 30 examples::No",
  ]);
});
