import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fence, finish, project, start, until } from "../_support.ts";

const USES = fence('import { a } from "./a.ts";\na; // => 1');
const FILES = {
  "deno.json": "{}",
  "a.ts": "export const a = 1;",
  "uses.md": USES,
  "plain.md": fence("1 + 1; // => 2"),
};

/** The report's line about the cache, and its last. */
function gist({ stdout }: { stdout: string }) {
  const hits = /^(\d+ of \d+) pages? came from the cache$/m.exec(stdout)?.[1];
  return `${hits}: ${stdout.trim().split("\n").at(-1)}`;
}

Deno.test("the cache serves a copy elsewhere, and holds no absolute path", async () => {
  using place = project({ ...FILES, "scalinata.json": '{ "cache": true }' });
  // Two runs may share it.
  for (const run of await Promise.all([place.run(), place.run()])) {
    assert.match(gist(run), /2 passed, 0 failed/);
  }
  const copy = join(place.temporary, "further", "down");
  cpSync(place.folder, copy, { recursive: true });
  assert.equal(
    gist(await finish(start(copy, []))),
    "2 of 2: 2 passed, 0 failed",
  );
  const folder = join(place.folder, ".cache/examples");
  const [name] = readdirSync(folder).filter((at) => at.endsWith(".cache"));
  const text = readFileSync(join(folder, name), "utf8");
  assert.doesNotMatch(text, /"\/|file:/);

  // Still valid JSON, and no longer what was written.
  writeFileSync(join(folder, name), text.replace('"claims":1', '"claims":7'));
  assert.equal(gist(await place.run()), "0 of 2: 2 passed, 0 failed");
  assert.equal(
    gist(await place.run("--no-cache")),
    "undefined: 2 passed, 0 failed",
  );
});

Deno.test("a failure, known or not, and a run with a permission are not kept", async () => {
  using place = project({
    "wrong.md": fence("1; // => 2"),
    "reads.md": fence('Deno.readTextFileSync("data"); // => "a"'),
    "typed.md": fence("const n: number = 1;", "ts no_run"),
    data: "a",
  });
  const args = ["--cache", "-R", "--baseline=known.json"];
  const first = await place.run(...args, "--write-baseline");
  assert.match(first.stderr, /keeps no page that ran with a permission/);
  place.write("data", "b");
  assert.equal(
    gist(await place.run("--cache", "-R")),
    "1 of 3: 1 passed, 2 failed",
  );
});

Deno.test("a file that is saved during a run is not taken for checked", async () => {
  const waits = "await new Promise((done) => setTimeout(done, 1500));";
  using place = project({ ...FILES, "z.md": fence(waits) });
  const child = place.start("--cache", "--reporter=json", "--isolate");
  let said = "";
  const reading = child.stdout.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (said += text) }));
  await until(() => said.includes("uses.md"));
  place.write("a.ts", "export const a = 2;");
  await Promise.all([reading, child.stderr.cancel(), child.status]);
  assert.equal(
    gist(await place.run("--cache", "--isolate")),
    "2 of 3: 2 passed, 1 failed",
  );
});

Deno.test("a cache that cannot be written costs a note, and no verdict", async () => {
  using place = project({ ...FILES, ".cache": "a file" });
  const run = await place.run("--cache");
  assert.match(run.stderr, /^note: Cannot write the cache: /);
  assert.equal(run.code, 0);
});
