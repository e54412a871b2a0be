/**
 * A scope was used after its group or future had completed.
 *
 * @example
 * ```ts
 * import { group, ScopeClosedError } from "scalinata";
 *
 * const leaked = await group((scope) => scope);
 * leaked.future(() => 1); // throws ScopeClosedError: Cannot start a future
 * await leaked.sleep(1); // throws ScopeClosedError: Cannot sleep
 * ```
 */
export class ScopeClosedError extends Error {
  /** The name of the class. */
  override readonly name: string = "ScopeClosedError";
}
