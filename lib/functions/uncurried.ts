import { checkCount } from "../_internal/check_count.ts";
import type { Depth, Uncurried } from "./_currying_types.ts";

/**
 * Turns `arity` nested functions of one argument into one function that takes
 * all the arguments at once. It undoes `curried`.
 *
 * A literal arity deeper than `f` does not compile. Throws a `RangeError`
 * unless it is a whole number, 1 or more.
 *
 * @example
 * ```ts
 * import { uncurried } from "scalinata";
 *
 * const add = (a: number) => (b: number) => a + b;
 * uncurried(add, 2)(1, 2); // => 3
 *
 * uncurried(add, Number("3"))(1, 2, 3); // throws TypeError: gave its result after 2
 * ```
 */
export function uncurried<
  F extends (value: never) => unknown,
  N extends number,
>(f: F, arity: N & Depth<F, N>): Uncurried<F, N>;
export function uncurried(f: unknown, arity: number): unknown {
  checkCount("uncurry the function", "arity", arity, 1);
  return (...args: unknown[]) => {
    let result = f;
    for (let i = 0; i < arity; i++) {
      if (typeof result !== "function") {
        throw new TypeError(
          `Cannot pass ${arity} arguments: the curried function gave its ` +
            `result after ${i}. Give uncurried a lower arity`,
        );
      }
      result = result(args[i]);
    }
    return result;
  };
}
