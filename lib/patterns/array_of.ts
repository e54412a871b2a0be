import { find } from "../_internal/patterns/find.ts";
import {
  type ArrayOf,
  type Found,
  Marker,
} from "../_internal/patterns/marker.ts";
import { extracts } from "../_internal/patterns/extracts.ts";

/**
 * The pattern that matches an array, even an empty one, in which every element
 * matches `pattern`. It captures an array of what `pattern` captures.
 *
 * @example
 * ```ts
 * import { arrayOf, destructure, FromDigits, matches } from "scalinata";
 *
 * const ports = (text: string) => destructure(text.split(","), arrayOf(FromDigits.Int));
 * ports("80,443"); // => [80, 443]
 * ports("80,web"); // throws MatchError
 *
 * const isPorts = (value: unknown) => matches(value, arrayOf(FromDigits.Int));
 * [["80"], [], "80"].map(isPorts); // => [true, true, false]
 * ```
 */
export function arrayOf<const P>(pattern: P): ArrayOf<P> {
  return new Marker("arrayOf", [pattern], findEach) as ArrayOf<P>;
}

function findEach(patterns: readonly unknown[], value: unknown): Found {
  if (!Array.isArray(value)) return false;
  if (value.length === 0) return extracts(patterns[0]) ? { value: [] } : true;
  let copy: unknown[] | undefined;
  for (let i = 0; i < value.length; i++) {
    const found = find(patterns[0], value[i]);
    if (found === false) return false;
    if (found !== true) (copy ??= [...value])[i] = found.value;
  }
  return copy ? { value: copy } : true;
}
