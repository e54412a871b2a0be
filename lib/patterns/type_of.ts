interface Primitives {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
}

/**
 * The pattern that matches the values of a primitive type.
 *
 * @example
 * ```ts
 * import { matching, typeOf } from "scalinata";
 *
 * [...matching([1, "a", 2, null], typeOf("number"))]; // => [1, 2]
 * ```
 */
export function typeOf<Name extends keyof Primitives>(
  name: Name,
): (value: unknown) => value is Primitives[Name] {
  // deno-lint-ignore valid-typeof
  return (value): value is Primitives[Name] => typeof value === name;
}
