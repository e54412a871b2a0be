// What kind of thing a pattern, or a value, is.

export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object"
    ? value !== null
    : typeof value === "function";
}

/** A pattern that matches by `===`, as NaN does not. */
export function isLiteral(pattern: unknown): boolean {
  return !isObject(pattern) && !Number.isNaN(pattern);
}

/** An object pattern: neither an instance of a class nor an extractor. */
export function isPlain(pattern: unknown): pattern is Fields {
  if (!isObject(pattern) || typeof pattern.unapply === "function") return false;
  const prototype = Object.getPrototypeOf(pattern);
  return prototype === Object.prototype || prototype === null;
}
