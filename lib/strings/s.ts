import { findSimple } from "../_internal/patterns/find_simple.ts";
import { glob } from "./_glob.ts";
import { patternExtractor } from "./_pattern_extractor.ts";
import { checkEscapes, fill } from "./_template.ts";
import type { Interpolator } from "./interpolator.ts";

/**
 * As a tag, puts values into a string. Called with a pattern, makes the
 * extractor that takes them out again: all of the input must match, each hole
 * takes the least it can, and a value that is not a string does not match.
 *
 * @example
 * ```ts
 * import { FromDigits, None, s, Some } from "scalinata";
 *
 * s`Hello, ${"James"}!`; // => "Hello, James!"
 * s("$name.${ext}").unapply("a.tar.gz"); // => Some({ name: "a", ext: "tar.gz" })
 * s("#$id", { id: FromDigits.Int }).unapply("#7"); // => Some({ id: 7 })
 * s("ab${_}ba").unapply("aba"); // => None
 * s("$key=$value").unapply("=1"); // => Some({ key: "", value: "1" })
 * s("$$").unapply("$"); // => Some({})
 * s("$all").unapply(7); // => None
 * ```
 *
 * @example What is refused
 * ```ts
 * import { s } from "scalinata";
 *
 * s`C:\users`; // throws SyntaxError: invalid escape
 * // @ts-expect-error: a pattern is a string
 * s(/\d+/); // throws TypeError: Cannot make a pattern of /\d+/
 * // @ts-expect-error: the hole is named id
 * s("#$id", { ID: /\d+/ }); // throws SyntaxError: it has no hole "ID"
 * ```
 */
export const s: Interpolator<unknown[], string, unknown, string> = ((
  first: TemplateStringsArray | string,
  ...args: unknown[]
): unknown => {
  // Not made by `interpolator`, which would bring the code for holes that hold
  // arrays and objects into every bundle.
  if (!Array.isArray(first)) {
    return patternExtractor(
      first as string,
      args[0] ?? {},
      splitBy,
      findSimple,
    );
  }
  checkEscapes(first as TemplateStringsArray);
  return fill(first, args);
}) as typeof s;

function splitBy(parts: string[]): (value: unknown) => string[] | undefined {
  return (value) => typeof value === "string" ? glob(parts, value) : undefined;
}
