import { follow } from "./_follow.ts";
import { inputsOf, jobAbove } from "./_inputs.ts";
import type { Future } from "./future.ts";

/**
 * The values of all the futures, given one by one or as an array. It fails at
 * the first failure and cancels nothing. A later failure of one of the others
 * comes out of its scope, unless it is awaited.
 *
 * @example
 * ```ts
 * import { group, zip } from "scalinata";
 *
 * await group(async (scope) => {
 *   await zip(scope.future(() => 1), scope.future(() => "a")); // => [1, "a"]
 *   await zip([1, 2].map((n) => scope.future(() => n * 2))); // => [2, 4]
 *   await zip([]); // => []
 *   // @ts-expect-error: no scope owns a promise
 *   zip(Promise.resolve(1)); // throws TypeError: input 1 is not a future
 * });
 * ```
 */
export function zip<Fs extends readonly Future<unknown>[]>(
  futures: readonly [...Fs],
): Future<{ -readonly [I in keyof Fs]: Awaited<Fs[I]> }>;
/** The values of all the futures. It fails at the first failure. */
export function zip<Fs extends readonly Future<unknown>[]>(
  ...futures: Fs
): Future<{ -readonly [I in keyof Fs]: Awaited<Fs[I]> }>;
export function zip(...futures: unknown[]): Future<unknown> {
  const inputs = inputsOf("zip", futures);
  const job = jobAbove(inputs);
  let missing = inputs.length;
  if (missing === 0) job.resolve([]);
  follow(job, inputs, (input) => {
    if (input.outcome !== "value") job.adopt(input);
    else if (--missing === 0) job.resolve(inputs.map(({ result }) => result));
  });
  return job;
}
