import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { companionFiles } from "../../site/output/companions.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { filesUnder, ownFile } from "../../site/settings/paths.ts";
import { bookOf, Folder, page, Scratch } from "./_scratch.ts";

function problems(pages: Record<string, string>, listed?: string[]): string[] {
  using book = new Scratch(pages, listed);
  return bookOf(book.folder, book.flags).problems;
}

function read(files: Record<string, string | object>) {
  using project = new Folder({ "package.json": { name: "p" }, ...files });
  return bookOf(project.folder);
}

Deno.test("site: a broken link, anchor or image is named with its line", () => {
  const body = `One [a](gone.md),
two [b](b.md#nowhere).

| x |
| - |
| ![c](c.png) |

[d](/c/) <a href="c.md">e</a> \`[f](gone.md)\` [g](#b)`;
  assert.deepEqual(
    problems({ "a.md": page("A", body), "b.md": page("B", "## Here") }),
    [
      'docs/a.md:8: Cannot link to "gone.md": there is no such file',
      'docs/a.md:9: Cannot link to "b.md#nowhere": docs/b.md has no such heading. It has #b, #here',
      'docs/a.md:13: Cannot link to "c.png": there is no such file',
      'docs/a.md:15: Cannot link to "/c/": there is no such file',
      'docs/a.md:15: Cannot link to "c.md": there is no such file',
      'docs/a.md:15: Cannot link to "#b": docs/a.md has no such heading. It has #a',
    ],
  );
});

Deno.test("site: links lead where they do on GitHub or on a site", () => {
  const addresses = {
    "../b.md#café-au-lait": "/b/#café-au-lait",
    "../my%20page.md": "/my page/",
    "../b": "/b/",
    "../b.html?x=1": "/b/",
    "../../b/": "/b/",
    "/b": "/b/",
    "/docs/b.md": "/b/",
    "./": "/x/",
    "c.mdx": "/x/c/",
    "../../README.md": "/",
    "../../LICENSE#L1": "/source/LICENSE/",
    "../../.github/logo.svg": "/source/dot-github/logo.svg",
    "../../src": "https://github.com/o/p/tree/main/src",
    "d.png": "/x/d.png",
    "https://example.org/x.md": "https://example.org/x.md",
  };
  const book = read({
    "package.json": { repository: "o/p" },
    "docs/x/a.md": Object.keys(addresses).map((to) => `[a](${to})`).join(" "),
    "docs/b.md": "## Café au `lait`!",
    ...Object.fromEntries(
      [
        "README.md",
        "LICENSE",
        ".github/logo.svg",
        "src/a.txt",
        "docs/my page.md",
      ]
        .concat("docs/x/README.md", "docs/x/c.mdx", "docs/x/d.png")
        .map((file) => [file, "Text."]),
    ),
  });
  assert.deepEqual(book.problems, []);
  assert.deepEqual(
    [...book.addresses.get(book.pages.get("x/a.md")!)!.values()].map(decodeURI),
    Object.values(addresses),
  );
  assert.deepEqual([...book.attachments.keys()], [
    "x/d.png",
    "source/dot-github/logo.svg",
  ]);
});

Deno.test("site: nothing outside the project is published, nor all of its root", () => {
  using top = new Folder({
    "secret.txt": "",
    "p/scalinata.json": { site: { source: "." } },
    "p/README.md": "[a](../secret.txt) ![b](b.png)",
    "p/b.png": "\0",
    "p/token.txt": "",
  });
  const { problems, attachments } = bookOf(top.path("p"));
  assert.match(problems.join(), /"\.\.\/secret.txt": there is no such file/);
  assert.deepEqual([...attachments.keys()], ["source/b.png"]);
});

Deno.test("site: linked pages and folders are pages too", () => {
  using project = new Folder({
    "README.md": "[a](docs/more/a.md)",
    "guides/a.md": "# A",
    "docs/b.md": "",
  });
  Deno.symlinkSync("../README.md", project.path("docs/index.md"));
  Deno.symlinkSync("../guides", project.path("docs/more"));
  Deno.symlinkSync("../docs", project.path("guides/back"));
  const { problems, sources } = bookOf(project.folder);
  assert.deepEqual(problems, []);
  assert.deepEqual(
    [...sources.checked.keys()],
    ["b.md", "index.md", "more/a.md"].map((path) =>
      project.path(`docs/${path}`)
    ),
  );
});

Deno.test("site: with loose, a broken link is a warning", () => {
  const { problems, warnings } = read({
    "README.md": "[a](gone.md)",
    "scalinata.json": { loose: true },
  });
  assert.deepEqual([problems, warnings], [[], [
    'README.md:1: Cannot link to "gone.md": there is no such file',
  ]]);
});

Deno.test("site: the navigation must list each page once", () => {
  assert.deepEqual(
    problems({ "a.md": page("A"), "b.md": page("B") }, [
      "a.md",
      "c.md",
      "a.md",
    ]),
    [
      'contents.json:7: Cannot list "c.md": there is no such page',
      'contents.json:8: Cannot list "a.md" twice: remove one',
      'docs/b.md:1: Cannot reach the page: it is missing from the navigation. Add "b.md" to contents.json',
    ],
  );
});

const PAGES = {
  "README.md": "# P",
  "docs/b.md": "# B",
  "docs/2-how_to/10.md": "",
  "docs/2-how_to/9.md": "",
  "docs/2-how_to/README.md": "",
  "docs/2-how_to/z.md": "---\norder: 1\n---\n",
  "docs/10-more/deep/a.md": "",
};

