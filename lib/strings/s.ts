import { None } from "../values/option.ts";
import { type Interpolator, interpolator } from "./interpolator.ts";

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
export const s: Interpolator<unknown[], string, unknown, string> =
  /* @__PURE__ */ interpolator({
    apply: (context, ...args: unknown[]) => context.s(...args),
    pattern: (context) => (value: unknown) =>
      typeof value === "string" ? context.glob(value) : None,
  });
