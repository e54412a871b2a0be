import type { Captured } from "../_internal/patterns/captured.ts";
import { compile } from "../_internal/patterns/compile.ts";
import { captureOf } from "../_internal/patterns/marker.ts";
import type { Possible } from "./_possible.ts";
import { None, Some } from "../values/option.ts";
import type { Extractor } from "./extractor.ts";
import type { Pattern } from "./pattern.ts";

/**
 * Matches `inner` against what `outer` found. Scala writes this as
 * `Outer(inner)`. `outer` is an extractor or a type guard.
 *
 * @example
 * ```ts
 * import { FromDigits, nested, None, Some } from "scalinata";
 *
 * const Port = nested(FromDigits.Int, (n) => n > 0 && n < 65536);
 * Port.unapply("8080"); // => Some(8080)
 * Port.unapply("80800"); // => None
 * ```
 */
export function nested<In, Out, const P extends Pattern<Out>>(
  outer: Extractor<In, Out>,
  inner: P & Possible<Out, P>,
): Extractor<In, Captured<Out, P>>;
/** Matches `inner` against a value that passed the type guard `outer`. */
export function nested<In, Out extends In, const P extends Pattern<Out>>(
  outer: (value: In) => value is Out,
  inner: P & Possible<Out, P>,
): Extractor<In, Captured<Out, P>>;
export function nested(outer: unknown, inner: unknown): unknown {
  const first = compile(outer);
  const second = compile(inner);
  return {
    unapply(value: unknown) {
      const outside = first(value);
      if (!outside) return None;
      const content = captureOf(outside, value);
      const inside = second(content);
      return inside ? Some(captureOf(inside, content)) : None;
    },
  };
}
