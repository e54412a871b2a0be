import { quoteBriefly } from "../_internal/quote_briefly.ts";

/** Refuses parts that do not have exactly one hole for each of `count` values. */
export function checkLengths(parts: readonly string[], count: number): void {
  if (parts.length !== count + 1) {
    throw new RangeError(
      `Cannot interpolate ${count} value(s) into ${parts.length} part(s): ` +
        "there must be one part more than there are values",
    );
  }
}

/** Refuses a call that is not a tagged template's, such as `f("$x")`. */
export function checkTag(parts: TemplateStringsArray): void {
  if (!Array.isArray(parts)) {
    throw new TypeError(
      `Cannot make a pattern of ${
        quoteBriefly(parts)
      }: this interpolator is only ` +
        "a tag. Put a template after it, or use s for a pattern",
    );
  }
}

/** JavaScript hands a tag `undefined` for a part with a bad escape in it. */
export function checkEscapes(parts: TemplateStringsArray): void {
  const bad = parts.findIndex((part) => part === undefined);
  if (bad >= 0) {
    throw new SyntaxError(
      `Cannot interpolate ${
        quoteBriefly(parts.raw[bad])
      }: it holds an invalid ` +
        "escape. Double the backslash, or use raw",
    );
  }
}

/** Fills the holes between `parts` with `args`, each converted by `String`. */
export function fill(
  parts: readonly string[],
  args: readonly unknown[],
): string {
  checkLengths(parts, args.length);
  return parts.reduce((text, part, i) => text + String(args[i - 1]) + part);
}
