import { extracts } from "../_internal/patterns/extracts.ts";
import { find } from "../_internal/patterns/find.ts";
import { isSame } from "../_internal/patterns/find_simple.ts";
import { isObject } from "../_internal/patterns/kinds.ts";
import {
  type Found,
  Marker,
  type OneOf,
} from "../_internal/patterns/marker.ts";

/**
 * The pattern that matches when one of `patterns` does, and captures what the
 * first such one captures.
 *
 * @example
 * ```ts
 * import { cases, oneOf } from "scalinata";
 *
 * const isAnonymous = cases<{ name?: string }>()
 *   .case({ name: oneOf("", undefined) }, () => true)
 *   .otherwise(() => false);
 * [{}, { name: "" }, { name: "Ada" }].map(isAnonymous); // => [true, true, false]
 * ```
 *
 * @example Alternatives may capture different things
 * ```ts
 * import { destructure, FromDigits, oneOf } from "scalinata";
 *
 * const Limit = oneOf("none", FromDigits.Int);
 * const read = (query: { limit: string; page: string }) =>
 *   destructure(query, { limit: Limit });
 *
 * read({ limit: "20", page: "1" }); // => { limit: 20 }
 * read({ limit: "none", page: "1" }); // => { limit: "none" }
 * read({ limit: "many", page: "1" }); // throws MatchError
 * ```
 */
export function oneOf<const Patterns extends readonly unknown[]>(
  ...patterns: Patterns
): OneOf<Patterns> {
  return new Marker("oneOf", patterns, findFirst);
}

function findFirst(patterns: readonly unknown[], value: unknown): Found {
  // Alternatives are most often literals, which need only be compared.
  let isFound = false;
  for (let i = 0; i < patterns.length; i++) {
    const pattern = patterns[i];
    if (isObject(pattern)) return findAmongAny(patterns, value);
    isFound ||= isSame(pattern, value);
  }
  return isFound;
}

function findAmongAny(patterns: readonly unknown[], value: unknown): Found {
  for (let i = 0; i < patterns.length; i++) {
    const found = find(patterns[i], value);
    if (found === true && patterns.some(extracts)) return { value };
    if (found) return found;
  }
  return false;
}
