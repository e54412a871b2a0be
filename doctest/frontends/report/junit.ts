/** JUnit XML, which most CI systems can show. */

import type { Result } from "../../project/test.ts";
import { describeFailures } from "./failure.ts";
import {
  count,
  messageOf,
  type Reporter,
  type Setup,
  skipReasonOf,
  visible,
} from "./reporter.ts";

/** Reports a suite for each file, once the run is over. */
export function junit({ print }: Setup): Reporter {
  return {
    result() {},
    finish(results) {
      const suites = [...Map.groupBy(results, ({ page }) => page.name)];
      print([
        `<?xml version="1.0" encoding="UTF-8"?>`,
        `<testsuites${totals("scalinata", results)}>`,
        ...suites.flatMap(([file, cases]) => [
          `  <testsuite${totals(file, cases)}>`,
          ...cases.map(testCase),
          "  </testsuite>",
        ]),
        "</testsuites>",
      ].join("\n"));
    },
  };
}

function totals(name: string, results: Result[]): string {
  return attributes({
    name,
    tests: results.length,
    failures: count(results, "failed"),
    errors: 0,
    skipped: count(results, "skipped"),
    time: seconds(results),
  });
}

function testCase(result: Result): string {
  const { name, page: { name: file }, example: { line }, status } = result;
  const [time, assertions] = [seconds([result]), result.claims];
  const tag = `    <testcase${
    attributes({ name, classname: file, file, line, assertions, time })
  }`;
  if (status === "passed") return `${tag}/>`;
  const reason = skipReasonOf(result);
  if (reason) {
    return `${tag}><skipped${attributes({ message: reason })}/></testcase>`;
  }
  const message = messageOf(result.failures[0]);
  const body = escape(describeFailures(result), /[&<>]/g);
  return `${tag}><failure${
    attributes({ message })
  }>${body}</failure></testcase>`;
}

function seconds(results: Result[]): string {
  return (results.reduce((ms, { duration }) => ms + duration, 0) / 1000)
    .toFixed(3);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([key, value]) => ` ${key}="${escape(`${value}`, /[&<>"\t\n]/g)}"`)
    .join("");
}

const ENTITIES: Record<string, string> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
};

function escape(text: string, special: RegExp): string {
  return visible(text).replace(
    special,
    (char) => `&${ENTITIES[char] ?? `#${char.charCodeAt(0)}`};`,
  );
}
