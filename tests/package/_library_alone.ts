import assert from "node:assert/strict";
import { cpSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "../doctest/_support.ts";
import { place, test } from "./_installed.ts";

test("npm pack ./lib gives the library alone, with its types", async () => {
  const clone = place("library's clone");
  for (const path of ["lib", "LICENSE", "tsconfig.package.json"]) {
    cpSync(join(root, path), join(clone.folder, path), { recursive: true });
  }
  const tarball = await clone.ask("npm", "pack", "--silent", "./lib");
  assert.ok(!readdirSync(join(clone.folder, "lib")).includes("dist"));

  const { folder, write, ask } = place("library alone");
  write("package.json", "{}");
  const source = `scalinata@file:${join(clone.folder, tarball)}`;
  await ask("npm", "install", "--no-audit", "--no-fund", source);

  const modules = join(folder, "node_modules");
  const visible = (name: string) => !name.startsWith(".");
  assert.deepEqual(readdirSync(modules).filter(visible), ["scalinata"]);
  assert.deepEqual(
    readdirSync(join(modules, "scalinata")).sort(),
    ["LICENSE", "README.md", "dist", "package.json"],
  );
  // As `du` counts on most disks: each file takes whole blocks of 4 KB.
  const bytes = readdirSync(modules, { recursive: true, encoding: "utf8" })
    .map((path) => Math.ceil(statSync(join(modules, path)).size / 4096) * 4096)
    .reduce((a, b) => a + b);
  assert.ok(bytes < 1_500_000, `${bytes} bytes`);

  write(
    "main.mts",
    `import { boundary } from "scalinata";
import { s } from "scalinata/strings";
console.log(boundary(() => 51), s("$name.$ext").unapply("a.md").get().ext);
// @ts-expect-error
boundary<number>((label) => label.break("51"));`,
  );
  assert.equal(await ask("deno", "run", "--check", "main.mts"), "51 md");
  const names = 'Object.keys(await import("scalinata")).join()';
  assert.equal(
    await ask("node", "--input-type=module", "-e", `console.log(${names})`),
    Object.keys(await import("scalinata")).join(),
  );
});
