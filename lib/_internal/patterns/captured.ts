// What a pattern hands to its case. No run-time code.

import type { ArrayOf, Not, OneOf, Rest, Wildcard } from "./marker.ts";
import type { Field, Narrow } from "./narrow.ts";
import type {
  Append,
  Box,
  Cons,
  Flat,
  HasUnapply,
  Head,
  Init,
  Last,
  List,
  MayLack,
  Primitive,
  Tail,
  Test,
} from "./shapes.ts";

/** The matched `T`, with each extractor in `P` replaced by what it found. */
export type Captured<T, P> = Wildcard extends P
  ? [P] extends [Wildcard] ? T : unknown
  : CapturedBy<T, P>;

type CapturedBy<T, P> = P extends { unapply(value: never): infer Answer }
  ? Found<T, Answer>
  : P extends OneOf<infer Ps> ? { [I in keyof Ps]: Captured<T, Ps[I]> }[number]
  : true extends Extracts<P> ? Rebuilt<Narrow<T, P>, P>
  : Narrow<T, P>;

type Found<T, Answer> = Answer extends true ? T
  : Answer extends { isDefined: true; value: infer A } ? A
  : never;

/** Whether `P` can capture something other than the value itself. */
type Extracts<P> = Wildcard extends P ? [P] extends [Wildcard] ? false : true
  : ExtractsBy<P>;

type ExtractsBy<P> = P extends HasUnapply | Box<unknown> ? true
  : P extends Primitive | Rest | Not<unknown> | Test | RegExp ? false
  : P extends { isDefined: false; isEmpty: true } ? false
  : P extends OneOf<infer Ps> ? ExtractsEach<Ps>[number & keyof Ps]
  : P extends ArrayOf<infer Inner> ? Extracts<Inner>
  : P extends List ? ExtractsEach<P>[number & keyof P]
  : ExtractsEach<P>[keyof P];

type ExtractsEach<Ps> = { [K in keyof Ps]: Extracts<Ps[K]> };

type Rebuilt<T, P> = P extends Box<infer Inner>
  ? T extends Box<infer A> ? Captured<A, Inner> : never
  : P extends ArrayOf<infer Inner>
    ? T extends List ? Captured<T[number], Inner>[] : never
  : P extends List ? T extends List ? Elements<T, P> : never
  : T extends unknown ? Flat<
      {
        -readonly [K in keyof P]: MayLack<P, K> extends true ? unknown
          : Captured<Field<T, K, P[K]>, P[K]>;
      }
    >
  : never;

type Elements<T extends List, P> = P extends readonly [Rest] ? T
  : P extends readonly [] ? []
  : P extends readonly [Rest, ...infer I, infer L]
    ? Append<Elements<Init<T>, [Rest, ...I]>, Captured<Last<T>, L>>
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
type Settled<P, X> = [P, [X]] extends [unknown, [infer Known]] ? Known : never;
