import { MISS } from "../functions/_miss.ts";
import type { Captured } from "./_captured.ts";
import { compile } from "./_compile.ts";
import type { Possible } from "./_narrow.ts";
import { MatchError } from "./match_error.ts";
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
  const captured = compile(pattern).run(value);
  if (captured === MISS) throw new MatchError(value);
  return captured as Captured<T, P>;
}
