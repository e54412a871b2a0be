/** The real book and library, built under a base path and read in a browser. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { Example } from "../doctest/core/parse/mod.ts";
import { htmlFile } from "../site/content/page.ts";
import { viewer } from "../site/content/view.ts";
import { exampleNeeds } from "../site/render/example/program.ts";
import { violations } from "./site/_axe.ts";
import { browserTests, verdictOf } from "./site/_in_browser.ts";
import { makeSite, once, type Site } from "./site/_scratch.ts";
import { assertExportSearches, assertSearches } from "./site/_searches.ts";
import { judgePage } from "./site/_verdicts.ts";
import { weightOf } from "./site/_weight.ts";

const BASE = "/scalinata/";
const site = once(() => makeSite([`--base=${BASE}`]));
const test = browserTests(site);

/** One page of each kind. */
const KINDS = [
  "",
  "strings/extractors/",
  "scala-3/",
  "manual/site-settings/",
  "api/",
  "api/values/option/",
  "source/lib/boundary/boundary.ts/",
  "playground/",
  "404.html",
];

const pagesOf = ({ core }: Site) => [...core.book.pages.values()];
const needsDeno = (example: Example) => {
  const { obstacle, values } = exampleNeeds(example);
  return obstacle || values.some((name) => /^node:|\/doctest$/.test(name));
};
const go = (tab: Page, route: string) =>
  tab.goto(new URL(BASE + route, tab.url()).href);

Deno.test("site: every link in the book's HTML lands", async () => {
  const { core, files } = await site();
  assert.deepEqual([...core.problems, ...core.book.warnings], []);
  const broken = pagesOf(await site()).flatMap((page) => {
    const html = files.get(htmlFile(page)) as string;
    return [...html.matchAll(/<\w[^<>]* (?:href|src)="(?!https?:)([^"]*)"/g)]
      .filter(([, address]) => {
        const url = new URL(address, `http://site${BASE}${page.route}`);
        const [path, id] = [url.pathname, url.hash.slice(1)].map(
          decodeURIComponent,
        );
        const file = files.get(
          path.replace(/\/$/, "/index.html").slice(BASE.length),
        );
        return !path.startsWith(BASE) || !file ||
          id && !(file as string).includes(` id="${id}"`);
      }).map(([, address]) => `${page.file}: ${address}`);
  });
  assert.deepEqual(broken, []);
});

Deno.test("site: every compile_fail shows the error that it names", async () => {
  const { files } = await site();
  const pages = pagesOf(await site());
  assert.ok(
    pages.some(({ examples }) => examples.some((x) => x.flags.compileFail)),
  );
  for (const page of pages) {
    const cards = (files.get(htmlFile(page)) as string).split(
      'class="block example',
    ).slice(1);
    page.examples.filter(({ flags }) => !flags.ignore).forEach((example, i) => {
      const { compileFail: code } = example.flags;
      const note = `<span class="note">${code === true ? "TS" : code ?? ""}`;
      assert.equal(
        cards[i].includes(note),
        Boolean(code),
        `${page.file}:${example.line}`,
      );
    });
  }
});

Deno.test("site: each export's page and a page of the book link to each other", async () => {
  const { core } = await site();
  const viewOf = viewer(core.book, core.settings);
  const alone = core.book.reference.entries.filter(({ path }) => {
    const { route, body } = core.book.pages.get(path)!;
    return !/^\*\*(Taught|Used) in:/m.test(body) ||
      !core.book.sections.book.flatMap(({ pages }) => pages).some((lesson) =>
        viewOf(core.book.pages.get(lesson)!).exports
          .some(({ href }) => href === BASE + route)
      );
  });
  assert.deepEqual(alone.map(({ title }) => title), []);
});

/** What the browser must say, since the runner passes every example. */
function wanted(example: Example, route: string): RegExp[] {
  const { runs, mustNotCompile } = exampleNeeds(example);
  // Only the manual may show what a browser cannot run.
  if (route.startsWith("manual/") && runs && needsDeno(example)) {
    return [/^cannot: Cannot run in a browser: it (uses|imports) /];
  }
  if (!runs && needsDeno(example)) return [/^cannot: Cannot be edited|^passed/];
  if (example.mustFail) {
    return [/^failed: (?!.*not checked)/s, /^passed: Solved/];
  }
  if (mustNotCompile) return [/^failed: .* does not compile, as intended/];
  return runs
    ? [/^passed: Ran in your browser: it type-checks(?!.*differs)/s]
    : [/^passed: Not executed: it type-checks/];
}

