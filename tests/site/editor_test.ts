/** The typed editor, the reader's edits and exercises, in a real browser. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { violations } from "./_axe.ts";
import {
  browserTests,
  codeOf,
  enter,
  overflowOf,
  press,
  verdictOf,
  write,
} from "./_in_browser.ts";
import { makeSite, once, page, Scratch } from "./_scratch.ts";

const TYPES = `
~~~ts
import { twice } from "scalinata";

twice(21); // => 42
~~~

~~~ts compile_fail=TS2322
const wrong: string = 1;
~~~

~~~ts
const base = 10;
~~~

~~~ts continue
base + 1; // => 11
~~~

~~~ts no_run
confirm("Go on?");
~~~

~~~ts
const base = 10;
~~~
`;

const TASK = `function half(n: number): number {
  return n;
}

half(4); // => 2
console.log(half(1));
`;
const ANSWER = TASK.replace("return n", "return n / 2");

const EXERCISES = `
~~~ts exercise
${TASK}~~~

~~~output
0.5
~~~

<details>
<summary>Hint</summary>

Divide.

</details>

~~~ts solution
${ANSWER}~~~

~~~ts exercise
const id = (value: any) => value;
const one = id(1);
//    ^? 1
~~~

~~~ts solution
const id = <const T>(value: T) => value;
const one = id(1);
//    ^? 1
~~~
`;

const REFUSE = `
~~~ts exercise compile_fail
const n: unknown = "a";
~~~

~~~ts solution compile_fail
const n: number = "a";
~~~
`;

const test = browserTests(once(async () => {
  using book = new Scratch({
    "types.md": page("Types", TYPES),
    "plain.md": page("Plain", "~~~js\n1 + 1; // => 2\n~~~"),
    "refuse.md": page("Refuse", REFUSE),
    "tasks.md": page("Tasks", EXERCISES),
  });
  return await makeSite([...book.flags, "--base=/book/"]);
}));

const card = (tab: Page, name: string) =>
  tab.locator(".example").nth(
    ["twice", "refused", "first", "second", "no_run", "twin"].indexOf(name),
  );
const says = (card: Locator, selector: string, hasText: string | RegExp) =>
  card.locator(selector, { hasText }).first().waitFor();
const compilers = ({ requests }: { requests: string[] }) =>
  requests.filter((url) => /\/typescript-\w+\.js$/.test(url)).length;
const IMPORT = 'import { twice } from "scalinata";\n';

test("editor: a type in JavaScript is an error, as in the runner", async (open) => {
  const plain = (await open("plain/")).locator(".example");
  await write(plain, "const n: number = 2;\nn; // => 2");
  await says(plain, ".errors", /^Line 1: TS8010: Type annotations/);
  await press(plain, "Run");
  assert.equal((await verdictOf(plain))[0], "failed");

  await write(plain, 'let n = 2;\nn = "two"; // => "two"');
  await press(plain, "Run");
  assert.equal((await verdictOf(plain))[0], "passed");
});

test("editor: it gives errors, types, completions and signatures", async (open) => {
  const tab = await open("types/");
  const twice = card(tab, "twice");
  await press(twice, "Run");
  assert.equal((await verdictOf(twice))[0], "passed");
  assert.equal(compilers(tab), 0);

  await write(twice, `${IMPORT}const n: number = "oops";`);
  await says(twice, ".errors", /^Line 2: TS2322: Type 'string' is not/);
  assert.equal(await twice.locator(".cm-lintRange").innerText(), "n");

  await write(twice, `${IMPORT}const n = twice(1);\n//    ^? string`);
  await says(twice, ".note.actual", '"n" has the type number');
  await write(twice, `${IMPORT}const n = twice(1);\n//    ^? number`);
  await says(twice, ".editor .claim.held", "^? number");
  await write(twice, `${IMPORT}const n = [twice(1)];\n//    ^?`);
  await says(twice, ".editor .note.answer", "number[]");

  const docs = /twice\(n: number\): number\s*Doubles a number\./;
  await twice.locator(".cm-line .t-function").hover();
  await says(twice, ".cm-lsp-hover-tooltip", docs);
  await write(twice, IMPORT);
  await tab.keyboard.type("twi");
  await says(twice, ".cm-completionInfo", docs);
  await tab.keyboard.type("ce(");
  await says(twice, ".cm-lsp-active-parameter", "n: number");
  assert.equal(await codeOf(twice), `${IMPORT}twice()`);

  await tab.keyboard.press("ControlOrMeta+a");
  await tab.keyboard.press("Backspace");
  await tab.keyboard.type("if (1) {\n2");
  assert.equal(await codeOf(twice), "if (1) {\n  2\n}");
  const numbers = twice.locator(".cm-lineNumbers .cm-gutterElement:visible");
  assert.deepEqual(await numbers.allTextContents(), ["1", "2", "3"]);

  const refused = card(tab, "refused");
  await press(refused, "Edit");
  await says(refused, ".status", "Does not compile, as intended");
  await write(refused, "const right: number = 1; // => 1");
  await says(refused, ".verdict", "You have made it compile.");
  await press(refused, "Run");
  assert.deepEqual(await verdictOf(refused), [
    "passed",
    "You have made it compile.\n" +
    "Ran in your browser: it type-checks and 1 claim held",
  ]);

  await enter(card(tab, "no_run"), "throw 1;");
  assert.deepEqual(await verdictOf(card(tab, "no_run")), [
    "passed",
    "Not executed: it type-checks",
  ]);

  await tab.goto(new URL("../tasks/", tab.url()).href);
  const exercise = tab.locator(".exercise").first();
  await exercise.getByRole("textbox").focus();
  await says(exercise, ".status", "No errors");
  assert.equal(compilers(tab), 1);
});

test("editor: a reader types while the compiler loads, and runs without it", async (open) => {
  const tab = await open("types/");
  const stalled = Promise.withResolvers<void>();
  await tab.context().route("**/typescript-*.js", async (route) => {
    await stalled.promise;
    await route.abort();
  });
  const twice = card(tab, "twice");
  await enter(twice, "1 + 1; // => 2");
  await says(twice, ".status", "Loading the compiler");
  await press(twice, "Stop");
  assert.deepEqual(await verdictOf(twice), ["failed", "Stopped"]);

  stalled.resolve();
  await says(twice, ".status", "not checked: the compiler did not load");
  await press(twice, "Run");
  assert.deepEqual(await verdictOf(twice), [
    "passed",
    "Ran in your browser: 1 claim held\n" +
    "Types were not checked: the compiler did not load",
  ]);

  await tab.goto(new URL("../tasks/", tab.url()).href);
  const exercise = tab.locator(".exercise").first();
  await enter(exercise, ANSWER);
  assert.match((await verdictOf(exercise)).join(), /^failed,Not solved yet/);
  await tab.context().unrouteAll();
  await press(exercise, "Run");
  await says(exercise, ".verdict", /^Solved/);
});

