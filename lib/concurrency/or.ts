import { firstSuccess } from "./_first_success.ts";
import { inputsOf } from "./_inputs.ts";
import type { Future } from "./future.ts";

/**
 * The value of the first future to succeed, of those given one by one or as an
 * array. Failures before the success are not reported. The others run on, and
 * a later failure comes out of its scope, unless it is awaited. If none
 * succeeds it rejects with the failure, or an `AggregateError` of several.
 *
 * @example
 * ```ts
 * import { CancellationError, group, or } from "scalinata";
 *
 * await group(async (scope) => {
 *   const down = () => scope.future(() => Promise.reject(new Error("down")));
 *   await or(down(), scope.future(async () => "up")); // => "up"
 *   await or([down(), down()]); // throws AggregateError: 2 failures
 *
 *   const idle = scope.future((scope) => scope.sleep(Infinity));
 *   idle.cancel();
 *   await or(idle); // throws CancellationError
 *   or([]); // throws RangeError: at least one future
 * });
 * ```
 *
 * @example A break is not a failed attempt: it ends the race.
 * ```ts
 * import { boundary, group, or } from "scalinata";
 *
 * await boundary<string>((label) =>
 *   group((scope) =>
 *     or(scope.future(() => label.break("left")), scope.promise<string>().future)
 *   )
 * ); // => "left"
 * ```
 *
 * @example A race belongs to the outermost scope of its futures.
 * ```ts
 * import { group, or } from "scalinata";
 *
 * await group(async (outer) => {
 *   const slow = outer.future((scope) => scope.sleep(1).then(() => "slow"));
 *   const [race] = await outer.group((inner) => [
 *     or(inner.future((scope) => scope.sleep(Infinity)), slow),
 *   ]);
 *   await race; // => "slow"
 * });
 * ```
 */
export function or<Fs extends readonly Future<unknown>[]>(
  ...futures: Fs | [readonly [...Fs]]
): Future<Awaited<Fs[number]>>;
export function or(...futures: unknown[]): Future<unknown> {
  return firstSuccess("or", inputsOf("or", futures));
}
