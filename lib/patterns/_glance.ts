import { type Fields, isLiteral, isObject, isPlain } from "./_kinds.ts";
import { rest } from "./rest.ts";
import { _ } from "./wildcard.ts";

/**
 * Whether `value` matches a pattern of literals and wildcards, which is not
 * worth compiling for one use; `undefined` when a glance is not enough.
 */
export function glance(pattern: unknown, value: unknown): boolean | undefined {
  if (isLiteral(pattern)) return value === pattern;
  if (pattern === _) return true;
  if (Array.isArray(pattern)) return glanceAtArray(pattern, value);
  return isPlain(pattern) ? glanceAtObject(pattern, value) : undefined;
}

function glanceAtArray(
  pattern: readonly unknown[],
  value: unknown,
): boolean | undefined {
  if (!Array.isArray(value)) return false;
  if (pattern[pattern.length - 1] === rest) return undefined;
  if (value.length !== pattern.length) return false;
  for (let i = 0; i < pattern.length; i++) {
    const fits = glance(pattern[i], value[i]);
    if (!fits) return fits;
  }
  return true;
}

function glanceAtObject(pattern: Fields, value: unknown): boolean | undefined {
  if (!isObject(value)) return false;
  for (const key of Object.keys(pattern)) {
    const part = pattern[key];
    const fits = part === _ ? key in value : glance(part, value[key]);
    if (!fits) return fits;
  }
  return Object.getOwnPropertySymbols(pattern).length === 0 || undefined;
}
