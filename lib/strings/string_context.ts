import { None, type Option, Some } from "../values/option.ts";
import { glob } from "./_glob.ts";
import { checkLengths, fill } from "./_template.ts";

/**
 * The literal text of a template or of a pattern: its parts, with a hole
 * between each two.
 *
 * @example
 * ```ts
 * import { Some, StringContext } from "scalinata";
 *
 * const greeting = new StringContext("Hello, ", "!");
 * greeting.s("James"); // => "Hello, James!"
 * greeting.glob("Hello, James!"); // => Some(["James"])
 * greeting.s(); // throws RangeError: one part more than there are values
 * new StringContext(); // throws RangeError: one part more
 * ```
 */
export class StringContext {
  /** The text around the holes. There is one more part than there are holes. */
  readonly parts: readonly string[];

  /** Takes at least one part. */
  constructor(...parts: string[]) {
    if (parts.length === 0) checkLengths(parts, 0);
    this.parts = parts;
  }

  /** Fills the holes with `args`, each converted by `String`. */
  s(...args: unknown[]): string {
    return fill(this.parts, args);
  }

  /**
   * What fills the holes in `input`. All of the input must match, and each
   * hole takes the least it can. The time is linear in the input.
   */
  glob(input: string): Option<string[]> {
    const holes = glob(this.parts, input);
    return holes ? Some(holes) : None;
  }
}
