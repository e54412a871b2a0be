import { boxKindOf } from "./box_kind.ts";
import { isObject, isPlain, isSimple } from "./kinds.ts";
import { Marker } from "./marker.ts";

/**
 * Whether `pattern` can capture something other than the value itself. If so,
 * the object around it is captured as a copy, whatever the value is.
 */
export function extracts(pattern: unknown): boolean {
  if (!isObject(pattern)) return false;
  if (pattern instanceof Marker) {
    const { markerKind: kind, markerPatterns: parts } = pattern;
    return kind === "extractor" || (kind !== "not" && parts.some(extracts));
  }
  if (isSimple(pattern)) return typeof pattern.unapply === "function";
  if (!isPlain(pattern) && boxKindOf(pattern)?.key) return true;
  return Reflect.ownKeys(pattern).some((key) => extracts(pattern[key]));
}
