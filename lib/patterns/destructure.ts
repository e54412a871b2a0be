import type { Captured } from "../_internal/patterns/captured.ts";
import { find } from "../_internal/patterns/find.ts";
import { captureOf } from "../_internal/patterns/marker.ts";
import type { Possible } from "./_possible.ts";
import { MatchError } from "../_internal/match_error.ts";
import type { Pattern } from "./pattern.ts";

/**
 * What `pattern` captures from a value that is known to match it.
 *
 * @throws {MatchError} When the value does not match after all.
 *
 * @example
 * ```ts
 * import { destructure, s } from "scalinata";
 *
 * const { key, value } = destructure("lang=en", s("$key=$value"));
 * [key, value]; // => ["lang", "en"]
 * destructure("lang", s("$key=$value")); // throws MatchError
 * ```
 */
export function destructure<T, const P extends Pattern<T>>(
  value: T,
  pattern: P & Possible<T, P>,
): Captured<T, P> {
  const found = find(pattern, value);
  if (!found) throw new MatchError(value);
  return captureOf(found, value) as Captured<T, P>;
}
