/** Another project's library in a real browser: its examples, and the playground. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import type { Page } from "playwright-core";
import { violations } from "./_axe.ts";
import { isFirefox } from "./_firefox.ts";
import {
  browserTests,
  codeOf,
  enter,
  overflowOf,
  press,
  verdictOf,
  write,
} from "./_in_browser.ts";
import { Folder, makeSite, once, page } from "./_scratch.ts";

const fence = (code: string, flags = "") => `~~~ts ${flags}\n${code}\n~~~\n`;

/** By what the card says after Run, or else under its code. */
const EXAMPLES = {
  'import { Cup, pour } from "kettle";\nconst cup: Cup = pour(2);':
    /^Ran in your browser/,
  'import { Cup } from "kettle/cup";\ncup instanceof Cup; // => true':
    /1 claim held/,
  'import { pad } from "legacy";\npad("a"); // => " a"': /1 claim held/,
  'import { leaves } from "./tea.ts";\nimport sizes from "./sizes.json" with { type: "json" };\nleaves + sizes[0]; // => 4':
    /1 claim held/,
  'import { later } from "kettle";\nimport type { Unit } from "units";\nawait later() satisfies Unit; // => "ml"':
    /1 claim held/,
  'import "kettle/disk";': /"kettle\/disk", which imports "node:fs"/,
  'import "native";': /"native", which cannot be bundled: .*"\.node"/,
  'import "absent";': /"absent", which is not a file or an installed package/,
};

const FILES = {
  "package.json": {
    name: "kettle",
    type: "module",
    exports: {
      ".": "./src/index.ts",
      "./cup": "./src/cup.ts",
      "./disk": "./src/disk.ts",
    },
  },
  "tsconfig.json": {
    compilerOptions: { strict: true, noUncheckedIndexedAccess: true },
  },
  "src/index.ts": `import { litres } from "measures";
import { Cup } from "./cup.js";
export { Cup };
/** Fills a cup. */
export const pour = (n: number) => new Cup(litres(n));
export const later = async () => (await import("./unit.js")).unit;
`,
  "src/cup.ts": `export class Cup<T = unknown> {
  constructor(readonly size: T) {}
}
`,
  "src/unit.ts": `import { pour } from "./index.js";
export const unit = pour(1) && "ml" as const;
`,
  "src/disk.ts": 'export { readFileSync } from "node:fs";\n',
  "node_modules/measures/package.json": { type: "module", main: "index.js" },
  "node_modules/measures/index.js": "export const litres = (n) => `${n} l`;",
  "node_modules/measures/index.d.ts":
    "export function litres(n: number): `${number} l`;",
  "node_modules/legacy/package.json": {},
  "node_modules/legacy/index.js": 'exports.pad = (text) => " " + text;',
  "node_modules/units/index.d.ts": 'export type Unit = "ml" | "l";',
  "node_modules/native/index.js": 'require("./addon.node");',
  "node_modules/native/addon.node": "",
  "docs/tea.ts": "export const leaves = 3;\n",
  "docs/sizes.json": [1],
  "docs/index.md": page(
    "Kettle",
    Object.keys(EXAMPLES)
      .map((code, i) => fence(code, i === 1 ? "continue" : "")).join("\n"),
  ),
};

const test = browserTests(once(async () => {
  using project = new Folder(FILES);
  return await makeSite(["--base=/kettle/"], project.folder);
}));

const notice = (tab: Page, hasText: string | RegExp) =>
  tab.locator(".notice", { hasText }).waitFor();
const linkTo = (json: unknown) =>
  `#code=${deflateSync(JSON.stringify(json)).toString("base64url")}`;

test("browser: examples run and are typed against a project's own modules", async (open) => {
  const tab = await open("");
  for (const [i, words] of Object.values(EXAMPLES).entries()) {
    const card = tab.locator(".example").nth(i);
    if (await card.locator(".obstacle").count() > 0) {
      assert.match(await card.locator(".obstacle").innerText(), words);
      continue;
    }
    await press(card, "Run");
    assert.match((await verdictOf(card))[1], words);
  }
  assert.equal(await tab.locator(".obstacle").count(), 3);

  const card = tab.locator(".example").nth(3);
  await enter(
    card,
    `import { pour } from "kettle";
import { pad } from "legacy";
import type { Unit } from "units";
import { leaves } from "./tea.ts";
const { size } = pour(leaves);
//      ^? \`\${number} l\`
const unit = (["l"] as Unit[])[0];
//    ^? Unit | undefined
pad(size); // => " 3 l"`,
  );
  assert.deepEqual(await verdictOf(card), [
    "passed",
    "Ran in your browser: it type-checks and 3 claims held",
  ]);
});

