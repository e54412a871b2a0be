import type { Fields } from "../_internal/patterns/kinds.ts";
import type { Found } from "../_internal/patterns/marker.ts";
import { quoteBriefly } from "../_internal/quote_briefly.ts";
import type { Extractor } from "../patterns/extractor.ts";
import { None, Some } from "../values/option.ts";
import { illFormed, parsePattern } from "./_parse_pattern.ts";

/** Gives one piece of a value for each hole, if the value fits. */
type Split = (value: unknown) => readonly unknown[] | undefined;

/**
 * The extractor that splits a value by the parts of `pattern`, matches the
 * pieces against their sub-patterns with `find`, and names them.
 */
export function patternExtractor(
  pattern: string,
  given: object,
  splitBy: (parts: string[]) => Split,
  find: (pattern: unknown, value: unknown) => Found | undefined,
): Extractor<unknown, Fields> {
  const { parts, names } = parsePattern(pattern);
  const subPatterns = fieldsOf(given, names);
  // The index of each hole that captures, by its name.
  const { _, ...places } = Object.fromEntries(
    names.map((name, at) => [name, at]),
  );
  const keys = Object.keys(places);
  const indexes = Object.values(places);
  const tested = Object.keys(subPatterns);
  const stray = tested.find((name) => !keys.includes(name));
  if (stray !== undefined) {
    throw illFormed(
      pattern,
      `it has no hole ${quoteBriefly(stray)} to give a sub-pattern to. ` +
        `Its holes are ${JSON.stringify(keys)}`,
    );
  }
  // `__proto__` can be assigned as a field only where it is one already.
  const special = keys.includes("__proto__");
  const split = splitBy(parts);
  return {
    unapply(value) {
      const pieces = split(value);
      if (!pieces) return None;
      const captures: Fields = special ? { ...places } : {};
      for (let i = 0; i < keys.length; i++) {
        captures[keys[i]] = pieces[indexes[i]];
      }
      for (const name of tested) {
        const found = find(subPatterns[name], captures[name]);
        if (!found) return None;
        if (found !== true) captures[name] = found.value;
      }
      return Some(captures);
    },
  };
}

/** The literal `{ __proto__: p }` makes `p` its prototype, and not a field. */
function fieldsOf(given: object, names: string[]): Fields {
  const prototype = Object.getPrototypeOf(given) ?? Object.prototype;
  return names.includes("__proto__") && prototype !== Object.prototype
    ? { ["__proto__"]: prototype, ...given }
    : { ...given };
}
