/**
 * `deno task lume`: Lume's own command, which reads `_config.ts`. Its imports
 * are added here because in `deno.json` they would make `deno install` and the
 * lock file depend on more than npm.
 */

import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import project from "../../deno.json" with { type: "json" };
import { ownFile } from "../settings/paths.ts";

const root = ownFile(".");

const imports = {
  "lume/": "https://cdn.jsdelivr.net/gh/lumeland/lume@3.3.1/",
  "lume/jsx-runtime":
    "https://cdn.jsdelivr.net/gh/oscarotero/ssx@0.1.14/jsx-runtime.ts",
  ...Object.fromEntries(
    Object.entries(project.imports)
      .map(([name, target]) => [name, target.replace(/^\.\//, "../")]),
  ),
};

const [map, lock] = ["lume.json", "lume.lock"]
  .map((name) => join(root, ".cache", name));
mkdirSync(join(root, ".cache"), { recursive: true });
writeFileSync(map, JSON.stringify({ imports }));
copyFileSync(join(root, "deno.lock"), lock);

const flags = ["-A", `--import-map=${map}`, `--lock=${lock}`];
const { code } = await new Deno.Command(Deno.execPath(), {
  args: ["run", ...flags, "lume/cli.ts", ...Deno.args],
  cwd: root,
}).spawn().status;
Deno.exit(code);
