import type { PartialFunction } from "../functions/partial_function.ts";
import { MatchError } from "./match_error.ts";
import { MISS, miss } from "./miss.ts";
import { unlessMissed } from "./unless_missed.ts";

/** Tests and applies in one step, and returns `otherwise(value)` on a miss. */
type ApplyOrElse<A, B> = <C>(
  value: A,
  otherwise: (value: A) => C,
) => B | C;

/** What a partial function does with a value outside its domain. */
export function fail(value: unknown): never {
  throw new MatchError(value);
}

/**
 * Derives a whole partial function from `applyOrElse`. Pass `isDefinedAt` too
 * when the domain can be tested without computing the result, and `apply` when
 * a plain call has a shorter way.
 */
export function fromApplyOrElse<A, B>(
  applyOrElse: ApplyOrElse<A, B>,
  isDefinedAt = (value: A): boolean => applyOrElse(value, miss) !== MISS,
  apply = (value: A): B => applyOrElse(value, fail),
): PartialFunction<A, B> {
  const methods: Omit<PartialFunction<A, B>, never> = {
    applyOrElse: applyOrElse as PartialFunction<A, B>["applyOrElse"],
    isDefinedAt,
    lift: (value) => unlessMissed(applyOrElse(value, miss)),
    orElse: (other) =>
      fromApplyOrElse(
        (value, otherwise) => {
          const result = applyOrElse(value, miss);
          return result === MISS ? other.applyOrElse(value, otherwise) : result;
        },
        (value) => isDefinedAt(value) || other.isDefinedAt(value),
      ),
    andThen<C>(next: ((result: B) => C) | PartialFunction<B, C>) {
      const partial = "applyOrElse" in next;
      return fromApplyOrElse<A, C>(
        (value, otherwise) => {
          const result = applyOrElse(value, miss);
          if (result === MISS) return otherwise(value);
          return partial
            ? next.applyOrElse(result, () => otherwise(value))
            : next(result);
        },
        (value) => {
          if (!partial) return isDefinedAt(value);
          const result = applyOrElse(value, miss);
          return result !== MISS && next.isDefinedAt(result);
        },
      );
    },
  };
  return Object.assign(apply, methods);
}
