import { quoteBriefly } from "../quote_briefly.ts";
import { execWhole } from "./exec_whole.ts";
import { isObject } from "./kinds.ts";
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
  if (typeof pattern.unapply === "function") {
    const found = pattern.unapply(value);
    if (found?.isDefined === true) return found;
    if (found?.isDefined === false) return false;
    if (typeof found === "boolean") return found && { value };
    throw badAnswer("an unapply", found, "Some, None or a boolean");
  }
  if (typeof pattern === "function") {
    const answer = (pattern as (value: unknown) => unknown)(value);
    if (typeof answer === "boolean") return answer;
    throw badAnswer(
      "a function",
      answer,
      "a boolean. For a class, use instanceOf",
    );
  }
  if (pattern instanceof RegExp) return execWhole(pattern, value) !== null;
}

function badAnswer(who: string, answer: unknown, wanted: string): TypeError {
  return new TypeError(
    `Cannot match with ${who} that returns ${quoteBriefly(answer)}: ` +
      `it must return ${wanted}`,
  );
}

/** Equality as a `Set` has it: `===`, except that NaN is NaN. */
export function isSame(literal: unknown, value: unknown): boolean {
  return literal === value || (Number.isNaN(literal) && Number.isNaN(value));
}
