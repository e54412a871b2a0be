import { Left } from "../values/either.ts";
import type { EitherOk } from "./either.ts";

/**
 * Leaves the {@link either} block of `ok`, with `Left(reason)` as its result.
 * TypeScript knows that the call does not return, so the test before it narrows
 * types, which it does not before `ok(Left(reason))`.
 *
 * @example
 * ```ts
 * import { either, fail, Left, Right } from "scalinata";
 *
 * const shout = (name: unknown) =>
 *   either<string, string>((ok) => {
 *     if (typeof name !== "string") fail(ok, "not a string");
 *     return name.toUpperCase();
 *   });
 *
 * shout("ada"); // => Right("ADA")
 * shout(36); // => Left("not a string")
 * ```
 */
export function fail<L>(ok: EitherOk<L>, reason: NoInfer<L>): never {
  // Not a member of `ok`: a call narrows only if each name in it has a declared
  // type, and the parameter of a callback has none.
  return ok(Left(reason)) as never;
}
