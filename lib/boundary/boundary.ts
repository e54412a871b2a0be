import { Break } from "./_break.ts";
import { settle } from "./_settle.ts";
import { swallowed } from "./_swallowed.ts";
import type { NoReturn } from "./_types.ts";
import type { Label } from "./label.ts";

/**
 * Runs `body`, which can leave early, from any depth of calls, with
 * `label.break(value)`. The result is that value, or else the body's own.
 *
 * Throws an `Error` when a break was swallowed on its way. Anything else that
 * the body throws passes through.
 *
 * @example
 * ```ts
 * import { boundary } from "scalinata";
 *
 * const index = boundary<number>((label) => {
 *   ["a", "b", "c"].forEach((x, i) => x === "b" && label.break(i));
 *   return -1;
 * });
 * index; // => 1
 *
 * await boundary<string>(async (label) => label.break(await "none")); // => "none"
 * ```
 */
export function boundary<T = void>(body: (label: Label<T>) => NoReturn<T>): T;
/** Runs an async `body`, which can leave early with `label.break(value)`. */
export function boundary<T = void>(
  body: (label: Label<T>) => PromiseLike<T>,
): Promise<T>;
/** Runs `body`, which can leave early with `label.break(value)`. */
export function boundary<T = void>(body: (label: Label<T>) => T): T;
export function boundary(body: (label: Label<unknown>) => unknown): unknown {
  let open = true;
  let first: Break | undefined;
  let carried: unknown;

  const label: Label<unknown> = {
    break(value) {
      if (!open) {
        throw new Error(
          "Cannot break: the label's boundary has already ended. Break only " +
            "while its body runs, and have the body await the work it starts",
        );
      }
      // Concurrent branches may each break. Only the first break counts.
      if (first) throw new Break();
      carried = value;
      throw first = new Break();
    },
  };

  return settle(body, label, (value) => {
    open = false;
    if (first) throw swallowed();
    return value;
  }, (thrown) => {
    open = false;
    if (!first || !(thrown instanceof Break)) throw thrown;
    if (thrown !== first) throw swallowed();
    return carried;
  });
}
