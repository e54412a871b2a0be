import type {
  Example,
  Failure,
} from "../../../../doctest/core/parse/example.ts";
import { type Page, readPage } from "../../../../doctest/project/read/page.ts";
import type {
  Reporter,
  Setup,
} from "../../../../doctest/frontends/report/reporter.ts";
import { type Result, testsOf } from "../../../../doctest/project/test.ts";
import { fence, project } from "../../_support.ts";

/** Reads `text` as the page `name`, which need not exist. */
export function pageOf(text: string, name = "a.md", options = {}) {
  using place = project({ [name]: text });
  return readPage(`${place.folder}/${name}`, options, name);
}

/** A result for each example of `page`, with the failures that `fail` gives. */
export function resultsOf(
  page: Page,
  fail: (example: Example, i: number) => Partial<Failure>[] = () => [],
) {
  return testsOf(page, {}).map((test, i): Result => {
    const place = { line: test.example.line + 1, column: 1, message: "No" };
    const failures = fail(test.example, i).map((at) => ({ ...place, ...at }));
    const status = failures.length > 0 ? "failed" : "passed";
    return {
      ...test,
      status,
      failures,
      checked: "run",
      claims: 1,
      duration: 0,
    };
  });
}

/** One page, with an example that fails for each of `failures`. */
export function failing(failures: Partial<Failure>[]) {
  const page = pageOf(failures.map((_, i) => fence(`f(${i});`)).join(""));
  return resultsOf(page, (_, i) => [failures[i]]);
}

export function times(amount: number, make: (i: number) => Partial<Failure>) {
  return Array.from({ length: amount }, (_, i) => make(i));
}

/** All that a reporter prints of `results`. */
export function printed(
  make: (setup: Setup) => Reporter,
  results: Result[],
  setup: Partial<Setup> = {},
) {
  const lines: string[] = [];
  const print = (line: string) => lines.push(line);
  const reporter = make({ verbose: false, files: 1, print, ...setup });
  results.forEach(reporter.result);
  reporter.review?.(results);
  reporter.finish(results);
  return lines.join("\n");
}
