/** Puts results into words. */

import type { Result } from "./check.ts";
import { VERSION } from "./install.ts";

/** Each problem, after its page and line. */
export function describeProblems(results: Result[]): string[] {
  return results.flatMap(({ tab, problems }) =>
    problems.map(({ line, message }) =>
      `${tab.page}:${line}: ${message.trimEnd().replaceAll("\n", "\n    ")}`
    )
  );
}

/** One line of counts. */
export function summarize(results: Result[]): string {
  const sound = results.filter(({ problems }) => problems.length === 0);
  const passed = sound.filter(({ tab }) => !tab.needs);
  const claims = passed.reduce((sum, { claims }) => sum + claims, 0);
  return `Scala ${VERSION}: ${passed.length} passed (claims: ${claims}), ` +
    `${results.length - sound.length} failed, ` +
    `${sound.length - passed.length} not run for their needs= flag`;
}
