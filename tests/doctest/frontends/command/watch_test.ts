import assert from "node:assert/strict";
import { fence, project, until } from "../../_support.ts";

const ignore = Deno.build.os === "windows";

Deno.test(
  "--watch runs only what a change can affect",
  { ignore },
  async () => {
    using place = project({
      "a.md": fence('import { n } from "./lib/outer.js";\nn; // => 1', "js") +
        fence("1;", "js"),
      "b.md": fence('import "./later/new.js";', "js"),
      "lib/outer.js": 'export * from "./inner.js";',
      "lib/inner.js": "export const n = 1;",
    });
    const child = place.start("--watch", "--reporter=json");
    const said = { stdout: "", stderr: "" };
    const reading = (["stdout", "stderr"] as const).map(async (name) => {
      for await (
        const text of child[name].pipeThrough(new TextDecoderStream())
      ) {
        said[name] += text;
      }
    });
    let last: string[] = [];
    async function assertRuns(...expected: string[]) {
      function rows() {
        const all = said.stdout.split("\n").slice(0, -1)
          .map((line) => JSON.parse(line))
          .map((row) => `${row.name} ${row.status}`);
        // A round is repeated if a file may have changed while it ran.
        const isRepeat = last.every((row, i) => all[i] === row);
        return isRepeat ? all.slice(last.length) : all;
      }
      await until(() =>
        said.stderr.includes("Watching") && rows().length >= expected.length
      );
      assert.deepEqual(rows(), expected);
      said.stdout = said.stderr = "";
      last = expected;
    }
    try {
      await assertRuns("a.md passed", "a.md #2 passed", "b.md failed");
      place.write("lib/inner.js", "export const n = 2;");
      await assertRuns("a.md failed", "a.md #2 passed");
      place.write("unrelated.js", "");
      place.write("later/new.js", "");
      await assertRuns("b.md passed");
      place.write("deep/c.md", fence("1;", "js"));
      await assertRuns("deep/c.md passed");
      place.write(
        "deep/c.md",
        fence('import { t } from "../t.ts";\nt.length;'),
      );
      await assertRuns("deep/c.md failed");
      place.write("t.ts", 'export const t = "";');
      await assertRuns("deep/c.md passed");
      // Only the type check can tell.
      place.write("t.ts", 'export const t: unknown = "";');
      await assertRuns("deep/c.md failed");
      place.write("t.ts", "export const t = [1];");
      await assertRuns("deep/c.md passed");
      place.write("deno.json", "{");
      await until(() => said.stderr.includes("not valid JSON"));
      place.write("deno.json", "{}");
      await assertRuns(
        "a.md failed",
        "a.md #2 passed",
        "b.md passed",
        "deep/c.md passed",
      );
      // The example imports nothing until this file exports its name.
      place.write("more.js", "export {};");
      place.write(
        "doc.js",
        '/**\n * ```js\n * escape("a"); // => "a"\n * ```\n */\nexport * from "./more.js";',
      );
      place.write("scalinata.json", '{ "paths": ["doc.js"] }');
      await assertRuns("doc.js passed");
      place.write("more.js", "export const escape = () => 0;");
      await assertRuns("doc.js failed");
    } finally {
      child.kill("SIGINT");
      await Promise.all(reading);
    }
    assert.equal((await child.status).code, 130);
  },
);
