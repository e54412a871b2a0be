// For a pattern that is used many times: it is checked once, and what `find`
// would work out for each value, such as an object's keys, is kept.

import { boxKindOf } from "./box_kind.ts";
import { extracts } from "./extracts.ts";
import { find, namesUndefined } from "./find.ts";
import { extract, isSame, passes } from "./find_simple.ts";
import { fieldsOfInstance } from "./instance.ts";
import { type Fields, isObject, isPlain } from "./kinds.ts";
import {
  captureOf,
  type Found,
  Marker,
  misplacedRest,
  REST,
  WILDCARD,
} from "./marker.ts";

/** Gives what `find` gives for one pattern. */
export type Matcher = (value: unknown) => Found;

export function compile(pattern: unknown): Matcher {
  if (pattern === REST) misplacedRest();
  if (pattern === WILDCARD) return () => true;
  if (!isObject(pattern)) return (value) => isSame(pattern, value);
  if (Array.isArray(pattern)) return compileArray(pattern);
  if (pattern instanceof Marker) {
    const parts = pattern.markerPatterns.map(compilePart);
    const { markerFind } = pattern;
    return (value) => markerFind(parts, value);
  }
  if (typeof pattern.unapply === "function") {
    return (value) => extract(pattern, value);
  }
  if (typeof pattern === "function") return (value) => passes(pattern, value);
  if (isPlain(pattern)) return compileObject(pattern);
  const kind = boxKindOf(pattern);
  if (kind) {
    const { fits, key } = kind;
    if (!key) return (value) => isObject(value) && fits(value);
    const inner = compile(pattern[key]);
    return (value) => {
      if (!isObject(value) || !fits(value)) return false;
      const content = value[key];
      const found = inner(content);
      return found === true ? { value: content } : found;
    };
  }
  // Called only for its check: it refuses a `Date`, a `Map` and their like.
  if (!(pattern instanceof RegExp)) fieldsOfInstance(pattern);
  return (value) => find(pattern, value);
}

/** A marker matches its parts with `find`, so they have to stay patterns. */
function compilePart(pattern: unknown): unknown {
  if (!isObject(pattern)) return pattern;
  const matcher = compile(pattern);
  const kind = extracts(pattern) ? "extractor" : "test";
  return new Marker(kind, [], (_, value) => matcher(value));
}

function compileArray(pattern: readonly unknown[]): Matcher {
  const rest = pattern.indexOf(REST);
  const least = rest < 0 ? pattern.length : pattern.length - 1;
  const elements = [...pattern.keys()]
    .filter((i) => i !== rest && pattern[i] !== WILDCARD)
    .map((i) => ({
      // An element after `rest` is counted from the end.
      place: rest < 0 || i < rest ? i : i - pattern.length,
      part: pattern[i],
      matcher: isObject(pattern[i]) ? compile(pattern[i]) : undefined,
    }));
  return (value) => {
    if (!Array.isArray(value)) return false;
    const { length } = value;
    if (rest < 0 ? length !== least : length < least) return false;
    let copy: unknown[] | undefined;
    for (let i = 0; i < elements.length; i++) {
      const { place, part, matcher } = elements[i];
      const at = place < 0 ? place + length : place;
      const found = matcher ? matcher(value[at]) : isSame(part, value[at]);
      if (found === false) return false;
      if (found !== true) (copy ??= [...value])[at] = found.value;
    }
    return copy ? { value: copy } : true;
  };
}

function compileObject(pattern: Fields): Matcher {
  const copies = extracts(pattern);
  const fields = Reflect.ownKeys(pattern).map((key) => ({
    key,
    matcher: compile(pattern[key]),
    required: !namesUndefined(pattern[key]),
  }));
  return (value) => {
    if (!isObject(value)) return false;
    let copy: Fields | undefined;
    for (let i = 0; i < fields.length; i++) {
      const { key, matcher, required } = fields[i];
      const field = value[key];
      if (field === undefined && required && !(key in value)) return false;
      const found = matcher(field);
      if (found === false) return false;
      // Spreading makes every key an own field, even `__proto__`.
      if (copies) (copy ??= { ...pattern })[key] = captureOf(found, field);
    }
    return copy ? { value: copy } : true;
  };
}
