import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, stop } from "esbuild";
import { conventionalEntryPoints } from "../../doctest/project/read/entry_points.ts";
import { root } from "../doctest/_support.ts";
import { installed, place, test } from "./_installed.ts";

const modules = Object.keys(conventionalEntryPoints(join(root, "lib")))
  .map((subpath) => subpath.replace(".", "scalinata"));

/** Valid as JavaScript and as TypeScript. It prints what each subpath exports. */
const PROGRAM = `
${modules.map((name, i) => `import * as m${i} from "${name}";`).join("\n")}
import { boundary, group, None, optional } from "scalinata";
import { s } from "scalinata/strings";
console.log(JSON.stringify([
  [${modules.map((_, i) => `Object.keys(m${i}).sort()`)}],
  boundary(() => 51),
  optional((ok) => ok(None)).isDefined,
  s("$name.$ext").unapply("a.md").get().ext,
  await group(async (scope) => await scope.future(() => 2)),
]));`;

/** Each line would be no error if the types had become `any`. */
const MISTYPED = `
// @ts-expect-error
boundary<number>((label) => label.break("51"));
// @ts-expect-error
s("$name.$ext").unapply("a.md").get().size;`;

const STRICT = ["--noEmit", "--strict", "--target", "es2022"];

/** Installs the supported versions of TypeScript, and gives each one's `tsc`. */
async function installCompilers() {
  const { folder, write, ask } = place("compilers");
  const versions = ["5.4", "6", "7"];
  write("package.json", "{}");
  const packages = versions.map((v) => `ts-${v}@npm:typescript@${v}`);
  await ask("npm", "install", "--no-audit", "--no-fund", ...packages);
  return versions.map((v) => join(folder, `node_modules/ts-${v}/bin/tsc`));
}

let installing: Promise<string[]> | undefined;
const compilers = () => installing ??= installCompilers();

const expected = [
  await Promise.all(
    modules.map(async (name) => Object.keys(await import(name)).sort()),
  ),
  51,
  false,
  "md",
  2,
];

async function bundle(contents: string, resolveDir: string) {
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return outputFiles[0].text;
  } finally {
    await stop();
  }
}

for (const [way, project] of Object.entries(installed)) {
  test(`from a ${way}, every subpath works in Node, with its types`, async () => {
    const { write, ask } = await project();
    write("main.mjs", PROGRAM);
    assert.deepEqual(JSON.parse(await ask("node", "main.mjs")), expected);
    write("typed.mts", PROGRAM + MISTYPED);
    const newest = (await compilers()).at(-1)!;
    for (const module of ["nodenext", "preserve"]) {
      await ask("node", newest, ...STRICT, "--module", module, "typed.mts");
    }
  });

  test(`from a ${way}, every subpath works in Deno, with its types`, async () => {
    const { write, ask } = await project();
    write("typed.mts", PROGRAM + MISTYPED);
    const printed = await ask("deno", "run", "--check", "typed.mts");
    assert.deepEqual(JSON.parse(printed), expected);
  });

  test(`from a ${way}, it bundles, and boundary alone is under 1 KB`, async () => {
    const { folder, write, ask } = await project();
    write("bundle.mjs", await bundle(PROGRAM, folder));
    assert.deepEqual(JSON.parse(await ask("node", "bundle.mjs")), expected);
    const alone = await bundle('export { boundary } from "scalinata"', folder);
    const { length } = gzipSync(alone);
    assert.ok(length < 1000, `${length} bytes`);
  });

  test(`from a ${way}, none of the site's packages is installed`, async () => {
    const { folder, ask } = await project();
    const names = (path: string) =>
      [...Deno.readDirSync(join(folder, "node_modules/scalinata", path))]
        .map(({ name }) => name).sort();
    assert.deepEqual(names("dist"), [
      "builder",
      "doctest",
      "lib",
      "lume.d.ts",
      "lume.js",
      "site",
    ]);
    assert.deepEqual(
      names("."),
      ["LICENSE", "README.md", "dist", "package.json", "schema.json", "site"],
    );
    const { imports } = JSON.parse(
      Deno.readTextFileSync(join(root, "deno.json")),
    );
    const strays = JSON.parse(await ask("npm", "query", "#scalinata *"))
      .map(({ name }: { name: string }) => name)
      .filter((name: string) => name in imports && name !== "@babel/types");
    assert.deepEqual(strays, []);
  });
}

test("the package's types hold on TypeScript 5.4, 6 and 7", async () => {
  const { write, ask } = await installed.tarball();
  const program = join(root, "tests/package/_typed_program.ts");
  write("types/package.json", '{ "type": "module" }');
  write("types/program.ts", Deno.readTextFileSync(program));
  write("types/subpaths.ts", PROGRAM + MISTYPED);
  const files = ["types/program.ts", "types/subpaths.ts"];
  const flags = [...STRICT, "--module", "nodenext", "--skipDefaultLibCheck"];
  await Promise.all(
    (await compilers()).map((tsc) => ask("node", tsc, ...flags, ...files)),
  );
});
