import { find } from "../_internal/patterns/find.ts";
import type { Narrow } from "../_internal/patterns/narrow.ts";
import type { Possible } from "./_possible.ts";
import type { Remaining } from "../_internal/patterns/remaining.ts";
import type { Pattern } from "./pattern.ts";

declare const passed: unique symbol;

/** Marks a `T` that passed a test which other values of `T` fail. */
interface Passed<T> {
  readonly [passed]: T;
}

/** The members of `T` that have a value which `P` may fail to match. */
type Uncovered<T, P> = T extends unknown
  ? [Remaining<T, P>] extends [never] ? never : T
  : never;

// Where a guard is false, the compiler rules out each member of `T` that fits
// the guard's type. That is wrong for an uncovered one, so a mark stops it.
type Matched<T, Fits, Open> = Fits extends unknown ? Within<
    T,
    [Extract<Open, Fits>] extends [never] ? Fits : Fits & Passed<Fits>
  >
  : never;

type Within<T, Part> = Part extends T ? Part : T & Part;

/** A mark is no use if nothing is narrowed, and `null` cannot carry one. */
type IfNoGuard<T, Fits, Open> = [T] extends [Fits] ? unknown
  : Extract<Open, Fits> & (null | undefined) extends never ? never
  : unknown;

/**
 * Whether `value` matches `pattern`. Where the pattern tells something about
 * the type, this is a type guard.
 *
 * @example
 * ```ts
 * import { arrayOf, matches, typeOf } from "scalinata";
 *
 * const count = (post: unknown) =>
 *   matches(post, { tags: arrayOf(typeOf("string")) }) ? post.tags.length : -1;
 * [{ tags: ["a", "b"] }, { tags: [1] }, null].map(count); // => [2, -1, -1]
 * ```
 *
 * @example Absent is not the same as undefined
 * ```ts
 * import { _, matches, not, oneOf } from "scalinata";
 *
 * const absent: { name?: string } = {};
 * const unset: { name?: string } = { name: undefined };
 *
 * [absent, unset].map((x) => matches(x, { name: _ })); // => [false, true]
 * [absent, unset].map((x) => matches(x, { name: undefined })); // => [true, true]
 * matches(absent, { name: oneOf("Ada", undefined) }); // => true
 * matches(absent, { name: not("Ada") }); // => false
 * ```
 */
export function matches<T, const P extends Pattern<T>>(
  value: T,
  pattern: P & Possible<T, P> & IfNoGuard<T, Narrow<T, P>, Uncovered<T, P>>,
): boolean;
/**
 * The type guard: `value` is narrowed where it holds, and loses what the
 * pattern covers where it does not.
 */
export function matches<T, const P extends Pattern<T>>(
  value: T,
  pattern: P & Possible<T, P>,
): value is Matched<T, Narrow<T, P>, Uncovered<T, P>>;
export function matches(value: unknown, pattern: unknown): boolean {
  return find(pattern, value) !== false;
}
