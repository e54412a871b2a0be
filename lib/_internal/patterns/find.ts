// What each pattern means. `find` reads a pattern as it goes, and allocates
// next to nothing, so a pattern that is used once needs no preparation.

import { type BoxKind, boxKindOf } from "./box_kind.ts";
import { extract, findSimple, isSame, passes } from "./find_simple.ts";
import { fieldsOfInstance } from "./instance.ts";
import { type Fields, isObject, isPlain } from "./kinds.ts";
import { type Found, Marker, REST, WILDCARD } from "./marker.ts";

export function find(pattern: unknown, value: unknown): Found {
  // Kept this small so that the engine inlines it: most patterns are literals.
  if (!isObject(pattern)) return isSame(pattern, value);
  return pattern as object === WILDCARD || findOther(pattern, value);
}

/** The commonest kinds of pattern are asked for first. */
function findOther(pattern: Fields, value: unknown): Found {
  if (Array.isArray(pattern)) return findElements(pattern, value);
  const { constructor } = pattern;
  if (constructor === Marker) {
    const marker = pattern as Fields & Marker<string>;
    return marker.markerFind(marker.markerPatterns, value);
  }
  if (typeof pattern.unapply === "function") return extract(pattern, value);
  if (typeof pattern === "function") return passes(pattern, value);
  if (constructor === Object) return findObject(pattern, value);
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
  if (!isObject(value)) return false;
  let copy: Fields | undefined;
  // The engine runs this loop and this test without making a list of keys.
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const found = findField(pattern[key], value, key);
    if (found === false) return false;
    if (found !== true) (copy ??= pick(pattern, value))[key] = found.value;
  }
  // Listing symbols is slow, so it waits until the other fields have matched.
  for (const key of Object.getOwnPropertySymbols(pattern)) {
    const found = findField(pattern[key], value, key);
    if (found === false) return false;
    if (found !== true) (copy ??= pick(pattern, value))[key] = found.value;
    else if (copy) copy[key] = value[key];
  }
  return copy ? { value: copy } : true;
}

function pick(pattern: Fields, value: Fields): Fields {
  // Spreading makes every key an own field, even `__proto__`.
  const copy = { ...pattern };
  for (const key of Object.keys(copy)) copy[key] = value[key];
  return copy;
}

function findField(
  pattern: unknown,
  object: Fields,
  key: PropertyKey,
): Found {
  const field = object[key];
  const absent = field === undefined && !(key in object);
  return (!absent || namesUndefined(pattern)) && find(pattern, field);
}

/** Only a pattern that spells `undefined` out matches a field that is absent. */
export function namesUndefined(pattern: unknown): boolean {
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

function findContent(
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
