/** Which runtimes an example runs on, and what the report says of that. */

import assert from "node:assert/strict";
import { parseInfo } from "../../../doctest/core/parse/info.ts";
import { assertRows, fence, project } from "../_support.ts";
import { has } from "./_runtimes.ts";

const js = (code: string, flags = "") => fence(code, `js ${flags}`);
const ESM = { "package.json": '{ "type": "module" }' };
const ON_NODE = { ignore: !has("node") };

Deno.test("a fence lists its runtimes", () => {
  const flagsOf = (info: string) => parseInfo(info).flags;
  assert.deepEqual(flagsOf("ts runtime=node,bun"), {
    runtime: ["node", "bun"],
  });
  assert.deepEqual(flagsOf('ts runtime="bun, node"'), {
    runtime: ["bun", "node"],
  });
  assert.deepEqual(flagsOf("ts,runtime=node,no_run,timeout=5"), {
    runtime: ["node"],
    noRun: true,
    timeout: 5,
  });
  assert.deepEqual(parseInfo("ts a runtime error").problems, []);
  assert.match(parseInfo("ts runtime=node,bnu").problems[0], /choose from/);
  assert.match(parseInfo("ts runtimes=node").problems[0], /mean "runtime"/);
});

Deno.test(
  "an example holds on each runtime that it is for",
  ON_NODE,
  async () => {
    using place = project({
      ...ESM,
      "scalinata.json": '{ "runtime": ["deno", "node"] }',
      "a.md": [
        js('typeof Deno; // => "object"'),
        js("1; // => 2"),
        fence("const { pid } = Deno;", "ts runtime=deno"),
        fence("pid + Deno.pid;", "ts continue"),
        js("Bun;", "runtime=bun"),
        fence("const later = () => Deno.pid;"),
      ].join(""),
    });
    const rows = await place.report();
    assertRows(rows, [
      [2, "On Node"],
      [5, "the value is 1\nOn Deno and Node"],
      "passed",
      "passed",
      "skipped",
      [17, "On Node"],
    ]);
    assert.deepEqual(rows.slice(0, 3).map((row) => row.runtimes), [
      ["deno", "node"],
      ["deno", "node"],
      ["deno"],
    ]);
    assert.equal(rows[4].reason, "only for Bun");
    assert.equal((await place.report("--runtime=deno"))[0].status, "passed");
  },
);

Deno.test("--update writes as the first runtime prints", ON_NODE, async () => {
  const page = js('console.log({ a: "b" });') + fence("?", "output") +
    js("[typeof Deno]; // =>");
  using place = project({ ...ESM, "a.md": page, "b.md": page });
  const { stderr } = await place.run("--update", "--runtime=node,deno", "a.md");
  assert.match(place.read("a.md"), /\n\{ a: 'b' \}\n[^]*=> \[ 'undefined' \]/);
  assert.equal(stderr.match(/note: Node .* refuses files/g)?.length, 1);
  await place.run("--update", "--runtime=deno,node", "b.md");
  assert.match(place.read("b.md"), /\n\{ a: "b" \}\n[^]*=> \[ "object" \]/);
});

Deno.test("a runtime that is missing or unknown is one plain error", async () => {
  using place = project({ "a.md": js("1;") }, { PATH: "" });
  const missing = await place.run("--runtime=deno,bun");
  assert.match(missing.stderr, /^error: .*found no Bun[^]*--save-dev bun/);
  assert.deepEqual([missing.code, missing.stdout], [2, ""]);
  const unknown = await place.run("--runtime=nodejs");
  assert.match(unknown.stderr, /--runtime=nodejs: choose from deno, node/);
  assert.equal(unknown.code, 2);
});

Deno.test("Bun has its own globals, modules and conditions", {
  ignore: !has("bun"),
}, async () => {
  const exports = { bun: "./bun.js", default: "./other.js" };
  const files = (folder: string, name: string) => ({
    [`${folder}package.json`]: JSON.stringify({
      name,
      type: "module",
      exports,
    }),
    [`${folder}bun.js`]: 'export default "bun";',
    [`${folder}other.js`]: 'export default "other";',
  });
  using place = project({
    ...files("", "own"),
    ...files("node_modules/dial/", "dial"),
    "a.md": [
      fence('Bun.escapeHTML("<"); // => "&lt;"'),
      fence(
        'import { semver } from "bun";\nimport "bun:sqlite";\nsemver.order("1.0.0", "2.0.0"); // => -1',
      ),
      js(
        'import a from "own";\nimport b from "dial";\n[a, b]; // => ["bun", "bun"]',
      ),
      js('import "npm:dial";'),
    ].join(""),
  });
  assertRows(await place.report("--runtime=bun"), [
    "passed",
    "passed",
    "passed",
    [15, "Bun does not import from npm:"],
  ]);
});
