/**
 * Returns its argument.
 *
 * @example
 * ```ts
 * import { identity } from "scalinata";
 *
 * [[1], [2, 3]].flatMap(identity); // => [1, 2, 3]
 * ```
 */
export function identity<A>(value: A): A {
  return value;
}
