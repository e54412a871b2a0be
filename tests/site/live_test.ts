/** An example's card in a real browser, on a book made for the purpose. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { browserTests, enter, press, verdictOf } from "./_in_browser.ts";
import { makeSite, once, page, Scratch } from "./_scratch.ts";

const CARDS = `
~~~ts
import { twice } from "scalinata";

const answer = twice(21);
//    ^?
answer; // => 42
~~~

~~~scala
val answer = 21 * 2
~~~

~~~ts
const folded = "<img src=x>";
// ---cut---
console.log(folded);
~~~

~~~output
<img src=x>
~~~

~~~ts continue
BigInt(1.5); // throws RangeError
console.log(folded.length); // => 11
~~~

~~~ts compile_fail=TS2322
const wrong: string = 1;
console.log(wrong);
~~~

~~~ts
Deno.pid > 0; // => true
~~~

~~~ts no_run
confirm("Go on?");
~~~

~~~ts ignore
not checked
~~~

~~~ts timeout=1500
1; // => 1
~~~
`;

const test = browserTests(once(async () => {
  using book = new Scratch({ "cards.md": page("Cards", CARDS) });
  return await makeSite([...book.flags, "--base=/scalinata/"]);
}));

const card = (tab: Page, text: string) =>
  tab.locator(".block").nth(
    [
      "twice",
      "scala",
      "fold",
      "continue",
      "compile_fail",
      "deno",
      "no_run",
      "ignore",
      "timeout",
    ]
      .indexOf(text),
  );
const focused = (tab: Page) =>
  tab.evaluate(() => document.activeElement!.textContent);

test("browser: a card says what was checked", async (open) => {
  const tab = await open("cards/");
  const bars = await tab.locator(".bar").evaluateAll((bars) =>
    bars.map((bar) =>
      Array.from(
        bar.querySelectorAll(".badge, .actions > :not([hidden], .icon)"),
      )
        .map(({ textContent }) => textContent).join(" | ")
    )
  );
  const runs = "Checked | Copy | Edit | Run";
  assert.deepEqual(bars, [
    runs,
    "Checked | Copy",
    runs,
    runs,
    "Does not compile, as intended | Copy | Edit",
    "Checked | Copy | Edit",
    "Type-checked, not executed | Copy | Edit",
    "Not executed | Copy",
    runs,
  ]);
  assert.match(
    await card(tab, "deno").innerText(),
    /Cannot run in a browser: it uses Deno\.$/,
  );
  assert.match(
    await card(tab, "twice").innerText(),
    /\^\?\n+const answer: number\n/,
  );
  assert.match(
    await card(tab, "compile_fail").innerText(),
    /= 1;\n+TS2322: Type 'number' is not assignable to type 'string'\.\nconsole/,
  );
});

test("browser: an edit turns a claim red, and Reset undoes it", async (open) => {
  const tab = await open("cards/");
  const block = card(tab, "twice");
  await tab.route("**/worker.js", (route) => route.abort(), { times: 1 });
  await press(block, "Run");
  assert.match((await verdictOf(block)).join(), /^failed,Cannot run here/);
  await press(block, "Run");
  assert.deepEqual(await verdictOf(block), [
    "passed",
    "Ran in your browser: 1 claim held",
  ]);
  assert.equal(await block.locator(".claim.held").innerText(), "// => 42");

  await enter(
    block,
    'import { twice } from "scalinata";\ntwice(1); // => 2\ntwice(22); // => 42',
  );
  assert.deepEqual(await verdictOf(block), ["failed", "1 of 2 claims failed"]);
  assert.equal(await block.locator(".claim.held").innerText(), "// => 2");
  assert.equal(await block.locator(".claim.failed").innerText(), "// => 42");
  assert.equal(
    await block.locator(".note.actual").innerText(),
    "Claimed 42, but the value is 44",
  );

  await press(block, "Reset");
  await block.getByRole("textbox").waitFor({ state: "detached" });
  assert.equal(await block.locator(".cm-editor, .failed, .held").count(), 0);
  assert.match(await block.innerText(), /twice\(21\)/);
});

