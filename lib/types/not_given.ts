/**
 * Evidence that `T` is not among the `Given` types: `unknown` if so, and
 * `never` if not. A parameter of type `T & NotGiven<T, Given>` therefore takes
 * any argument except those.
 *
 * TypeScript has no instances in scope to search, so `Given` lists the types
 * that have one. A union is refused if any of its members is given, and so is
 * `any`. Only the static type counts: `unknown` is accepted.
 *
 * @example
 * ```ts
 * import type { NotGiven } from "scalinata";
 *
 * function show<T>(value: T & NotGiven<T, PromiseLike<unknown>>): string {
 *   return String(value);
 * }
 *
 * show(42); // => "42"
 * ```
 *
 * @example A forgotten `await` does not compile
 * ```ts compile_fail=TS2345
 * import type { NotGiven } from "scalinata";
 *
 * declare function show<T>(value: T & NotGiven<T, PromiseLike<unknown>>): string;
 *
 * show(Promise.resolve(42));
 * ```
 */
export type NotGiven<T, Given> = [Extract<T, Given>] extends [never] ? unknown
  : never;
