import { quote } from "../_internal/quote.ts";

/** A case's guard or its body. */
export type Body = (captured: unknown, value: unknown) => unknown;

/** Checks `.case(pattern, body)` or `.case(pattern, guard, body)`. */
export function checkCase(pattern: unknown, first: Body, second = first): void {
  if (typeof first !== "function" || typeof second !== "function") {
    throw lacksBody(pattern);
  }
}

function lacksBody(pattern: unknown): TypeError {
  return new TypeError(
    `Cannot add the case ${quote(pattern)}: a pattern must be followed by ` +
      "a function. For several patterns, use oneOf",
  );
}
