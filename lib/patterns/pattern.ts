import type { Either, Left, Right } from "../values/either.ts";
import type { None, Option, Some } from "../values/option.ts";
import type { Failure, Success } from "../values/try.ts";
import type { OneOf, Rest, Wildcard } from "./_marker.ts";
import type { Container, Primitive } from "./_shapes.ts";

/**
 * Whatever can be matched against a `T`: a literal, `_`, a function that
 * tests, a regular expression, an extractor, or `oneOf`, an array, an object,
 * `Some`, `Left`, `Right`, `Success` or `Failure` of further patterns.
 *
 * Name a pattern with `satisfies`, which keeps its exact type.
 *
 * @example
 * ```ts
 * import { matching, type Pattern } from "scalinata";
 *
 * type User = { name: string; age: number };
 * const adult = { age: (age) => age >= 18 } satisfies Pattern<User>;
 *
 * const users: User[] = [{ name: "Ada", age: 36 }, { name: "Bo", age: 7 }];
 * [...matching(users, adult)]; // => [{ name: "Ada", age: 36 }]
 * ```
 */
export type Pattern<T> =
  | Wildcard
  | OneOf<readonly Pattern<T>[]>
  | ((value: T) => boolean)
  | { readonly unapply: (value: T) => Option<unknown> | boolean }
  | (unknown extends T ? AnyShape : Shape<T>);

// The compiler widens the `true` of `Some(true)` where it expects a `boolean`,
// but not where it also expects this.
type KeepLiteral = true & { readonly literal: never };

type AnyShape =
  | Primitive
  | RegExp
  | ContainerPattern<Container<unknown>>
  | ArrayPattern<readonly unknown[]>
  | { readonly [key: PropertyKey]: Pattern<unknown> };

// A union gets one pattern type, not one for each member: a function in a field
// is called with that field of any member, so it must accept them all.
type Shape<T> =
  | Extract<T, Primitive>
  | (T extends true ? KeepLiteral : never)
  | (T extends string ? RegExp : never)
  | ContainerPattern<T>
  | EitherHint<T>
  | ArrayPattern<Extract<T, readonly unknown[]>>
  | ObjectPattern<Exclude<Extract<T, object>, readonly unknown[]>>;

type ContainerPattern<T> = T extends Some<infer A> ? Some<Pattern<A>> | None
  : T extends Left<infer L> ? Left<Pattern<L>>
  : T extends Right<infer R> ? Right<Pattern<R>>
  : T extends Success<infer A> ? Success<Pattern<A>>
  : T extends Failure<infer E> ? Failure<Pattern<E>>
  : T extends None ? T
  : never;

// The compiler types the argument of `Right(…)` by one member of the expected
// union, which may be the `Left`. This member, which no value has, is wider
// than both and so is the one it takes.
type EitherHint<T, All = T> = T extends Right<infer R>
  ? All extends Left<infer L>
    ? Both<Pattern<L> | Pattern<R> | Pattern<L | R>> & { readonly hint: never }
  : never
  : never;

type Both<P> = Either<P, P>;

type ArrayPattern<T extends readonly unknown[]> = [T] extends [never] ? never
  : number extends T["length"]
    ? readonly [] | readonly (Pattern<T[number]> | Rest)[]
  :
    & readonly unknown[]
    & { readonly [K in Keys<T> & `${number}`]?: Pattern<At<T, K>> | Rest };

type ObjectPattern<T> = [T] extends [never] ? never
  : [Keys<T>] extends [never] ? AnyShape
  : { readonly [K in Keys<T>]?: Pattern<At<T, K>> };

// Every pattern inherits a `toString`, which must not be held to `T`'s.
type Keys<T> = T extends unknown
  ? Exclude<keyof T, keyof typeof Object.prototype>
  : never;

type At<T, K> = T extends unknown ? K extends keyof T ? T[K] : never : never;
