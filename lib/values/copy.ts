import { quote } from "../_internal/quote.ts";
import type { KeepsWhole } from "./_copy_types.ts";
import { hasPrivateMembers } from "./_has_private_members.ts";
import { isRecord } from "./_is_record.ts";

/**
 * A shallow copy of `record` with some fields changed. Unlike in a spread, a
 * misspelt field or a value of another type does not compile. Nor does a change
 * that would leave a variant of a union without its fields.
 *
 * An instance keeps its class. Its constructor does not run, and nothing else
 * can make `#private` members, so an instance that has any is a `TypeError`.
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
 *
 * @example A static #private member is no obstacle
 * ```ts
 * import { copy } from "scalinata";
 *
 * class Ticket {
 *   static #issued = 0;
 *   id = ++Ticket.#issued;
 *   owner = "Ann";
 * }
 *
 * const given = copy(new Ticket(), { owner: "Bo" });
 * [given instanceof Ticket, given.id, given.owner]; // => [true, 1, "Bo"]
 * ```
 */
export function copy<T extends object, K extends keyof T = never>(
  record: T,
  changes?: Pick<NoInfer<T>, K> & NoInfer<KeepsWhole<T, K>>,
): T {
  if (!isRecord(record)) {
    throw new TypeError(
      `Cannot copy ${quote(record)}: it is not a record. ` +
        "Copy an array, a map or a date with its own constructor or methods",
    );
  }
  const prototype = Object.getPrototypeOf(record);
  if (hasPrivateMembers(prototype)) {
    throw new TypeError(
      `Cannot copy ${quote(record)}: its class has #private members, which ` +
        "only its constructor can make. Give the class a method that copies it",
    );
  }
  // A spread defines fields where `Object.assign` sets them, so a field named
  // `__proto__` stays a field.
  const fields = { ...record, ...changes };
  return Object.setPrototypeOf(fields, prototype);
}
