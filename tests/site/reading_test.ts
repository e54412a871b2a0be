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

const MORE = `# More

## Twins

~~~ts
import { twice } from "scalinata";

[twice(1), twice(2), twice(3), twice(4), twice(5), twice(6), twice(7)].join(); // => "2,4,6,8,10,12,14"
~~~

~~~scala
val quokka = 1
~~~

An afterword, about \`twice\`.
`;

const test = browserTests(once(async () => {
  using book = new Scratch({ "page.md": PAGE, "more.md": MORE });
  return await makeSite(book.flags);
}));

const shown = (tab: Page) =>
  tab.locator("[data-panel]:visible pre").allInnerTexts();

test("browser: tabs keep each choice", async (open) => {
  const tab = await open("page/");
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
});

test("browser: a diagram follows the theme (Chromium only)", async (open) => {
  const tab = await open("page/", { colorScheme: "light" });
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

test("browser: a claim is in sight at every width", async (open) => {
  const tab = await open("more/");
  for (const width of [1280, 800, 360]) {
    await tab.setViewportSize({ width, height: 740 });
    const hidden = await tab.locator("pre:visible").evaluateAll((all) =>
      all.filter((pre) => pre.scrollWidth > pre.clientWidth).length
    );
    assert.equal(hidden, 0, `${width} px`);
  }
});

test("browser: paper is light (Chromium only)", async (open) => {
  const tab = await open("more/", { colorScheme: "dark" });
  const ink = () => tab.evaluate(() => getComputedStyle(document.body).color);
  const dark = await ink();
  await tab.emulateMedia({ colorScheme: "light" });
  const light = await ink();
  await tab.getByRole("button", { name: "Dark theme" }).click();
  assert.equal(await ink(), dark);
  await tab.emulateMedia({ media: "print" });
  assert.deepEqual([await ink(), light === dark], [light, false]);
});

test("browser: a link or a search reveals the tab that it leads into", async (open) => {
  const tab = await open("more/");
  const id = await tab.locator(".example").first().getAttribute("id");
  await tab.getByRole("tab", { name: "Scala" }).click();
  await tab.goto(new URL("..", tab.url()).href);
  await tab.goto(`${tab.url()}more/#${id}`);
  await tab.locator(`#${id}`).waitFor();
  await tab.getByRole("tab", { name: "TypeScript" }).click();
  assert.equal(await tab.locator("[hidden=until-found] .t-keyword").count(), 1);

  const search = async (words: string) => {
    await tab.goto(new URL("../page/", tab.url()).href);
    await tab.keyboard.press("/");
    await tab.keyboard.insertText(words);
    await tab.keyboard.press("Enter");
    await tab.waitForURL(/more/);
    return new URL(tab.url()).hash;
  };
  assert.equal(await search("afterword"), "#twins");
  await search("quokka");
  await tab.getByText("quokka").waitFor();
});

test("browser: Enter waits for the results of what was typed", async (open) => {
  const tab = await open("");
  await tab.keyboard.press("/");
  await tab.keyboard.insertText("twice");
  await tab.getByRole("option").first().waitFor();
  assert.deepEqual(
    (await tab.locator("[role=option] b").allInnerTexts()).slice(0, 2),
    ["More › Twins", "API › twice"],
  );
  await tab.getByRole("combobox").evaluate((input: HTMLInputElement) => {
    input.value = "gadget";
    input.dispatchEvent(new Event("input"));
    input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  });
  await tab.waitForURL(/#/);
  assert.equal(new URL(tab.url()).pathname, "/page/");
});

test("browser: the tap that closes the menu presses nothing (Chromium only)", async (open) => {
  const viewport = { width: 400, height: 740 };
  const tab = await open("more/", { viewport, hasTouch: true });
  const run = tab.getByRole("button", { name: "Run" }).first();
  const { x, y, width } = (await run.boundingBox())!;
  await tab.getByRole("button", { name: "Pages" }).tap();
  await tab.touchscreen.tap(x + width - 5, y + 5);
  await tab.locator(".sidebar").waitFor({ state: "hidden" });
  assert.equal(
    await tab.evaluate("document.activeElement.matches('main *')"),
    false,
  );
  assert.deepEqual(tab.requests.filter((url) => /live/.test(url)), []);
  await run.tap();
  await tab.locator("[data-state=passed]").waitFor();
});

test("browser: a library's name leads to its page, by its tooltip and by keyboard", async (open) => {
  for (const name of ["[data-type]", "a.api-name"]) {
    for (const isKeyboard of [false, true]) {
      const tab = await open("more/");
      const twice = tab.locator(name, { hasText: "twice" }).first();
      await (isKeyboard ? twice.focus() : twice.hover());
      const tooltip = tab.getByRole("tooltip");
      await tooltip.getByText("Doubles a number.").waitFor();
      await (isKeyboard
        ? tab.keyboard.press("Enter")
        : tooltip.getByRole("link", { name: "API reference" }).click());
      await tab.waitForURL("**/api/guide/twice/");
    }
  }
});
