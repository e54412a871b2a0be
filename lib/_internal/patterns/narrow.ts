// The values of a type that a pattern can match. No run-time code.

import type { None } from "../../values/option.ts";
import type { Candidates } from "./candidates.ts";
import type { ArrayOf, Not, OneOf, Rest, Wildcard } from "./marker.ts";
import type { Remaining } from "./remaining.ts";
import type {
  Append,
  Box,
  Cons,
  Flat,
  Guard,
  Has,
  HasUnapply,
  Head,
  Init,
  Last,
  Like,
  List,
  MayLack,
  NamesUndefined,
  Primitive,
  Rebox,
  Sure,
  Tail,
  Test,
  With,
} from "./shapes.ts";

/**
 * The part of `T` that the pattern `P` can match. The first test also stops at
 * a `P` that is all of `Pattern<T>`, which is recursive and would never end.
 */
export type Narrow<T, P> = Wildcard extends P ? T : NarrowBy<T, P>;

type NarrowBy<T, P> = P extends HasUnapply ? T
  : P extends Primitive ? Overlap<T, P>
  : P extends None ? Refine<T, P>
  : P extends OneOf<infer Ps> ? Narrow<T, Ps[number]>
  : P extends Not<infer Inner> ? Remaining<T, Inner>
  : P extends ArrayOf<infer Inner> ? NarrowEach<Lists<T>, Inner>
  : P extends Guard<infer G> ? Guarded<T, G>
  : P extends Test ? T
  : P extends RegExp ? Refine<T, string>
  : P extends List ? NarrowList<Lists<T>, P>
  : P extends Box<infer Inner> ? NarrowBox<Refine<T, Rebox<P, unknown>>, Inner>
  : NarrowObject<unknown extends T ? object : Candidates<T, Sure<P>>, Sure<P>>;

type Refine<T, To, Kept = To> = unknown extends T ? To
  : T extends Kept ? T
  : To extends T ? To
  : never;

export type Lists<T> = Refine<T, unknown[], List>;

/** As `Refine`, but a branded string may be any literal, and so may others. */
type Overlap<T, P> = unknown extends T ? P
  : T extends P ? T
  : P extends T ? P
  : T extends Primitive ? T & P
  : never;

/** As the compiler narrows: types that are unrelated are intersected. */
type Guarded<T, G> = [Refine<T, G>] extends [never] ? T & G : Refine<T, G>;

type NarrowBox<T, P> = T extends Box<infer A>
  ? Misses<A, P> extends true ? never : Rebox<T, Narrow<A, P>>
  : never;

type NarrowEach<T, P> = T extends List
  ? Like<T, { -readonly [K in keyof T]: Narrow<T[K], P> }>
  : never;

type NarrowList<T, P> = T extends List ? Like<T, Elements<T, P>> : never;

type Elements<T extends List, P> = P extends readonly [Rest] ? T
  : P extends readonly [] ? [] extends T ? [] : never
  : P extends readonly [Rest, ...infer I, infer L]
    ? T extends readonly [] ? never
    : Misses<Last<T>, L> extends true ? never
    : Append<Elements<Init<T>, [Rest, ...I]>, Narrow<Last<T>, L>>
  : P extends readonly [infer H, ...infer R] ? T extends readonly [] ? never
    : Misses<Head<T>, H> extends true ? never
    : Cons<Narrow<Head<T>, H>, Elements<Tail<T>, R>>
  : T;

// A branded primitive counts as an `object`, but no object pattern matches it.
type NarrowObject<T, P> = T extends Primitive ? never
  : T extends object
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

type Fields<T, P, Absent extends keyof P = MayBeAbsent<T, P>> = Flat<
  & {
    -readonly [K in keyof P as Exclude<K, Absent>]: Narrow<
      Field<T, K, P[K]>,
      P[K]
    >;
  }
  & { -readonly [K in Absent]?: Narrow<Field<T, K, P[K]>, P[K]> }
>;

/** The fields that a `T` may lack, and match `P` all the same. */
type MayBeAbsent<T, P, K extends keyof P = keyof P> = K extends unknown
  ? true extends
    NamesUndefined<P[K]> & (K extends keyof T ? MayLack<T, K> : true) ? K
  : never
  : never;

/** What the pattern `P` may be given for the field `K`. */
export type Field<T, K, P> = K extends keyof T
  ? true extends NamesUndefined<P> | MayHoldUndefined<T, K> ? T[K]
  : Required<T>[K]
  : [keyof T] extends [never] ? unknown
  : true extends NamesUndefined<P> ? undefined
  : never;

/** True of any optional field, unless `exactOptionalPropertyTypes` is on. */
type MayHoldUndefined<T, K extends keyof T> = Record<K, undefined> extends
  Pick<T, K> ? true : false;

/** Leaves out the fields of which the match taught nothing new. */
type Changed<T, F> = {
  [K in keyof F as Has<T, Pick<F, K>> extends true ? never : K]: F[K];
};
