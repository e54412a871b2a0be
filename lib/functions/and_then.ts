/**
 * A function that calls `first`, which may take any arguments, and passes its
 * result to `second`.
 *
 * @example
 * ```ts
 * import { andThen } from "scalinata";
 *
 * const multiply = (a: number, b: number) => a * b;
 * andThen(multiply, (n) => n * 2)(1, 3); // => 6
 * ```
 */
export function andThen<Args extends unknown[], B, C>(
  first: (...args: Args) => B,
  second: (value: B) => C,
): (...args: Args) => C {
  return (...args) => second(first(...args));
}
