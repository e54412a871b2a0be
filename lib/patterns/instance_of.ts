import type { Class, InstanceTest } from "./_instance_test.ts";

/**
 * The pattern that matches the instances of a class and of its subclasses.
 *
 * To the compiler, an error class that adds no field is the same as `Error`.
 * Its case therefore covers nothing, and leaves other errors to later cases.
 *
 * @example
 * ```ts
 * import { destructure, instanceOf } from "scalinata";
 *
 * const thrown: unknown = new RangeError("too far");
 * destructure(thrown, instanceOf(Error)).message; // => "too far"
 * ```
 */
export function instanceOf<Type extends Class>(type: Type): InstanceTest<Type> {
  return ((value: unknown) => value instanceof type) as InstanceTest<Type>;
}
