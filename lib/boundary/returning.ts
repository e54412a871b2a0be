import type { Given, NoReturn } from "../_internal/block_types.ts";
import { boundary } from "./boundary.ts";

/**
 * The way out of one {@link returning} block, whose result has the type `T`.
 *
 * @example
 * ```ts
 * import { type Returner, returning } from "scalinata";
 *
 * const giveUp = (returner: Returner<number>) => returner.throwReturn(-1);
 * returning<number>((returner) => 1 + giveUp(returner)); // => -1
 * ```
 */
export interface Returner<in T = void> {
  /** Leaves the block at once, with `value` as its result. */
  readonly throwReturn: (value: T) => never;
}

/**
 * Runs `body`, which can leave early with `throwReturn`. It is `boundary` under
 * the names of Scala's older `NonLocalReturns`.
 *
 * @example
 * ```ts
 * import { returning } from "scalinata";
 *
 * const firstEven = returning<number>((returner) => {
 *   [1, 4, 6].forEach((n) => n % 2 === 0 && returner.throwReturn(n));
 *   return -1;
 * });
 * firstEven; // => 4
 * ```
 */
export function returning<T = void>(
  body: (returner: Returner<T>) => NoReturn<T>,
): Given<T>;
/** Runs an async `body`, which can leave early with `throwReturn`. */
export function returning<T = void>(
  body: (returner: Returner<T>) => PromiseLike<T>,
): Promise<T>;
/** Runs `body`, which can leave early with `throwReturn`. */
export function returning<T = void>(body: (returner: Returner<T>) => T): T;
export function returning(
  body: (returner: Returner<unknown>) => unknown,
): unknown {
  return boundary<unknown>((label) => body({ throwReturn: label.break }));
}
