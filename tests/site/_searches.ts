/** The searches that must work in the book, for the test that builds it. */

/// <reference lib="dom" />

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { Book } from "../../site/content/book.ts";

/** What a newcomer might search the book for, and the route to come first. */
const SEARCHES: Record<string, string> = {
  "for comprehension": "boundary/optional-and-either/",
  "sealed trait": "types/modelling/",
  "case class": "values/records/",
  "Result": "values/option-either-try/",
  "error handling": "values/option-either-try/",
  "pipe": "functions/chain/",
  "Option": "values/option-either-try/",
  "validate": "values/option-either-try/",
  "currying": "functions/currying/",
  "partial function": "functions/partial-functions/",
  "defer": "control/defer/",
  "pattern matching": "patterns/match/",
  "string interpolation": "strings/interpolators/",
  "cancellation": "concurrency/cancellation/",
  "channel": "concurrency/channels/",
  "select": "concurrency/channels/",
  "type class": "types/type-classes/",
  "extension method": "types/type-classes/",
  "monad": "types/type-classes/",
  "implicit conversion": "types/conversions/",
  "opaque type": "types/modelling/",
  "covariance": "types/variance/",
  "existential type": "types/self-types/",
  "checked exceptions": "types/evidence/",
  "match type": "scala-3/",
  "macro": "scala-3/",
  "CommonJS": "getting-started/",
};

/** Types each search into the dialog of `home`, the book's home page. */
export async function assertSearches(home: Page) {
  await home.keyboard.press("/");
  const dialog = home.getByRole("dialog");
  const first = dialog.getByRole("option").first();
  const found: Record<string, string> = {};
  for (const query of Object.keys(SEARCHES)) {
    await dialog.locator("input").fill("");
    await first.waitFor({ state: "detached" });
    await dialog.locator("input").fill(query);
    await dialog.getByRole("status").getByText(/result|Nothing/).waitFor();
    const href = await first.count() ? await first.getAttribute("href") : "";
    const { origin, pathname } = new URL(href!, home.url());
    found[query] = (origin + pathname).slice(home.url().length);
  }
  assert.deepEqual(found, SEARCHES);
}

/** Searches for each export's name, which must lead to its API page and a lesson. */
export async function assertExportSearches(
  home: Page,
  { reference: { byName: entries }, pages }: Book,
) {
  await home.keyboard.press("/");
  const found = await home.evaluate(firstThree, [...entries.keys()]);
  const byAddress = new Map(
    [...pages.values()].map((page) => [home.url() + page.route, page]),
  );
  const missed = [...entries].filter(([name, own]) => {
    const first = found[name].map((address) => byAddress.get(address)!);
    return !first.some(({ path }) => own.some((x) => x.path === path)) ||
      !first.some(({ kind, imports }) => kind === "book" && imports.has(name));
  });
  assert.deepEqual(missed.map(([name]) => name), []);
  assert.deepEqual(
    ["boundary", "s"].map((name) => byAddress.get(found[name][0])!.route),
    ["boundary/basics/", "strings/interpolators/"],
  );
}

/** In the page: the addresses of the first three results for each query. */
async function firstThree(queries: string[]) {
  const input = document.querySelector<HTMLInputElement>(".search input")!;
  const list = document.querySelector("[role=listbox]")!;
  const found: Record<string, string[]> = {};
  for (const query of queries) {
    await new Promise((shown) => {
      new MutationObserver(shown).observe(list, { childList: true });
      input.value = query;
      input.dispatchEvent(new Event("input"));
    });
    found[query] = Array.from(list.querySelectorAll("a")).slice(0, 3)
      .map(({ origin, pathname }) => origin + pathname);
  }
  return found;
}
