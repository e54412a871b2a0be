/**
 * The last step of making the npm package: puts the site builder's source in
 * `dist/builder/`, as a Deno project that names only the packages it needs. It
 * imports none itself, since `npm pack` installs none.
 */

import { createHash } from "node:crypto";
import {
  cpSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

const OUT = "dist/builder";

const read = (file: string) => JSON.parse(readFileSync(file, "utf8"));
const write = (file: string, value: unknown) =>
  writeFileSync(join(OUT, file), `${JSON.stringify(value, null, 2)}\n`);

for (const path of ["site", "doctest", "_includes", "deno.lock"]) {
  cpSync(path, join(OUT, path), { recursive: true });
}
const { name, version, ...npm } = read("package.json");
// Deno installs no optional dependency, so the compiler comes as in a checkout.
const dependencies = { ...npm.dependencies, ...npm.devDependencies };
const { imports } = read("deno.json");
for (const own of read("site/install/dependencies.json")) {
  dependencies[own] = imports[own].replace(`npm:${own}@`, "");
}
write("package.json", { name, version, type: "module", dependencies });
write("deno.json", { nodeModulesDir: "auto" });

const hash = createHash("sha256");
for (
  const path of readdirSync(OUT, { recursive: true, encoding: "utf8" }).sort()
) {
  if (!statSync(join(OUT, path)).isFile()) continue;
  hash.update(`${path}\0`).update(readFileSync(join(OUT, path)));
}
write(
  "edition.json",
  `${name}/site-${version}-${hash.digest("hex").slice(0, 12)}`,
);
