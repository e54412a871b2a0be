import assert from "node:assert/strict";
import { join } from "node:path";
import { findTabs } from "../../scala/tabs.ts";
import { filesIn, read } from "../_sources.ts";
import { testWithScala } from "./_scala.ts";

const ROOT = join(import.meta.dirname!, "..", "..");

async function command(args: string[], env: Record<string, string> = {}) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--cached-only", "scala/mod.ts", ...args],
    cwd: ROOT,
    env,
  }).output();
  const decoder = new TextDecoder();
  return { code, text: decoder.decode(stdout) + decoder.decode(stderr) };
}

async function inFolder(body: (folder: string) => Promise<void>) {
  const folder = Deno.makeTempDirSync();
  try {
    await body(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

testWithScala(
  "the book's Scala tabs pass, and a false one beside them fails",
  () =>
    inFolder(async (folder) => {
      Deno.writeTextFileSync(
        join(folder, "a.md"),
        "```scala\n1 // => 2\n```\n",
      );
      const { code, text } = await command(["docs", folder]);
      assert.match(text, /a\.md:2: This claim is false/);
      const tabs = filesIn("docs", ".md").flatMap((file) =>
        findTabs(file, read(file))
      );
      const run = tabs.filter(({ needs }) => !needs);
      const claims = run.flatMap(({ code }) =>
        code.match(/\/\/ (=>|throws |does not compile)/g) ?? []
      );
      const counts =
        `: ${run.length} passed (claims: ${claims.length}), 1 failed, ${
          tabs.length - run.length
        } not run`;
      assert.ok(text.includes(counts), `Expected ${counts} in\n${text}`);
      assert.equal(code, 1);
    }),
);

Deno.test("without Scala, the command fails and says how to get it", () =>
  inFolder(async (folder) => {
    const { code, text } = await command([], {
      XDG_CACHE_HOME: folder,
      SCALA_HOME: folder,
      // Deno's own cache would move with XDG_CACHE_HOME.
      DENO_DIR: join(folder, "deno"),
    });
    assert.match(text, /is not installed.*deno task scala --install/);
    assert.equal(code, 2);
  }));

Deno.test("a call that would check nothing fails", async () => {
  const calls = {
    "docs/missing.md": /no such file/,
    "docs/manual/runner.md": /no Scala tab/,
    "--instal": /Usage/,
  };
  for (const [arg, words] of Object.entries(calls)) {
    const { code, text } = await command([arg]);
    assert.match(text, words);
    assert.equal(code, 2);
  }
});
