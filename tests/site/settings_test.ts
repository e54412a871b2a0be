import assert from "node:assert/strict";
import { assertWritable } from "../../site/output/folder/mod.ts";
import { readFlags } from "../../site/settings/flags.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { wayTo } from "../../site/settings/paths.ts";
import { readProject } from "../../site/settings/project.ts";
import { repositoryOf, repositoryUrl } from "../../site/settings/repository.ts";
import { Folder, Scratch } from "./_scratch.ts";

function address(args: string[], env = {}, cwd?: string) {
  const { origin, base } = readSettings({ ...readFlags(args, env), cwd });
  return [origin, base];
}

Deno.test("site: the URL and base path come from flags, the environment, then the file", () => {
  const SITE_URL = "https://example.org/scalinata";
  assert.deepEqual(address([]), [undefined, "/"]);
  assert.deepEqual(address([], { SITE_URL }), [
    "https://example.org",
    "/scalinata/",
  ]);
  assert.deepEqual(address([], { BASE_PATH: "a/b" }), [undefined, "/a/b/"]);
  assert.deepEqual(address(["--base=/"], { SITE_URL }), [
    "https://example.org",
    "/",
  ]);
  assert.equal(
    address(["--url=http://example.com"], { SITE_URL })[0],
    "http://example.com",
  );
  using project = new Folder({
    "scalinata.json": { site: { url: "https://example.net/x" } },
  });
  assert.deepEqual(address([], {}, project.folder), [
    "https://example.net",
    "/x/",
  ]);
  assert.equal(address([], { SITE_URL }, project.folder)[1], "/scalinata/");
});

Deno.test("site: a bad flag is refused by name", () => {
  assert.throws(
    () => address(["--url=example.org"]),
    /"example.org" as the site's URL/,
  );
  assert.throws(() => address(['--base=/a"b/']), /as the base path/);
  assert.throws(() => address(["--base=/../"]), /as the base path/);
  assert.throws(() => address(["--port=70000"]), /a port is from 0 to 65535/);
  assert.throws(() => address(["--outptu=x"]), /--outptu.*Flags: --source/s);
  assert.throws(
    () => address(["--source=/no/such"]),
    /--source.*no such folder/,
  );
});

Deno.test("site: a bad setting is refused by its key and line", () => {
  const cases = [
    ["titel", "A", 'Did you mean "title"?'],
    ["title", 1, "give a string"],
    ["logo", "gone.svg", 'there is no file "gone.svg"'],
    ["logo", "scalinata.json", "an image"],
    ["accent", "blurple", "a CSS colour"],
    ["accent", "red; } body { display: none", "a CSS colour"],
    ["accent", { light: "red" }, "a CSS colour"],
    ["css", ["gone.css"], 'there is no file "gone.css"'],
    ["url", "example.org", "https://"],
    ["navigation", {}, "give a list"],
    ["navigation", [{ title: "A", page: [] }], 'Did you mean "pages"?'],
    ["navigation", [{ title: "A", pages: [1] }], 'section 1 needs "pages"'],
    ["navigation", [{ pages: [] }], 'section 1 needs a "title"'],
    ["navigation", [[]], "section 1 must be"],
    ["navigation", "gone.json", 'there is no file "gone.json"'],
    ["entries", { ".": "gone.ts" }, 'there is no file "gone.ts"'],
    ["redirects", [], "addresses from the home page"],
    ["source", "gone", 'there is no folder "gone"'],
    ["entries", { main: "a.ts" }, "by subpath"],
    ["repository", "nowhere", "owner/name"],
    ["lang", '"><', "a language tag"],
    ["redirects", { "../a/": "b/" }, "addresses from the home page"],
    ["playground", "no", "true or false"],
    ["constructor", 1, "no such setting"],
  ] as const;
  for (const [key, value, advice] of cases) {
    using project = new Folder({
      "scalinata.json": { site: { [key]: value } },
    });
    assert.throws(
      () => readSettings({ cwd: project.folder }),
      (error: Error) => {
        const start = `Cannot read scalinata.json:3: "site.${key}": `;
        assert.ok(error.message.startsWith(start), error.message);
        assert.ok(error.message.includes(advice), error.message);
        return true;
      },
    );
  }
});

