import { quoteBriefly } from "../quote_briefly.ts";
import { execWhole } from "./exec_whole.ts";
import { type Fields, isObject } from "./kinds.ts";
import { type Found, Marker } from "./marker.ts";

/**
 * Matches any pattern that a string could fit, which is all that `s` needs.
 * Gives `undefined` for the others: arrays and objects of further patterns.
 */
export function findSimple(
  pattern: unknown,
  value: unknown,
): Found | undefined {
  if (!isObject(pattern)) return isSame(pattern, value);
  if (pattern instanceof Marker) {
    return pattern.markerFind(pattern.markerPatterns, value);
  }
  if (typeof pattern.unapply === "function") return extract(pattern, value);
  if (typeof pattern === "function") return passes(pattern, value);
  if (pattern instanceof RegExp) return execWhole(pattern, value) !== null;
}

export function extract(extractor: object, value: unknown): Found {
  const found = (extractor as { unapply(value: unknown): Fields | boolean })
    .unapply(value);
  if (typeof found === "boolean") return found && { value };
  if (found?.isDefined === true) return found as { value: unknown };
  if (found?.isDefined === false) return false;
  throw badAnswer("an unapply", found, "Some, None or a boolean");
}

export function passes(
  test: (value: unknown) => unknown,
  value: unknown,
): boolean {
  const answer = test(value);
  if (typeof answer === "boolean") return answer;
  throw badAnswer(
    "a function",
    answer,
    "a boolean. For a class, use instanceOf",
  );
}

function badAnswer(who: string, answer: unknown, wanted: string): TypeError {
  return new TypeError(
    `Cannot match with ${who} that returns ${quoteBriefly(answer)}: ` +
      `it must return ${wanted}`,
  );
}

/** Equality as a `Set` has it: `===`, except that NaN is NaN. */
export function isSame(literal: unknown, value: unknown): boolean {
  // Apart from the other types, numbers are compared without a call.
  return typeof literal === "number" && typeof value === "number"
    ? literal === value || (literal !== literal && value !== value)
    : literal === value;
}
