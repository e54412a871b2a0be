/** An object that is not an array, a date, a map or another built-in kind. */
export function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}
