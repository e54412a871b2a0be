import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { relative, sep } from "node:path";
import { foldersMatching } from "../../../../doctest/project/read/files.ts";
import { Cleaner } from "../../../../doctest/project/system/cleaner.ts";
import {
  endingOf,
  IS_WINDOWS,
  retrying,
} from "../../../../doctest/project/system/os.ts";
import { Processes } from "../../../../doctest/project/system/processes.ts";
import { spawn } from "../../../../doctest/project/system/spawn.ts";
import { project } from "../../_support.ts";

Deno.test("a crash on Windows is a signal, whether its status is signed or not", () => {
  const trap = { code: null, signal: "SIGTRAP" };
  assert.deepEqual(endingOf(-2147483645, null), trap);
  assert.deepEqual(endingOf(2147483651, null), trap);
  assert.deepEqual(endingOf(3, null), { code: 3, signal: null });
  assert.deepEqual(endingOf(137, "SIGKILL"), { code: null, signal: "SIGKILL" });
});

Deno.test("work on a busy file is tried again, and other errors are not", () => {
  const failing = (...codes: string[]) => () => {
    const code = codes.shift();
    if (code) throw Object.assign(new Error(code), { code });
    return "done";
  };
  assert.equal(retrying(failing("EPERM", "EBUSY"), true), "done");
  assert.throws(() => retrying(failing("ENOENT"), true), /ENOENT/);
  assert.throws(() => retrying(failing("EPERM"), false), /EPERM/);
});

for (const usesShell of [true, false]) {
  const how = usesShell ? "with" : "without";
  Deno.test(`${how} a shell, the cleaner removes what it was last told of`, async () => {
    using place = project({ "a.md": "" });
    const script = "setTimeout(() => {}, 60_000)";
    const child = spawn(Deno.execPath(), ["eval", "--no-config", script]);
    const cleaner = new Cleaner(usesShell);
    cleaner.tell([], place.temporary);
    cleaner.tell([child.pid], place.folder);
    await cleaner.finish();
    if (IS_WINDOWS) Deno.kill(child.pid, "SIGKILL");
    assert.notEqual((await child.ended).code, 0);
    assert.deepEqual(
      [existsSync(place.folder), existsSync(place.temporary)],
      [false, true],
    );
  });
}

Deno.test("a program that is missing is named", async () => {
  await using processes = new Processes(1);
  assert.throws(() => processes.spawn(["./none"]), /Cannot start \.\/none/);
});

Deno.test("writing to a process that has ended does no harm", async () => {
  await using processes = new Processes(1);
  const child = processes.spawn([Deno.execPath(), "--version"]);
  await Promise.all([child.ended, child.stdout.toArray()]);
  const error = await new Promise((done) => child.stdin.write("late", done));
  assert.ok(error instanceof Error);
});

Deno.test("a workspace's patterns name folders", () => {
  const folders = ["apps/a", "libs/b", "libs/b/c", "libs/node_modules/d"];
  using place = project(
    Object.fromEntries(folders.map((folder) => [`${folder}/x.txt`, ""])),
  );
  const named = (pattern: string) =>
    foldersMatching(pattern, place.folder).sort()
      .map((path) => relative(place.folder, path).replaceAll(sep, "/"));
  assert.deepEqual(named("./apps/a"), ["apps/a"]);
  assert.deepEqual(named("{apps,libs}/*"), ["apps/a", "libs/b"]);
  assert.deepEqual(named("libs/**"), ["libs", "libs/b", "libs/b/c"]);
  assert.deepEqual(named("none/*"), []);
});
