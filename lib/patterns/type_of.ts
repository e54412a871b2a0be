import { quote } from "../_internal/quote.ts";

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

const tests = /* @__PURE__ */ new Map<string, (value: unknown) => boolean>([
  ["string", (value) => typeof value === "string"],
  ["number", (value) => typeof value === "number"],
  ["bigint", (value) => typeof value === "bigint"],
  ["boolean", (value) => typeof value === "boolean"],
  ["symbol", (value) => typeof value === "symbol"],
]);

/**
 * The pattern that matches the values of a primitive type.
 *
 * @example
 * ```ts
 * import { matching, typeOf } from "scalinata";
 *
 * const values = [1, 2n, "3", false, Symbol.iterator, null];
 * [...matching(values, typeOf("number"))]; // => [1]
 * [...matching(values, typeOf("bigint"))]; // => [2n]
 * [...matching(values, typeOf("boolean"))]; // => [false]
 * [...matching(values, typeOf("symbol"))]; // => [Symbol.iterator]
 * // @ts-expect-error: not a primitive type
 * typeOf("array"); // throws TypeError: Cannot match the type "array"
 * ```
 */
export function typeOf<Name extends keyof Primitives>(
  name: Name,
): TypeTest<Name> {
  const test = tests.get(name);
  if (!test) {
    throw new TypeError(
      `Cannot match the type ${quote(name)}: it is not one of ` +
        `${
          [...tests.keys()].join(", ")
        }. Use instanceOf, or an array or object pattern`,
    );
  }
  return test as TypeTest<Name>;
}
