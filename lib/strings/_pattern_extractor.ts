import { MISS } from "../functions/_miss.ts";
import { compile } from "../patterns/_compile.ts";
import { quote } from "../patterns/_quote.ts";
import type { Extractor } from "../patterns/extractor.ts";
import { None, type Option, Some } from "../values/option.ts";
import { illFormed, parsePattern } from "./_parse_pattern.ts";
import { StringContext } from "./string_context.ts";

export type Split<In, Hole> = (value: In) => Option<readonly Hole[]>;

/** Splits a value by the pattern's parts, then matches and names the pieces. */
export function patternExtractor<In>(
  pattern: unknown,
  given: object,
  prepare: (context: StringContext) => Split<In, unknown>,
): Extractor<In, Record<string, unknown>> {
  if (typeof pattern !== "string") {
    throw new TypeError(
      `Cannot make a pattern of ${quote(pattern)}: it is not a string. ` +
        'Write one such as "$key=$value"',
    );
  }
  const { parts, names } = parsePattern(pattern);
  const subPatterns = fieldsOf(given, names);
  const captured = names.filter((name) => name !== "_");
  const stray = Object.keys(subPatterns).find((key) => !captured.includes(key));
  if (stray !== undefined) {
    throw illFormed(
      pattern,
      `it has no hole ${quote(stray)} to give a sub-pattern to. ` +
        `Its holes are ${quote(captured)}`,
    );
  }
  const subs = names.map((name) =>
    Object.hasOwn(subPatterns, name) ? compile(subPatterns[name]) : undefined
  );
  // In a copy of this every name is an own field already, even `__proto__`.
  const blank = Object.fromEntries(captured.map((name) => [name, undefined]));
  const keys = names.map((name) => name === "_" ? undefined : name);
  const split = prepare(new StringContext(...parts));
  return {
    unapply(value) {
      const found = split(value);
      if (!found.isDefined) return None;
      const pieces = found.value;
      if (pieces.length !== keys.length) throw miscounted(pattern, pieces);
      const captures: Record<string, unknown> = { ...blank };
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i];
        const sub = subs[i];
        const capture = sub ? sub.run(pieces[i]) : pieces[i];
        if (sub && capture === MISS) return None;
        if (key !== undefined) captures[key] = capture;
      }
      return Some(captures);
    },
  };
}

/** The literal `{ __proto__: p }` makes `p` its prototype, and not a field. */
function fieldsOf(given: object, names: string[]): Record<string, unknown> {
  const prototype = Object.getPrototypeOf(given) ?? Object.prototype;
  return names.includes("__proto__") && prototype !== Object.prototype
    ? { ["__proto__"]: prototype, ...given }
    : { ...given };
}

function miscounted(pattern: string, pieces: readonly unknown[]): RangeError {
  return new RangeError(
    `Cannot match ${quote(pattern)}: its interpolator found ` +
      `${quote(pieces)}. It must give one value for each hole`,
  );
}
