declare const RESULT: unique symbol;

/**
 * One thing for `select` to wait on, with the handler that makes an `R` of it.
 * A channel's `onRead` and `onSend` make one, and so does a future's `onValue`.
 * It does nothing until it is given to `select`, and can be given many times.
 *
 * @example
 * ```ts
 * import { Channel, group, select, type SelectCase } from "scalinata";
 *
 * const words = Channel.unbounded<string>();
 * const size: SelectCase<number> = words.onRead((word) => word.get().length);
 * words.trySend("one");
 * words.trySend("three");
 * await group(async (scope) => {
 *   await select(scope, size); // => 3
 *   await select(scope, size); // => 5
 * });
 * ```
 */
export interface SelectCase<R> {
  /** The handler's result. It exists only in the type. */
  readonly [RESULT]: R;
}
