/**
 * Joins functions from a type to itself into one that applies them in order,
 * first to last. A chain of no functions is the identity. The list is copied,
 * and may be of any length.
 *
 * @example
 * ```ts
 * import { chain } from "scalinata";
 *
 * const inc = (n: number) => n + 1;
 * const double = (n: number) => n * 2;
 * chain([inc, double, inc])(3); // => 9
 * chain([inc, double])(3); // => 8
 * ```
 */
export function chain<A>(
  // An array is iterable too, but naming it puts a type error on the bad step.
  functions: readonly ((value: A) => A)[] | Iterable<(value: A) => A>,
): (value: A) => A {
  const steps = [...functions];
  return (start) => steps.reduce((value, step) => step(value), start);
}
