import { find } from "../_internal/patterns/find.ts";
import { Marker, type Not } from "../_internal/patterns/marker.ts";

/**
 * The pattern that matches when `pattern` does not, and captures the value.
 * As a field, it needs that field to be present.
 *
 * @example
 * ```ts
 * import { matching, not } from "scalinata";
 *
 * const names = [...matching(["Ada", null, "Bo"], not(null))];
 * //    ^? string[]
 * names; // => ["Ada", "Bo"]
 * ```
 */
export function not<const P>(pattern: P): Not<P> {
  return new Marker("not", [pattern], findNone) as Not<P>;
}

function findNone(patterns: readonly unknown[], value: unknown): boolean {
  return !find(patterns[0], value);
}
