import type { Captured } from "../_internal/patterns/captured.ts";
import { compile } from "../_internal/patterns/compile.ts";
import { captureOf } from "../_internal/patterns/marker.ts";
import type { Possible } from "./_possible.ts";
import type { Pattern } from "./pattern.ts";

/**
 * What `pattern` captures from each of the values that match it, found one at
 * a time as they are asked for.
 *
 * @example
 * ```ts
 * import { _, matching, None, Some } from "scalinata";
 *
 * [...matching([Some(1), None, Some(3)], Some(_))]; // => [1, 3]
 * ```
 */
export function* matching<T, const P extends Pattern<T>>(
  values: Iterable<T>,
  pattern: P & Possible<T, P>,
): Generator<Captured<T, P>, void, undefined> {
  const matcher = compile(pattern);
  for (const value of values) {
    const found = matcher(value);
    if (found) yield captureOf(found, value) as Captured<T, P>;
  }
}
