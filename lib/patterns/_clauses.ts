// The search of a list of cases for the first that takes a value.

import { MISS } from "../functions/_miss.ts";
import type { Body } from "./_check_case.ts";
import { isObject } from "./_kinds.ts";
import type { Probe } from "./_probe.ts";

/** One case, with its pattern read into a probe and a matcher. */
export interface Clause extends Probe {
  readonly run: (value: unknown) => unknown;
  readonly guard: Body | undefined;
  readonly body: Body;
}

/** Runs the first clause to take `value`. Without `runBody`, gives its capture. */
export function firstMatch(
  clauses: readonly Clause[],
  value: unknown,
  otherwise: (value: unknown) => unknown,
  runBody: boolean,
): unknown {
  const length = Array.isArray(value) ? value.length : -1;
  // Cases in a row tend to test the same field, which is then read only once.
  let key: PropertyKey | undefined;
  let field: unknown;
  for (let i = 0; i < clauses.length; i++) {
    const clause = clauses[i];
    if (clause.at === "field") {
      if (key === undefined || clause.key !== key) {
        key = clause.key;
        field = isObject(value) ? value[key] : MISS;
      }
      if (field !== clause.literal) continue;
    } else if (clause.at === "element") {
      if (length !== clause.length) continue;
      const at = clause.key as number;
      if (at >= 0 && (value as unknown[])[at] !== clause.literal) continue;
    } else if (clause.at === "value" && value !== clause.literal) continue;

    const { decides, run, guard, body } = clause;
    const captured = decides ? value : run(value);
    if (captured === MISS || (guard && !guard(captured, value))) continue;
    return runBody ? body(captured, value) : captured;
  }
  return otherwise(value);
}

/** Whether a clause is a literal or `_`, with no guard: a case of a `switch`. */
export function isBare({ at, decides, guard }: Clause): boolean {
  return !guard && (at === "value" || (at === "nowhere" && decides));
}

/** What `firstMatch` gives for bare clauses, without the tests they never need. */
export function firstBare(
  clauses: readonly Clause[],
  value: unknown,
  otherwise: (value: unknown) => unknown,
): unknown {
  for (let i = 0; i < clauses.length; i++) {
    const { at, literal, body } = clauses[i];
    if (value === literal || at === "nowhere") return body(value, value);
  }
  return otherwise(value);
}
