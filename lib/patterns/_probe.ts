import { isLiteral, isPlain } from "./_kinds.ts";
import { rest } from "./rest.ts";
import { _ } from "./wildcard.ts";

/**
 * The literal that a pattern tests first, and where a value must have it. Most
 * cases fail there, and then their matcher is never called.
 */
export interface Probe {
  readonly at: "value" | "field" | "element" | "nowhere";
  /** The field, or the element's index; -1 if only the length is tested. */
  readonly key: PropertyKey;
  readonly literal: unknown;
  /** The length that an array must have. */
  readonly length: number;
  /** True when the pattern tests nothing else. */
  readonly decides: boolean;
}

export function probeOf(pattern: unknown): Probe {
  if (isLiteral(pattern)) return probe("value", true, pattern);
  if (Array.isArray(pattern) && !pattern.includes(rest)) {
    const tested = [...pattern.keys()].filter((i) => pattern[i] !== _);
    const [index = -1] = tested;
    if (isLiteral(pattern[index])) {
      const decides = tested.length <= 1;
      return probe("element", decides, pattern[index], index, pattern.length);
    }
  }
  if (isPlain(pattern)) {
    const [key, ...others] = Reflect.ownKeys(pattern);
    if (key !== undefined && isLiteral(pattern[key])) {
      return probe("field", others.length === 0, pattern[key], key);
    }
  }
  return probe("nowhere", pattern === _);
}

// Every probe has every field, so that the engine sees one shape.
function probe(
  at: Probe["at"],
  decides: boolean,
  literal?: unknown,
  key: PropertyKey = -1,
  length = 0,
): Probe {
  return { at, key, literal, length, decides };
}