test("editor: an edit reaches the next block, and outlives a reload", async (open) => {
  const tab = await open("types/");
  const [first, second] = [card(tab, "first"), card(tab, "second")];
  await press(second, "Run");
  assert.equal((await verdictOf(second))[0], "passed");
  await write(first, "const base = 20;");
  assert.equal(await second.locator(".verdict").innerText(), "");
  assert.equal(await second.locator(".bar .badge").isVisible(), false);
  await press(second, "Run");
  assert.match(
    (await verdictOf(second)).join(),
    /^failed,1 of 1 claim failed\n.* above that you have edited/,
  );
  await write(first, "\nconst base: string = 20;");
  await press(second, "Run");
  assert.match((await verdictOf(second))[1], /Line 2 of an earlier block: TS/);

  await write(first, "const base = 30;");
  await write(card(tab, "twice"), "// Mine");
  await tab.reload();
  assert.equal(await codeOf(first), "const base = 30;");
  assert.equal(await codeOf(card(tab, "twice")), "// Mine");
  assert.equal(await card(tab, "twin").locator(".cm-editor").count(), 0);
  await press(first, "Reset");
  await press(second, "Run");
  assert.equal((await verdictOf(second))[0], "passed");

  // A build gives an example another anchor when its code has changed.
  const id = (await card(tab, "twice").getAttribute("id"))!;
  const html = await (await fetch(tab.url())).text();
  await tab.route(tab.url(), (route) =>
    route.fulfill({
      contentType: "text/html",
      body: html.replaceAll(id, "example-changed"),
    }));
  await tab.reload();
  const older = tab.locator(".older-edits");
  await older.getByText("Your edits to examples that have changed").click();
  assert.equal(await older.locator("pre").innerText(), "// Mine\n");
  await press(older, "Reset");
  assert.equal(await tab.evaluate(() => localStorage.length), 0);
});

