import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fence, finish, project, root } from "../../_support.ts";

const [good, bad] = [1, 2].map((n) => fence(`one; // => ${n}`, "js"));

/** A repository with its settings in a package. */
const files = {
  ".git/HEAD": "",
  "pkg/scalinata.json": JSON.stringify({
    paths: ["docs"],
    preamble: ['import { one } from "./one.js";'],
    baseline: "known.json",
  }),
  "pkg/one.js": "export const one = 1;",
  "pkg/docs/a.md": good + bad,
  "pkg/NOTES.md": bad,
};

function deno(cwd: string, task: string, ...args: string[]) {
  const flags = ["--no-check", "--config", join(root, "deno.json")];
  return finish(
    new Deno.Command(Deno.execPath(), {
      args: [task, ...flags, ...args],
      cwd,
      env: { NO_COLOR: "1" },
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );
}

const run = (cwd: string, ...args: string[]) =>
  deno(cwd, "run", "-qA", join(root, "doctest/cli.ts"), ...args);

const testFile = (call: string) =>
  `import { doctest } from "${pathToFileURL(join(root, "doctest/mod.ts"))}";
  ${call};`;

Deno.test("a project is adopted step by step, from any of its folders", async () => {
  using place = project(files);
  const [pkg, docs] = ["pkg", "pkg/docs"].map((at) => join(place.folder, at));

  const first = await run(docs, "--no-baseline", "--reporter=github");
  assert.match(
    first.stdout,
    /^::error file=pkg\/docs\/a\.md,line=5,.*Claimed 2/,
  );
  assert.match(first.stdout, /\nChecked 2 claims\n1 passed, 1 failed\n$/);

  const written = await run(docs, "--write-baseline");
  assert.equal(written.code, 0);
  assert.match(written.stderr, /Wrote 1 known failure to \.\.\/known\.json/);
  assert.match(written.stdout, /a known failure \(1\)/);

  place.write("pkg/docs_test.js", testFile("doctest()"));
  const tested = await deno(pkg, "test", "-A", "docs_test.js");
  assert.match(tested.stdout, /ok \| 2 passed \| 0 failed/);

  place.write("pkg/docs/a.md", good + good);
  const mended = await run(pkg);
  assert.equal(mended.code, 0);
  assert.match(mended.stderr, /Mended.*\n {2}docs\/a\.md.*one; \/\/ => 2/);
});

Deno.test("doctest() tells of a wrong call without a stack trace", async () => {
  using place = project({
    "scalinata.json": `{ "lose": true }`,
    "docs_test.js": testFile('doctest(".")'),
  });
  for (
    const [says, ...flags] of [['mean "loose"', "-A"], ["needs Deno's -A"]]
  ) {
    const { code, stdout } = await deno(place.folder, "test", ...flags, ".");
    assert.equal(code, 1);
    assert.ok(stdout.includes(says), stdout);
    assert.doesNotMatch(stdout, /^\s+at /m);
  }
});

Deno.test("an error that nothing awaits ends the command with one line", async () => {
  const command = pathToFileURL(join(root, "doctest/frontends/command/mod.ts"));
  using place = project({
    "a.md": fence("await new Promise((go) => setTimeout(go, 5000));", "js"),
    "main.js": `import { command } from "${command}";
      const code = command([]);
      Promise.reject(new Error("Disk full"));
      Deno.exit(await code);`,
  });
  const { code, stderr } = await deno(place.folder, "run", "-qA", "main.js");
  assert.deepEqual([code, stderr], [
    2,
    "error: Cannot finish the run: Disk full\n",
  ]);
});
