/**
 * The pattern that matches the instances of a class and of its subclasses.
 *
 * @example
 * ```ts
 * import { destructure, instanceOf } from "scalinata";
 *
 * const thrown: unknown = new RangeError("too far");
 * destructure(thrown, instanceOf(Error)).message; // => "too far"
 * ```
 */
export function instanceOf<Instance>(
  type: abstract new (...args: never) => Instance,
): (value: unknown) => value is Instance {
  return (value): value is Instance => value instanceof type;
}
