import { fromApplyOrElse } from "../_internal/from_apply_or_else.ts";
import type { Option } from "../values/option.ts";

/**
 * A function that is defined for only some values of `A`, and can say which.
 * Calling it with any other value throws a `MatchError`.
 *
 * @example
 * ```ts
 * import { None, PartialFunction, Some } from "scalinata";
 *
 * const half: PartialFunction<number, number> = PartialFunction(
 *   (n: number) => n % 2 === 0,
 *   (n) => n / 2,
 * );
 * const quarter = half.andThen(half);
 * quarter.lift(12); // => Some(3)
 * quarter.lift(6); // => None
 * quarter.lift(3); // => None
 * [12, 6, 3].map(quarter.isDefinedAt); // => [true, false, false]
 * half.andThen(String).isDefinedAt(6); // => true
 * quarter.orElse(half).isDefinedAt(6); // => true
 * ```
 */
export interface PartialFunction<in A, out B> {
  (value: A): B;
  /** Whether the function is defined for `value`. */
  readonly isDefinedAt: (value: A) => boolean;
  /** The result where there is one, or else `otherwise(value)`. Tests once. */
  readonly applyOrElse: <V extends A, C>(
    value: V,
    otherwise: (value: V) => C,
  ) => B | C;
  /** The result in a `Some`, or `None` where the function is not defined. */
  readonly lift: (value: A) => Option<B>;
  /** A partial function that tries this one, and then `other`. */
  readonly orElse: <C, V extends A = A>(
    other: PartialFunction<V, C>,
  ) => PartialFunction<V, B | C>;
  /**
   * A partial function that passes this one's result to `next`. If `next` is
   * partial too, the whole is defined only where both steps are.
   */
  readonly andThen: <C>(next: (result: B) => C) => PartialFunction<A, C>;
}

/**
 * Makes a partial function from a type guard and a function of the guarded
 * type.
 *
 * @example
 * ```ts
 * import { MatchError, PartialFunction } from "scalinata";
 *
 * const length = PartialFunction(
 *   (x: unknown) => typeof x === "string",
 *   (text) => text.length,
 * );
 * length("abc"); // => 3
 * length(5); // throws MatchError
 * ```
 */
export function PartialFunction<A, Narrow extends A, B>(
  isDefinedAt: (value: A) => value is Narrow,
  apply: (value: Narrow) => B,
): PartialFunction<A, B>;
/** Makes a partial function from a test and a function of what passes it. */
export function PartialFunction<A, B>(
  isDefinedAt: (value: A) => boolean,
  apply: (value: A) => B,
): PartialFunction<A, B>;
export function PartialFunction<A, B>(
  isDefinedAt: (value: A) => boolean,
  apply: (value: A) => B,
): PartialFunction<A, B> {
  return fromApplyOrElse(
    (value, otherwise) => isDefinedAt(value) ? apply(value) : otherwise(value),
    isDefinedAt,
  );
}
