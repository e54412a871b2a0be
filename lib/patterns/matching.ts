import { MISS } from "../functions/_miss.ts";
import type { Captured } from "./_captured.ts";
import { compile } from "./_compile.ts";
import type { Possible } from "./_narrow.ts";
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
  const { run } = compile(pattern);
  for (const value of values) {
    const captured = run(value);
    if (captured !== MISS) yield captured as Captured<T, P>;
  }
}
