import type { Captured } from "../_internal/patterns/captured.ts";
import { compile } from "../_internal/patterns/compile.ts";
import { execWhole } from "../_internal/patterns/exec_whole.ts";
import { captureOf } from "../_internal/patterns/marker.ts";
import type { Flat } from "../_internal/patterns/shapes.ts";
import { quote } from "../_internal/quote.ts";
import { None, type Option, Some } from "../values/option.ts";
import type { Extractor } from "./extractor.ts";
import type { Pattern } from "./pattern.ts";

/**
 * An extractor of the groups of a regular expression, in order. The whole
 * string must match, and a group that took no part in the match is `""`.
 *
 * @example
 * ```ts
 * import { None, regex, Some } from "scalinata";
 *
 * const Time = regex(/(\d+):(\d+)(am|pm)?/);
 * Time.unapply("10:50"); // => Some(["10", "50", ""])
 * Time.unapply("at 10:50"); // => None
 * // @ts-expect-error: it takes a RegExp
 * regex("(a+)"); // throws TypeError: not a regular expression
 * ```
 */
export function regex(regExp: RegExp): Extractor<unknown, string[]>;
/**
 * An extractor of the named groups that `groups` lists, each matched against
 * its own pattern.
 *
 * @throws {SyntaxError} When the expression has no group of such a name.
 *
 * @example
 * ```ts
 * import { _, FromDigits, regex, Some } from "scalinata";
 *
 * const Size = regex(/(?<n>\d+)(?<unit>px|em)/, { n: FromDigits.Int, unit: _ });
 * Size.unapply("12px"); // => Some({ n: 12, unit: "px" })
 * regex(/(?<n>\d+)/, { m: _ }); // throws SyntaxError: no group of that name
 * ```
 */
export function regex<const Groups extends Record<string, Pattern<string>>>(
  regExp: RegExp,
  groups: Groups,
): Extractor<
  unknown,
  Flat<{ -readonly [K in keyof Groups]: Captured<string, Groups[K]> }>
>;
export function regex(
  regExp: RegExp,
  groups?: Record<string, unknown>,
): Extractor<unknown, unknown> {
  if (typeof regExp?.source !== "string") {
    throw new TypeError(
      `Cannot make an extractor of ${quote(regExp)}: it is not a regular ` +
        "expression. For a string with holes, use s",
    );
  }
  const read = groups ? byName(regExp, groups) : inOrder;
  return {
    unapply(value) {
      const found = execWhole(regExp, value);
      return found ? read(found) : None;
    },
  };
}

function inOrder(found: RegExpExecArray): Option<string[]> {
  return Some(found.slice(1).map((group) => group ?? ""));
}

function byName(
  { source, flags }: RegExp,
  groups: Record<string, unknown>,
): (found: RegExpExecArray) => Option<unknown> {
  // An empty alternative always matches, and a match lists every group.
  const known = new RegExp(`|${source}`, flags).exec("")?.groups ?? {};
  const names = Object.keys(groups);
  const stray = names.find((name) => !Object.hasOwn(known, name));
  if (stray !== undefined) {
    throw new SyntaxError(
      `Cannot extract ${quote(stray)}: ${quote(source)} has no group of that ` +
        "name. Name one with (?<name>…)",
    );
  }
  const matcher = compile(groups);
  return (result) => {
    const texts = Object.fromEntries(
      names.map((key) => [key, result.groups![key] ?? ""]),
    );
    const found = matcher(texts);
    return found ? Some(captureOf(found, texts)) : None;
  };
}