test("playground: an example opens in it, and a shared link brings it back", async (open) => {
  // Firefox has no such permissions, and lets no script read the clipboard.
  const permissions = isFirefox ? [] : ["clipboard-read", "clipboard-write"];
  const tab = await open("playground/", { permissions });
  const card = tab.locator(".playground .example");
  await press(card, "Run");
  assert.match((await verdictOf(card)).join(), /^passed,.*2 claims held/);
  assert.ok((await card.boundingBox())!.width > 1300);
  await write(card, "// My own");
  const own = tab.url();

  await tab.goto(new URL("..", own).href);
  const second = tab.locator(".example").nth(1);
  await second.getByRole("link", { name: "Link to this example" }).click();
  assert.equal(await second.and(tab.locator(":target")).count(), 1);
  await press(second, "Open in playground");
  await notice(tab, "came in a link");
  assert.match(await codeOf(card), /pour\(2\);\n.*\ncup instanceof/s);
  await press(card, "Run");
  assert.match((await verdictOf(card)).join(), /^passed,.*1 claim held/);

  await write(card, '"é😀".length; // => 3');
  await press(card, "Share");
  await notice(tab, "copied");
  const link = tab.url();
  if (!isFirefox) {
    assert.equal(
      await tab.evaluate(() => navigator.clipboard.readText()),
      link,
    );
  }
  await write(card, "// After sharing");
  await notice(tab, "came in a link, and you have changed it");
  await tab.reload();
  assert.equal(await codeOf(card), "// After sharing");
  await tab.goto(link);
  await notice(tab, /^This code came in a link. It runs only/);
  assert.equal(await codeOf(card), '"é😀".length; // => 3');
  await card.getByRole("textbox").press("ControlOrMeta+z");
  assert.equal(await codeOf(card), '"é😀".length; // => 3');
  await tab.getByText("Your edits to code from other links").click();
  await tab.getByRole("link", { name: "// After sharing" }).click();
  await notice(tab, "you have changed it");
  await press(card, "Reset");
  await notice(tab, /^This code came in a link\./);
  assert.match(await codeOf(card), /cup instanceof/);

  await tab.goto(own);
  assert.equal(await codeOf(card), "// My own");
  await press(card, "Share");
  await notice(tab, "copied");
  await write(card, "// My own, and more");
  await tab.waitForURL(own);
  assert.equal(await tab.locator(".notice").innerText(), "");
  await tab.goto(link);
  await notice(tab, "came in a link");
  await tab.goto(own);
  assert.equal(await codeOf(card), "// My own, and more");
  await write(card, "// My own");

  const refusals = {
    [link.slice(0, -6)]: /it is damaged/,
    [own + linkTo({ code: " ".repeat(5e6), syntax: "ts" })]: /at most 100 KB/,
    [`${own}#code=%<b>`]: /it is damaged/,
    [`${own}#code=${"A".repeat(300_000)}`]: /at most 100 KB/,
    [own + linkTo({ code: 1, syntax: "ts" })]: /it is damaged/,
  };
  for (const [address, words] of Object.entries(refusals)) {
    await tab.goto(address);
    await notice(tab, words);
    assert.equal(await codeOf(card), "// My own");
  }
  await write(card, `// ${"a".repeat(97)}\n`.repeat(1000));
  await press(card, "Share");
  await notice(tab, "Cannot share it: a link holds at most 100 KB of code.");
});

test("playground: shared code waits for Run, and reaches nothing", async (open) => {
  const code =
    `/** A <img src="x" onerror="document.title = 1"> [b](javascript:1) */
const reach: any = globalThis;
reach.origin; // => "null"
typeof reach.document + typeof reach.localStorage; // => "undefinedundefined"
reach.indexedDB.open("a"); // throws DOMException
console.log("It ran");
`;
  const tab = await open(`playground/${linkTo({ code, syntax: "ts" })}`, {
    viewport: { width: 360, height: 740 },
  });
  const card = tab.locator(".playground .example");
  await card.locator(".status", { hasText: "No errors" }).waitFor();
  await card.getByRole("textbox").press("ControlOrMeta+End");
  for (const key of ["ArrowUp", "Home", "Home", "F1"]) {
    await tab.keyboard.press(key);
  }
  const tooltip = card.locator(".cm-lsp-hover-tooltip");
  assert.match(await tooltip.innerText(), /A <img src="x" onerror=.*> b/);
  assert.equal(await tooltip.locator("img, a").count(), 0);
  await tab.keyboard.type(" ");
  await notice(tab, /you have changed it.*only if you press Run/);
  await tab.waitForTimeout(500);
  assert.equal(tab.frames().length, 1);
  assert.equal(await card.locator(".output").isVisible(), false);

  await press(card, "Run");
  assert.match((await verdictOf(card)).join(), /^passed,.*3 claims held/);
  assert.equal(await card.locator(".output code").innerText(), "It ran");
  await card.locator(".value", { hasText: '"null"' }).waitFor();
  await notice(tab, /brings back the link's\.$/);
  assert.deepEqual(await violations(tab), []);
  assert.equal(await overflowOf(tab), 0);

  const address = new URL("../llms.txt", tab.url()).href;
  await enter(card, `await fetch("${address}", { mode: "no-cors" });`);
  assert.match((await verdictOf(card)).join(), /^failed,.*no network/);
});
