import { join } from "node:path";
import cases from "../fixtures/examples/expected.json" with { type: "json" };
import assert from "node:assert/strict";
import {
  assertRows,
  type Expected,
  report,
  root,
  type Row,
} from "./_support.ts";

type Answer = { status: string; line?: number; says?: string };

const folder = join(root, "tests/fixtures/examples");
let rows: Row[] | undefined;

for (const [file, answers] of Object.entries<Answer[]>(cases)) {
  Deno.test(`the sample ${file} gets its answers`, async () => {
    rows ??= await report(folder, ["--timeout=60000", ...Object.keys(cases)]);
    const own = rows.filter((row) => row.file === file);
    assert.equal(own.length, answers.length);
    assertRows(
      own,
      answers.map(({ status, line, says = "" }) =>
        (status === "failed" ? [line, says] : status) as Expected
      ),
    );
  });
}
