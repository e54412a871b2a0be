// What kind of thing a pattern, or a value, is.

export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object"
    ? value !== null
    : typeof value === "function";
}

/** An object that no class has made. */
export function isPlain(object: object): boolean {
  // Reading `constructor` is quicker, and answers for nearly every pattern.
  if (object.constructor === Object) return true;
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype || prototype === null;
}

/** A pattern that does its own matching: it has no patterns inside it. */
export function isSimple(pattern: Fields): boolean {
  return typeof pattern === "function" ||
    typeof pattern.unapply === "function" || pattern instanceof RegExp;
}
