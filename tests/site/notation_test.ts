/** Shiki's and Twoslash's marks: how they are shown, and what is copied. */

import assert from "node:assert/strict";
import { readNotation } from "../../doctest/core/parse/notation.ts";
import { markdown } from "../../site/render/markdown/parser.ts";
import { found, rendered } from "./_rendered.ts";

const unescape = (html: string) =>
  html.replace(/&\w+;/g, (name) => markdown.utils.unescapeAll(name));

/** The text of each `<pre>`, in brackets if it is folded. */
function shownIn(html: string): string[] {
  return [...html.matchAll(/(<\/summary>)?<pre[^>]*>(.*?)<\/pre>/gs)]
    .map(([, fold, code]) => [fold, unescape(code.replace(/<[^>]*>/g, ""))])
    .flatMap(([fold, text]) => text === "" ? [] : fold ? `[${text}]` : text);
}

function dataIn(html: string) {
  return JSON.parse(unescape(found(html, /data-example="([^"]*)"/g)[0]));
}

Deno.test("notation: a mark goes, and its comment if that holds no more", () => {
  const cases = {
    "a; // [!code highlight]": "a;",
    "a; // [!code ++] [!code focus:2]": "a;",
    "a; // [!code highlight] // => 1": "a; // => 1",
    "a; // => 1 // [!code highlight]": "a; // => 1",
    "a; // => 1 [!code hl]": "a; // => 1",
    "a; // [!code error] because": "a; // because",
    "f(/* [!code warning] */ 1);": "f(1);",
    "  // [!code word:a]\na;": "a;",
    'a("// [!code ++]");': 'a("// [!code ++]");',
    "a; // [!code unknown]": "a; // [!code unknown]",
    "a; // [!!code ++]": "a; // [!code ++]",
  };
  for (const [written, shown] of Object.entries(cases)) {
    for (const syntax of ["ts", undefined] as const) {
      assert.equal(readNotation(`${written}\n`, syntax).code, `${shown}\n`);
    }
  }
  const template = "`\n// [!code ++]\n`;\n";
  assert.equal(readNotation(template, "ts").code, template);
  for (
    const mark of ["# [!code --]", "<!-- [!code --] -->", "{/* [!code --] */}"]
  ) {
    assert.equal(readNotation(`it's ${mark}\n`).code, "it's\n");
  }
});

Deno.test("notation: lines and words are marked, and a removed line is not copied", async () => {
  const { html } = await rendered(`~~~yaml {6}
a: 1 # [!code --]
a: 2 # [!code ++]
# [!code word:b:1] [!code focus:2]
b: b
c: b
d: 4
e: 5
~~~`);
  assert.deepEqual(found(html, /"line ?([^"]*)"/g), [
    "marked removed",
    "marked added",
    "marked focused",
    "marked focused",
    "marked",
    "",
  ]);
  assert.equal(found(html, /("word")/g).length, 2);
  assert.deepEqual(found(html, /data-copy="([^"]*)"/g), [
    "a: 2\nb: b\nc: b\nd: 4\ne: 5\n",
  ]);
});

Deno.test("notation: an example's types and claims stay in place, and no script sees a mark", async () => {
  const { html } = await rendered(
    "~~~ts\n// [!code highlight]\nconst speed = 30; // [!code ++]\nspeed; // => 30\n~~~",
  );
  const code = "const speed = 30;\nspeed; // => 30";
  assert.deepEqual(shownIn(html), [code]);
  assert.deepEqual(found(html, /data-type[^>]*>(?:<[^>]*>)*([^<]*)/g), [
    "speed",
    "speed",
  ]);
  assert.deepEqual(found(html, /data-claim="(\d+)"/g), [
    String(code.indexOf("//")),
  ]);
  assert.doesNotMatch(html, /!code/);
});

Deno.test("notation: every cut mark folds, and Copy has the lines without the marks", async () => {
  const code = [
    "1;",
    "// ---cut---",
    "2;",
    "// ---cut-before---",
    "3;",
    "  // ---cut-start---",
    "4;",
    "  // ---cut-end---",
    "`\n// ---cut---\n`;",
    "// ---cut-after---",
    "6;",
  ].join("\n");
  const shown = ["[1;\n2;]", "3;", "[4;]", "`\n// ---cut---\n`;", "[6;]"];
  const copied = "1;\n2;\n3;\n4;\n`\n// ---cut---\n`;\n6;\n";
  const example = (await rendered(`~~~ts\n${code}\n~~~`)).html;
  assert.deepEqual([shownIn(example), dataIn(example).program], [
    shown,
    copied,
  ]);
  const plain = (await rendered(`~~~ts ignore\n${code}\n~~~`)).html;
  assert.deepEqual(shownIn(plain), shown);
  assert.deepEqual(found(plain, /data-copy="([^"]*)"/g), [copied]);
  const quoted = (await rendered(`~~~md\n${code}\n~~~`)).html;
  assert.deepEqual(shownIn(quoted), [code]);
});

Deno.test("notation: a removed line is shown, and is no part of what runs or is copied", async () => {
  const { html } = await rendered(`~~~ts
const a = 1; // [!code --]
const a = 2; // [!code ++]
a; // => 1 [!code --]
a; // => 2 [!code ++]
~~~`);
  const kept = "const a = 2;\na; // => 2\n";
  const { source, program = source.code } = dataIn(html);
  assert.deepEqual([source.code, program], [kept, kept]);
  assert.equal(shownIn(html)[0].split("\n").length, 4);
  assert.deepEqual(found(html, /data-claim=("\d+">[^<]*)/g), [
    `"${kept.indexOf("//")}">// =&gt; 2`,
  ]);
});
