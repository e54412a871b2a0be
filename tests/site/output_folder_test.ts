/** What a build does to the folder that it writes into. */

import assert from "node:assert/strict";
import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { assertWritable, publish } from "../../site/output/folder/mod.ts";
import { RECORD } from "../../site/output/folder/record.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { Folder } from "./_scratch.ts";

class Project extends Folder {
  build(files: Record<string, string>, output = "out"): void {
    const settings = readSettings({
      cwd: this.folder,
      output: this.path(output),
    });
    assertWritable(settings);
    publish(new Map(Object.entries(files)), settings);
  }

  /** Each file of the output with its text, and each empty folder. */
  held(): Record<string, string> {
    const out = this.path("out");
    const entries = readdirSync(out, { recursive: true, withFileTypes: true })
      .flatMap((entry) => {
        const at = join(entry.parentPath, entry.name);
        const path = relative(out, at).replaceAll(sep, "/");
        if (entry.isFile()) return [[path, readFileSync(at, "utf8")]];
        return readdirSync(at).length === 0 ? [[`${path}/`, ""]] : [];
      });
    return Object.fromEntries(entries.filter(([path]) => path !== RECORD));
  }
}

Deno.test("output: a build deletes only what a build wrote, and nobody changed", () => {
  using project = new Project({
    "out/CNAME": "a.org",
    "out/.git/HEAD": "main",
  });
  project.build({ "a/b/c": "1", "d/e": "1", edited: "1", f: "1", g: "1" });
  project.write("out/d/mine", "mine");
  project.write("out/edited", "mine");
  project.write("out/.site-next-999999999-x/0", "of a killed build");
  project.build({ a: "2", "f/index.html": "2", g: "2" });
  assert.deepEqual(project.held(), {
    ...{
      CNAME: "a.org",
      ".git/HEAD": "main",
      "d/mine": "mine",
      edited: "mine",
    },
    ...{ a: "2", "f/index.html": "2", g: "2" },
  });
});

Deno.test("output: somebody's file in the site's way stops the build, and all stays", () => {
  using project = new Project();
  project.build({ old: "1" });
  project.write("out/robots.txt", "mine");
  project.write("out/kept/mine", "mine");
  const before = project.held();
  for (const path of ["robots.txt", "robots.txt/index.html", "kept"]) {
    assert.throws(() => project.build({ [path]: "2" }), {
      exitCode: 2,
      message: /no build wrote its (robots.txt|kept), and the site needs/,
    });
    assert.deepEqual(project.held(), before);
  }
});

Deno.test("output: a build with no record has its files told from the others", () => {
  using project = new Project({ "docs/notes.txt": "copied" });
  const theirs = {
    CNAME: "a.org",
    "google.html": "<p>",
    "assets/my.js": "",
    "MINE.md": "",
  };
  project.build({
    ...theirs,
    "llms.txt": "- [Home](/x/index.md)\n- [Gone](/x/a%20b.md): Words.",
    "index.md": "",
    "a b.md": "",
    "a b/index.html": '<script type="module" src="/x/assets/site.js">',
    "assets/chunk-AJHDUIJN.js": "",
    "pagefind/fragment/en_1.pf_fragment": "",
    "notes.txt": "copied",
  });
  rmSync(project.path(`out/${RECORD}`));
  project.build({ "llms.txt": "new" });
  assert.deepEqual(project.held(), { ...theirs, "llms.txt": "new" });
});

Deno.test("output: a record cannot name a file outside the folder", () => {
  using project = new Project();
  project.build({ a: "same" });
  const record = readFileSync(project.path(`out/${RECORD}`), "utf8");
  project.write(`out/${RECORD}`, record.replace('"a"', '"../a"'));
  project.write("a", "same");
  project.build({});
  assert.equal(readFileSync(project.path("a"), "utf8"), "same");
});

Deno.test("output: a folder that cannot be written gets a plain message", () => {
  using project = new Project({ file: "" });
  const refused = (why: string) => ({
    exitCode: 2,
    message: new RegExp(`^Cannot write the site to \\S+: ${why}[^\\n]*$`),
  });
  assert.throws(() => project.build({ a: "" }, "file/out"), refused(""));
  // Neither Windows nor root heeds a folder's mode.
  if (!Deno.uid()) return;
  project.build({ a: "1" });
  chmodSync(project.path("out"), 0o555);
  assert.throws(
    () => project.build({ a: "2" }),
    refused("there is no permission"),
  );
  chmodSync(project.path("out"), 0o755);
  assert.deepEqual(project.held(), { a: "1" });
});