test("editor: two tabs share their edits, and neither loses one", async (open) => {
  const first = await open("tasks/");
  const second = await first.context().newPage();
  await second.goto(first.url());
  const [here, there] = [first, second].map((tab) =>
    tab.locator(".exercise").first()
  );
  await first.bringToFront();
  await write(here, "// One");
  await second.bringToFront();
  await says(there, ".cm-line", "// One");
  await there.getByRole("textbox").press("End");
  await second.keyboard.type(" and two");
  await first.bringToFront();
  await says(here, ".cm-line", "// One and two");
  await first.reload();
  assert.equal(await codeOf(here), "// One and two");
});

test("exercise: Tab passes through it, until the reader works in it", async (open) => {
  const tab = await open("tasks/");
  const half = tab.locator(".exercise").first();
  const isEditing = () =>
    tab.evaluate("!!document.activeElement.closest('.cm-content')");
  for (let visit = 0; visit < 2; visit++) {
    await half.getByRole("button", { name: "Run" }).press("Tab");
    await half.locator(".cm-focused").waitFor();
    await tab.keyboard.press("Tab");
    assert.equal(await isEditing(), false);
  }
  assert.equal(`${await codeOf(half)}\n`, TASK);
  await half.locator(".cm-line").first().click();
  await tab.keyboard.press("Tab");
  assert.equal(`${await codeOf(half)}\n`, `  ${TASK}`);
});

