import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { filesUnder } from "../../doctest/project/read/files.ts";
import { examples } from "../_sources.ts";
import { fence, finish, root } from "../doctest/_support.ts";
import { installed, place, test, which } from "./_installed.ts";

const RIGHT = fence(
  'import { Some } from "scalinata";\nSome(1).get(); // => 1',
);
const WRONG = fence("1 + 1; // => 3");
const LAUNCHER = "node_modules/scalinata/dist/doctest/launcher.js";

for (const [way, project] of Object.entries(installed)) {
  test(`from a ${way}, npx scalinata checks a folder`, async () => {
    const { write, run } = await project();
    write("mixed/page.md", RIGHT + WRONG);
    const { code, stdout } = await run(["npx", "scalinata", "mixed/"]);
    assert.match(stdout, /mixed\/page\.md:6:1: Claimed 3, but the value is 2/);
    assert.match(stdout, /\n1 passed, 1 failed\n$/);
    assert.equal(code, 1);
  });

  test(`from a ${way}, scalinata/doctest declares tests`, async () => {
    const { write, run } = await project();
    write("mixed/page.md", RIGHT + WRONG);
    write(
      "docs_test.ts",
      'import { doctest } from "scalinata/doctest";\ndoctest("mixed");',
    );
    const { stdout } = await run(["deno", "test", "-A", "docs_test.ts"]);
    assert.match(stdout, /1 passed \| 1 failed/);
  });
}

test("the book's pages pass against the installed package", async () => {
  const { folder, ask } = await installed.tarball();
  cpSync(join(root, "docs"), join(folder, "pages"), { recursive: true });
  const said = await ask("npx", "scalinata", "pages/");
  const skipped =
    examples.filter(({ flags: { ignore, runtime = ["deno"] } }) =>
      ignore || !runtime.includes("deno")
    ).length;
  assert.equal(
    said.trim().split("\n").at(-1),
    `${examples.length - skipped} passed, 0 failed, ${skipped} skipped`,
  );
});

test("the installed command measures coverage, and keeps a cache", async () => {
  const { write, ask } = await installed.tarball();
  write(
    "small/a.js",
    "export const a = 1;\nexport function b() {\n  return 2;\n}\n",
  );
  write("small/a.md", fence('import { a } from "./a.js";\na; // => 1', "js"));
  write("small/scalinata.json", '{ "coverage": { "paths": ["."] } }');
  const run = (flag: string) =>
    ask("sh", "-c", `cd small && npx scalinata ${flag}`);
  assert.match(await run("--coverage"), /an example reaches: 1 of 2 /);
  await run("--cache");
  assert.match(await run("--cache"), /1 of 1 page came from the cache/);
});

test("what the installed runner imports late is there", async () => {
  const { folder } = await installed.tarball();
  const runner = join(folder, "node_modules/scalinata/dist/doctest");
  const late = filesUnder(runner).filter((file) => file.endsWith(".js"))
    .flatMap((file) =>
      readFileSync(join(runner, file), "utf8").match(
        /await import\("\.[^"]*/g,
      ) ?? []
    );
  assert.notEqual(late.length, 0);
  assert.deepEqual(late.filter((call) => !call.endsWith(".js")), []);
});

test("the command runs in Deno too", async () => {
  const { write, ask } = await installed.tarball();
  write("right.md", RIGHT);
  const said = await ask("deno", "run", "-A", "npm:scalinata", "right.md");
  assert.match(said, /1 passed, 0 failed$/);
});

test("with no deno on PATH, it runs on Node, or takes the npm package", async () => {
  const { folder } = await installed.tarball();
  const { write, run, folder: PATH } = place("without deno");
  write("right.md", fence("const cups: number = 1;\ncups + 1; // => 2"));
  const command = [which("node")!, join(folder, LAUNCHER), "right.md"];

  const alone = await run(command, { PATH });
  assert.match(alone.stdout, /1 passed, 0 failed/, alone.stderr);
  assert.equal(alone.stderr.match(/no Deno, .* on Node/g)?.length, 1);

  const refused = await run([...command, "--runtime=deno"], { PATH });
  assert.match(refused.stderr, /found no Deno[^]*npm install --save-dev deno/);
  assert.equal(refused.code, 2);

  // Like the real package, this one starts Deno from its bin.cjs.
  write(
    "node_modules/deno/bin.cjs",
    `require("child_process").spawnSync(${JSON.stringify(Deno.execPath())},
      process.argv.slice(2), { stdio: "inherit" });`,
  );
  const { stdout, stderr } = await run(command, { PATH });
  assert.match(stdout, /1 passed, 0 failed/);
  assert.equal(stderr, "");
});

test("a signal to the launcher stops the run and leaves nothing", async () => {
  const { folder, write, start } = await installed.tarball();
  const { folder: TMPDIR } = place("temporary");
  const loop = 'Deno.writeTextFileSync("started", "");\nwhile (true) {}';
  write("loop.md", fence(loop, "js timeout=60000"));
  const child = start(["node", LAUNCHER, "--allow-write", "loop.md"], {
    TMPDIR,
  });
  let running = true;
  const ended = finish(child).finally(() => running = false);
  while (running && !existsSync(join(folder, "started"))) await sleep(20);
  child.kill("SIGTERM");
  assert.equal((await ended).code, 143);
  assert.deepEqual([...Deno.readDirSync(TMPDIR)], []);
});

test("in Node, scalinata/doctest says that it needs Deno", async () => {
  const { run } = await installed.tarball();
  const script = 'import("scalinata/doctest").then((m) => m.doctest("."))';
  const { stderr } = await run(["node", "--eval", script]);
  assert.match(stderr, /Cannot declare tests outside Deno/);
});
