import { compareNaturally } from "./_natural.ts";
import type { Operations } from "./_operations.ts";
import { Ordering } from "./ordering.ts";

/**
 * Addition, subtraction, multiplication and order on `T`, so that one function
 * can serve several kinds of number. Division is in `Fractional`.
 *
 * @example
 * ```ts
 * import { Numeric } from "scalinata";
 *
 * function distance<T>(x: T, y: T, { abs, minus }: Numeric<T>): T {
 *   return abs(minus(x, y));
 * }
 *
 * distance(3, 5, Numeric.number); // => 2
 * distance(5n, 3n, Numeric.bigint); // => 2n
 * ```
 */
export interface Numeric<in out T> extends Ordering<T> {
  /** The number 0. */
  readonly zero: T;
  /** The number 1. */
  readonly one: T;
  /** `x + y`. */
  readonly plus: (x: T, y: T) => T;
  /** `x - y`. */
  readonly minus: (x: T, y: T) => T;
  /** `x * y`. */
  readonly times: (x: T, y: T) => T;
  /** `-x`. */
  readonly negate: (x: T) => T;
  /** `x` without its sign. */
  readonly abs: (x: T) => T;
  /** The whole number `n` as a `T`. Any other number throws a `RangeError`. */
  readonly fromInt: (n: number) => T;
  /** `x` as a `number`, which may lose precision. */
  readonly toDouble: (x: T) => number;
}

function from<T>(operations: Operations<T>): Numeric<T> {
  const ordering = Ordering.from<T>((x, y) => operations.compare(x, y));
  const zero = operations.fromInt(0);
  return {
    ...ordering,
    zero,
    one: operations.fromInt(1),
    plus: (x, y) => operations.plus(x, y),
    minus: (x, y) => operations.minus(x, y),
    times: (x, y) => operations.times(x, y),
    negate: (x) => operations.negate(x),
    // Unlike negation, subtraction from zero turns both 0 and -0 into 0.
    abs: (x) => ordering.gt(x, zero) ? x : operations.minus(zero, x),
    fromInt(n) {
      if (Number.isInteger(n)) return operations.fromInt(n);
      throw new RangeError(
        `Cannot convert ${n} with fromInt: it is not a whole number. Round it, or divide two whole numbers with Fractional.`,
      );
    },
    toDouble: (x) => operations.toDouble(x),
  };
}

/**
 * The built-in instances of `Numeric`, and the way to make others.
 *
 * @example
 * ```ts
 * import { Numeric } from "scalinata";
 *
 * const { fromInt, negate, plus, times, toDouble, zero } = Numeric.bigint;
 * [1n, 2n, 3n].reduce(plus, zero); // => 6n
 * toDouble(negate(times(fromInt(6), 7n))); // => -42
 *
 * Numeric.number.negate(1.5); // => -1.5
 * Numeric.number.fromInt(1.5); // throws RangeError: not a whole number
 * ```
 */
export const Numeric: {
  /** Floating-point arithmetic, in the order of `Ordering.number`. */
  readonly number: Numeric<number>;
  /** Exact arithmetic on whole numbers of any size. */
  readonly bigint: Numeric<bigint>;
  /**
   * Makes an instance from `plus`, `minus`, `times`, `negate`, `fromInt`,
   * `toDouble` and `compare`, and derives the rest.
   */
  readonly from: <T>(operations: Operations<T>) => Numeric<T>;
} = {
  number: /* @__PURE__ */ from<number>({
    plus: (x, y) => x + y,
    minus: (x, y) => x - y,
    times: (x, y) => x * y,
    negate: (x) => -x,
    fromInt: (n) => n,
    toDouble: (x) => x,
    compare: compareNaturally,
  }),
  bigint: /* @__PURE__ */ from<bigint>({
    plus: (x, y) => x + y,
    minus: (x, y) => x - y,
    times: (x, y) => x * y,
    negate: (x) => -x,
    fromInt: (n) => BigInt(n),
    toDouble: (x) => Number(x),
    compare: compareNaturally,
  }),
  from,
};
