import { checkCount } from "../_internal/check_count.ts";
import type { Arity, Curried } from "./_currying_types.ts";

/**
 * Turns a function of `arity` arguments into one that takes them one at a time.
 * The arity is passed because `f.length` leaves out default and rest
 * parameters. Each step can be called again, and ignores further arguments.
 *
 * A literal arity that does not suit `f` does not compile. Throws a
 * `RangeError` unless it is a whole number, 1 or more.
 *
 * @example
 * ```ts
 * import { curried } from "scalinata";
 *
 * const add = (a: number, b: number) => a + b;
 * curried(add, 2)(1)(2); // => 3
 * curried(Math.max, 4)(1)(7)(3)(5); // => 7
 *
 * curried(add, Number("two")); // throws RangeError: the arity is NaN
 * ```
 */
export function curried<Args extends unknown[], R, N extends number>(
  f: (...args: Args) => R,
  arity: N & Arity<Args, N>,
): Curried<Args, R, N>;
export function curried(
  f: (...args: unknown[]) => unknown,
  arity: number,
): unknown {
  // The commonest arities need no array.
  if (arity === 2) return (a: unknown) => (b: unknown) => f(a, b);
  if (arity === 3) {
    return (a: unknown) => (b: unknown) => (c: unknown) => f(a, b, c);
  }
  checkCount("curry the function", "arity", arity, 1);
  // The arguments so far are a linked list, so that a step copies nothing.
  const step = (given: Given, count: number) => (value: unknown): unknown => {
    const last = { value, before: given };
    return count + 1 < arity
      ? step(last, count + 1)
      : f(...toArray(last, arity));
  };
  return step(undefined, 0);
}

type Given = { value: unknown; before: Given } | undefined;

function toArray(last: Given, length: number): unknown[] {
  const args = new Array(length);
  for (let at = last; at; at = at.before) args[--length] = at.value;
  return args;
}
