/** Which of a project's files reach the site, and in what form. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { NO_API } from "../../site/content/api/model.ts";
import { loadBook } from "../../site/content/book.ts";
import { readSources } from "../../site/content/sources.ts";
import { companionFiles } from "../../site/output/companions.ts";
import { readSettings } from "../../site/settings/mod.ts";
import type { Given } from "../../site/settings/options.ts";
import { Folder, makeSite } from "./_scratch.ts";

function open({ folder }: Folder, given: Given = {}) {
  const settings = readSettings({ ...given, cwd: folder });
  const book = loadBook(settings, readSources(settings), NO_API);
  const paths = [...book.pages.keys(), ...book.attachments.keys()]
    .filter((path) => path !== "404.md").sort();
  return { ...book, paths, copies: companionFiles(book, settings) };
}

const draft = (text = "") => `---\ndraft: true\n---\n\n${text}\n`;

Deno.test("published: a draft is only in a preview, and no page may link to it", () => {
  using project = new Folder({
    "scalinata.json": {
      site: { navigation: [{ title: "All", pages: ["a.md", "b.md", "c/"] }] },
    },
    "README.md": "# Read me",
    "docs/index.md": draft(),
    "docs/a.md": "[B](b.md) [C](c/) [Plan](../PLAN.md)",
    "docs/b.md": draft("[C](c/index.md) [Gone](gone.md)"),
    "docs/c/index.md": "+++\ndraft = true\n+++\n",
    "docs/d.md": "---\npublished: false\n---\n",
    "PLAN.md": draft(),
  });
  const problems = ["b.md", "c/", "../PLAN.md"].map((target) =>
    `docs/a.md:1: Cannot link to "${target}": it is a draft, so it is not published`
  );
  const built = open(project);
  assert.deepEqual([built.paths, built.problems], [
    ["a.md", "index.md"],
    problems,
  ]);
  assert.equal(built.pages.get("index.md")!.title, "Read me");
  assert.equal(built.sources.checked.size, 2);

  const shown = open(project, { showsDrafts: true });
  assert.deepEqual(shown.sections.book.map(({ pages }) => pages), [
    ["a.md", "b.md", "c/index.md"],
    ["d.md"],
  ]);
  assert.deepEqual([shown.problems, shown.warnings.length], [problems, 1]);
});

Deno.test("published: nothing that a .gitignore lists, even when it is linked", () => {
  using project = new Folder({
    ".gitignore": "*.log\n.env\nprivate/\n!docs/kept.log\n",
    ".env": "KEY=1",
    "docs/index.md": "[a](../.env) [b](a.log) [c](private/c.md)",
    "docs/a.log": "",
    "docs/kept.log": "",
    "docs/private/c.md": "",
    "docs/guide/.gitignore": "notes.md",
    "docs/guide/notes.md": "",
    "docs/notes.md": "",
  });
  const { paths, problems } = open(project);
  assert.deepEqual(paths, ["index.md", "kept.log", "notes.md"]);
  assert.deepEqual(
    problems.map((line) => line.split(": ").at(-1)),
    Array(3).fill(".gitignore lists it, so it is not published"),
  );
});

Deno.test("published: an ignored folder of pages, only if it is named", () => {
  using project = new Folder({
    ".gitignore": "docs/",
    "README.md": "# Home",
    "docs/made.md": "",
  });
  assert.deepEqual(open(project).paths, ["index.md"]);
  assert.deepEqual(open(project, { site: { source: "docs" } }).paths, [
    "index.md",
    "made.md",
  ]);
});

Deno.test("published: linked Markdown is a page, whose anchors are checked", () => {
  using project = new Folder({
    "docs/index.md":
      "[a](../CHANGELOG.md#20) [b](../CHANGELOG.md#30) [c](../CHANGELOG.md#L3) [d](../old.txt)",
    "CHANGELOG.md": "## 2.0\n\n[Help](.github/HELP.md) [Gone](gone.md)",
    ".github/HELP.md": "# Helping\n\n[Back](../CHANGELOG.md) [Home](../docs/)",
  });
  writeFileSync(project.path("old.txt"), Buffer.from("caf\xe9 \x80", "latin1"));
  const { pages, addresses, problems, warnings } = open(project);
  const linksOf = (
    path: string,
  ) => [...addresses.get(pages.get(path)!)!.values()];
  const log = "/source/CHANGELOG.md/";
  assert.deepEqual(linksOf("index.md").slice(0, 3), [
    `${log}#20`,
    `${log}#30`,
    log,
  ]);
  assert.deepEqual(linksOf("source/dot-github/HELP.md.md"), [log, "/"]);
  assert.equal(pages.get("source/CHANGELOG.md.md")!.title, "CHANGELOG.md");
  assert.match(problems.join(), /^docs\/index.md:1: .*#30.*It has #20$/);
  assert.match(warnings.join(), /^CHANGELOG.md:3: .*no such file$/);
  assert.match(pages.get("source/old.txt.md")!.body, /café €/);
});

Deno.test("published: a page's Markdown holds its included code, and its links resolve", () => {
  const text = (links: string[], code: string) =>
    `# A

[Home](${links[0]} "Title") ![Logo](${links[1]}) [Here](${links[2]})
\`[Code](../../README.md)\` <a href="${
      links[3]
    }">Source</a> [Ref] [Web](https://example.org/)

> 1. ${code}

~~~md
[Fenced](../../README.md)
~~~

[ref]: ${links[4]}
`;
  using project = new Folder({
    "README.md": "# Home\n\n## Use",
    "my logo.svg": "<svg/>",
    "src/a.ts": "// ~~~\n\n1; // => 1\n",
    "docs/b/README.md": "# B",
    "docs/guide/a.md": text(
      [
        "../../README.md#use",
        "<../../my logo.svg>",
        "#a",
        "../../src/a.ts",
        "/b",
      ],
      "~~~ts file=../../src/a.ts\n>    ~~~",
    ),
  });
  const code =
    "~~~~ts file=../../src/a.ts\n>    // ~~~\n>\n>    1; // => 1\n>    ~~~~";
  const to = (top: string, here: string) => [
    `${top}index.md#use`,
    `${top}source/my%20logo.svg`,
    here,
    `${top}source/src/a.ts/`,
    `${top}b/index.md`,
  ];
  const url = "https://example.org/site/";
  const { copies } = open(project, { url });
  assert.equal(copies.get("guide/a.md"), text(to("../", "#a"), code));
  for (const [top, given] of [[url, { url }], ["", { base: "/x/" }]] as const) {
    const all = open(project, given).copies.get("llms-full.txt") as string;
    assert.ok(all.includes(text(to(top, `${top}guide/a.md#a`), code)), all);
  }
});

Deno.test("published: a Windows-1252 source keeps its letters, and an ignored one is not linked", async () => {
  using project = new Folder({
    "package.json": { name: "w", type: "module", exports: "./src/index.ts" },
    ".gitignore": "made.ts",
    "src/made.ts": "export const made = 1;",
    "README.md": '~~~ts\nimport { price } from "w";\nprice;\n~~~',
  });
  const source = `export * from "./made.ts";
/**
 * A caf\xe9 costs 3 \x80.
 *
 * ~~~ts
 * "\xe9".length; // => 1
 * ~~~
 */
export const price = 3;`;
  writeFileSync(project.path("src/index.ts"), Buffer.from(source, "latin1"));
  const { core, files } = await makeSite([], project.folder);
  for (const path of ["index.html", "api/price/index.html", "llms.txt"]) {
    assert.match(files.get(path) as string, /A café costs 3 €\./, path);
  }
  assert.match(
    files.get("api/price/index.html") as string,
    /class="block example"/,
  );
  assert.deepEqual(core.book.warnings, []);
  assert.doesNotMatch(files.get("api/made.md") as string, /Source/);
});
