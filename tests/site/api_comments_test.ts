/** What the reference says of the sample libraries. */

import assert from "node:assert/strict";
import * as LIBRARIES from "./_libraries.ts";
import { Folder, once } from "./_scratch.ts";
import { compareWithTypeDoc, referenceOf } from "./_typedoc.ts";

type Files = Record<string, string | object>;

function read(files: Files) {
  using project = new Folder(files);
  const { book } = referenceOf(project.folder);
  const page = (name: string) => book.pages.get(`api/${name}.md`)!;
  return { book, page, body: (name: string) => page(name).body };
}

const kitchen = once(() => read(LIBRARIES.KITCHEN));

/** The passages that TypeDoc finds in each. */
const PASSAGES: Record<string, number> = {
  KITCHEN: 66,
  LEDGER: 15,
  ABACUS: 2,
  TICK: 3,
  BELL: 3,
};

for (const [name, files] of Object.entries(LIBRARIES)) {
  Deno.test(`reference: each comment that TypeDoc finds in ${name} is shown`, async () => {
    using project = new Folder(files);
    const reference = referenceOf(project.folder);
    const { count, missing } = await compareWithTypeDoc(reference);
    assert.equal(count, PASSAGES[name]);
    // TypeDoc takes no notice of `@internal` on `export *`, or on a union's case.
    assert.deepEqual(missing.filter((text) => !/: Secret /.test(text)), []);
    assert.deepEqual(reference.book.warnings, []);
  });
}

Deno.test("reference: @internal holds wherever it stands", () => {
  const { book } = kitchen();
  const all = [...book.pages.values()].filter(({ kind }) => kind === "api").map(
    ({ body }) => body,
  ).join("");
  assert.deepEqual(all.match(/.*(secret|@internal).*/gi), null);
});

Deno.test("reference: an overload is deprecated only by its own tag", () => {
  const { body } = kitchen();
  assert.match(
    body("bake").replace(/```.*\n|\n/g, ""),
    /Bakes for a time\.function bake\(time: string\): void- \*\*Deprecated\*\*: Give minutes\.function bake\(time: number.*?\): void~~~tsbake\(5\)/,
  );
  const marked = [...body("index").matchAll(/\[`(\w+)`.*\*\*(\w+)\.\*\*/g)];
  assert.deepEqual(marked.map(([, name, mark]) => `${name} ${mark}`), [
    "cook Deprecated",
    "Oven Beta",
    "peel Deprecated",
  ]);
  assert.match(body("index"), /`Oven`.*\| Appliances \|/);
});

Deno.test("reference: tags, default values and inherited comments are shown", () => {
  const { body } = kitchen();
  for (
    const text of [
      "- Category: Appliances\n- Since: 1.2\n- **Beta**\n- Author: The cook",
      "peak: number = 250\n```\n\nThe most heat it can give.",
      "start(): void\n```\n\nBegins to warm up.",
      "stop(): void\n```\n\nCools down.",
      "### protected `vent`",
      "constructor(readonly shelves: number = 2)",
    ]
  ) assert.ok(body("oven").includes(text), text);
  assert.match(body("grill"), /Anything that warms\./);
  assert.doesNotMatch(body("oven"), /inheritdoc/i);
  assert.match(
    body("units"),
    /kelvin\(celsius: number, offset: number = 273\)/,
  );
  assert.deepEqual(body("serve").match(/^ *- .*/gm), [
    "- `dish`: What to serve.",
    "- `options.plates`: How many plates.",
    "  - Default: `1`",
    "- `options.each`: Called for each plate.",
    "- `options.each.plate.index`: Counted from nought.",
    "- `result.total`: In pence.",
    "- Returns: The bill.",
  ]);
});

Deno.test("reference: {@link} leads to a member, on any page", () => {
  const { page } = kitchen();
  assert.deepEqual(page("oven").document.links.map(({ target }) => target), [
    "../../src/oven.ts",
    "#start",
    "#door",
    "stats.md#summary--median",
    "#stop",
    "#class-oven",
  ]);
});

Deno.test("reference: each type in a signature is a link, or is explained in place", () => {
  const { page, body } = kitchen();
  const links = (name: string) =>
    Object.fromEntries(
      [...page(name).typeLinks!.values()].flatMap((all) => [...all])
        .map(([type, { path = "", address }]) => [type, path + address]),
    );
  assert.deepEqual(links("bake"), {
    Patience: "#type-patience",
    Waiting: "#interface-waiting",
  });
  assert.match(body("bake"), /How patient to be\..*For how many minutes\./s);
  // What only an unexported type names is explained once.
  assert.equal(links("cook").Waiting, "api/bake.md#interface-waiting");
  assert.deepEqual(links("open"), { Course: "api/course.md" });
  assert.deepEqual(links("peel"), { Course: "api/course.md" });
  assert.deepEqual(links("stats"), { Summary: "#summary" });
  assert.match(links("oven").Promise, /^https:.*\/Global_Objects\/Promise$/);
  assert.match(
    body("oven"),
    /`Wiring` is internal to the library\. `Fuel` is from `gas-works`\./,
  );
});

