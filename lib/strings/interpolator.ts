import { find } from "../_internal/patterns/find.ts";
import { quote } from "../_internal/quote.ts";
import type { Extractor } from "../patterns/extractor.ts";
import type { Pattern } from "../patterns/pattern.ts";
import type { Option } from "../values/option.ts";
import type { Captures, OnlyHoles } from "./_captures.ts";
import { patternExtractor } from "./_pattern_extractor.ts";
import { checkEscapes, checkLengths, checkTag } from "./_template.ts";
import { StringContext } from "./string_context.ts";

type Split<In, Hole> = (value: In) => Option<readonly Hole[]>;

/**
 * A template tag that is also a maker of patterns. As a tag it builds an `Out`
 * from `Args`; its patterns find a `Hole` for each name in an `In`.
 *
 * @example
 * ```ts
 * import { type Interpolator, s, Some } from "scalinata";
 *
 * const text: Interpolator<unknown[], string, unknown, string> = s;
 * text("<$tag>").unapply(text`<${"p"}>`); // => Some({ tag: "p" })
 * ```
 */
export interface Interpolator<
  in Args extends unknown[],
  out Out,
  in In,
  in out Hole,
> {
  /** Builds a value from a template. */
  (parts: TemplateStringsArray, ...args: Args): Out;
  /**
   * Makes an extractor. `$name` and `${name}` capture, `$_` matches without
   * capturing, and `$$` is a dollar sign.
   *
   * @throws {SyntaxError} When a name is missing or repeated.
   */
  <S extends string>(
    pattern: S,
  ): Extractor<In, Captures<S, Hole, Record<never, never>>>;
  /** Makes an extractor in which some holes must match patterns of their own. */
  <S extends string, const Subs extends Record<string, Pattern<Hole>>>(
    pattern: S,
    subPatterns: Subs & NoInfer<OnlyHoles<S, Subs>>,
  ): Extractor<In, Captures<S, Hole, Subs>>;
}

/**
 * Makes an interpolator that works in both directions, as `s` does.
 *
 * `apply` builds a value from a template's parts and arguments. `pattern` is
 * given the parts of a pattern, once, and may throw to refuse them. It returns
 * the function that finds a value for each hole, in order, or `None`.
 *
 * @example
 * ```ts
 * import { interpolator, Some } from "scalinata";
 *
 * const csv = interpolator({
 *   apply: (context, ...cells: string[]) => context.s(...cells),
 *   pattern: () => (line: string) => Some(line.split(",")),
 * });
 * csv("$a,$b").unapply(csv`${"x"},${"y"}`); // => Some({ a: "x", b: "y" })
 * csv("$a,$b").unapply("x"); // throws RangeError: one value for each hole
 * ```
 */
export function interpolator<Args extends unknown[], Out, In, Hole>(
  definition: {
    readonly apply: (context: StringContext, ...args: Args) => Out;
    readonly pattern: (context: StringContext) => Split<In, Hole>;
  },
): Interpolator<Args, Out, In, Hole>;
/**
 * Makes an interpolator that is only a template tag.
 *
 * @example
 * ```ts
 * import { interpolator } from "scalinata";
 *
 * const loud = interpolator({
 *   apply: (context, ...args: string[]) => context.s(...args).toUpperCase(),
 * });
 * loud`hello, ${"you"}`; // => "HELLO, YOU"
 * // @ts-expect-error: it makes no patterns
 * loud("hello, $name"); // throws TypeError: only a tag
 * ```
 */
export function interpolator<Args extends unknown[], Out>(
  definition: {
    readonly apply: (context: StringContext, ...args: Args) => Out;
  },
): (parts: TemplateStringsArray, ...args: Args) => Out;
export function interpolator(
  { apply, pattern }: {
    readonly apply: (context: StringContext, ...args: unknown[]) => unknown;
    readonly pattern?: (context: StringContext) => Split<unknown, unknown>;
  },
): unknown {
  return (first: TemplateStringsArray, ...args: unknown[]) => {
    if (pattern && !Array.isArray(first)) {
      const text = first as unknown as string;
      const splitBy = (parts: string[]) =>
        counted(text, parts.length - 1, pattern(new StringContext(...parts)));
      return patternExtractor(text, args[0] ?? {}, splitBy, find);
    }
    checkTag(first);
    checkEscapes(first);
    checkLengths(first, args.length);
    return apply(new StringContext(...first), ...args);
  };
}

/** `split`, checked to give one piece for each hole of `pattern`. */
function counted(
  pattern: string,
  holes: number,
  split: Split<unknown, unknown>,
): (value: unknown) => readonly unknown[] | undefined {
  return (value) => {
    const found = split(value);
    if (!found.isDefined) return undefined;
    if (found.value.length === holes) return found.value;
    throw new RangeError(
      `Cannot match ${quote(pattern)}: its interpolator found ` +
        `${quote(found.value)}. It must give one value for each hole`,
    );
  };
}
