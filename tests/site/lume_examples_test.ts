/** The plugin for a Lume site's own examples, on a model of Lume. */

import assert from "node:assert/strict";
import { examples } from "../../lume.ts";
import { withCards } from "../../site/lume/cards.ts";
import { Texts } from "../../site/lume/texts.ts";
import { host, launch, newTab } from "./_chromium.ts";
import { testWithChromium, verdictOf } from "./_in_browser.ts";
import { Lume, multilanguage, pagefind, serving, slugify } from "./_lume.ts";
import { Folder, once } from "./_scratch.ts";

const LEAKS = { sanitizeResources: false, sanitizeOps: false };
const WRONG = "~~~js\n1; // => 2\n~~~\n";

const POST = `---
lang: [en, gl]
---

~~~ts
import { twice } from "../twice.ts";
const words = ["<b>", "{{ lang }}"];
console.log(twice(words.length));
~~~

~~~output
4
~~~

~~~sh
echo theirs
~~~

- ~~~ts continue
  words[1]; // => "{{ lang }}"
  ~~~

~~~ts exercise
1 + 1; // => 3
~~~

~~~ts solution
1 + 2; // => 3
~~~
`;

/** It has the class names and attributes that cards use, and rules for them. */
const layout = (content: unknown) =>
  `<!doctype html><html><head><meta charset="utf-8"><style>
article pre code, .bar .badge { background: rgb(1, 2, 3) }
</style></head><body><div class="bar"><b class="badge" data-type="x" data-action="menu">Theirs</b></div>
<article>${content}</article></body></html>`;

const built = once(async () => {
  using project = new Folder({
    "deno.json": { name: "server", exports: "./main.ts" },
    "scalinata.json": { exclude: ["old"] },
    "main.ts": 'export const key = "not for readers";',
    "twice.ts": "export const twice = (n: number): number => n * 2;",
    "blog/My Post.md": POST,
    "moved.md": "---\nurl: /else/where.html\n---\n~~~js\n1; // => 1\n~~~",
    "filter.html":
      '---\ntext: "~~~js\\n2; // => 2\\n~~~"\n---\n{{ text |> md }}',
    "plain.md": "~~~ts ignore\nnonsense\n~~~",
    "draft.md": `---\ndraft: true\n---\n${WRONG}`,
    "unplaced.md": `---\nurl: false\n---\n${WRONG}`,
    "unchecked.md": `---\ncheckExamples: false\n---\n${WRONG}`,
    "old/a.md": WRONG,
    "ignored.md": WRONG,
  });
  const site = new Lume(project.folder, "https://example.org/site/")
    .use(examples(), multilanguage, slugify, pagefind);
  site.layout = layout;
  site.ignore("ignored.md");
  site.written.set("/stale.html", "");
  return await site.build();
});

const cardsIn = (html: string) => html.split("data-example=").length - 1;

Deno.test(
  "lume: each example that Lume publishes gets its card",
  LEAKS,
  async () => {
    const site = await built();
    const pages = [...site.written.keys()].filter((x) => x.endsWith(".html"));
    assert.deepEqual(
      Object.fromEntries(pages.map((path) => [path, cardsIn(site.text(path))])),
      {
        "/blog/my-post/index.html": 4,
        "/gl/blog/my-post/index.html": 4,
        "/else/where.html": 1,
        "/filter/index.html": 1,
        "/old/a/index.html": 0,
        "/plain/index.html": 0,
        "/unchecked/index.html": 0,
      },
    );
    const html = site.text("/gl/blog/my-post/index.html");
    assert.match(
      html,
      /src="\/site\/scalinata\/assets\/examples.js"><\/script><\/head>/,
    );
    assert.deepEqual(html.match(/language-\w+/g), ["language-sh"]);
    assert.match(html, /<details class="solution"/);
    assert.doesNotMatch(site.text("/plain/index.html"), /scalinata/);
    assert.equal(
      JSON.parse(site.text("/pagefind/pagefind-entry.json")).length,
      pages.length,
    );
  },
);

Deno.test(
  "lume: an entry point that no example imports is not published",
  LEAKS,
  async () => {
    const site = await built();
    const holding = (words: string) =>
      [...site.written.keys()].filter((x) => site.text(x).includes(words));
    assert.notDeepEqual(holding("n * 2"), []);
    assert.deepEqual(holding("not for readers"), []);
  },
);

