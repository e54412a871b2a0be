/** The searches that must work in the book, for the test that builds it. */

import assert from "node:assert/strict";
import type { Page } from "playwright-core";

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
