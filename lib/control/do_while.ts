import type { Completion } from "../_internal/block_types.ts";
import { after } from "./_after.ts";
import { repeatWhile } from "./_repeat_while.ts";

/**
 * Runs `body`, and again for as long as `condition` holds for what the body
 * returned. If either is async it is awaited, and the result is a promise.
 *
 * @example
 * ```ts
 * import { doWhile } from "scalinata";
 *
 * let n = 1;
 * doWhile(() => n *= 2, () => n < 100);
 * n; // => 128
 *
 * await doWhile(async () => n -= await 50, (left) => left > 0);
 * n; // => -22
 * ```
 */
export function doWhile<R, C extends boolean | PromiseLike<boolean>>(
  body: () => R,
  condition: (result: Awaited<R>) => C,
): Completion<R, C>;
export function doWhile(
  body: () => unknown,
  condition: (result: unknown) => unknown,
): unknown {
  return repeatWhile(() => after(body(), condition));
}
