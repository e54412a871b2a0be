import { andThen } from "./and_then.ts";

/**
 * A function that calls `inner`, which may take any arguments, and passes its
 * result to `outer`. It is `andThen` with the functions swapped.
 *
 * @example
 * ```ts
 * import { compose } from "scalinata";
 *
 * const multiply = (a: number, b: number) => a * b;
 * compose((n) => n * 2, multiply)(2, 6); // => 24
 * ```
 */
export function compose<Args extends unknown[], B, C>(
  outer: (value: B) => C,
  inner: (...args: Args) => B,
): (...args: Args) => C {
  return andThen(inner, outer);
}
