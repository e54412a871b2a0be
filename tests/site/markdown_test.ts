import assert from "node:assert/strict";
import * as fc from "fast-check";
import { escape } from "../../site/render/code/html.ts";
import { markdown } from "../../site/render/markdown/parser.ts";
import { markdownText, parseDocument } from "../../site/render/mod.ts";
import { found, rendered } from "./_rendered.ts";

Deno.test("markdown: a tag that makes no element is text, in prose and headings", async () => {
  for (
    const text of [
      "Loading with a <script> tag",
      "Run <script>alert(1)</script> now",
      "Array<string> and List<A> and Map<B>",
      "Promise<Array<I>>",
      "The <img> and <input> elements",
      "A <textarea> or a </div> or <App />",
      "A <?php echo 1 ?> or <!DOCTYPE html>",
    ]
  ) {
    const { html, document } = await rendered(`# ${text}\n\nSee ${text}\n`);
    assert.equal(document.headings[0].text, text);
    assert.equal(document.summary, `See ${text}`);
    assert.deepEqual(
      found(html, /<(?:h1 [^>]*|p)>(?:See )?(.*)<\/(?:h1|p)>/g),
      [escape(text), escape(text)],
    );
  }
});

Deno.test("markdown: an author's HTML stays HTML, with its addresses followed", async () => {
  const { html, document } = await rendered(`
Press <kbd>K</kbd>,<br>then <a name="here">wait.

<details><summary><a href='a.md?x&amp;y'>A</a></summary>
<source srcset="b.png 1x, c.png 2x"> <!-- <img src="no.png"> -->
<script>const tag = '<img src="no.png">';</script>

Done <img src=d.png></details>
`);
  assert.equal(
    html,
    `<p>Press <kbd>K</kbd>,<br>then <a name="here"></a>wait.</p>
<details><summary><a href="/site/a.md?x&amp;y">A</a></summary>
<source srcset="/site/b.png 1x, /site/c.png 2x"> <!-- <img src="no.png"> -->
<script>const tag = '<img src="no.png">';</script>
<p>Done <img src="/site/d.png"></details></p>
`,
  );
  assert.deepEqual(
    document.links.map(({ target, line }) => `${line} ${target}`),
    ["4 a.md?x&y", "5 b.png", "5 c.png", "8 d.png"],
  );
  assert.deepEqual(document.anchors, ["here"]);
});

Deno.test("markdown: without HTML, as for JSDoc, every tag is text", async () => {
  const { html } = await rendered(
    "<script>alert(1)</script>\n\n<img src=x onerror=y> [a](javascript:b)",
    { html: false },
  );
  assert.deepEqual(found(html, /<(\w+)/g), ["p", "p"]);
});

Deno.test("markdown: HTML that would swallow the page is a fault at its line", async () => {
  const faults = async (text: string) =>
    (await rendered(`# A\n\n${text}\n\nMore.\n`)).problems;
  assert.deepEqual(await faults("<script> tags run."), [
    "page.md:3: Cannot show the rest of the page: <script> is never closed. Add </script>, or put <script> in backticks if it is text",
  ]);
  assert.match((await faults("<!-- to do"))[0], /^page.md:3: .* Add -->/);
  assert.deepEqual(await faults("<style>\n\na {}\n</style>"), []);
});

Deno.test("markdown: markdownText shows any text as it is", async () => {
  const unit = fc.constantFrom(..."\\`*_[]()<>|~&#;+=-.!1aé ", "&amp;");
  await fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (written) => {
      const text = written.trim().replace(/ +/g, " ");
      fc.pre(text !== "");
      const shown = markdownText(written);
      assert.equal(markdown.render(shown), `<p>${escape(text)}</p>\n`);
      assert.equal(parseDocument(`# ${shown}`).headings[0].text, text);
      assert.equal(
        markdown.renderInline(`[${shown}](a)`),
        `<a href="a">${escape(text)}</a>`,
      );
    }),
    { seed: 16, numRuns: 2000 },
  );
  assert.equal(markdownText("snake_case & more"), "snake_case & more");
});

Deno.test("markdown: alerts", async () => {
  const { html, document } = await rendered(`
> [!WARNING]
> Mind [this](a.md).

> [!tip]
>
> - One

> [!NOTE] on the same line

> [!OTHER]
> Text
`);
  assert.deepEqual(found(html, /class="alert alert-(\w+)"/g), [
    "warning",
    "tip",
  ]);
  assert.match(html, /Warning<\/p>\n<p>Mind <a .*<\/p>\n<\/div>/);
  assert.match(html, /Tip<\/p>\s*<ul>/);
  assert.equal(found(html, /(<blockquote>)/g).length, 2);
  assert.deepEqual(document.links, [{ target: "a.md", line: 3 }]);
});

Deno.test("markdown: task lists", async () => {
  const { html } = await rendered("- [x] *a*\n- [ ] b\n- [y] c\n- \\[ ] d\n");
  assert.deepEqual(found(html, /(<li.*)/g), [
    '<li class="task"><input type="checkbox" disabled checked aria-label="Done"> <em>a</em></li>',
    '<li class="task"><input type="checkbox" disabled aria-label="To do"> b</li>',
    "<li>[y] c</li>",
    "<li>[ ] d</li>",
  ]);
});