test("browser: an endless loop is stopped, and the page lives on", async (open) => {
  const tab = await open("cards/");
  const [limited, other] = [card(tab, "timeout"), card(tab, "twice")];
  await enter(limited, "while (true) {}");
  assert.match(
    (await verdictOf(limited)).join(),
    /^failed,Stopped after 1\.5 s/,
  );

  await enter(
    limited,
    "async function f() { await new Promise(() => {}); }\nf();",
  );
  assert.match((await verdictOf(limited)).join(), /^failed,Stopped after/);

  await enter(other, "while (true) {}");
  await press(other, "Stop");
  assert.deepEqual(await verdictOf(other), ["failed", "Stopped"]);
  await enter(other, "crypto.randomUUID().length; // => 36");
  assert.equal((await verdictOf(other))[0], "passed");
});

test("browser: a sandbox that has died is replaced (Chromium only)", async (open) => {
  const tab = await open("cards/");
  const [limited, other] = [card(tab, "timeout"), card(tab, "twice")];
  await enter(
    limited,
    "const all = [];\nfor (;;) all.push(Array(1e6).fill(0.5));",
  );
  assert.equal((await verdictOf(limited))[0], "failed");
  await press(other, "Run");
  assert.equal((await verdictOf(other))[0], "passed");

  // It dies while it waits for the next run.
  await tab.locator("iframe").evaluate((frame: HTMLIFrameElement) =>
    frame.srcdoc = ""
  );
  await press(card(tab, "fold"), "Run");
  assert.equal((await verdictOf(card(tab, "fold")))[0], "passed");
});

test("browser: a double click runs once (Chromium only)", async (open) => {
  const block = card(await open("cards/"), "twice");
  await block.getByRole("button", { name: "Run" }).dblclick();
  assert.equal((await verdictOf(block))[0], "passed");
});

test("browser: a huge value is cut short", async (open) => {
  const block = card(await open("cards/"), "twice");
  const huge = "Array.from({ length: 5000 }, (_, id) => ({ id }))";
  for (const code of [`${huge}; // => []`, `throw ${huge};`]) {
    await enter(block, code);
    assert.equal((await verdictOf(block))[0], "failed");
    assert.match(await block.innerText(), /… \([\d,]+ more characters\)/);
    assert.ok((await block.boundingBox())!.height < 1200);
  }
});

test("browser: nothing passes by accident", async (open) => {
  const tab = await open("cards/");
  const block = card(tab, "twice");
  const faults = {
    "1;\nconst = 1;": /^Not run: it does not compile.\nLine 2: /,
    '1;\nthrow new RangeError("no");': /^Line 2: Uncaught RangeError: no$/,
    'setTimeout(() => { throw new Error("late"); }, 20);':
      /Uncaught Error: late/,
    'Promise.reject(new Error("lost"));': /Uncaught Error: lost/,
    "if (Math.random() > 1) {\n1; // => 1\n}": /1 of 1 claim failed/,
    'console.assert(1 > 2, "one %d", 1);\n1; // => 1':
      /^Line 1: console.assert failed: one 1$/,
    "1; // throws Error": /1 of 1 claim failed/,
    'for (;;) console.log("more");': /printed more than 50000 characters/,
    'const n: number = "oops";': /Line 1: TS2322: Type 'string' is not/,
    "const n = 1;\n//    ^? string": /1 of 1 claim failed/,
    '// @ts-nocheck\nimport "node:fs";': /browser: it imports "node:fs"/,
    'import { twice } from "scalinata/nope";\ntwice(1);': /TS2307/,
    '// @ts-ignore\nimport { twice } from "scalinata/nope";\ntwice(1);':
      /this site has no module "scalinata\/nope"/,
    '// @ts-ignore\nimport { thrice } from "scalinata";\nthrice(1);':
      /'scalinata' does.* provide an export named:? 'thrice'/,
  };
  for (const [code, message] of Object.entries(faults)) {
    await enter(block, code);
    const [state, words] = await verdictOf(block);
    assert.equal(state, "failed", code);
    assert.match(words, message);
  }
  // Firefox takes the example's own rejection for an error of the page.
  const others = tab.faults.splice(0).filter((x) => x !== "Error: lost");
  assert.deepEqual(others, []);
});

