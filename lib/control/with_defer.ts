import type { NoReturn } from "../_internal/block_types.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { settle } from "../_internal/settle.ts";
import { isBreak } from "../boundary/is_break.ts";
import { after } from "./_after.ts";
import { repeatWhile } from "./_repeat_while.ts";

/**
 * Adds an action to the end of its {@link withDefer} block's queue. An action
 * may defer another. Once the block has ended, `defer` throws.
 *
 * @example
 * ```ts
 * import { type Defer, withDefer } from "scalinata";
 *
 * const escaped: Defer = withDefer((defer) => defer);
 * escaped(() => {}); // throws Error: has already ended
 *
 * withDefer((defer) => defer(undefined as never)); // throws TypeError: not a function
 * ```
 */
export type Defer = (action: () => unknown) => void;

/**
 * Runs `body`, and then the actions it deferred, in the order given. They all
 * run, whether the body returned, threw or broke, and whatever the others do.
 *
 * One error is rethrown as it is. Several come in one `AggregateError`, in the
 * order they were thrown. An error takes the place of a break.
 *
 * An async action is awaited, so the result is then a promise. The type says so
 * only when the body is async: make it async when an action is. Otherwise
 * reading a field of the result, or computing with it, throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { withDefer } from "scalinata";
 *
 * const log: string[] = [];
 * withDefer((defer) => {
 *   defer(() => log.push("first"));
 *   defer(() => log.push("second"));
 *   log.push("body");
 * });
 * log; // => ["body", "first", "second"]
 * ```
 *
 * @example A sync body with an async action
 * ```ts
 * import { withDefer } from "scalinata";
 *
 * const save = (json: string) =>
 *   withDefer((defer): { id: number } => {
 *     defer(() => Promise.resolve("flushed"));
 *     return JSON.parse(json);
 *   });
 *
 * save('{ "id": 7 }').id; // throws TypeError: Cannot read id of the result
 * save("{").id; // throws TypeError: Cannot read id of the result
 * await save('{ "id": 7 }'); // => { id: 7 }
 * await save("{"); // throws SyntaxError
 * ```
 */
export function withDefer<T = never>(body: (defer: Defer) => NoReturn<T>): T;
/** Runs an async `body`, and then the actions it deferred, in the order given. */
export function withDefer<T>(
  body: (defer: Defer) => PromiseLike<T>,
): Promise<T>;
/** Runs `body`, and then the actions it deferred, in the order given. */
export function withDefer<T>(body: (defer: Defer) => T): T;
export function withDefer(body: (defer: Defer) => unknown): unknown {
  let open = true;
  let result: unknown;
  const thrown: unknown[] = [];

  const defer: Defer = (action) => {
    if (!open) {
      throw new Error(
        "Cannot defer: the withDefer block has already ended. Defer only " +
          "while its body runs, and have the body await the work it starts",
      );
    }
    if (typeof action !== "function") {
      throw new TypeError(
        "Cannot defer: the action is not a function. Write " +
          "defer(() => close()), not defer(close())",
      );
    }
    queue.push(() => action());
  };
  const queue = [() => after(body(defer), (value) => void (result = value))];

  let next = 0;
  const more = () => open = next < queue.length;
  const done = repeatWhile(() =>
    settle(queue[next++], undefined, more, (error) => {
      thrown.push(error);
      return more();
    })
  );
  const finish = () => thrown.length > 0 ? rethrow(thrown) : result;
  if (!done) return finish();
  const promise = done.then(finish);
  if (next === 1) return promise;
  // The body was sync and an action is async, so the type says a plain result.
  // If the body threw, any field might have been one of that result.
  const isField = thrown.length > 0
    ? (key: PropertyKey) => typeof key === "string"
    : (key: PropertyKey) => key in Object(result);
  return mustAwait("withDefer", isField)(promise);
}

function rethrow(thrown: unknown[]): never {
  const errors = thrown.filter((error) => !isBreak(error));
  if (errors.length > 1) {
    throw new AggregateError(
      errors,
      `Cannot finish withDefer: ${errors.length} errors were thrown. ` +
        "They are all in this error's `errors`",
    );
  }
  throw errors.length === 1 ? errors[0] : thrown[0];
}
