/** What only Node can do. `rule_test.ts` compares its verdicts with those of `tsc` and `tsx`. */

import { join } from "node:path";
import { assertRows, fence } from "../_support.ts";
import { NODES, onPath, projectOn, testPagesOn } from "./_runtimes.ts";

const js = (code: string) => fence(code, "js");
const nodeTest = (body: string) =>
  js(`import test from "node:test";\ntest("t", () => { ${body} });`);

testPagesOn(NODES, {
  "each example's tests of node:test run": [
    [nodeTest(""), nodeTest('throw new Error("ran");'), nodeTest("")],
    "passed",
    [6, "exit code 1"],
    "passed",
  ],
  "a cjs fence has require in any project": [
    fence(
      'require("node:path").basename(__filename).endsWith(".md"); // => true',
      "cjs",
    ),
    "passed",
  ],
  "a stream can be piped to standard output": [
    js(`import { pipeline } from "node:stream/promises";
await pipeline(["a\\n"], process.stdout);
console.log("b");`) + fence("a\nb", "output"),
    "passed",
  ],
  "a worker runs": [
    js(`import { once } from "node:events";
import { Worker } from "node:worker_threads";
const code = 'require("node:worker_threads").parentPort.postMessage(7)';
await once(new Worker(code, { eval: true }), "message"); // => [7]`),
    "passed",
  ],
  "an example may remove every listener": [
    [js("process.removeAllListeners();"), js("1; // => 1")],
    "passed",
    "passed",
  ],
});

const ADDON = `
int napi_create_int32(void *env, int value, void **result);
void *napi_register_module_v1(void *env, void *exports) {
  void *result;
  napi_create_int32(env, 42, &result);
  return result;
}`;

for (const target of NODES) {
  const ignore = Deno.build.os !== "linux" || !onPath("cc");
  Deno.test(
    `on ${target.title}, a native addon loads`,
    { ignore },
    async () => {
      using place = projectOn(target, {
        "node_modules/answer/addon.c": ADDON,
        "node_modules/answer/index.js":
          'module.exports = require("./addon.node");',
        "a.md": js('import answer from "answer";\nanswer; // => 42'),
      });
      await new Deno.Command("cc", {
        args: ["-shared", "-fPIC", "-o", "addon.node", "addon.c"],
        cwd: join(place.folder, "node_modules/answer"),
      }).output();
      assertRows(await place.report(...target.args), ["passed"]);
    },
  );
}

Deno.test("on Node, the temporary folder may be behind a link", {
  ignore: NODES.length === 0 || Deno.build.os === "windows",
}, async () => {
  const [target] = NODES;
  using place = projectOn(target, { "a.md": js("1; // => 1") });
  Deno.renameSync(place.temporary, `${place.temporary}-real`);
  Deno.symlinkSync(`${place.temporary}-real`, place.temporary);
  assertRows(await place.report(...target.args), ["passed"]);
});
