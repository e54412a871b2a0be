// The patterns that `Pattern<T>` lets through and a case refuses. No run-time
// code.

import type {
  ArrayOf,
  Not,
  OneOf,
  Rest,
  Wildcard,
} from "../_internal/patterns/marker.ts";
import type { Lists, Misses } from "../_internal/patterns/narrow.ts";
import type {
  At,
  Box,
  Flat,
  HasUnapply,
  Head,
  Init,
  Last,
  List,
  Primitive,
  Rebox,
  Tail,
  Test,
} from "../_internal/patterns/shapes.ts";
import type { None } from "../values/option.ts";
import type { Pattern } from "./pattern.ts";

/**
 * Refuses a pattern that no `T` can match, or that has an unusable part. It
 * looks first at `Open`, a part of `T` that the case has to narrow anyway.
 */
export type Possible<T, P, Open = T> = Misses<Open, P> extends false
  ? Usable<T, P>
  : Misses<T, P> extends false ? Usable<T, P>
  : { readonly thisPatternCanNeverMatch: T };

type Usable<T, P> = [Unusable<T, P>] extends [never] ? unknown
  : { readonly thisPartCannotBeUsedHere: Unusable<T, P> };

/**
 * Any instance in `P` that has private fields, which cannot be compared, and
 * any pattern beside a `rest` that does not suit the element that it gets.
 */
type Unusable<T, P> = Wildcard extends P ? never
  : P extends Primitive | None | Rest | Test | HasUnapply | RegExp ? never
  : P extends OneOf<infer Ps> ? Unusable<T, Ps[number]>
  : P extends Not<infer Inner> ? Unusable<T, Inner>
  : P extends ArrayOf<infer Inner> ? Unusable<ListsIn<T>[number], Inner>
  : P extends Box<infer Inner> ? Unusable<Content<T, P>, Inner>
  : P extends readonly [...infer I, unknown]
    ? InList<ListsIn<T>, P, Rest extends I[number] ? true : false>
  : P extends List ? never
  : Flat<P> extends P ? { [K in keyof P]-?: Unusable<At<T, K>, P[K]> }[keyof P]
  : P;

type ListsIn<T> = Extract<Lists<T>, List>;

type Content<T, B> = T extends Rebox<B, unknown> & Box<infer A> ? A : never;

type InList<T extends List, P, Recheck> = P extends
  readonly [Rest, ...infer I, infer L]
  ? InElement<Last<T>, L, Recheck> | InList<Init<T>, [Rest, ...I], Recheck>
  : P extends readonly [Rest] ? never
  : P extends readonly [infer H, ...infer R]
    ? InElement<Head<T>, H, Recheck> | InList<Tail<T>, R, Recheck>
  : never;

type InElement<T, P, Recheck> = Recheck extends false ? Unusable<T, P>
  : Wildcard extends P ? never
  : P extends Pattern<[T] extends [never] ? unknown : T> ? Unusable<T, P>
  : P;
