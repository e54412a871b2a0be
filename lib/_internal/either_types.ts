import type { Either, Left, Right } from "../values/either.ts";
import type { Success } from "../values/try.ts";

export type AnyEither = Either<unknown, unknown>;

// These distribute, so a function that returns several kinds of `Left` needs
// no annotation: inferring `L` from `Either<L, R>` would pick only one of them.
export type LeftOf<E> = E extends Left<infer L> ? L : never;
export type RightOf<E> = E extends Right<infer R> | Success<infer R> ? R
  : never;
