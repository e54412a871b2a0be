/**
 * A value as an error message shows it, without what is inside an object. It
 * keeps `quote` out of the bundles of code that mostly quotes strings.
 */
export function quoteBriefly(value: unknown): string {
  const text = typeof value === "string"
    ? JSON.stringify(value)
    : Object(value) === value && !(value instanceof RegExp)
    ? Object.prototype.toString.call(value)
    : String(value);
  return shortened(text);
}

export const LIMIT = 60;

/** `text` on one line, and cut short if it is long. */
export function shortened(text: string): string {
  const line = text.replace(/[\r\n]+/g, " ");
  if (line.length <= LIMIT) return line;
  // Half of a surrogate pair is not a character.
  return `${line.slice(0, LIMIT).replace(/[\ud800-\udbff]$/, "")}…`;
}
