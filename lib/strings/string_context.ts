import { None, type Option, Some } from "../values/option.ts";
import { checkLengths } from "./_template.ts";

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
    const { parts } = this;
    checkLengths(parts, args.length);
    return parts.reduce((text, part, i) => text + String(args[i - 1]) + part);
  }

  /**
   * What fills the holes in `input`. All of the input must match, and each
   * hole takes the least it can. The time is linear in the input.
   */
  glob(input: string): Option<string[]> {
    const { parts } = this;
    const last = parts.length - 1;
    if (last === 0) return input === parts[0] ? Some([]) : None;
    if (parts[0].length > 0 && !input.startsWith(parts[0])) return None;
    if (parts[last].length > 0 && !input.endsWith(parts[last])) return None;
    // Finding a part as early as possible leaves the most room for the later
    // ones. So if that fails, all else would: there is nothing to go back to.
    const holes = new Array<string>(last);
    let start = parts[0].length;
    for (let i = 1; i < last; i++) {
      const found = input.indexOf(parts[i], start);
      if (found < 0) return None;
      holes[i - 1] = input.slice(start, found);
      start = found + parts[i].length;
    }
    const end = input.length - parts[last].length;
    if (start > end) return None;
    holes[last - 1] = input.slice(start, end);
    return Some(holes);
  }
}
