/**
 * The way out of one boundary, whose result has the type `T`. It can be handed
 * to other functions, and is good until its boundary ends.
 *
 * @example
 * ```ts
 * import { boundary, type Label } from "scalinata";
 *
 * const positive = (n: number, label: Label<string>) =>
 *   n > 0 ? n : label.break(`${n} is not positive`);
 *
 * boundary<string>((label) => `got ${positive(-2, label)}`); // => "-2 is not positive"
 *
 * let kept: Label<string> | undefined;
 * boundary<string>((label) => (kept = label).break("done")); // => "done"
 * kept?.break("again"); // throws Error: boundary has already ended
 * ```
 */
export interface Label<in T = void> {
  /** Leaves the boundary at once, with `value` as its result. */
  readonly break: (value: T) => never;
}
