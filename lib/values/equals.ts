import { isRecord } from "./_is_record.ts";

type Pair = readonly [unknown, unknown];

/**
 * Whether two values are equal by content, to any depth.
 *
 * Records, arrays, typed arrays, dates, maps and sets are equal when they have
 * the same class and equal contents; the contents of a record are its own
 * enumerable fields, so not its `#private` ones. A map's keys, a set's members
 * and every other kind of object are compared by identity. `NaN` equals `NaN`.
 *
 * @example
 * ```ts
 * import { equals, Some } from "scalinata";
 *
 * equals({ at: [1, 2] }, { at: [1, 2] }); // => true
 * equals(Some(new Date(0)), Some(new Date(1))); // => false
 * equals(new Map([["a", [1]]]), new Map([["a", [1]]])); // => true
 * equals(new Set([1, 2]), new Set([2, 1])); // => true
 * equals(Uint8Array.of(1), Uint8Array.of(1)); // => true
 * equals(new Error("a"), new Error("a")); // => false
 * equals<object>({ a: undefined }, { b: undefined }); // => false
 * equals<object>([], {}); // => false
 * ```
 */
export function equals<A>(a: A, b: A): boolean {
  // A list of work in place of recursion, so that depth needs no stack.
  const pending: Pair[] = [[a, b]];
  const met = new Map<object, Set<object>>();
  while (pending.length > 0) {
    const [x, y] = pending.pop()!;
    if (x === y || Object.is(x, y)) continue;
    if (!isObject(x) || !isObject(y)) return false;
    if (Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false;

    const partners = met.get(x) ?? new Set();
    if (partners.has(y)) continue;
    met.set(x, partners.add(y));

    const [left, right] = [contents(x), contents(y)];
    if (!left || left.size !== right?.size) return false;
    for (const [key, value] of left) {
      if (!right.has(key)) return false;
      pending.push([value, right.get(key)]);
    }
  }
  return true;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function contents(value: object): Map<unknown, unknown> | undefined {
  if (value instanceof Map) return value;
  if (value instanceof Set) {
    return new Map([...value].map((key) => [key, true]));
  }
  if (value instanceof Date) return new Map([["time", value.getTime()]]);
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "at" in value)) {
    return new Map((value as unknown[]).entries());
  }
  if (!isRecord(value)) return undefined;
  const fields: Record<PropertyKey, unknown> = { ...value };
  return new Map(Reflect.ownKeys(fields).map((key) => [key, fields[key]]));
}
