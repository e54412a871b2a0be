import assert from "node:assert/strict";
import { fence } from "../doctest/_support.ts";
import { install, tarball, test } from "./_installed.ts";

const PAGE = [
  "# Tea",
  fence('import { Some } from "scalinata";\nSome(1).get(); // => 1'),
  "## Cake",
  fence("const slices = 2;\nslices + 1; // => 4"),
  "## Later",
  fence("order();", "ts ignore"),
].join("\n");

async function projectWith(adapter: string, file: string, ...more: string[]) {
  const project = await install(`under ${adapter}`, await tarball(), ...more);
  project.write("menu/page.md", PAGE);
  project.write(
    file,
    `import { doctest } from "scalinata/${adapter}";\ndoctest("menu");`,
  );
  return project;
}

test("under node --test, each example is a test at its place on the page", async () => {
  const { run } = await projectWith("node-test", "menu.node.mjs");
  const { code, stdout } = await run(
    ["node", "--test", "--test-reporter=tap", "menu.node.mjs"],
  );
  assert.deepEqual(stdout.match(/^(not )?ok .*/gm), [
    "ok 1 - menu/page.md > Tea",
    "not ok 2 - menu/page.md > Cake",
    "ok 3 - menu/page.md > Later # SKIP",
  ]);
  assert.match(stdout, /location: '.*page\.md:8:1'/);
  assert.match(stdout, /menu\/page\.md:10:1: Claimed 4, but the value is 3/);
  assert.equal(code, 1);
});

test("under Vitest, each example is a test that fails at the page's line", async () => {
  const { run } = await projectWith("vitest", "menu.test.mjs", "vitest@4");
  const { code, stdout, stderr } = await run(
    ["npx", "vitest", "run", "--reporter=tap-flat", "--testTimeout=1", "menu"],
  );
  assert.deepEqual(
    stdout.replace(/ # time.*/g, "").match(/^(not )?ok .*/gm),
    [
      "ok 1 - menu.test.mjs > menu/page.md > Tea",
      "not ok 2 - menu.test.mjs > menu/page.md > Cake",
      "ok 3 - menu.test.mjs > menu/page.md > Later # SKIP",
    ],
    stderr,
  );
  assert.match(stdout, /Claimed 4, but the value is 3/);
  assert.match(stdout, /at: ".*menu\/page\.md:10:1"/);
  assert.equal(code, 1);
});