Deno.test("reference: CommonJS and declarations give pages with their authors' names", () => {
  const paths = (files: Files) =>
    read(files).book.reference.entries.map(({ title }) => title);
  assert.deepEqual(paths(LIBRARIES.ABACUS), ["Frame", "rows", "slide"]);
  assert.deepEqual(paths(LIBRARIES.TICK), ["back", "tick"]);
  assert.deepEqual(paths(LIBRARIES.BELL), ["bell", "Options"]);
});

Deno.test("reference: where none can be made, a warning says why", () => {
  const warnings = (files: Files) =>
    read({ "README.md": "# A\n", ...files }).book.warnings.join("\n");
  assert.match(
    warnings({ "package.json": { name: "a", main: "dist/a.js" } }),
    /^package\.json: Cannot make an API reference: .* at "dist\/a\.js"/,
  );
  assert.match(
    warnings({ "package.json": { name: "a" }, "index.js": "this.a = run();" }),
    /^index\.js: Cannot describe it in the API reference: .*"types"/,
  );
  assert.match(
    warnings({
      "mod.ts": 'export * from "gone";\nexport { b } from "./b.ts";',
    }),
    /from "gone": the compiler finds no types.*\n.*its export "b"/,
  );
  assert.match(
    warnings({ "mod.ts": "\n/** {@inheritDoc A.b} */\nexport const c = 1;" }),
    /^mod\.ts:2: Cannot inherit the comment of "A\.b"/,
  );
  assert.equal(warnings({ "package.json": { name: "a" } }), "");
});

Deno.test("reference: a workspace has one, by package", () => {
  const member = (name: string, more = {}) => ({
    name,
    exports: "./mod.ts",
    ...more,
  });
  const { book, page, body } = read({
    "package.json": { name: "farm", private: true, workspaces: ["packages/*"] },
    "packages/hen/package.json": member("@farm/hen"),
    "packages/hen/mod.ts": "export class Egg {}\nexport const feed = 1;",
    "packages/fox/package.json": member("@farm/fox"),
    "packages/fox/mod.ts":
      'import type { Egg } from "@farm/hen";\nexport function feed(egg: Egg) {}',
    "packages/site/package.json": member("site", { private: true }),
    "packages/site/mod.ts": "export const unpublished = 1;",
  });
  assert.deepEqual(book.sections.api.slice(1), [
    { title: "@farm/fox", pages: ["api/fox/feed.md"] },
    { title: "@farm/hen", pages: ["api/hen/egg.md", "api/hen/feed.md"] },
  ]);
  assert.match(body("fox/feed"), /\*\*From:\*\* `@farm\/fox`/);
  const [links] = page("fox/feed").typeLinks!.values();
  assert.equal(links.get("Egg")!.path, "api/hen/egg.md");
});

Deno.test("reference: a member or a page that is now elsewhere keeps its address", () => {
  const { book, page, body } = read({
    "package.json": {
      name: "a",
      exports: { ".": "./a.js", "./esm": "./esm.mjs" },
    },
    "a.js":
      "class Base { run() {} }\nclass Heir extends Base {}\nmodule.exports = { Base, Heir };",
    "esm.mjs": 'export { Base } from "./a.js";',
  });
  assert.match(
    body("heir"),
    /members of \[`Base`\]\(base\.md\): \[`run`\]\(base\.md#run\)\./,
  );
  assert.ok(page("heir").document.anchors.includes("run"));
  assert.deepEqual(book.redirects, { "api/esm/base/": "api/base/" });
});

Deno.test("reference: ten times the exports give at most twelve times the text", () => {
  const size = (count: number) => {
    const source = Array.from(
      { length: count },
      (_, i) =>
        `interface Link${i} { next: Link${(i + 1) % count} }\n` +
        `/** Follows. */\nexport function follow${i}(link: Link${i}): void {}\n`,
    ).join("");
    return [...read({ "mod.ts": source }).book.pages.values()]
      .reduce((sum, { body }) => sum + body.length, 0);
  };
  assert.ok(size(300) <= 12 * size(30));
});
