/** The report for a person: a line a file, and each failure in full. */

import type { Result } from "../test.ts";
import { describeFailures } from "./failure.ts";
import { terminalPaint } from "./paint.ts";
import {
  count,
  location,
  type Reporter,
  shorten,
  summary,
  visible,
} from "./reporter.ts";

/** After this many files, a failure may have left the screen. */
const SCREEN = 10;

/** Reports each file when its last example is done. */
export function pretty(): Reporter {
  const paint = terminalPaint();
  let page: Result[] = [];

  function flush(): void {
    if (page.length === 0) return;
    const failed = page.filter(({ status }) => status === "failed");
    const mark = failed.length ? paint("red", "FAIL") : paint("green", "ok  ");
    const size = page.length === 1 ? "1 example" : `${page.length} examples`;
    const notes = (["failed", "skipped"] as const)
      .filter((status) => count(page, status) > 0)
      .map((status) => `${count(page, status)} ${status}`);
    const tally = paint("dim", `(${[size, ...notes].join(", ")})`);
    console.log(`${mark} ${visible(page[0].page.name)} ${tally}`);
    for (const result of failed) {
      console.log(`\n${paint("red", "✗")} ${visible(result.name)}`);
      console.log(describeFailures(result, paint));
    }
    if (failed.length > 0) console.log();
    page = [];
  }

  return {
    result(result) {
      if (page[0]?.page !== result.page) flush();
      page.push(result);
    },
    finish(results) {
      flush();
      for (const line of recap(results)) console.log(line);
      if (results.some(({ failures }) => failures.some(({ fix }) => fix))) {
        console.log("If the code is right, --update writes what it gave.");
      }
      const colour = count(results, "failed") > 0 ? "red" : "green";
      console.log(paint(colour, summary(results)));
    },
  };
}

/** A line for each failed example of a long report, to end it with. */
function recap(results: Result[]): string[] {
  const first = results.findIndex(({ status }) => status === "failed");
  if (first < 0) return [];
  const since = new Set(results.slice(first).map(({ page }) => page));
  if (since.size <= SCREEN) return [];
  const lines = results.flatMap(({ page, failures }) =>
    failures.slice(0, 1).map((failure) => {
      const gist = shorten(failure.message.split("\n")[0], 120);
      return visible(`  ${location(page.name, failure)}: ${gist}`);
    })
  );
  return ["", "Failed:", ...lines, ""];
}