Deno.test("site: a package inside a repository has a site of its own", () => {
  using top = new Folder({
    "scalinata.json": { loose: true, site: { title: "All" } },
    "a/package.json": { name: "a" },
    "a/src/index.ts": "",
  });
  const { title, project, runner } = readSettings({ cwd: top.path("a/src") });
  assert.deepEqual([title, project.root, runner.loose], [
    "a",
    top.path("a"),
    true,
  ]);
});

Deno.test("site: the output may not replace a folder of other files", () => {
  using book = new Scratch({});
  for (const path of ["", "docs", "lib", "contents.json"]) {
    const flags = [...book.flags, `--output=${book.path(path)}`];
    assert.throws(
      () => assertWritable(readSettings(readFlags(flags, {}))),
      /Choose an empty folder/,
    );
  }
});

Deno.test("site: entry points are traced from the manifests to their source", () => {
  const cases: [manifest: object, files: string[], found: object][] = [
    [
      {
        exports: {
          ".": { types: "./dist/index.d.ts", import: "./dist/index.mjs" },
          "./*": "./*",
        },
      },
      ["src/index.ts", "dist/index.mjs"],
      { p: "src/index.ts" },
    ],
    [{ exports: { default: "./dist/bundle.js" } }, ["src/mod.ts"], {
      p: "src/mod.ts",
    }],
    [{ main: "lib/cjs/main.js" }, ["src/main.ts"], { p: "src/main.ts" }],
    [{ main: "lib/p.js" }, ["lib/p.js"], { p: "lib/p.js" }],
    [{ exports: "./dist/only.js" }, ["dist/only.js"], { p: "dist/only.js" }],
    [{}, ["index.js"], { p: "index.js" }],
    [{}, [], {}],
    [
      {
        exports: {
          "./x": "./dist/x.js",
          "./package.json": "./package.json",
          "./no": null,
        },
      },
      ["src/x/index.ts"],
      { "p/x": "src/x/index.ts" },
    ],
    [
      { exports: { "./parts/*": "./dist/parts/*.js" } },
      ["src/parts/a.ts", "src/parts/a.test.ts", "src/parts/_b.ts"],
      { "p/parts/a": "src/parts/a.ts" },
    ],
  ];
  for (const [manifest, files, found] of cases) {
    using project = new Folder({
      "package.json": { name: "p", ...manifest },
      ...Object.fromEntries(files.map((file) => [file, ""])),
    });
    const modules = Object.entries(readProject(project.folder).modules)
      .map(([name, file]) => [name, wayTo(project.folder, file)]);
    assert.deepEqual(Object.fromEntries(modules), found);
  }
});

Deno.test("site: deno.jsonc describes a project too", () => {
  using project = new Folder({
    "deno.jsonc":
      '// Ours.\n{ "name": "@a/b", "license": "ISC", "exports": "./b.ts", }',
    "b.ts": "",
  });
  const { name, license, modules } = readProject(project.folder);
  assert.deepEqual([name, license, modules], ["@a/b", "ISC", {
    "@a/b": project.path("b.ts"),
  }]);
});

Deno.test("site: a repository is read in each form that npm takes", () => {
  const edit = (field: unknown) =>
    repositoryUrl(
      { root: "/p", repository: repositoryOf("/p", field, "dev") },
      "/p/a b.md",
      "edit",
    );
  for (
    const field of [
      "o/n",
      "github:o/n",
      "git@github.com:o/n.git",
      "git+ssh://git@github.com/o/n.git",
      "git://github.com/o/n",
      { url: "git+https://user:secret@github.com/o/n.git" },
    ]
  ) assert.equal(edit(field), "https://github.com/o/n/edit/dev/a%20b.md");
  assert.equal(
    edit({ url: "gitlab:o/n", directory: "packages/p" }),
    "https://gitlab.com/o/n/-/edit/dev/packages/p/a%20b.md",
  );
  assert.equal(edit("javascript:alert(1)"), undefined);
});