test("exercise: it is solved by its own claims and types, and stays so", async (open) => {
  const tab = await open("tasks/");
  const [half, typed] = [0, 1].map((i) => tab.locator(".exercise").nth(i));
  const mark = tab.locator('.sidebar [href$="/tasks/"] .solved');
  await half.getByRole("textbox").waitFor();
  assert.equal(await tab.locator(".solution .example:visible").count(), 0);
  assert.deepEqual(tab.requests.filter((url) => /editing|live/.test(url)), []);

  await press(typed, "Run");
  assert.deepEqual(await verdictOf(typed), ["failed", "1 of 1 claim failed"]);
  const hint = tab.getByText("Hint");
  assert.equal(await hint.isVisible(), false);
  const attempts = {
    [TASK]: /^1 of 1 claim failed\nThe output should be:\n0\.5$/,
    [ANSWER.replace(" // => 2", "")]: /^Put back this claim.*: \/\/ => 2$/,
    [ANSWER.replace("half(4)", "2")]: /^Put back this claim/,
    [ANSWER.replace("half(1)", "1")]: /^The output should be/,
    [TASK.replace("half(4)", "half(2)").replace("half(1)", "half(0.5)")]:
      /^Put back this claim of the exercise: half\(4\); \/\/ => 2$/,
    [`// @ts-nocheck\n${ANSWER}`]: /^Remove this comment.*@ts-nocheck$/,
    [ANSWER.replace("): number", "): string")]: /does not compile/,
  };
  for (const [code, words] of Object.entries(attempts)) {
    await enter(half, code);
    const [state, verdict] = await verdictOf(half);
    assert.equal(state, "failed", code);
    assert.match(verdict, words);
  }
  assert.equal(await mark.count(), 0);
  await hint.click();
  assert.ok(await tab.getByText("Divide.").isVisible());

  await enter(half, ANSWER);
  assert.deepEqual(await verdictOf(half), [
    "passed",
    "Solved: it type-checks, 1 claim held, and the output matches",
  ]);
  assert.equal(await mark.getAttribute("aria-label"), "1 of 2 solved");
  await press(half, "Reset");
  assert.equal(`${await codeOf(half)}\n`, TASK);
  await enter(
    typed,
    "const id = (value: 1) => value;\nconst one = id(1);\n//    ^? 1",
  );
  assert.equal((await verdictOf(typed))[0], "passed");
  await tab.goto(new URL("../refuse/", tab.url()).href);
  assert.equal(await mark.getAttribute("aria-label"), "Solved");

  const refuse = tab.locator(".exercise");
  await press(refuse, "Run");
  assert.match((await verdictOf(refuse)).join(), /^failed,It compiles/);
  await enter(refuse, 'const n: boolean = "a";');
  assert.match((await verdictOf(refuse)).join(), /^passed,Solved/);
});

test("exercise: it reads well with JavaScript off", async (open) => {
  const tab = await open("tasks/", { javaScriptEnabled: false });
  assert.doesNotMatch(await tab.locator("main").innerText(), /n \/ 2/);
  await tab.getByText("Solution").first().click();
  assert.match(
    await tab.locator("main").innerText(),
    /Exercise.*return n;.*Expected output\s+0\.5.*Solution.*n \/ 2/s,
  );
});

test("editor: it works by keyboard at 360 px, and axe finds nothing", async (open) => {
  const tab = await open("tasks/", { viewport: { width: 360, height: 740 } });
  const half = tab.locator(".exercise").first();
  const found: string[] = [];
  async function audit(): Promise<void> {
    for (const colorScheme of ["light", "dark"] as const) {
      await tab.emulateMedia({ colorScheme });
      found.push(...await violations(tab));
    }
    assert.equal(await overflowOf(tab), 0);
  }
  const isEditing = () =>
    tab.evaluate("!!document.activeElement.closest('.cm-content')");
  await audit();

  // What is typed before the editor has come is not lost.
  const slow = Promise.withResolvers<void>();
  await tab.route("**/editing-*.js", async (route) => {
    await slow.promise;
    await route.continue();
  });
  await half.getByRole("button", { name: "Run" }).press("Tab");
  await tab.keyboard.type("half(");
  slow.resolve();
  await half.locator(".cm-focused").waitFor();
  await tab.keyboard.type('"1");\n');
  await tab.keyboard.press("Tab");
  assert.match(await codeOf(half), /^half\("1"\);\n {2}function half/);
  await says(half, ".errors", "TS2345");
  await tab.keyboard.press("ControlOrMeta+Home");
  await tab.keyboard.press("F1");
  await says(half, ".cm-lsp-hover-tooltip", "half(n: number): number");
  await audit();

  await tab.keyboard.type("Math.");
  await half.locator(".cm-completionInfo").waitFor();
  await audit();
  await tab.keyboard.press("Escape");
  assert.equal(await isEditing(), true);
  await tab.keyboard.press("Tab");
  assert.equal(await isEditing(), false);

  await enter(half, ANSWER);
  await says(half, ".verdict", "Solved");
  await tab.getByText("Solution").first().press("Enter");
  await tab.getByRole("button", { name: "Pages" }).press("Enter");
  await audit();
  assert.deepEqual(found, []);
});
