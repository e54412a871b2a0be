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
  assert.match(xml, /<failure message="a\.ts:7:2: No"/);
  assert.match(xml, /<system-out>\S+\.md:\d+: 1 claim checked</);
  assert.match(xml, /<skipped message="a &lt;gap&gt;"\/>/);
});

Deno.test("JUnit has only attributes that Jenkins allows, and a failure's place", () => {
  const [wrong] = failing([{ cause: "claim", line: 9, column: 4 }]);
  const xml = printed(junit, [wrong]);
  const names = (tag: string) =>
    new RegExp(`<${tag} .*?>`).exec(xml)![0].match(/\w+(?==")/g)!.join(" ");
  assert.equal(names("testsuites"), "name tests failures errors time");
  assert.equal(
    names("testsuite"),
    "name tests failures errors time skipped file",
  );
  assert.equal(names("testcase"), "name classname time");
  assert.ok(xml.includes(`<failure message="${wrong.page.name}:9:4: No"`), xml);
});
