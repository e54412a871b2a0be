// A pattern is read once, into closures; matching a value only calls them.

import { MISS } from "../functions/_miss.ts";
import type { Option } from "../values/option.ts";
import { anchored } from "./_anchored.ts";
import { type Fields, isObject, isPlain } from "./_kinds.ts";
import { Marker, type OneOf } from "./_marker.ts";
import { quote } from "./_quote.ts";

export interface Matcher {
  /** What the pattern captures from `value`, or `MISS`. */
  readonly run: (value: unknown) => unknown;
  /** False when the capture is always the value itself. */
  readonly extracts: boolean;
}

export function compile(pattern: unknown): Matcher {
  if (!isObject(pattern)) return literal(pattern);
  if (Array.isArray(pattern)) return array(pattern);
  if (pattern instanceof Marker) return marker(pattern);
  if (typeof pattern.unapply === "function") return extractor(pattern);
  if (typeof pattern === "function") return predicate(pattern);
  if (pattern instanceof RegExp) return wholeMatch(pattern);
  return isPlain(pattern) ? object(pattern) : container(pattern);
}

function wholeMatch(pattern: RegExp): Matcher {
  const exec = anchored(pattern);
  return { run: (value) => exec(value) ? value : MISS, extracts: false };
}

function literal(pattern: unknown): Matcher {
  if (Number.isNaN(pattern)) return predicate(Number.isNaN);
  return { run: (value) => value === pattern ? value : MISS, extracts: false };
}

function predicate(test: (value: unknown) => unknown): Matcher {
  const run = (value: unknown) => {
    const answer = test(value);
    if (typeof answer === "boolean") return answer ? value : MISS;
    throw new TypeError(
      `Cannot match with a function that returns ${quote(answer)}: ` +
        "it must return a boolean. For a class, use instanceOf",
    );
  };
  return { run, extracts: false };
}

function extractor(pattern: Fields): Matcher {
  const owner = pattern as { unapply(value: unknown): Option<unknown> };
  const run = (value: unknown) => {
    const found: Option<unknown> | boolean = owner.unapply(value);
    if (typeof found === "boolean") return found ? value : MISS;
    if (found?.isDefined === true) return found.value;
    if (found?.isDefined === false) return MISS;
    throw new TypeError(
      `Cannot match with an unapply that returns ${quote(found)}: ` +
        "it must return Some, None or a boolean",
    );
  };
  return { run, extracts: true };
}

function marker(pattern: OneOf<readonly unknown[]>): Matcher {
  if (isMarker(pattern, "_")) return { run: (value) => value, extracts: false };
  if (isMarker(pattern, "rest")) {
    throw new TypeError(
      "Cannot use rest here: it must be the last element of an array pattern",
    );
  }
  const alternatives = pattern.markerPatterns.map(compile);
  const run = (value: unknown) => {
    for (const { run } of alternatives) {
      const captured = run(value);
      if (captured !== MISS) return captured;
    }
    return MISS;
  };
  return { run, extracts: alternatives.some(extracts) };
}

function array(patterns: readonly unknown[]): Matcher {
  const open = isMarker(patterns.at(-1), "rest");
  const elements = (open ? patterns.slice(0, -1) : patterns).map(compile);
  const { length } = elements;
  const copies = elements.some(extracts);
  const run = (value: unknown) => {
    if (!Array.isArray(value)) return MISS;
    if (open ? value.length < length : value.length !== length) return MISS;
    const head: unknown[] | undefined = copies ? [] : undefined;
    for (let i = 0; i < length; i++) {
      const captured = elements[i].run(value[i]);
      if (captured === MISS) return MISS;
      head?.push(captured);
    }
    return head?.concat(value.slice(length)) ?? value;
  };
  return { run, extracts: copies };
}

function object(pattern: Fields): Matcher {
  const keys = Reflect.ownKeys(pattern);
  const fields = keys.map((key) => compile(pattern[key]));
  const copies = fields.some(extracts);
  const run = (value: unknown) => {
    if (!isObject(value)) return MISS;
    let result: Fields | undefined;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const field = value[key];
      const absent = field === undefined && !(key in value);
      if (absent && !namesUndefined(pattern[key])) return MISS;
      const captured = fields[i].run(field);
      if (captured === MISS) return MISS;
      // Spreading makes every key an own field, even `__proto__`.
      if (copies) (result ??= { ...pattern })[key] = captured;
    }
    return result ?? value;
  };
  return { run, extracts: copies };
}

/** `None`, or `Some`, `Left`, `Right`, `Success` or `Failure` of a pattern. */
function container(pattern: Fields): Matcher {
  const tag = ["isDefined", "isRight", "isSuccess"]
    .find((tag) => typeof pattern[tag] === "boolean");
  if (!tag) {
    throw new TypeError(
      `Cannot use ${quote(pattern)} as a pattern: it is an instance of a ` +
        "class. Use instanceOf, an object pattern or a function that tests",
    );
  }
  const fits = (value: unknown): value is Fields =>
    isObject(value) && value[tag] === pattern[tag];
  const key = ["value", "error"].find((key) => key in pattern);
  if (!key) return predicate(fits);
  const { run } = compile(pattern[key]);
  return {
    run: (value) => fits(value) ? run(value[key]) : MISS,
    extracts: true,
  };
}

function extracts(matcher: Matcher): boolean {
  return matcher.extracts;
}

function isMarker(pattern: unknown, kind: string): boolean {
  return pattern instanceof Marker && pattern.markerKind === kind;
}

/** Only a pattern that spells `undefined` out matches a field that is absent. */
function namesUndefined(pattern: unknown): boolean {
  return pattern instanceof Marker
    ? pattern.markerPatterns.some(namesUndefined)
    : pattern === undefined;
}
