import { quote } from "../quote.ts";
import type { Fields } from "./kinds.ts";
import { WILDCARD } from "./marker.ts";

/**
 * The object pattern that an instance stands for, as the compiler sees it: its
 * fields and getters must match, and its methods must be there.
 */
export function fieldsOfInstance(instance: Fields): Fields {
  if (Object.prototype.toString.call(instance) !== "[object Object]") {
    throw new TypeError(
      `Cannot use ${quote(instance)} as a pattern: it is an instance of a ` +
        "class with hidden contents. Use instanceOf, or a function that tests",
    );
  }
  const fields = { ...instance };
  let prototype = Object.getPrototypeOf(instance);
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const key of Reflect.ownKeys(prototype)) {
      if (key === "constructor" || Object.hasOwn(fields, key)) continue;
      const { get } = Object.getOwnPropertyDescriptor(prototype, key)!;
      fields[key] = get ? instance[key] : WILDCARD;
    }
    prototype = Object.getPrototypeOf(prototype);
  }
  return fields;
}
