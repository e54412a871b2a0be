// The values of a type that a pattern may fail to match. No run-time code.
// When in doubt a value remains: asking for one case too many is harmless.

import type { None, Some } from "../../values/option.ts";
import type { Candidates, RuledOut } from "./candidates.ts";
import type { ArrayOf, Not, OneOf, Rest, Wildcard } from "./marker.ts";
import type { Misses, Narrow } from "./narrow.ts";
import type {
  Append,
  Box,
  Cons,
  Guard,
  HasUnapply,
  Head,
  Init,
  IsLiteral,
  IsUnion,
  Last,
  Like,
  List,
  MayLack,
  NamesUndefined,
  PartialGuard,
  Primitive,
  Rebox,
  Sure,
  Tail,
  Test,
  With,
} from "./shapes.ts";

/**
 * What is left of `T` for the cases after the pattern `P`. A variable of type
 * `"a" | "b"`, `string` or `{ a?: 1 }` holds one value, and which one is not
 * known, so as a pattern it covers nothing.
 */
export type Remaining<T, P> = unknown extends P ? T
  : [P] extends [Wildcard] ? never
  : true extends IsUnion<P> ? T
  : P extends { unapply(value: never): Some<unknown> } ? never
  : P extends HasUnapply | RegExp | PartialGuard<unknown> ? T
  : P extends Primitive ? IsLiteral<P> extends true ? AfterLiteral<T, P> : T
  : P extends None ? Exclude<T, P>
  : P extends OneOf<infer Ps> ? AfterAll<T, Ps>
  : P extends Not<infer Inner> ? Narrow<T, Inner>
  : P extends ArrayOf<infer Inner> ? AfterEach<T, Inner>
  : P extends Guard<infer G> ? Exclude<T, G>
  : P extends Test ? T
  : unknown extends T ? T
  : P extends List | Box<unknown> ? AfterShape<T, P>
  : keyof P extends keyof Sure<P> ? AfterUnion<T, Sure<P>>
  : T;

// The compiler lets any `number` pass for a member of a numeric enum.
type AfterLiteral<T, P> = T extends P
  ? T extends number ? IsLiteral<T> extends true ? never : T : never
  : T;

type AfterEach<T, P> = T extends List
  ? [Remaining<T[number], P>] extends [never] ? never : T
  : T;

type AfterAll<T, Ps> = Ps extends readonly [infer P, ...infer Others]
  ? AfterAll<Remaining<T, P>, Others>
  : T;

type AfterShape<T, P> = T extends unknown ? Misses<T, P> extends true ? T
  : P extends List ? T extends List ? Like<T, AfterList<T, P>> : T
  : P extends Box<infer Inner> ? AfterBox<T, Inner>
  : T
  : never;

type AfterBox<T, P> = T extends Box<infer A>
  ? [Remaining<A, P>] extends [never] ? never : Rebox<T, Remaining<A, P>>
  : T;

/**
 * A list is missed if it is too short, for its head, or else for its tail.
 * After `rest`, the same goes from the other end.
 */
type AfterList<T extends List, P> = P extends readonly [Rest] ? never
  : T extends readonly [] ? P extends readonly [] ? never : T
  : P extends readonly [] ? Cons<Head<T>, Tail<T>>
  : P extends readonly [Rest, ...infer I, infer L] ?
      | ([] extends T ? [] : never)
      | ([Remaining<Last<T>, L>] extends [never] ? never
        : Append<Init<T>, Remaining<Last<T>, L>>)
      | Append<AfterList<Init<T>, [Rest, ...I]>, Narrow<Last<T>, L>>
  : P extends readonly [infer H, ...infer R] ?
      | ([] extends T ? [] : never)
      | ([Remaining<Head<T>, H>] extends [never] ? never
        : Cons<Remaining<Head<T>, H>, Tail<T>>)
      | Cons<Narrow<Head<T>, H>, AfterList<Tail<T>, R>>
  : T;

// What is known to remain is handed down as `Kept`. Adding it to each result
// instead would use up the compiler's depth, and nested patterns need that.
type AfterUnion<T, P> = [Candidates<T, P>] extends [never] ? T
  : AfterMember<Candidates<T, P>, P, RuledOut<T, P>>;

type AfterMember<T, P, Kept> = T extends Primitive ? T | Kept
  : Misses<T, P> extends true ? T | Kept
  : AfterObject<T, P, Kept | PrimitivesIn<T>>;

/** A string is a `{ length: number }`, but no object pattern matches it. */
type PrimitivesIn<T> = Extract<NonNullable<Primitive>, T>;

/** An object is missed if any one of its fields is. */
type AfterObject<T, P, Kept> = {
  [K in keyof P]-?: K extends keyof T
    ? AfterField<T, K, Remaining<T[K], P[K]> | Absent<T, K, P[K]>>
    : T;
}[keyof P] extends infer Parts ? Kept | ([T] extends [Parts] ? T : Parts)
  : never;

type AfterField<T, K extends keyof T, Left> = [Left] extends [never] ? never
  : With<T, MayLack<T, K> extends true ? { [_ in K]?: Left } : Record<K, Left>>;

type Absent<T, K extends keyof T, P> = MayLack<T, K> extends true
  ? [NamesUndefined<P>] extends [false] ? undefined : never
  : never;
