/**
 * A function that ignores its arguments and returns `value`.
 *
 * @example
 * ```ts
 * import { constant } from "scalinata";
 *
 * ["a", "b"].map(constant(0)); // => [0, 0]
 * ```
 */
export function constant<A>(value: A): (...ignored: unknown[]) => A {
  return () => value;
}
