import { Break } from "../_internal/break.ts";

/**
 * Whether something caught is a break on its way to its boundary. A `catch`
 * inside a boundary must rethrow those.
 *
 * @example
 * ```ts
 * import { boundary, isBreak } from "scalinata";
 *
 * const result = boundary<string>((label) => {
 *   try {
 *     return label.break("left");
 *   } catch (error) {
 *     if (isBreak(error)) throw error;
 *     return "failed";
 *   }
 * });
 * result; // => "left"
 * isBreak(new Error("no")); // => false
 * ```
 */
export function isBreak(thrown: unknown): boolean {
  return thrown instanceof Break;
}
