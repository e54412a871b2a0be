import { quote } from "../_internal/quote.ts";
import { format } from "./_format.ts";
import { readSpecifier, type Specifier } from "./_specifier.ts";
import { checkEscapes, checkLengths, checkTag } from "./_template.ts";

/**
 * Interpolates, writing each value by the format that follows its hole:
 * `%[flags][width][.precision]conversion`, as `java.util.Formatter` reads it
 * in the root locale. A hole with no format is `%s`; `%%` is a percent sign
 * and `%n` a line feed. A width or a precision is at most 10,000.
 *
 * @throws {TypeError} When a value is of the wrong kind for its format.
 * @throws {SyntaxError} When a format is ill-formed, or is `%t`, `%a` or `%h`.
 * @throws {RangeError} When a width or a precision is over the limit.
 *
 * @example
 * ```ts
 * import { f } from "scalinata";
 *
 * f`${"tea"}%-6s${1234.5}%,10.2f`; // => "tea     1,234.50"
 * f`${255}%d is %<#x, ${8} is %2$o`; // => "255 is 0xff, 8 is 10"
 * f`${NaN}%f ${-Infinity}%(012f`; // => "NaN   (Infinity)"
 * f`${3}%#.0f`; // => "3."
 * f`${99}%% sure`; // => "99% sure"
 * ```
 *
 * @example What is refused
 * ```ts
 * import { f } from "scalinata";
 *
 * f`${"ab"}%c`; // throws TypeError: it takes a string of one character
 * f`${1n}%f`; // throws TypeError: Cannot format 1n with %f
 * f`${1}%q`; // throws SyntaxError: %q is not a conversion
 * f`${1}%,x`; // throws SyntaxError: %x has no "," flag
 * f`${1}%++d`; // throws SyntaxError: flag is repeated
 * f`${1}%-d`; // throws SyntaxError: needs a width
 * f`${1}%-05d`; // throws SyntaxError: exclude each other
 * f`${1}%.2d`; // throws SyntaxError: takes no precision
 * f`%5n`; // throws SyntaxError: takes no width
 * f`${1} and %d`; // throws SyntaxError: it has no value
 * f`${1}%2$d ${2}`; // throws SyntaxError: names another value
 * ```
 *
 * @example Zero, signs and padding
 * ```ts
 * import { f } from "scalinata";
 *
 * f`${0}%+d ${0}%.0f ${-0}%.1f`; // => "+0 0 -0.0"
 * f`${-42}%06d ${255}%#06x`; // => "-00042 0x00ff"
 * f`${0}%b ${null}%b ${undefined}%b`; // => "true false false"
 * ```
 *
 * @example Where %g turns to an exponent
 * ```ts
 * import { f } from "scalinata";
 *
 * f`${0.0001}%.3g ${0.00009}%.3g`; // => "0.000100 9.00e-05"
 * f`${12.5}%.3g ${999}%.3g ${1000}%.3g`; // => "12.5 999 1.00e+03"
 * f`${1.5}%.1e ${0.15}%.1e`; // => "1.5e+00 1.5e-01"
 * ```
 */
export function f(parts: TemplateStringsArray, ...args: unknown[]): string {
  checkTag(parts);
  checkEscapes(parts);
  checkLengths(parts, args.length);
  let text = "";
  let latest = 0;
  parts.forEach((part, hole) => {
    let at = 0;
    if (hole > 0) {
      const own = ownSpecifier(part, hole);
      text += own ? format(own, args[hole - 1]) : String(args[hole - 1]);
      at = own?.text.length ?? 0;
      latest = hole;
    }
    for (let next; (next = part.indexOf("%", at)) >= 0;) {
      const specifier = readSpecifier(part, next);
      if (takesValue(specifier)) latest = valueFor(specifier, latest, args);
      text += part.slice(at, next) + format(specifier, args[latest - 1]);
      at = next + specifier.text.length;
    }
    text += part.slice(at);
  });
  return text;
}

function takesValue({ conversion }: Specifier): boolean {
  return conversion !== "%" && conversion !== "n";
}

/** The format of the hole before `part`, if it has one. */
function ownSpecifier(part: string, hole: number): Specifier | undefined {
  if (!part.startsWith("%")) return undefined;
  const specifier = readSpecifier(part, 0);
  if (!takesValue(specifier)) return undefined;
  if ((specifier.index ?? hole) === hole) return specifier;
  throw new SyntaxError(
    `Cannot format with ${quote(specifier.text)}: it follows value ${hole} ` +
      "but names another value. Move it away from the hole",
  );
}

/** A format that follows no hole must name its value: `%<d` or `%1$d`. */
function valueFor(
  { index = 0, text }: Specifier,
  latest: number,
  args: readonly unknown[],
): number {
  const position = index === "<" ? latest : index;
  if (position >= 1 && position <= args.length) return position;
  throw new SyntaxError(
    `Cannot format with ${quote(text)}: it has no value. ` +
      "Put it right after a hole, or write %% for a percent sign",
  );
}
