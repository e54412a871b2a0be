import { MISS, miss } from "../_internal/miss.ts";
import type { PartialFunction } from "./partial_function.ts";

/**
 * Filters and maps in one pass: the results of `f` for the values where it is
 * defined. Each value is tested once.
 *
 * @example
 * ```ts
 * import { collect, None, Some, unlift } from "scalinata";
 *
 * collect([-1, 0, 1], unlift((n: number) => n >= 0 ? Some(n) : None)); // => [0, 1]
 * ```
 */
export function collect<A, B>(
  values: Iterable<A>,
  f: PartialFunction<A, B>,
): B[] {
  const results: B[] = [];
  for (const value of values) {
    const result = f.applyOrElse(value, miss);
    if (result !== MISS) results.push(result);
  }
  return results;
}
