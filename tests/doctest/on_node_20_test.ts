/** The runner uses nothing of the language that Node 20 lacks and `polyfills.ts` does not supply. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { executable } from "../../doctest/project/system/os.ts";
import {
  COMPILER_PACKAGE,
  packageFolder,
} from "../../doctest/project/system/own_packages.ts";
import { finish, project, root } from "./_support.ts";

const SUPPLIED = [
  "es2024.collection",
  "es2024.object",
  "es2024.promise",
  "esnext.array",
];

/** These are not run on Node, or look before they use a thing. */
const EXEMPT = /runtimes\/(deno\/|host\/realm\/shared)/;

Deno.test("the runner calls no method that Node 20 lacks", async () => {
  using place = project({
    "control.ts": "[].values().toArray();",
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        noEmit: true,
        skipLibCheck: true,
        allowImportingTsExtensions: true,
        module: "preserve",
        types: [],
        lib: [
          "es2023",
          "es2024.string",
          "esnext.disposable",
          "dom",
          ...SUPPLIED,
        ],
      },
      include: [join(root, "doctest"), "control.ts"],
      files: [join(packageFolder("node-types"), "index.d.ts")],
    }),
  });
  const folder = packageFolder(COMPILER_PACKAGE, "typescript-7");
  const { stdout } = await finish(
    new Deno.Command(join(folder, "lib", executable("tsc")), {
      cwd: place.folder,
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );
  const lacking = stdout.split("\n")
    .filter((line) => /TS(2339|2550):/.test(line) && !EXEMPT.test(line));
  assert.deepEqual(lacking.map((line) => line.replace(/^(control).*/, "$1")), [
    "control",
  ]);
});
