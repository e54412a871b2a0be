/** The values beside an editor's lines, and examples that use a document. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { violations } from "./_axe.ts";
import { browserTests, enter, press, verdictOf, write } from "./_in_browser.ts";
import { Folder, makeSite, once, page } from "./_scratch.ts";

const PAGE = `
~~~ts
const base = 10;
BigInt(0.5); // throws RangeError
~~~

~~~ts continue
base + 1; // => 11
~~~

~~~tsx
const list = <ul>{["a", "b"].map((word) => <li>{word}</li>)}</ul>;
list.children.length; // => 2
document.body.append(list);
~~~
`;

const FILES = {
  "package.json": { name: "paper", type: "module", exports: "./index.ts" },
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      lib: ["esnext"],
      jsx: "react-jsx",
      jsxImportSource: "tags",
    },
  },
  "index.ts": "export const one = 1;\n",
  "node_modules/tags/package.json": { name: "tags", type: "module" },
  "node_modules/tags/jsx-runtime.js": `export function jsx(tag, { children }) {
  const element = document.createElement(tag);
  element.append(...[children ?? []].flat());
  return element;
}
export { jsx as jsxs };`,
  "node_modules/tags/jsx-runtime.d.ts": `export namespace JSX {
  type Element = HTMLElement;
  interface IntrinsicElements { ul: object; li: object }
}`,
  "docs/index.md": page("Paper", PAGE),
};

const test = browserTests(once(async () => {
  using project = new Folder(FILES);
  return await makeSite([], project.folder);
}));

/** Waits until the editor shows these values, by line. */
async function shows(card: Locator, wanted: Record<number, string>) {
  const read = () =>
    card.locator(".cm-line").evaluateAll((lines) =>
      Object.fromEntries(lines.flatMap((line, i) => {
        const values = Array.from(line.querySelectorAll(".value"))
          .map((x) => (x.matches(".thrown") ? "! " : "") + x.textContent);
        return values.length > 0 ? [[i + 1, values.join(" | ")]] : [];
      }))
    );
  for (let tries = 0; tries < 300; tries++) {
    if (JSON.stringify(await read()) === JSON.stringify(wanted)) return;
    await card.page().waitForTimeout(100);
  }
  assert.deepEqual(await read(), wanted);
}

test("values: each top-level line shows its own as the reader types", async (open) => {
  const tab = await open("");
  const [first, second] = [0, 1].map((i) => tab.locator(".example").nth(i));
  await press(second, "Edit");
  await shows(second, { 1: "11" });
  await write(first, "const base = 20;");
  await shows(second, { 1: "21" });
  await write(first, 'throw new Error("above");');
  await shows(second, { 1: "! In an earlier block: Uncaught Error: above" });

  await write(
    first,
    `"text"
import { one } from "paper";
type Pair = { a: number };
declare const absent: Pair;
export let { a, b = [one] } = { a: "<b>", b: undefined }; a
function fail(): never { throw new RangeError("no") }
console.log("said", 1)
const later = Promise.resolve(new Map([[1, 2]]));
await later;
export const never = fail(); // throws RangeError
if (one) fail(); // throws RangeError
[1,
  2];
fail();
"not reached";`,
  );
  await shows(first, {
    1: '"text"',
    5: 'a = "<b>", b = [ 1 ] | "<b>"',
    6: "[Function: fail]",
    7: "said 1",
    8: "Promise { Map(1) { 1 => 2 } }",
    9: "Map(1) { 1 => 2 }",
    10: "! RangeError: no",
    11: "! RangeError: no",
    13: "[ 1, 2 ]",
    14: "! Uncaught RangeError: no",
  });
  assert.deepEqual(await violations(tab), []);

  await write(first, "1;\nfor (;;);");
  await shows(first, {
    1: "1",
    2: "! Stopped after 2 s: is there an endless loop, or an await that never ends?",
  });
  await write(first, "const base = 1;\n(");
  await shows(first, {});
  await write(first, "const base = 2;");
  await shows(second, { 1: "3" });

  await first.getByLabel("Show values").uncheck();
  await shows(second, {});
  await tab.reload();
  await first.getByLabel("Show values").check();
  await first.getByRole("textbox").focus();
  await shows(first, { 1: "2" });
});

test("document: JSX runs, and what it makes is shown under the code", async (open) => {
  const card = (await open("")).locator(".example").nth(2);
  const inside = card.frameLocator("iframe").frameLocator("iframe");
  await press(card, "Run");
  assert.deepEqual(await verdictOf(card), [
    "passed",
    "Ran in your browser: 1 claim held",
  ]);
  assert.deepEqual(await inside.locator("li").allInnerTexts(), ["a", "b"]);

  await press(card, "Edit");
  await card.getByLabel("Show values").uncheck();
  await enter(card, "const item = <li />;\n//    ^? HTMLElement\n<p />;");
  assert.match((await verdictOf(card))[1], /^Not run.*\n.*3: TS2339.*'p'.*$/);
  await enter(
    card,
    `const button = document.body.appendChild(document.createElement("button"));
button.textContent = "0";
button.onclick = () => button.textContent += "1";`,
  );
  assert.equal((await verdictOf(card))[0], "passed");
  await inside.getByRole("button").click();
  assert.equal(await inside.getByRole("button").innerText(), "01");
  await press(card, "Reset");
  assert.equal(await card.locator("iframe").count(), 0);
});

test(
  "document: it reaches nothing, and its endless loop is stopped",
  async (open, _, { asked }) => {
    const tab = await open("playground/");
    const card = tab.locator(".example");
    const address = new URL("../llms.txt", tab.url()).href;
    await card.getByLabel("Show values").uncheck();
    await enter(
      card,
      `top!.document; // throws DOMException
window.localStorage; // throws DOMException
document.cookie; // throws DOMException
await fetch("${address}"); // throws TypeError: no network
document.body.innerHTML = '<img alt="" src="${address}"><a href="${address}">Go</a>';`,
    );
    assert.match((await verdictOf(card)).join(), /^passed,.*4 claims held/);
    await card.frameLocator("iframe").frameLocator("iframe").getByText("Go")
      .click();

    await enter(card, "document;\nwhile (true) try { for (;;); } catch {}");
    assert.match((await verdictOf(card)).join(), /^failed,Stopped after 5 s/);
    await enter(card, "document.title; // => ''");
    assert.equal((await verdictOf(card))[0], "passed");
    assert.deepEqual(asked.filter((path) => !path.startsWith("assets/")), [
      "playground/index.html",
    ]);
    assert.equal(await card.locator("iframe").count(), 0);
  },
);