Deno.test("markdown: footnotes link there and back", async () => {
  const { html, document } = await rendered(
    "[^b]: See [c](c.md).\n\nOne[^b], two[^b], /^[a-z]/ [^none].\n",
  );
  assert.deepEqual(
    found(html, /href="#([^"]*)"/g),
    ["fn:1", "fn:1", "fnref:1", "fnref:1:1"],
  );
  assert.deepEqual(
    found(html, / id="([^"]*)"/g),
    ["fnref:1", "fnref:1:1", "fn:1"],
  );
  assert.match(
    html,
    /\/\^\[a-z\]\/ \[\^none\]\.[^]*See <a href="\/site\/c.md"/,
  );
  assert.deepEqual(document.links, [{ target: "c.md", line: 1 }]);
});

Deno.test("markdown: a URL is a link, and a file's name is not", async () => {
  const { html } = await rendered("See https://example.org/a, README.md.");
  assert.deepEqual(found(html, /href="([^"]*)"/g), ["https://example.org/a"]);
});

Deno.test("markdown: only a table too wide for a phone has its cells labelled", async () => {
  const labels = async (cell: string) =>
    found(
      (await rendered(`a | \`b\` | "c"\n-|-|-\n1 | 2 | ${cell}`)).html,
      /data-label="([^"]*)"/g,
    );
  assert.deepEqual(await labels("3"), []);
  assert.deepEqual(await labels("word ".repeat(12)), ["b", "&quot;c&quot;"]);
});

Deno.test("markdown: rendering leaves the parsed page as it was", async () => {
  const { html, again } = await rendered(
    '## A\n\n[b](b.md) ![c](c.png) <img src="d.png">\n\n~~~sh\nls\n~~~\n',
  );
  assert.match(html, /<h2 id="a"><a class="anchor" href="#a">A<\/a><\/h2>/);
  assert.equal(again(), html);
});

Deno.test("markdown: a container is an alert, a fold or only its content", async () => {
  const alert = (kind: string, title: string, body: string) =>
    `<div class="alert alert-${kind}" role="note"><p class="alert-title">${title}</p>${body}</div>`;
  const cases = {
    "A\n::: tip\nB\n:::\nC": `<p>A</p>${
      alert("tip", "Tip", "<p>B</p>")
    }<p>C</p>`,
    "::: danger Do *not*\n- B\n:::": alert(
      "caution",
      "Do <em>not</em>",
      "<ul><li>B</li></ul>",
    ),
    ":::note[See [it](a.md)]{icon=x}\n<img src=#b>\n:::": alert(
      "note",
      'See <a href="/site/a.md">it</a>',
      "<img src=#b>",
    ),
    ':::info{title="A < B"}\nunclosed': alert(
      "note",
      "A &lt; B",
      "<p>unclosed</p>",
    ),
    "::::warning\n:::tip\nB\n:::\nC\n::::": alert(
      "warning",
      "Warning",
      `${alert("tip", "Tip", "<p>B</p>")}<p>C</p>`,
    ),
    "- :::tip\n  B\n\nC": `<ul><li>${
      alert("tip", "Tip", "<p>B</p>")
    }</li></ul><p>C</p>`,
    "::: details More {open}\nB\n:::":
      "<details open><summary>More</summary><p>B</p></details>",
    "::: raw\nB\n:::": "<p>B</p>",
    "::: aside\nB\n:::": alert("note", "Aside", "<p>B</p>"),
    "::: aside": "<p>::: aside</p>",
  };
  for (const [text, html] of Object.entries(cases)) {
    assert.equal((await rendered(text)).html.replaceAll("\n", ""), html);
  }
  const { html } = await rendered(":::tip\n~~~text\n:::\n~~~\n:::\nAfter");
  assert.match(html, /"line">:::<.*<\/div>\s*<p>After/s);
});

Deno.test("markdown: a heading keeps the anchor that version 0.1 gave it", () => {
  const { anchors } = parseDocument("# O(n²)\n\n# O(n²)\n\n# ?\n\n# Plain");
  assert.deepEqual(anchors, ["on", "on²", "on-1", "on²-1", "-1", "plain"]);
});

Deno.test("markdown: a heading's anchor is its own, or GitHub's, in HTML too", async () => {
  const { html, document } = await rendered(`
<h1 align="center"><img src="#logo"></h1>
<h2>Use &amp; <code>run</code></h2><h3 id="mine">Kept</h3>
<!-- <h2>No</h2> -->

## Keys

## Where they are {#keys}

## Use & run

## Escaped \\{#other .wide}

## \`{#code}\`

<h2 align="center">

Far apart

</h2>
`);
  assert.deepEqual(document.headings.map(({ id, text }) => `${id} ${text}`), [
    "use--run Use & run",
    "mine Kept",
    "keys-1 Keys",
    "keys Where they are",
    "use--run-1 Use & run",
    "other Escaped",
    "code {#code}",
    "far-apart Far apart",
  ]);
  assert.deepEqual(
    found(html, / id="([^"]*)"/g).sort(),
    document.anchors.toSorted(),
  );
  assert.ok(document.anchors.includes("where-they-are-keys"));
  assert.match(html, /<h2 id="use--run">Use .*<h3 id="mine">/);
});

Deno.test("markdown: a table in HTML takes the focus, since it may scroll", async () => {
  const { html } = await rendered("<table><tr><td>a</td></tr></table>");
  assert.match(html, /^<table tabindex="0">/);
});
