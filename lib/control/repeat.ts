import type { Completion } from "../_internal/block_types.ts";
import { checkCount } from "../_internal/check_count.ts";
import { after } from "./_after.ts";
import { repeatWhile } from "./_repeat_while.ts";

/**
 * Runs `body` `count` times, passing it 0, 1, 2 and so on. An async body is
 * awaited each time, and the result is then a promise. With a count of 0 that
 * takes the `async` keyword, since the body never gets to return one.
 *
 * Throws a `RangeError` unless `count` is a whole number, 0 or more.
 *
 * @example
 * ```ts
 * import { repeat } from "scalinata";
 *
 * const seen: number[] = [];
 * repeat(3, (index) => seen.push(index));
 * seen; // => [0, 1, 2]
 *
 * await repeat(0, async () => seen.push(await 9)).then(() => seen); // => [0, 1, 2]
 * repeat(-1, () => {}); // throws RangeError: the count is -1
 * ```
 */
export function repeat<R>(
  count: number,
  body: (index: number) => R,
): Completion<R>;
export function repeat(
  count: number,
  body: (index: number) => unknown,
): unknown {
  checkCount("repeat", "count", count, 0);
  if (count === 0) {
    // The body is not called, so only its `async` keyword tells that it is async.
    const tag = Reflect.get(body, Symbol.toStringTag);
    return tag === "AsyncFunction" ? Promise.resolve() : undefined;
  }
  let index = 0;
  const more = () => ++index < count;
  return repeatWhile(() => after(body(index), more));
}
