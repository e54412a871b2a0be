import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { parseMarkdown } from "../../doctest/core/parse/mod.ts";
import { BrowserLibrary } from "../../site/output/library/mod.ts";
import { readManifest } from "../../site/settings/manifest.ts";
import { ownFile } from "../../site/settings/paths.ts";
import { Folder } from "./_scratch.ts";

Deno.test("site: a Deno project's npm packages are bundled without node_modules", async () => {
  // A package that this project has, so that Deno need not fetch it.
  const { specifiers } = readManifest(ownFile("."), "deno.lock");
  using project = new Folder({
    "deno.lock": { specifiers },
    "mod.ts": 'export { Decimal } from "money";',
  });
  const library = new BrowserLibrary({
    root: project.folder,
    name: "purse",
    modules: { purse: project.path("mod.ts") },
    declarations: {},
    gaps: [],
    imports: { money: "npm:decimal.js@^10" },
  }, project.path("cache"));
  const { examples } = parseMarkdown('~~~ts\nimport "npm:decimal.js@10";\n~~~');
  await library.prepare([{ folder: project.folder, examples }]);

  const [own, direct] = Object.values(library.scripts)
    .map((script) => "files" in script ? script.files : []);
  assert.equal(own.filter((file) => direct.includes(file)).length, 1);
  const packs = [...await library.files()]
    .filter(([path]) => path.startsWith("assets/types/decimaljs-"));
  assert.equal(packs.length, 1);
  assert.match(String(packs[0][1]), /class Decimal/);
  assert.equal(existsSync(project.path("node_modules")), false);
});
