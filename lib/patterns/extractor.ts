import type { Option } from "../values/option.ts";

/**
 * A pattern of your own: `unapply` takes a value apart and gives `Some` of
 * what it found, or `None` when the value does not fit.
 *
 * @example
 * ```ts
 * import { type Extractor, match, None, Some } from "scalinata";
 *
 * const Twice: Extractor<number, number> = {
 *   unapply: (n) => n % 2 === 0 ? Some(n / 2) : None,
 * };
 * match(42).case(Twice, (half) => half).get(); // => 21
 * ```
 */
export interface Extractor<in In, out Out> {
  /** What was found in `value`, or `None`. */
  readonly unapply: (value: In) => Option<Out>;
}
