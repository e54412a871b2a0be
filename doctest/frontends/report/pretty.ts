/** The report for a person: a line a file, the failures, and the totals. */

import type { Result } from "../../project/test.ts";
import { describeAssumed } from "./assumed.ts";
import { type Paint, terminalPaint } from "./paint.ts";
import { describeProblems } from "./problems.ts";
import {
  claimsChecked,
  count,
  fromCache,
  plural,
  type Reporter,
  type Setup,
  skipReasonOf,
  strengths,
  summary,
  visible,
} from "./reporter.ts";

/** With more files than this, a line for each would bury the failures. */
const MOST_FILES = 100;

/** Reports each file when its last example is done, and failures at the end. */
export function pretty(
  { verbose, files, print }: Setup,
  paint: Paint = terminalPaint(),
): Reporter {
  let page: Result[] = [];

  function flush(): void {
    if (page.length > 0 && (verbose || files <= MOST_FILES)) {
      print(fileLine(page, paint));
      if (verbose) skipLines(page).forEach((line) => print(paint("dim", line)));
    }
    page = [];
  }

  return {
    result(result) {
      if (page[0]?.page !== result.page) flush();
      page.push(result);
    },
    review(results) {
      flush();
      const paragraphs = describeProblems(results, paint, verbose);
      if (paragraphs.length > 0) print(`\n${paragraphs.join("\n\n")}\n`);
    },
    finish(results) {
      const assumed = describeAssumed(results, verbose);
      if (assumed) print(assumed);
      if (results.some(({ failures }) => failures.some(({ fix }) => fix))) {
        print("If the code is right, --update writes what it gave.");
      }
      if (count(results, "skipped") > 0) print(visible(skipTotals(results)));
      const cached = fromCache(results);
      if (cached) print(cached);
      print(strengths(results));
      print(claimsChecked(results));
      const colour = count(results, "failed") > 0 ? "red" : "green";
      print(paint(colour, summary(results)));
    },
  };
}

function fileLine(results: Result[], paint: Paint): string {
  const mark = count(results, "failed") > 0
    ? paint("red", "FAIL")
    : paint("green", "ok  ");
  const notes = (["failed", "skipped"] as const)
    .filter((status) => count(results, status) > 0)
    .map((status) => `${count(results, status)} ${status}`);
  const tally = [plural(results.length, "example"), ...notes].join(", ");
  return `${mark} ${visible(results[0].page.name)} ${
    paint("dim", `(${tally})`)
  }`;
}

function skipLines(results: Result[]): string[] {
  return results.filter(skipReasonOf).map((result) => {
    const place = `${result.page.name}:${result.example.line}`;
    return visible(`     ${place}: skipped: ${skipReasonOf(result)}`);
  });
}

/** `Skipped: a signature (12), marked ignore (3)`. */
function skipTotals(results: Result[]): string {
  const reasons = [...Map.groupBy(results.filter(skipReasonOf), skipReasonOf)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([reason, skipped]) => `${reason} (${skipped.length})`);
  return `Skipped: ${reasons.join(", ")}`;
}
