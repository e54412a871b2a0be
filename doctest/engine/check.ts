/** Has the checker look at what has types, and looks at the rest itself. */

import type { Failure } from "../core/parse/example.ts";
import { isTypeChecked } from "../core/verdict.ts";
import type { Checker } from "../project/checker.ts";
import { missingImports } from "../project/imports/fault.ts";
import type { LinkedTest, Unit } from "../project/unit.ts";

/** Starts the checks, and gives for each test a promise of its failures. */
export function checkUnits(
  units: Unit[],
  checker: Checker,
): Map<LinkedTest, Promise<Failure[]>> {
  const found = checker.check(
    units.map((unit) => ({ ...unit, tests: unit.tests.filter(isTypeChecked) })),
  );
  const checks = new Map<LinkedTest, Promise<Failure[]>>();
  for (const { tests } of units) {
    const byLine = new Map<unknown, Promise<Failure[]> | Failure[]>();
    for (const test of tests) {
      const { line, previous } = test.example;
      byLine.set(line, found.get(test) ?? checkJavaScript(test));
      const own = Promise.all([byLine.get(line)!, byLine.get(previous?.line)])
        .then(([errors, earlier = []]) =>
          withoutRepeats(test, errors, earlier)
        );
      // An interrupted run awaits no verdict, so its rejection is handled here.
      own.catch(() => {});
      checks.set(test, own);
    }
  }
  return checks;
}

/** JavaScript has no types to check. If it never runs, it must parse and link. */
function checkJavaScript(test: LinkedTest): Failure[] {
  const { runs, syntaxError } = test.program;
  if (runs) return [];
  return syntaxError ? [syntaxError] : missingImports(test, test.edges);
}

/** Drops the errors that an earlier block of a `continue` has answered for. */
function withoutRepeats(
  { example, program }: LinkedTest,
  errors: Failure[],
  earlier: Failure[],
): Failure[] {
  if (example.borrows) return errors;
  const codeOf = ({ message }: Failure) => message.split(":", 1)[0];
  return errors.filter((error) =>
    error.line >= example.line || error.fault || program.expectedErrors ||
    !earlier.some((old) =>
      old.line === error.line && codeOf(old) === codeOf(error)
    )
  );
}
