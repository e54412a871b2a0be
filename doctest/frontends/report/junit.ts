/**
 * JUnit XML, which most CI systems can show. It keeps to Jenkins xUnit's
 * `junit-10.xsd`, which has no attribute for a test's place.
 */

import type { Result } from "../../project/test.ts";
import { describeFailures } from "./failure.ts";
import {
  count,
  placeOf,
  plural,
  type Reporter,
  type Setup,
  shorten,
  skipReasonOf,
  visible,
} from "./reporter.ts";

type Attributes = Record<string, string | number>;

/** Reports a suite for each file, once the run is over. */
export function junit({ print }: Setup): Reporter {
  return {
    result() {},
    finish(results) {
      const suites = [...Map.groupBy(results, ({ page }) => page.name)];
      print([
        `<?xml version="1.0" encoding="UTF-8"?>`,
        `<testsuites${attributes(totals("scalinata", results))}>`,
        ...suites.flatMap(([file, cases]) => [
          `  <testsuite${
            attributes({
              ...totals(file, cases),
              skipped: count(cases, "skipped"),
              file,
            })
          }>`,
          ...cases.map(testCase),
          "  </testsuite>",
        ]),
        "</testsuites>",
      ].join("\n"));
    },
  };
}

function totals(name: string, results: Result[]): Attributes {
  return {
    name,
    tests: results.length,
    failures: count(results, "failed"),
    errors: 0,
    time: seconds(results),
  };
}

function testCase(result: Result): string {
  const { name, page: { name: classname }, example: { line }, claims } = result;
  const own = attributes({ name, classname, time: seconds([result]) });
  const place = `${classname}:${line}: ${plural(claims, "claim")} checked`;
  const out = `<system-out>${escape(place, /[&<>]/g)}</system-out>`;
  return `    <testcase${own}>${outcome(result)}${out}</testcase>`;
}

function outcome(result: Result): string {
  if (result.status === "passed") return "";
  const reason = skipReasonOf(result);
  if (reason) return `<skipped${attributes({ message: reason })}/>`;
  const [first] = result.failures;
  const message = shorten(`${placeOf(result, first)}: ${first.message}`);
  const body = escape(describeFailures(result), /[&<>]/g);
  return `<failure${attributes({ message })}>${body}</failure>`;
}

function seconds(results: Result[]): string {
  return (results.reduce((ms, { duration }) => ms + duration, 0) / 1000)
    .toFixed(3);
}

function attributes(values: Attributes): string {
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
