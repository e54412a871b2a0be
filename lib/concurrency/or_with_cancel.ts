import { firstSuccess } from "./_first_success.ts";
import { inputsOf } from "./_inputs.ts";
import type { Future } from "./future.ts";

/**
 * As `or`, and the first success cancels the other futures. Their scope waits
 * for their clean-up, and reports it if it fails.
 *
 * @example
 * ```ts
 * import { CancellationError, group, orWithCancel } from "scalinata";
 *
 * await group(async (scope) => {
 *   const slow = scope.future((scope) => scope.sleep(Infinity));
 *   await orWithCancel(slow, scope.future(async () => 2)); // => 2
 *   await slow; // throws CancellationError
 * });
 * ```
 */
export function orWithCancel<Fs extends readonly Future<unknown>[]>(
  ...futures: Fs | [readonly [...Fs]]
): Future<Awaited<Fs[number]>>;
export function orWithCancel(...futures: unknown[]): Future<unknown> {
  const inputs = inputsOf("orWithCancel", futures);
  return firstSuccess("orWithCancel", inputs, () => {
    for (const input of inputs) input.cancel();
  });
}
