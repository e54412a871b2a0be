import assert from "node:assert/strict";
import { json } from "../../../../doctest/frontends/report/json.ts";
import { junit } from "../../../../doctest/frontends/report/junit.ts";
import type { Result } from "../../../../doctest/project/test.ts";
import { failing, printed } from "./_results.ts";

const [stopped] = failing([
  { cause: "type", fault: { file: "a.ts", line: 7, column: 2 } },
]);
const skipped: Result = {
  ...stopped,
  example: { ...stopped.example, skipReason: "a <gap>" },
  status: "skipped",
  failures: [],
  claims: 0,
};

Deno.test("JSON gives claims, causes, faults and reasons", () => {
  const rows = printed(json, [stopped, skipped]).split("\n");
  const test = { file: "a.md", line: 1, name: "a.md" };
  const failure = {
    line: 2,
    column: 1,
    message: "a.ts:7:2: No",
    cause: "type",
  };
  assert.deepEqual(rows.map((row) => JSON.parse(row)), [
    { ...test, status: "failed", checked: "run", claims: 1, failure },
    {
      ...test,
      status: "skipped",
      checked: "run",
      claims: 0,
      reason: "a <gap>",
    },
  ]);
});

Deno.test("JUnit gives claims, faults and reasons", () => {
  const xml = printed(junit, [stopped, skipped]);
  assert.match(xml, /assertions="1".*<failure message="a\.ts:7:2: No"/);
  assert.match(xml, /<skipped message="a &lt;gap&gt;"\/>/);
});
