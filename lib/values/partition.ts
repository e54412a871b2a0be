import type { AnyEither, LeftOf, RightOf } from "../_internal/either_types.ts";
import { quote } from "../_internal/quote.ts";

/** Sorts `Either`s into the values of the `Left`s and those of the `Right`s. */
export function partition<E extends AnyEither>(
  results: Iterable<E>,
): [lefts: LeftOf<E>[], rights: RightOf<E>[]];
/**
 * Sorts items by whether `check` gives a `Left` or a `Right`, and keeps the
 * values of both, in order. Without `check`, the items must be `Either`s.
 *
 * @example
 * ```ts
 * import { Left, partition, Right } from "scalinata";
 *
 * partition([Right(1), Left("no"), Right(2)]); // => [["no"], [1, 2]]
 * partition([4, -1], (n) => n < 0 ? Left(n) : Right(Math.sqrt(n))); // => [[-1], [2]]
 * // @ts-expect-error: a boolean is not an Either
 * partition([4, -1], (n) => n < 0); // throws TypeError: false is not an Either
 * ```
 */
export function partition<A, E extends AnyEither>(
  items: Iterable<A>,
  check: (item: A) => E,
): [lefts: LeftOf<E>[], rights: RightOf<E>[]];
export function partition<A>(
  items: Iterable<A>,
  check = (item: A) => item as AnyEither,
): [unknown[], unknown[]] {
  const lefts: unknown[] = [];
  const rights: unknown[] = [];
  for (const item of items) {
    const result = check(item);
    if (typeof result?.isRight !== "boolean") {
      throw new TypeError(
        `Cannot partition: ${quote(result)} is not an Either. Wrap it with ` +
          "Left or Right, call a Try's toEither, and await a promise first",
      );
    }
    (result.isRight ? rights : lefts).push(result.value);
  }
  return [lefts, rights];
}
