/** Tabs, diagrams, text and the phone's layout, in a real browser. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTests } from "./_in_browser.ts";
import { makeSite, once, Scratch } from "./_scratch.ts";

const TITLE = "Array<string> &amp; <script>";
const SHOWN = "Array<string> & <script>";
const HEADING = "Loading with a <script> tag";

const PAGE = `# ${TITLE}

## ${HEADING}

A gadget of List<A> and \`<mark>&amp;</mark>\`.

## Blocks

${
  ["sh [npm]", "sh [pnpm]", "sh [yarn]", "go", "rust", "sh [bun]", "sh [yarn]"]
    .map((info) => `~~~${info}\n${info.replace(/sh |\W/g, "")}\n~~~\n`).join("")
}
~~~python
print("${"a long line ".repeat(9)}", "${"x".repeat(90)}")
~~~

| one | two | three |
| --- | --- | ----- |
| ${"`unbroken_name_of_some_length` | ".repeat(3)}

~~~mermaid
graph
  accTitle: Way
  accDescr: From A to B.
  A --> B
~~~
`;

const test = browserTests(once(async () => {
  using book = new Scratch({ "page.md": PAGE });
  return await makeSite(book.flags);
}));

const shown = (tab: Page) =>
  tab.locator("[data-panel]:visible pre").allInnerTexts();

test("browser: tabs keep each choice, and a diagram follows the theme", async (open) => {
  const tab = await open("page/", { colorScheme: "light" });
  assert.deepEqual(await shown(tab), ["npm", "go", "bun"]);
  await tab.getByRole("tab", { name: "Rust" }).click();
  await tab.getByRole("tab", { name: "npm", exact: true }).press("ArrowLeft");
  await tab.reload();
  assert.deepEqual(await shown(tab), ["yarn", "rust", "yarn"]);
  await tab.getByRole("tab", { name: "pnpm" }).click();
  assert.deepEqual(
    await tab.getByRole("tab", { selected: true }).allInnerTexts(),
    ["pnpm", "Rust", "bun"],
  );

  const picture = () =>
    tab.getByRole("img", { name: "Way" }).getAttribute("id");
  assert.match((await picture())!, /light$/);
  await tab.emulateMedia({ colorScheme: "dark" });
  assert.match((await picture())!, /dark$/);
  await tab.getByRole("button", { name: "Dark theme" }).click();
  assert.match((await picture())!, /light$/);
});

test("browser: text stays text around a page, and nothing scrolls on a phone", async (open) => {
  const tab = await open("page/");
  assert.ok((await tab.title()).startsWith(SHOWN));
  assert.equal(
    await tab.locator(".sidebar [aria-current]").last().innerText(),
    SHOWN,
  );
  assert.equal(await tab.locator(".outline a").first().innerText(), HEADING);

  await tab.keyboard.press("/");
  await tab.keyboard.insertText("gadget");
  const hit = tab.getByRole("option").first();
  assert.equal(await hit.locator("b").innerText(), `${SHOWN} › ${HEADING}`);
  assert.match(await hit.innerText(), /List<A> and <mark>&amp;<\/mark>/);
  await tab.keyboard.press("Escape");

  await tab.setViewportSize({ width: 360, height: 740 });
  const scrolling = await tab.locator("html, pre, .table, .diagram > div")
    .evaluateAll((all) =>
      all.filter((x) => x.scrollWidth > x.clientWidth).map((x) => x.tagName)
    );
  assert.deepEqual(scrolling, []);
});
