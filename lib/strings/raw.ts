import { checkLengths, checkTag } from "./_template.ts";

/**
 * Interpolates, leaving every backslash as it was typed.
 *
 * @example
 * ```ts
 * import { raw } from "scalinata";
 *
 * raw`C:\users\new-${7}`; // => "C:\\users\\new-7"
 * ```
 */
export function raw(parts: TemplateStringsArray, ...args: unknown[]): string {
  checkTag(parts);
  checkLengths(parts, args.length);
  return String.raw(parts, ...args.map(String));
}
