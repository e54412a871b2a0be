import assert from "node:assert/strict";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";

Deno.test("s alone brings no code for other patterns, tags or chapters", async () => {
  const { metafile } = await build({
    stdin: {
      contents: 'export { s } from "./mod.ts"',
      resolveDir: dirname(fileURLToPath(import.meta.resolve("scalinata"))),
    },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  }).finally(stop);
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    // `s` returns an Option, whose methods lead to Either and Try.
    .filter(([path]) => !path.includes("lib/values/"));
  const names = files.map(([path]) => basename(path));
  assert.ok(names.includes("s.ts"));
  for (
    const unused of [
      "find.ts",
      "compile.ts",
      "quote.ts",
      "interpolator.ts",
      "f.ts",
    ]
  ) {
    assert.ok(!names.includes(unused), `${unused} is in the bundle`);
  }
  const own = files.reduce((sum, [, file]) => sum + file.bytesInOutput, 0);
  assert.ok(own < 4000, `${own} bytes besides Option`);
});