Deno.test("site: with no navigation, the folders are the sections", () => {
  assert.deepEqual(read(PAGES).sections.book, [
    { title: "Docs", pages: ["index.md", "b.md"] },
    {
      title: "How to",
      pages: ["index", "z", "9", "10"].map((x) => `2-how_to/${x}.md`),
    },
    { title: "More / Deep", pages: ["10-more/deep/a.md"] },
  ]);
});

Deno.test("site: a folder in the navigation stands for its other pages", () => {
  const navigation = [
    { title: "A", pages: ["2-how_to/", "2-how_to/README.md"] },
    { title: "B", pages: ["./"] },
  ];
  const book = read({ ...PAGES, "scalinata.json": { site: { navigation } } });
  assert.deepEqual(book.problems, []);
  assert.deepEqual(book.sections.book.map(({ pages }) => pages), [
    ["z", "9", "10", "index"].map((x) => `2-how_to/${x}.md`),
    ["b.md", "10-more/deep/a.md"],
  ]);
});

Deno.test("site: the home page is an index, a README, or made from the manifest", () => {
  const files = ["docs/index.md", "docs/README.md", "readme.markdown"];
  files.forEach((file, i) => {
    const { pages } = read(
      Object.fromEntries(files.slice(i).map((x) => [x, "# A"])),
    );
    assert.equal(pages.get("index.md")!.file, file);
  });
  const { pages } = read({
    "package.json": { name: "p", description: "Of <T>." },
    "docs/a.md": "",
  });
  assert.equal(pages.get("index.md")!.document.summary, "Of <T>.");
  assert.throws(
    () => read({}),
    /no page in docs\/, no README.md, and no entry point/,
  );
});

Deno.test("site: two pages cannot share an address", () => {
  assert.deepEqual(problems({ "a.md": page("A"), "a/index.md": page("B") }), [
    "docs/a.md:1: Cannot put the page at /a/: that is the address of docs/a/index.md",
  ]);
});

Deno.test("site: a title is the front matter's, the first heading's or the file's", () => {
  const { pages } = read({
    "docs/a.md": `\uFEFF${
      page("A").replace("# A", "# Other").replaceAll("\n", "\r\n")
    }`,
    "docs/b.md":
      "[![badge](https://example.org/b.svg)](a.md)\n\n# Of `Array<T>`\n\nIt *is*\nso.",
    "docs/c.mdx": 'import { X } from "x";\n\n## Lower\n\nWords.',
    "docs/01-no_heading.md": "",
  });
  assert.deepEqual(
    ["a", "b", "c", "01-no_heading"].map((name) => pages.get(`${name}.md`)!)
      .map(({ title, description }) => [title, description]),
    [["A", "About A."], ["Of Array<T>", "It is so."], ["Lower", "Words."], [
      "No heading",
      "",
    ]],
  );
  assert.throws(
    () => problems({ "a.md": page("A: B") }),
    /a\.md:1: Cannot read the front matter/,
  );
});

Deno.test("site: llms.txt keeps titles and addresses from being markup", () => {
  using project = new Folder({
    "docs/a (1).md": "---\ntitle: a] <b>\ndescription: |\n  *c*\n  # d\n---\n",
  });
  const files = companionFiles(
    bookOf(project.folder),
    readSettings({ cwd: project.folder }),
  );
  assert.match(
    files.get("llms.txt") as string,
    /^- \[a\\\] \\<b\\?>\]\(\/a%20%281%29\.md\): \\\*c\\\* \\?# d$/m,
  );
});

Deno.test("site: its code and layouts name no part of our book", () => {
  const chapters = filesUnder(ownFile("docs")).filter((path) =>
    !path.startsWith("manual/")
  )
    .filter((path) => path.includes("/")).map((path) =>
      path.replace(/\.md$/, "")
    );
  const ours = new RegExp(`scala\\b|scalinata|${chapters.join("|")}`, "i");
  // In somebody else's site, our classes and folders bear the package's name.
  const isGuest = (path: string) =>
    /^(lume\/|browser\/(hosted|example\/older_edits)|output\/confine)/.test(
      path,
    );
  const unsigned = (line: string) => line.replaceAll("scalinata", "");
  const lines = ["site", "_includes"].flatMap((folder) =>
    filesUnder(ownFile(folder)).flatMap((path) =>
      [path, ...readFileSync(ownFile(`${folder}/${path}`), "utf8").split("\n")]
        .filter((line) => ours.test(isGuest(path) ? unsigned(line) : line)).map(
          (line) => `${folder}/${path}: ${line}`,
        )
    )
  );
  assert.deepEqual(lines, [
    "_includes/footer.vto: Built with Scalinata.</span>",
  ]);
});

Deno.test("site: a moved page's old address leads to the new one", () => {
  const redirects = { "old/": 'a "b"/', "lost/": "gone/" };
  using project = new Folder({
    "scalinata.json": { site: { redirects } },
    'docs/a "b".md': "# A",
  });
  const book = bookOf(project.folder, ["--base=/p/"]);
  assert.deepEqual(book.problems, [
    '"site.redirects": Cannot send /lost/ to /gone/: there is no such page',
  ]);
  const settings = readSettings({ cwd: project.folder, base: "/p/" });
  assert.match(
    companionFiles(book, settings).get("old/index.html") as string,
    /http-equiv="refresh" content="0; url=\/p\/a%20%22b%22\/"/,
  );
});
