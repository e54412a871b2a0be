import type { AnyEither, LeftOf, RightOf } from "../_internal/either_types.ts";
import { quote } from "../_internal/quote.ts";
import { isRecord } from "./_is_record.ts";
import { type Either, Left, Right } from "./either.ts";

/** The empty tuple makes an array literal be read as a tuple. */
type Results<T> =
  | readonly AnyEither[]
  | readonly []
  | (object & Record<keyof T, AnyEither>);

type Members<T> = T extends readonly unknown[] ? T[number] : T[keyof T];

/**
 * Turns a record of `Either`s into a `Right` of the record of their values, or
 * else a `Left` of every error, in the order of the fields. A tuple or an array
 * gives a tuple or an array in the same way.
 *
 * @example
 * ```ts
 * import { Left, Right, validate } from "scalinata";
 *
 * validate({ name: Right("Ada"), age: Right(36) }); // => Right({ name: "Ada", age: 36 })
 * validate({ name: Left("no name"), age: Left("too young") }); // => Left(["no name", "too young"])
 * validate([Right(1), Right("a")]); // => Right([1, "a"])
 * // @ts-expect-error: a plain value is not an Either
 * validate({ age: 36 }); // throws TypeError: "age" holds 36, which is not an Either
 * ```
 */
export function validate<T extends Results<T>>(
  results: T,
): Either<LeftOf<Members<T>>[], { -readonly [K in keyof T]: RightOf<T[K]> }>;
export function validate(results: object): Either<unknown[], unknown> {
  const errors: unknown[] = [];
  const open = (result: AnyEither, key: PropertyKey) => {
    if (typeof result?.isRight !== "boolean") {
      throw new TypeError(
        `Cannot validate: ${quote(key)} holds ${quote(result)}, which is not ` +
          "an Either. Wrap it with Right, and await a promise first",
      );
    }
    if (result.isLeft) errors.push(result.value);
    return result.value;
  };
  const values = Array.isArray(results)
    ? Array.from(results, open)
    : mapFields(results, open);
  return errors.length > 0 ? Left(errors) : Right(values);
}

function mapFields(
  record: object,
  f: (field: AnyEither, key: PropertyKey) => unknown,
): object {
  if (!isRecord(record)) {
    throw new TypeError(
      `Cannot validate ${quote(record)}: it is not a record or an array. ` +
        "Spread any other collection into an array",
    );
  }
  const fields: Record<PropertyKey, AnyEither> = { ...record };
  return Object.fromEntries(
    Reflect.ownKeys(fields).map((key) => [key, f(fields[key], key)]),
  );
}
