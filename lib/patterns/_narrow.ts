// The values of a type that a pattern can match. No run-time code.

import type { None } from "../values/option.ts";
import type { OneOf, Rest, Wildcard } from "./_marker.ts";
import type {
  Box,
  Cons,
  Guard,
  HasUnapply,
  Head,
  Like,
  List,
  NamesUndefined,
  Primitive,
  Rebox,
  Tail,
  Test,
  With,
} from "./_shapes.ts";

/**
 * The part of `T` that the pattern `P` can match. The first test also stops at
 * a `P` that is all of `Pattern<T>`, which is recursive and would never end.
 */
export type Narrow<T, P> = Wildcard extends P ? T : NarrowBy<T, P>;

type NarrowBy<T, P> = P extends HasUnapply ? T
  : P extends Primitive | None ? Refine<T, P>
  : P extends OneOf<infer Ps> ? Narrow<T, Ps[number]>
  : P extends Guard<infer G> ? Guarded<T, G>
  : P extends Test ? T
  : P extends RegExp ? Refine<T, string>
  : P extends List ? NarrowList<Refine<T, unknown[], List>, P>
  : P extends Box<infer Inner> ? NarrowBox<Refine<T, Rebox<P, unknown>>, Inner>
  : NarrowObject<unknown extends T ? object : T, P>;

type Refine<T, To, Kept = To> = unknown extends T ? To
  : T extends Kept ? T
  : To extends T ? To
  : never;

/** As the compiler narrows: types that are unrelated are intersected. */
type Guarded<T, G> = [Refine<T, G>] extends [never] ? T & G : Refine<T, G>;

type NarrowBox<T, P> = T extends Box<infer A>
  ? Misses<A, P> extends true ? never : Rebox<T, Narrow<A, P>>
  : never;

type NarrowList<T, P> = T extends List ? Like<T, Elements<T, P>> : never;

type Elements<T extends List, P> = P extends readonly [Rest] ? T
  : P extends readonly [] ? [] extends T ? [] : never
  : P extends readonly [infer H, ...infer R] ? T extends readonly [] ? never
    : Misses<Head<T>, H> extends true ? never
    : Cons<Narrow<Head<T>, H>, Elements<Tail<T>, R>>
  : T;

type NarrowObject<T, P> = T extends object
  ? true extends { [K in keyof P]: MissesField<T, K, P[K]> }[keyof P] ? never
  : With<T, Changed<T, Fields<T, P>>>
  : never;

type MissesField<T, K, P> = K extends keyof T ? Misses<Field<T, K, P>, P>
  : [Narrow<Field<T, K, P>, P>] extends [never] ? true
  : false;

/** Asks about `_` first, since that can be answered for a type parameter too. */
export type Misses<T, P> = Wildcard extends P ? false
  : [Narrow<T, P>] extends [never] ? true
  : false;

type Fields<T, P> = {
  -readonly [K in keyof P]-?: Narrow<Field<T, K, P[K]>, P[K]>;
};

/** What the pattern `P` may be given for the field `K`. */
export type Field<T, K, P> = K extends keyof T
  ? true extends NamesUndefined<P> ? T[K] : Required<T>[K]
  : [keyof T] extends [never] ? unknown
  : true extends NamesUndefined<P> ? undefined
  : never;

/** Leaves out the fields of which the match taught nothing new. */
type Changed<T, F> = {
  [K in keyof F as T extends Pick<F, K> ? never : K]: F[K];
};

/** Refuses a pattern that no `T` can match, such as one with a misspelt field. */
export type Possible<T, P> = Misses<T, P> extends true
  ? { readonly thisPatternCanNeverMatch: T }
  : unknown;
