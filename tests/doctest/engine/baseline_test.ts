import assert from "node:assert/strict";
import { join } from "node:path";
import { readPage } from "../../../doctest/project/read/page.ts";
import { Baseline } from "../../../doctest/engine/baseline.ts";
import {
  readEntries,
  writeEntries,
} from "../../../doctest/engine/baseline_file.ts";
import { fence, project } from "../_support.ts";
import { resultsOf } from "../frontends/report/_results.ts";

/** A project whose baseline was written from `text`. Lines with `bad` fail. */
function known(text: string) {
  const place = project({});
  const file = join(place.folder, "known.json");
  function run(text: string, message = "Claimed 1, but the value is 2") {
    place.write("a.md", text);
    const page = readPage(join(place.folder, "a.md"));
    const results = resultsOf(
      page,
      ({ code, line }) =>
        code.split("\n").flatMap((row, i) =>
          row.includes("bad") ? { line: line + 1 + i, message } : []
        ),
    );
    return { page, results };
  }
  const { page, results } = run(text);
  writeEntries(
    file,
    new Baseline(file, new Map()).rewritten(results, [page], {}).entries,
  );
  const baseline = Baseline.of({ baseline: file })!;
  /** For each example, the lines of its new failures, or else its status. */
  const verdicts = (text: string, message?: string) =>
    baseline.excuse(run(text, message).results).map(({ status, failures }) =>
      failures.map(({ line }) => line).join() || status
    );
  return { ...place, baseline, run, verdicts };
}

const [a, b, good] = ["bad(1);", "bad(2);", "good();"].map((at) => fence(at));

Deno.test("a known failure may move, under another heading or into a list", () => {
  using place = known(`# One\n${a}${good}`);
  const listed = `- ${fence("const n = 1;\nbad(1);").replaceAll("\n", "\n  ")}`;
  assert.deepEqual(place.verdicts(`# Two\n${good}${listed}`), [
    "passed",
    "skipped",
  ]);
});

Deno.test("a known wrong value may differ from run to run", () => {
  using place = known(a);
  assert.deepEqual(place.verdicts(a, "Claimed 1, but it is 3"), ["skipped"]);
});

Deno.test("another line, another cause or one more copy is a new failure", () => {
  using place = known(`# Old\n${a}`);
  assert.deepEqual(place.verdicts(b), ["2"]);
  assert.deepEqual(place.verdicts(fence("bad(1);\nbad(2);")), ["3"]);
  assert.deepEqual(place.verdicts(a, "TypeError: No"), ["2"]);
  assert.deepEqual(place.verdicts(`# New\n${a}# Old\n${a}`), ["3", "skipped"]);
});

Deno.test("a claim on a line of its own is known with its statement", () => {
  using place = known(fence("f(1);\n// => bad"));
  assert.deepEqual(place.verdicts(fence("f(2);\n// => bad")), ["3"]);
});

Deno.test("a failure that is mended, or whose page is gone, is pointed out", () => {
  using place = known(a + b);
  const mended = (text: string) => {
    const { page, results } = place.run(text);
    return place.baseline.mended(results, [page], {}).map(({ code }) => code);
  };
  assert.deepEqual(mended(b + a), []);
  assert.deepEqual(mended(good + b), ["bad(1);"]);
  assert.deepEqual(mended("Prose."), ["bad(1);", "bad(2);"]);
  assert.equal(place.baseline.mended([], [], {}).length, 0);
  Deno.removeSync(join(place.folder, "a.md"));
  assert.equal(place.baseline.mended([], [], {}).length, 2);
});

Deno.test("a run of some examples says and changes nothing of the others", () => {
  using place = known(`# A\n${a}# B\n${b}`);
  const { page, results } = place.run(`# A\n${good}# B\n${b}`);
  const mended = (ran: typeof results, options = {}) =>
    place.baseline.mended(ran, [page], options).map(({ code }) => code);
  assert.deepEqual(mended(results), ["bad(1);"]);
  assert.deepEqual(mended(results, { check: false }), []);
  assert.deepEqual(mended(results.slice(0, 1)), []);
  assert.deepEqual([
    ...place.baseline.rewritten(results.slice(0, 1), [page], {}).entries,
  ], [
    ["a.md", [{ example: "B", cause: "page", code: "bad(2);" }]],
  ]);
});

Deno.test("a file that is no baseline is refused, and so never overwritten", () => {
  using place = project({ "package.json": `{ "name": "a" }`, "cut.json": "{" });
  const read = (name: string) => () => readEntries(join(place.folder, name));
  assert.throws(read("package.json"), /not a file that --write-baseline wrote/);
  assert.throws(read("cut.json"), /cut\.json: .*JSON.*delete it/);
  assert.throws(read("none.json"), /--write-baseline makes it/);
});
