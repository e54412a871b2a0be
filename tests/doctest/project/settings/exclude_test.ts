import assert from "node:assert/strict";
import fs from "node:fs";
import { join, relative } from "node:path";
import { discover } from "../../../../doctest/project/read/discover.ts";
import { project } from "../../_support.ts";

const PAGES = [
  "a.md",
  "docs/[id].md",
  "docs/d.md",
  "docs/old/B.md",
  "docs/old/keep.md",
  "out/gen/c.md",
  "x[1]/gen/e.md",
  "x[1]/f.md",
];

function tree(files: Record<string, string>) {
  const pages = Object.fromEntries(PAGES.map((name) => [name, ""]));
  const place = project({ ...pages, ...files });
  const found = (paths = ["."], options = {}) =>
    discover(paths.map((path) => join(place.folder, path)), {
      root: place.folder,
      ...options,
    }).map((path) => relative(place.folder, path));
  return { ...place, found };
}

const sorted = (text: string) => text.split("\n").filter(Boolean).sort();

Deno.test("deno.json leaves out what Deno leaves out", async () => {
  const lists = [
    ["docs/[d]*.md", "docs/[id].md", "x[1]/gen"],
    ["docs/{d,old}*", "./out/"],
    ["*.md", "docs/OLD/b.md", "docs/old/b*"],
    ["**/gen", "docs/?.md"],
    ["docs", "!docs/old/keep.md"],
    ["docs/**", "!docs/old/**", "*/gen/"],
    ["**/*.md", "!docs/*"],
  ];
  await Promise.all(lists.map(async (exclude) => {
    using place = tree({ "deno.json": JSON.stringify({ exclude }) });
    // `deno fmt` names each file that it changes.
    for (const name of PAGES) place.write(name, "*  a");
    const { stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["fmt"],
      cwd: place.folder,
      env: { NO_COLOR: "1" },
    }).output();
    const denos = sorted(new TextDecoder().decode(stderr))
      .filter((line) => line.endsWith(".md"))
      .map((path) => relative(place.folder, path));
    assert.deepEqual(place.found().sort(), denos, exclude.join(" "));
  }));
});

Deno.test("folders leave out what Git ignores", async () => {
  const cases: Record<string, string>[] = [
    { ".gitignore": "# a.md\r\ngen/\r\n/d.md\r\nb.md\r\n" },
    { ".gitignore": "*.md\n!keep.md", "docs/.gitignore": "!d.md" },
    { ".gitignore": "gen", "x[1]/.gitignore": "!gen/\n/f.md" },
    { ".gitignore": "docs/old\n!docs/old/keep.md" },
    { "docs/.gitignore": "old/*\n!old/keep.md\n\\[id\\].md\na.md" },
    { "docs/.gitignore": "*\n!*/\n!B.md  \n/\n!" },
  ];
  await Promise.all(cases.map(async (files) => {
    using place = tree(files);
    const git = (...args: string[]) =>
      new Deno.Command("git", { args, cwd: place.folder }).output();
    await git("init");
    const { stdout } = await git(
      "ls-files",
      "-o",
      "--exclude-standard",
      "*.md",
    );
    const gits = sorted(new TextDecoder().decode(stdout));
    assert.deepEqual(place.found().sort(), gits, JSON.stringify(files));
  }));
});

Deno.test("a .gitignore above a folder counts, up to the repository's root", () => {
  using place = tree({ ".gitignore": "keep.md", "docs/.gitignore": "B.md" });
  place.write("docs/old/new.md", "");
  assert.deepEqual(place.found(["docs/old"]), ["docs/old/new.md"]);
  place.write("docs/.git", "");
  assert.deepEqual(place.found(["docs/old"]), [
    "docs/old/keep.md",
    "docs/old/new.md",
  ]);
});

Deno.test("what is named outright is read, though it is left out", () => {
  using place = tree({ ".gitignore": "out\na.md" });
  const exclude = ["docs/**", "**/keep.md"];
  assert.deepEqual(place.found(["a.md", "out", "docs/old"], { exclude }), [
    "a.md",
    "out/gen/c.md",
    "docs/old/B.md",
  ]);
});

Deno.test("a ! entry takes back what .gitignore and deno.json leave out", () => {
  using place = tree({
    ".gitignore": "out\nx*\na.md",
    "deno.json": `{ "exclude": ["docs"] }`,
  });
  const exclude = ["!out/gen", "!docs/d.md"];
  assert.deepEqual(place.found(["."], { exclude }), [
    "docs/d.md",
    "out/gen/c.md",
  ]);
});

Deno.test("a glob stands for the pages that it matches", () => {
  using place = tree({ "docs/s.ts": "" });
  assert.deepEqual(place.found(["*/gen", "docs/*.ts"]), [
    "out/gen/c.md",
    "x[1]/gen/e.md",
    "docs/s.ts",
  ]);
  assert.throws(() => place.found(["docs/z*"]), /no page matches/);
});

Deno.test("a folder that cannot be read is named, and can be excluded", () => {
  using place = tree({});
  // No file mode would stop a test that runs as root.
  const { readdirSync } = fs;
  fs.readdirSync = (path, options) => {
    if (path !== join(place.folder, "out")) {
      return readdirSync(path, options as never) as never;
    }
    throw new Error(`EACCES: permission denied, scandir '${path}'`);
  };
  try {
    assert.throws(() => place.found(), {
      name: "UsageError",
      message: /out: permission denied\. .*"exclude"/,
    });
    assert.equal(place.found(["."], { exclude: ["out"] }).length, 7);
  } finally {
    fs.readdirSync = readdirSync;
  }
});
