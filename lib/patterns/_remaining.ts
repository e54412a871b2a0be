// The values of a type that a pattern may fail to match. No run-time code.
// When in doubt a value remains: asking for one case too many is harmless.

import type { None, Some } from "../values/option.ts";
import type { PartialGuard } from "./_instance_test.ts";
import type { OneOf, Rest, Wildcard } from "./_marker.ts";
import type { Misses, Narrow } from "./_narrow.ts";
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

/** What is left of `T` for the cases after the pattern `P`. */
export type Remaining<T, P> = unknown extends P ? T
  : [P] extends [Wildcard] ? never
  : true extends IsUnion<P> ? T
  : P extends { unapply(value: never): Some<unknown> } ? never
  : P extends HasUnapply | RegExp | PartialGuard<unknown> ? T
  : P extends Primitive ? IsLiteral<P> extends true ? Exclude<T, P> : T
  : P extends None ? Exclude<T, P>
  : P extends OneOf<infer Ps> ? AfterAll<T, Ps>
  : P extends Guard<infer G> ? Exclude<T, G>
  : P extends Test ? T
  : unknown extends T ? T
  : AfterShape<T, P>;

// A variable of type `"a" | "b"` or `string` holds one value, and which one is
// not known, so as a pattern it covers nothing.
type IsUnion<P, All = P> = P extends unknown ? [All] extends [P] ? false : true
  : never;

type IsLiteral<P> = P extends PropertyKey
  ? Record<never, never> extends Record<P, true> ? false : true
  : bigint extends P ? false
  : true;

type AfterAll<T, Ps> = Ps extends readonly [infer P, ...infer Others]
  ? AfterAll<Remaining<T, P>, Others>
  : T;

type AfterShape<T, P> = T extends unknown ? Misses<T, P> extends true ? T
  : P extends List ? T extends List ? Like<T, AfterList<T, P>> : T
  : P extends Box<infer Inner> ? AfterBox<T, Inner>
  : AfterObject<T, P>
  : never;

type AfterBox<T, P> = T extends Box<infer A>
  ? [Remaining<A, P>] extends [never] ? never : Rebox<T, Remaining<A, P>>
  : T;

/** A list is missed if it is too short, for its head, or else for its tail. */
type AfterList<T extends List, P> = P extends readonly [Rest] ? never
  : T extends readonly [] ? P extends readonly [] ? never : T
  : P extends readonly [] ? Cons<Head<T>, Tail<T>>
  : P extends readonly [infer H, ...infer R] ?
      | ([] extends T ? [] : never)
      | ([Remaining<Head<T>, H>] extends [never] ? never
        : Cons<Remaining<Head<T>, H>, Tail<T>>)
      | Cons<Narrow<Head<T>, H>, AfterList<Tail<T>, R>>
  : T;

/** An object is missed if any one of its fields is. */
type AfterObject<T, P> = {
  [K in keyof P]-?: K extends keyof T
    ? AfterField<T, K, Remaining<T[K], P[K]> | Absent<T, K, P[K]>>
    : T;
}[keyof P] extends infer Parts ? [T] extends [Parts] ? T : Parts : never;

type AfterField<T, K extends keyof T, Left> = [Left] extends [never] ? never
  : With<T, MayLack<T, K> extends true ? { [_ in K]?: Left } : Record<K, Left>>;

type Absent<T, K extends keyof T, P> = MayLack<T, K> extends true
  ? [NamesUndefined<P>] extends [false] ? undefined : never
  : never;

type MayLack<T, K extends keyof T> = Record<never, never> extends Pick<T, K>
  ? true
  : K extends keyof Declared<T> ? false
  : true;

/** `T` without its index signatures. */
type Declared<T> = {
  [K in keyof T as IsLiteral<K> extends true ? K : never]: T[K];
};

/** Not callable, so that the compiler's error shows what is `Missing`. */
export interface MissingCase<Missing> {
  readonly missing: Missing;
}

/** `Finish` once nothing is missing. */
export type Exhaustive<Missing, Finish> = [Missing] extends [never] ? Finish
  : MissingCase<Missing>;
