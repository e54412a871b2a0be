// What a pattern hands to its case. No run-time code.

import type { OneOf, Rest, Wildcard } from "./_marker.ts";
import type { Field, Narrow } from "./_narrow.ts";
import type {
  Box,
  Cons,
  Flat,
  HasUnapply,
  Head,
  List,
  Primitive,
  Tail,
  Test,
} from "./_shapes.ts";

/** The matched `T`, with each extractor in `P` replaced by what it found. */
export type Captured<T, P> = Wildcard extends P
  ? [P] extends [Wildcard] ? T : unknown
  : CapturedBy<T, P>;

type CapturedBy<T, P> = P extends { unapply(value: never): infer Answer }
  ? Found<T, Answer>
  : P extends OneOf<infer Ps> ? Captured<T, Ps[number]>
  : true extends Extracts<P> ? Rebuilt<Narrow<T, P>, P>
  : Narrow<T, P>;

type Found<T, Answer> = Answer extends true ? T
  : Answer extends { isDefined: true; value: infer A } ? A
  : never;

/** The compile-time twin of `Matcher.extracts`. */
type Extracts<P> = Wildcard extends P ? [P] extends [Wildcard] ? false : true
  : ExtractsBy<P>;

type ExtractsBy<P> = P extends HasUnapply | Box<unknown> ? true
  : P extends Primitive | Rest | Test | RegExp ? false
  : P extends { isDefined: false; isEmpty: true } ? false
  : P extends OneOf<infer Ps> ? Extracts<Ps[number]>
  : P extends List ? Extracts<P[number]>
  : Extracts<P[keyof P]>;

type Rebuilt<T, P> = P extends Box<infer Inner>
  ? T extends Box<infer A> ? Captured<A, Inner> : never
  : P extends List ? T extends List ? Elements<T, P> : never
  : T extends unknown ? Flat<
      { -readonly [K in keyof P]: Captured<Field<T, K, P[K]>, P[K]> }
    >
  : never;

type Elements<T extends List, P> = P extends readonly [Rest] ? T
  : P extends readonly [] ? []
  : P extends readonly [infer H, ...infer R]
    ? Cons<Captured<Head<T>, H>, Elements<Tail<T>, R>>
  : unknown[];

/** A case's guard or its body, for a `T` that has matched `P`. */
export type Handler<T, P, R> = (
  captured: Settled<P, Captured<T, P>>,
  value: Settled<P, Narrow<T, P>>,
) => R;

// `X`, hidden until `P` is known. The compiler would otherwise search all of
// `X` for something to infer `P` from, which takes seconds on a large union.
type Settled<P, X> = [X][[P] extends [never] ? never : 0];
