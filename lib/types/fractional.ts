import type { Operations } from "./_operations.ts";
import { Numeric } from "./numeric.ts";

/**
 * A `Numeric` whose division keeps the fraction. There is none for `bigint`,
 * whose `/` drops it.
 *
 * @example
 * ```ts
 * import { Fractional } from "scalinata";
 *
 * function mean<T>(values: readonly T[], num: Fractional<T>): T {
 *   const total = values.reduce(num.plus, num.zero);
 *   return num.div(total, num.fromInt(values.length));
 * }
 *
 * mean([1, 2], Fractional.number); // => 1.5
 * ```
 */
export interface Fractional<in out T> extends Numeric<T> {
  /** `x / y`. */
  readonly div: (x: T, y: T) => T;
}

function from<T>(
  operations: Operations<T> & Pick<Fractional<T>, "div">,
): Fractional<T> {
  return { ...Numeric.from(operations), div: (x, y) => operations.div(x, y) };
}

function forNumber(): Fractional<number> {
  return { ...Numeric.number, div: (x, y) => x / y };
}

/**
 * The built-in instance of `Fractional`, and the way to make others.
 *
 * @example
 * ```ts
 * import { Fractional, Numeric } from "scalinata";
 *
 * Fractional.number.div(1, 0); // => Infinity
 *
 * const checked = Fractional.from({
 *   ...Numeric.number,
 *   div(x, y) {
 *     if (y === 0) throw new RangeError("Cannot divide by zero");
 *     return x / y;
 *   },
 * });
 * checked.div(1, 4); // => 0.25
 * checked.div(1, 0); // throws RangeError: by zero
 * ```
 */
export const Fractional: {
  /** `Numeric.number` with floating-point division. */
  readonly number: Fractional<number>;
  /** Makes an instance from what `Numeric.from` takes, and `div`. */
  readonly from: <T>(
    operations: Operations<T> & Pick<Fractional<T>, "div">,
  ) => Fractional<T>;
} = { number: /* @__PURE__ */ forNumber(), from };