test(
  "browser: its verdict on every example is the runner's",
  async (open, site) => {
    const failures: string[] = [];
    let count = 0;
    const tab = await open("404.html", {
      viewport: { width: 600, height: 200 },
    });
    for (const { file, route, examples } of pagesOf(site)) {
      const shown = examples.filter(({ flags }) => !flags.ignore);
      if (shown.length === 0) continue;
      const verdicts = await tab.evaluate(judgePage, BASE + route);
      assert.equal(verdicts.length, shown.length, file);
      count += shown.length;
      shown.forEach((example, i) => {
        if (
          wanted(example, route).every((x, j) => x.test(verdicts[i][j]))
        ) return;
        failures.push(`${file}:${example.line}: ${verdicts[i].join("\n")}`);
      });
    }
    console.log(`${count} examples were judged in the browser`);
    assert.ok(count > 0);
    assert.deepEqual(failures, []);
  },
);

test("browser: each of a newcomer's searches leads to its page", async (open) => {
  await assertSearches(await open(""));
});

test(
  "browser: an export's name leads to its lesson and its API page",
  async (open, site) => {
    await assertExportSearches(await open(""), site.core.book);
  },
);

test("browser: search finds unlift, from the keyboard", async (open) => {
  const tab = await open("");
  await tab.keyboard.press("/");
  await tab.keyboard.insertText("unlift");
  const options = tab.getByRole("option");
  await options.first().waitFor();
  const routes = await options.evaluateAll((links) =>
    links.map((link) => (link as HTMLAnchorElement).pathname)
  );
  assert.ok(routes.includes(`${BASE}api/functions/unlift/`), String(routes));
  const lesson = routes.indexOf(`${BASE}functions/partial-functions/`);
  assert.ok(lesson >= 0, String(routes));
  for (let i = 0; i < lesson; i++) await tab.keyboard.press("ArrowDown");
  await tab.keyboard.press("Enter");
  await tab.waitForURL(/partial-functions/);

  await tab.keyboard.press("Control+k");
  await tab.keyboard.insertText("жжж");
  await tab.getByText("Nothing about “жжж”").waitFor();
  await tab.keyboard.press("Escape");
  await tab.getByRole("dialog").waitFor({ state: "hidden" });
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`browser: axe finds nothing in the ${colorScheme} theme`, async (open) => {
    const tab = await open("", { colorScheme });
    const found: string[] = [];
    const audit = async () => found.push(...await violations(tab));
    for (const route of KINDS.toReversed()) {
      await go(tab, route);
      await audit();
    }

    const example = tab.locator(".example");
    await example.getByRole("button", { name: "Run" }).click();
    await verdictOf(example);
    await example.locator("[data-type]").first().focus();
    await audit();
    await example.getByRole("button", { name: "Edit" }).click();
    await example.getByRole("textbox").press("ControlOrMeta+End");
    await tab.keyboard.insertText("0\nconsole.log(1);");
    await tab.keyboard.press("ControlOrMeta+Enter");
    assert.equal((await verdictOf(example))[0], "failed");
    await audit();
    await tab.getByRole("tab", { name: "Scala" }).click();
    await tab.setViewportSize({ width: 360, height: 740 });
    await tab.getByRole("button", { name: "Pages" }).click();
    await audit();
    await tab.keyboard.press("/");
    await tab.keyboard.insertText("break");
    await tab.getByRole("option").first().waitFor();
    await audit();
    assert.deepEqual(found, []);
  });
}

test("browser: nothing overflows at 360 px", async (open, site) => {
  const tab = await open("", { viewport: { width: 360, height: 740 } });
  const written = pagesOf(site).filter(({ kind }) => kind === "book");
  const longest = pagesOf(site).toSorted((a, b) =>
    b.title.length - a.title.length
  ).slice(0, 3);
  const routes = [
    ...KINDS,
    ...[...written, ...longest].map(({ route }) => route),
  ];
  for (const route of new Set(routes)) {
    await go(tab, route);
    const width = await tab.evaluate(async () => {
      await document.fonts.ready;
      return document.documentElement.scrollWidth;
    });
    assert.equal(width, 360, route);
  }
});

test("browser: a page reads fully with JavaScript off", async (open) => {
  const tab = await open("strings/extractors/", {
    javaScriptEnabled: false,
    viewport: { width: 360, height: 740 },
  });
  await tab.locator(".solution > summary").click();
  const blocks = await tab.locator(".block").count();
  assert.equal(await tab.locator(".block:visible").count(), blocks);
  assert.match(
    await tab.locator("main").innerText(),
    /Scala\s+Checked.*TS2339: /s,
  );
  assert.equal(await tab.locator("main button:visible").count(), 0);
  await tab.getByRole("button", { name: "Pages" }).click();
  await tab.locator('.sidebar a[href$="/patterns/match/"]').click();
  await tab.waitForURL(/patterns\/match/);
});

test(
  "browser: a page needs under 15 KB of script and style",
  async (open, site) => {
    const tab = await open("strings/extractors/");
    await tab.locator("[data-type]").first().hover();
    await tab.getByRole("tab", { name: "Scala" }).first().click();
    await tab.waitForLoadState("networkidle");
    const weight = weightOf(tab.requests, site);
    assert.ok(weight > 0 && weight < 15_000, `${weight} bytes`);
  },
);
