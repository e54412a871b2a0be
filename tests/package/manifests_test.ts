import assert from "node:assert/strict";
import { join } from "node:path";
import deno from "../../deno.json" with { type: "json" };
import { VERSION } from "../../doctest/core/version.ts";
import library from "../../lib/package.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };
import { conventionalEntryPoints } from "../../doctest/project/read/entry_points.ts";
import builderPackages from "../../site/install/dependencies.json" with {
  type: "json",
};
import { filesUnder } from "../../site/settings/paths.ts";
import { root } from "../doctest/_support.ts";
import { FILE_PACKAGES } from "../../doctest/project/system/own_packages.ts";

Deno.test("both manifests and the command give one version", () => {
  assert.deepEqual([deno.version, npm.version], [VERSION, VERSION]);
});

Deno.test("both manifests export each chapter and the runner's API", () => {
  const chapters = Object.keys(conventionalEntryPoints(join(root, "lib")));
  for (const subpath of [...chapters, "./doctest"]) {
    const name = subpath.replace(".", "scalinata");
    const source = Reflect.get(deno.imports, name);
    assert.ok(source, `deno.json does not map ${name}`);
    assert.equal(Reflect.get(deno.exports, subpath), source);
    assert.equal(
      Reflect.get(npm.exports, subpath),
      source.replace(/^\.(.*)\.ts$/, "./dist$1.js"),
    );
  }
});

Deno.test("the library's manifest has that version, and each chapter", () => {
  assert.equal(library.version, VERSION);
  const chapters = Object.keys(conventionalEntryPoints(join(root, "lib")));
  assert.deepEqual(library.exports, {
    ...Object.fromEntries(
      chapters.map((path) => [path, `./dist${path.slice(1)}/mod.js`]),
    ),
    "./package.json": "./package.json",
  });
});

Deno.test("deno publish --dry-run accepts the package", async () => {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["publish", "--dry-run", "--allow-dirty"],
    cwd: root,
  }).output();
  assert.ok(success, new TextDecoder().decode(stderr));
});

Deno.test("the site's builder lists the packages that it needs, and no others", () => {
  const code = ["site", "doctest"].flatMap((folder) =>
    filesUnder(join(root, folder)).filter((path) => path.endsWith(".ts"))
      .map((path) => Deno.readTextFileSync(join(root, folder, path)))
  ).join("\n");
  const isUsed = (name: string) =>
    new RegExp(`(from |import\\(|resolve\\(\\s*)"${name}["/]`).test(code) ||
    name.startsWith("@fontsource-variable/");
  assert.deepEqual(
    builderPackages,
    Object.entries(deno.imports)
      .filter(([name, target]) => target.startsWith("npm:") && isUsed(name))
      .map(([name]) => name).sort(),
  );
});

Deno.test("loaded from a URL, the runner fetches package.json's versions", () => {
  const listed = { ...npm.dependencies, ...npm.optionalDependencies };
  assert.deepEqual({ ...listed, ...FILE_PACKAGES }, listed);
});

Deno.test("the lock file names no registry", () => {
  assert.doesNotMatch(Deno.readTextFileSync(join(root, "deno.lock")), /:\/\//);
});
