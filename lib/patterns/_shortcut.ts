// Most patterns are a few literals, and most cases fail on one. These answer
// for such patterns without the general matcher, and always as it would.

import { isLiteral, isObject, isPlain } from "./_compile.ts";
import { _ } from "./wildcard.ts";

/**
 * Whether `value` matches a pattern that is used once and is not worth
 * compiling; `undefined` when a glance is not enough.
 */
export function glance(pattern: unknown, value: unknown): boolean | undefined {
  if (isLiteral(pattern)) return value === pattern;
  if (Array.isArray(pattern)) {
    if (!Array.isArray(value)) return false;
    for (let i = 0; i < pattern.length; i++) {
      if (pattern[i] === _) continue;
      if (!isLiteral(pattern[i])) return undefined;
      if (value[i] !== pattern[i]) return false;
    }
    return value.length === pattern.length;
  }
  if (!isPlain(pattern)) return pattern === _ || undefined;
  if (!isObject(value)) return false;
  for (const key of Object.keys(pattern)) {
    if (!isLiteral(pattern[key])) return undefined;
    if (value[key] !== pattern[key]) return false;
  }
  return Object.getOwnPropertySymbols(pattern).length === 0 || undefined;
}

/** A literal in an object pattern's first field, such as `kind: "circle"`. */
export interface Tag {
  readonly key: PropertyKey;
  readonly literal: unknown;
  /** True when the pattern has no other field. */
  readonly decides: boolean;
}

export function tagOf(pattern: unknown): Tag | undefined {
  if (!isPlain(pattern)) return undefined;
  const [key, ...others] = Reflect.ownKeys(pattern);
  if (key === undefined || !isLiteral(pattern[key])) return undefined;
  return { key, literal: pattern[key], decides: others.length === 0 };
}

/** An array pattern of nothing but literals and wildcards. */
export interface Tuple {
  readonly length: number;
  readonly places: readonly number[];
  readonly literals: readonly unknown[];
}

export function tupleOf(pattern: unknown): Tuple | undefined {
  if (!Array.isArray(pattern)) return undefined;
  const places = [...pattern.keys()].filter((i) => pattern[i] !== _);
  const literals = places.map((i) => pattern[i]);
  if (!literals.every(isLiteral)) return undefined;
  return { length: pattern.length, places, literals };
}

export function fitsTuple(
  { length, places, literals }: Tuple,
  value: unknown,
): boolean {
  if (!Array.isArray(value) || value.length !== length) return false;
  for (let i = 0; i < places.length; i++) {
    if (value[places[i]] !== literals[i]) return false;
  }
  return true;
}
