import type { Break } from "../_internal/break.ts";
import { isBreak } from "../boundary/is_break.ts";

/** The errors in each `AggregateError` made here, so that none is nested. */
const merged = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/** The one thing to throw for all of `thrown`, which is not empty. */
export function combineFailures(thrown: Iterable<unknown>): unknown {
  const distinct = [...new Set(thrown)];
  // A failure overrides a break, as it does when a `finally` block throws.
  const failures = distinct.filter((error) => !isBreak(error));
  if (failures.length === 0) {
    // A boundary accepts only its first break, whichever branch ended first.
    const { first } = distinct[0] as Break;
    return distinct.includes(first) ? first : distinct[0];
  }
  if (failures.length === 1) return failures[0];
  const errors = new Set(
    failures.flatMap((e) => [...merged.get(e as object) ?? [e]]),
  );
  const [cause] = errors;
  const first = cause instanceof Error ? `. The first: ${cause.message}` : "";
  const all = new AggregateError(
    errors,
    `Cannot finish: there were ${errors.size} failures, listed in .errors${first}`,
    { cause },
  );
  merged.set(all, errors);
  return all;
}
