import { boxKindOf } from "./box_kind.ts";
import { findContent, findFields } from "./find.ts";
import { fieldsOfInstance } from "./instance.ts";
import { isObject, isPlain, isSimple } from "./kinds.ts";
import { Marker, misplacedRest, REST, WILDCARD } from "./marker.ts";

/**
 * The same pattern, made ready for many uses. It is checked now, and what
 * `find` would work out for each value, such as an object's keys, is kept.
 */
export function compile(pattern: unknown): unknown {
  if (pattern === REST) misplacedRest();
  if (pattern === WILDCARD || !isObject(pattern) || isSimple(pattern)) {
    return pattern;
  }
  if (pattern instanceof Marker) {
    const { markerKind, markerPatterns, markerFind } = pattern;
    return new Marker(markerKind, markerPatterns.map(compile), markerFind);
  }
  if (Array.isArray(pattern)) {
    const rest = pattern.indexOf(REST);
    return pattern.map((part, i) => i === rest ? part : compile(part));
  }
  if (isPlain(pattern)) {
    const keys = Reflect.ownKeys(pattern);
    const parts = keys.map((key) => compile(pattern[key]));
    const fields = Object.fromEntries(keys.map((key, i) => [key, parts[i]]));
    return new Marker(
      "object",
      parts,
      (_, value) => findFields(fields, keys, value),
    );
  }
  const kind = boxKindOf(pattern);
  if (kind) {
    const inner = kind.key && compile(pattern[kind.key]);
    return new Marker(
      kind.key ? "box" : "None",
      [],
      (_, value) => findContent(kind, inner, value),
    );
  }
  // Called only for its check: it refuses a `Date`, a `Map` and their like.
  fieldsOfInstance(pattern);
  return pattern;
}