test("browser: markup in output and errors stays text", async (open) => {
  const tab = await open("cards/");
  const block = card(tab, "fold");
  assert.equal(await block.locator(".output code").innerText(), "<img src=x>");
  await press(block, "Run");
  assert.deepEqual(await verdictOf(block), [
    "passed",
    "Ran in your browser: the output matches",
  ]);

  await enter(
    block,
    'console.log("<img src=y>"); // => 1\nthrow "<img src=z>";',
  );
  assert.match((await verdictOf(block))[1], /Uncaught "<img src=z>"/);
  assert.equal(await block.locator(".output code").innerText(), "<img src=y>");
  assert.match(await block.locator(".note.actual").innerText(), /<img src=y>/);
  assert.equal(await tab.locator("main img[src]").count(), 0);

  await enter(block, 'console.log("other");');
  assert.deepEqual(await verdictOf(block), [
    "passed",
    "Ran in your browser: it type-checks\nYour output differs from the page's.",
  ]);
});

test("browser: copied text is a whole program that runs under Deno (Chromium only)", async (open) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const tab = await open("cards/", { permissions });
  await press(card(tab, "continue"), "Copy");
  await tab.getByText("Copied").waitFor();
  using folder = new Scratch({});
  folder.write(
    "copy.ts",
    await tab.evaluate(() => navigator.clipboard.readText()),
  );
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--check", "copy.ts"],
    cwd: folder.folder,
    env: { NO_COLOR: "1" },
  }).output();
  assert.deepEqual([success, new TextDecoder().decode(stdout)], [
    true,
    "<img src=x>\n11\n",
  ]);
});

test("browser: types show on hover, focus and tap (Chromium only)", async (open) => {
  const ways = {
    hover: (name: Locator) => name.hover(),
    focus: (name: Locator) => name.focus(),
    tap: (name: Locator) => name.tap(),
  };
  for (const [way, act] of Object.entries(ways)) {
    const tab = await open("cards/", { hasTouch: way === "tap" });
    await act(tab.locator("[data-type]", { hasText: "twice" }).last());
    await tab.getByRole("tooltip").waitFor();
    assert.match(
      await tab.getByRole("tooltip").innerText(),
      /twice\(n: number\): number\s+Doubles a number\./,
    );
    await tab.keyboard.press("Escape");
    await tab.getByRole("tooltip").waitFor({ state: "hidden" });
  }
});

test("browser: the tab and the theme are set before the first paint", async (open) => {
  const tab = await open("cards/", { colorScheme: "light" });
  const look = async () => ({
    scala: await card(tab, "scala").isVisible(),
    typescript: await card(tab, "twice").isVisible(),
    scheme: await tab.evaluate(() =>
      getComputedStyle(document.body).colorScheme
    ),
  });
  assert.deepEqual(await look(), {
    scala: false,
    typescript: true,
    scheme: "light dark",
  });
  await tab.getByRole("tab", { name: "Scala" }).click();
  await tab.getByRole("button", { name: "Dark theme" }).click();
  // The site's script comes after the first paint, so it must not be needed.
  await tab.route(
    "**/site.js",
    (route) => route.fulfill({ contentType: "text/javascript" }),
  );
  await tab.reload();
  assert.deepEqual(await look(), {
    scala: true,
    typescript: false,
    scheme: "dark",
  });
});

test("browser: a card works by keyboard alone", async (open) => {
  const tab = await open("cards/");
  const keys = async (...keys: string[]) => {
    for (const key of keys) await tab.keyboard.press(key);
    return await focused(tab);
  };
  assert.equal(await keys("Tab"), "Skip to the content");
  assert.equal(await keys("Enter", "Tab", "ArrowRight"), "Scala");
  assert.ok(await card(tab, "scala").isVisible());
  assert.equal(await keys("ArrowLeft", ...Array<string>(5).fill("Tab")), "Run");
  await keys("Enter");
  assert.equal((await verdictOf(card(tab, "twice")))[0], "passed");
  assert.equal(await keys("Tab", "Tab", "ArrowRight"), "answer");
  assert.equal(
    await tab.getByRole("tooltip").innerText(),
    "const answer: number",
  );

  const back = Array<string>(4).fill("Shift+Tab");
  assert.equal(await keys(...back), "Edit");
  await keys("Enter");
  await tab.locator(".cm-focused").waitFor();
  assert.equal(await keys("Escape", "Shift+Tab", "Shift+Tab"), "Reset");
  await keys("Enter");
  await tab.getByRole("textbox").waitFor({ state: "detached" });
  assert.equal(await focused(tab), "Edit");
});
