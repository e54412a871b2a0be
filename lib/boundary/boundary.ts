import type { Given, NoReturn } from "../_internal/block_types.ts";
import { identity } from "../functions/identity.ts";
import { Block } from "./_block.ts";
import type { Label } from "./label.ts";

/**
 * Runs `body`, which can leave early, from any depth of calls, with
 * `label.break(value)`. The result is that value, or else the body's own.
 * Give its type as `boundary<T>`; without one, a break carries no value.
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
export function boundary<T = void>(
  body: (label: Label<T>) => NoReturn<T>,
): Given<T>;
/**
 * Runs an async `body`, which can leave early with `label.break(value)`. Mark
 * it `async`: a break before it returns a promise gives a plain value.
 */
export function boundary<T = void>(
  body: (label: Label<T>) => PromiseLike<T>,
): Promise<T>;
/** Runs `body`, which can leave early with `label.break(value)`. */
export function boundary<T = void>(body: (label: Label<T>) => T): T;
export function boundary(body: (label: Label<unknown>) => unknown): unknown {
  const block = new Block();
  const label: Label<unknown> = { break: (value) => block.break(value) };
  return block.run(body, label, identity, identity);
}
