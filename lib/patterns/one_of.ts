import { Marker, type OneOf } from "./_marker.ts";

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
 */
export function oneOf<const Patterns extends readonly unknown[]>(
  ...patterns: Patterns
): OneOf<Patterns> {
  return new Marker("oneOf", patterns);
}