testWithChromium(
  "browser: cards work in a Lume layout, and leave it alone",
  async () => {
    const { written } = await built();
    const files = new Map([...written].map(([path, x]) => [path.slice(1), x]));
    await using server = host({ files, base: "/site/" });
    await using browser = await launch();
    const tab = await newTab(browser);
    const errors: Error[] = [];
    tab.on("pageerror", (error) => errors.push(error));
    await tab.goto(`${server.home}gl/blog/my-post/`);
    await tab.getByText("Theirs", { exact: true }).click();
    await tab.locator("[data-type]", { hasText: "words" }).first().hover();
    assert.match(await tab.getByRole("tooltip").innerText(), /string\[\]/);
    const card = tab.locator(".example").nth(1);
    await card.getByRole("button", { name: "Run" }).click();
    assert.equal((await verdictOf(card))[0], "passed");
    await card.getByRole("button", { name: "Edit" }).click();
    await card.locator(".cm-editor").waitFor();
    const style = (selector: string, name: string) =>
      tab.locator(selector).first().evaluate(
        (element, name) => getComputedStyle(element).getPropertyValue(name),
        name,
      );
    assert.equal(await style("body > .bar", "display"), "block");
    assert.equal(await style(".example .bar", "display"), "flex");
    assert.equal(
      await style(".language-sh", "background-color"),
      "rgb(1, 2, 3)",
    );
    for (const selector of [".example code", ".example .badge"]) {
      assert.equal(
        await style(selector, "background-color"),
        "rgba(0, 0, 0, 0)",
      );
    }
    assert.deepEqual(errors, []);
  },
);

Deno.test("lume: a failing example", LEAKS, async (t) => {
  using project = new Folder({
    "deno.json": {},
    "n.ts": "export const n = 1;",
    "a.md":
      '---\nwant: 2\n---\n\n~~~ts\nimport { n } from "./n.ts";\nn; // => {{ want }}\n~~~',
  });

  await t.step("stops a build, which keeps the last site", async () => {
    const site = new Lume(project.folder).use(examples());
    site.written.set("/index.html", "Last");
    await assert.rejects(site.build(), /an example failed/);
    assert.deepEqual([...site.written.values()], ["Last"]);
  });

  await t.step(
    "is marked while serving, until its import is mended",
    () =>
      serving(async () => {
        const site = await new Lume(project.folder).use(examples()).build();
        assert.match(site.text("/a/index.html"), /unproven.*Claimed 2/s);
        project.write("n.ts", "export const n = 2;");
        await site.update("/n.ts");
        assert.doesNotMatch(site.text("/a/index.html"), /unproven/);
      }),
  );
});

Deno.test("lume: a text keeps the lines of its file", async () => {
  using project = new Folder({
    "plain.md": "---\ntitle: A\n---\n\n\n~~~js\n1;\n~~~",
    "templated.md": "---\nn: 1\n---\n\n\n~~~js\n{{ n }};\n~~~",
  });
  const site = new Lume(project.folder);
  const texts = new Texts(site);
  await site.build();
  assert.deepEqual(
    [...texts.of(site.pages).values()].flat()
      .map(({ text }) => text.split("\n").indexOf("1;") + 1),
    [7, 7],
  );
});

Deno.test("lume: a wrong option of examples() is named", () => {
  assert.throws(() => examples({ lose: true } as object), /"lose".*loose/);
});

Deno.test("lume: a card replaces the block that has its code, in order", () => {
  const pre = '<pre class="x"><code><i>a</i> &lt;&#x26;&#62; b\n</code></pre>';
  const decoys = `<meta content="${
    pre.replaceAll('"', "'")
  }"><script>'${pre}'</script><!--${pre}-->`;
  const fence = (card?: string, code = "a <&> b") => ({
    code,
    place: "",
    card,
  });
  const missing = fence("[lost]", "c");
  assert.deepEqual(
    withCards(
      decoys + pre.repeat(4),
      [[fence(), missing, fence("[$&]"), fence("")]],
      "[head]",
    ),
    { html: `${decoys}${pre}[head][$&]${pre}`, lost: [missing] },
  );
});
