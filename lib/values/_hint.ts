/**
 * `never`. In a result's type, it lets TypeScript guess `T` from the type that
 * the caller expects, so that a literal or a tuple in an argument keeps its
 * type: `flatMap(() => Right("on"))` then fits `Either<L, "on" | "off">`.
 */
export type Hint<T> = [T] extends [unknown] ? never : T;
