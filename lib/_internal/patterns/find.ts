// What each pattern means. `find` reads a pattern as it goes, and allocates
// next to nothing, so a pattern that is used once needs no preparation.

import { type BoxKind, boxKindOf } from "./box_kind.ts";
import { findSimple, isSame } from "./find_simple.ts";
import { fieldsOfInstance } from "./instance.ts";
import { type Fields, isObject, isPlain } from "./kinds.ts";
import { captureOf, type Found, Marker, REST, WILDCARD } from "./marker.ts";

export function find(pattern: unknown, value: unknown): Found {
  // Kept this small so that the engine inlines it: most patterns are literals.
  if (!isObject(pattern)) return isSame(pattern, value);
  return pattern as object === WILDCARD || findOther(pattern, value);
}

/** The commonest kinds of pattern are asked for first. */
function findOther(pattern: Fields, value: unknown): Found {
  if (Array.isArray(pattern)) return findElements(pattern, value);
  if (pattern instanceof Marker) {
    return pattern.markerFind(pattern.markerPatterns, value);
  }
  if (typeof pattern === "function" || typeof pattern.unapply === "function") {
    return findSimple(pattern, value)!;
  }
  if (pattern.constructor === Object) return findObject(pattern, value);
  const kind = boxKindOf(pattern);
  if (kind) return findContent(kind, kind.key && pattern[kind.key], value);
  if (isPlain(pattern)) return findObject(pattern, value);
  return findSimple(pattern, value) ?? findInstance(pattern, value);
}

function findElements(patterns: readonly unknown[], value: unknown): Found {
  if (!Array.isArray(value)) return false;
  const extra = value.length - patterns.length;
  if (extra !== 0 && (extra < -1 || !patterns.includes(REST))) return false;
  let copy: unknown[] | undefined;
  let afterRest = false;
  for (let i = 0; i < patterns.length; i++) {
    const part = patterns[i];
    // Comparing only objects spares the engine a call for each literal.
    if (!afterRest && typeof part === "object" && part === REST) {
      afterRest = true;
      continue;
    }
    const at = afterRest ? i + extra : i;
    const found = find(part, value[at]);
    if (found === false) return false;
    if (found !== true) (copy ??= [...value])[at] = found.value;
  }
  return copy ? { value: copy } : true;
}

function findObject(pattern: Fields, value: unknown): Found {
  const found = findFields(pattern, Object.keys(pattern), value);
  // Listing symbols takes longer than all the rest, so it is left until the
  // other fields have matched. The rare pattern that has one starts again.
  return found !== false && Object.getOwnPropertySymbols(pattern).length > 0
    ? findFields(pattern, Reflect.ownKeys(pattern), value)
    : found;
}

export function findFields(
  pattern: Fields,
  keys: readonly PropertyKey[],
  value: unknown,
): Found {
  if (!isObject(value)) return false;
  let copy: Fields | undefined;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const part = pattern[key];
    const field = value[key];
    const absent = field === undefined && !(key in value);
    if (absent && !namesUndefined(part)) return false;
    const found = find(part, field);
    if (found === false) return false;
    if (found !== true && !copy) {
      // Spreading makes every key an own field, even `__proto__`.
      copy = { ...pattern };
      for (let j = 0; j < i; j++) copy[keys[j]] = value[keys[j]];
    }
    if (copy) copy[key] = captureOf(found, field);
  }
  return copy ? { value: copy } : true;
}

/** Only a pattern that spells `undefined` out matches a field that is absent. */
function namesUndefined(pattern: unknown): boolean {
  return pattern instanceof Marker
    ? pattern.markerKind === "oneOf" &&
      pattern.markerPatterns.some(namesUndefined)
    : pattern === undefined;
}

function findInstance(pattern: Fields, value: unknown): Found {
  const fields = fieldsOfInstance(pattern);
  // A plain object has no class to differ in, and the compiler lets it pass.
  return isObject(value) &&
    (value instanceof pattern.constructor || isPlain(value)) &&
    findObject(fields, value);
}

export function findContent(
  { fits, key }: BoxKind,
  inner: unknown,
  value: unknown,
): Found {
  if (!isObject(value) || !fits(value)) return false;
  if (!key) return true;
  const content = value[key];
  const found = find(inner, content);
  return found === true ? { value: content } : found;
}
