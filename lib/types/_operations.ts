import type { Numeric } from "./numeric.ts";

/** The members of `Numeric` that the others are derived from. */
export type Operations<T> = Pick<
  Numeric<T>,
  "plus" | "minus" | "times" | "negate" | "fromInt" | "toDouble" | "compare"
>;
