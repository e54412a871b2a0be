import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fence, finish, project, root, until } from "../../_support.ts";

const ignore = Deno.build.os === "windows";

function isAlive(pid: number) {
  const { stdout } = new Deno.Command("ps", {
    args: ["-o", "stat=", "-p", `${pid}`],
  }).outputSync();
  return /^\s*[^Z\s]/.test(new TextDecoder().decode(stdout));
}

for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]] as const) {
  Deno.test(`${signal} leaves no process and no file`, { ignore }, async () => {
    const page = fence("1; // => 2", "js") + fence(
      `const child = new Deno.Command("sleep", { args: ["600"] }).spawn();
Deno.writeTextFileSync("pids", [Deno.pid, child.pid].join());
for (;;);`,
      "js timeout=600000",
    );
    using place = project({ "a.md": page, "pids": "" });
    const child = place.start("-A", "--update");
    await until(() => place.read("pids") !== "");
    child.kill(signal);
    assert.equal((await finish(child)).code, code);
    const pids = place.read("pids").split(",").map(Number);
    await until(() => !pids.some(isAlive));
    assert.deepEqual([...Deno.readDirSync(place.temporary)], []);
    assert.equal([...Deno.readDirSync(place.folder)].length, 2);
    assert.equal(place.read("a.md"), page);
  });
}

Deno.test(
  "Ctrl-C under deno test leaves no process and no file",
  { ignore },
  async () => {
    using place = project({
      "deno.json": "{}",
      "deno.lock": '{ "version": "5" }',
      "docs_test.ts": `import { doctest } from "${
        pathToFileURL(join(root, "doctest/mod.ts"))
      }";
doctest("a.md", { denoFlags: ["-A"] });`,
      // An import that Deno loads brings a copy of the lock file with it.
      "a.md": fence(
        `import "data:text/javascript,";
Deno.writeTextFileSync("pid", String(Deno.pid));
for (;;);`,
        "js timeout=600000",
      ),
      "pid": "",
    });
    const child = new Deno.Command(Deno.execPath(), {
      args: [
        "test",
        "-A",
        "--no-check",
        `--config=${root}deno.json`,
        "docs_test.ts",
      ],
      cwd: place.folder,
      env: { TMPDIR: place.temporary },
      stdout: "null",
      stderr: "null",
    }).spawn();
    const left = () => [...Deno.readDirSync(place.temporary)].length;
    await until(() => place.read("pid") !== "");
    assert.equal(left(), 1);
    child.kill("SIGINT");
    await child.status;
    await until(() => !isAlive(Number(place.read("pid"))) && left() === 0);
  },
);

Deno.test("a missing temporary folder is named, if one is needed", async () => {
  using place = project({
    "deno.json": "{}",
    "a.md": fence('import "data:text/javascript,";', "js"),
  });
  Deno.removeSync(place.temporary);
  assert.equal((await place.run()).code, 0);
  place.write("deno.lock", '{ "version": "5" }');
  const { code, stderr } = await place.run();
  assert.match(
    stderr,
    /^error: Cannot write in the temporary folder .*Set TMPDIR.*\n$/,
  );
  assert.equal(code, 2);
});
