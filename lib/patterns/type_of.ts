import { quote } from "./_quote.ts";

interface Primitives {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
}

// Conditional, since the compiler puts off a generic call that gives a function,
// and `nested` would then check its second pattern against `unknown`.
type TypeTest<Name> = Name extends keyof Primitives
  ? (value: unknown) => value is Primitives[Name]
  : never;

/**
 * The pattern that matches the values of a primitive type.
 *
 * @example
 * ```ts
 * import { matching, typeOf } from "scalinata";
 *
 * [...matching([1, "a", 2, null], typeOf("number"))]; // => [1, 2]
 * // @ts-expect-error: not a primitive type
 * typeOf("array"); // throws TypeError: Cannot match the type "array"
 * ```
 */
export function typeOf<Name extends keyof Primitives>(
  name: Name,
): TypeTest<Name> {
  const names = ["string", "number", "bigint", "boolean", "symbol"];
  if (!names.includes(name)) {
    throw new TypeError(
      `Cannot match the type ${quote(name)}: it is not one of ` +
        `${names.join(", ")}. Use instanceOf, or an array or object pattern`,
    );
  }
  // deno-lint-ignore valid-typeof
  return ((value: unknown) => typeof value === name) as TypeTest<Name>;
}
