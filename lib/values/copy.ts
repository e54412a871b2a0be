import { quote } from "../_internal/quote.ts";
import { isRecord } from "./_is_record.ts";

/**
 * A shallow copy of `record` with some fields changed. Unlike in a spread, a
 * misspelt field or a value of another type does not compile.
 *
 * An instance keeps its class. Its constructor does not run, so `#private`
 * fields are not copied.
 *
 * @example
 * ```ts
 * import { copy } from "scalinata";
 *
 * const origin = { x: 0, y: 0 };
 * copy(origin, { y: 2 }); // => { x: 0, y: 2 }
 * origin; // => { x: 0, y: 0 }
 * copy([1, 2], { length: 1 }); // throws TypeError: it is not a record
 * ```
 */
export function copy<T extends object, K extends keyof T = never>(
  record: T,
  changes?: Pick<NoInfer<T>, K>,
): T {
  if (!isRecord(record)) {
    throw new TypeError(
      `Cannot copy ${quote(record)}: it is not a record. ` +
        "Copy an array, a map or a date with its own constructor or methods",
    );
  }
  // A spread defines fields where `Object.assign` sets them, so a field named
  // `__proto__` stays a field.
  const fields = { ...record, ...changes };
  return Object.setPrototypeOf(fields, Object.getPrototypeOf(record));
}
