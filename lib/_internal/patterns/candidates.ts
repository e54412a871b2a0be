// Splits a union by a pattern's tags, such as `kind: "a"`, so that the costly
// types work on a member or two and not on hundreds. No run-time code.
//
// For the pattern `{ kind: "a" }`:
//
//   member                 its Tags    is
//   { kind: "a" }          "kind=a"    a candidate
//   { kind: "b" }          "kind=b"    ruled out
//   { kind: string }       none        a candidate

import type { IsLiteral, IsUnion } from "./shapes.ts";

/** The members of `T` that the object pattern `P` may match. */
export type Candidates<T, P, K = TagKeys<P>> = [K] extends [never] ? T
  : Having<T, K, Tags<P, K>>;

/** Members of `T` that `P` cannot match. With the candidates, they make `T`. */
export type RuledOut<T, P, K = TagKeys<P>> = [K] extends [never] ? never
  : Lacking<T, K, Tags<P, K>>;

type Having<T, K, Wanted> = T extends unknown
  ? Tags<T, K> extends Wanted ? T : never
  : never;

type Lacking<T, K, Wanted> = T extends unknown
  ? Tags<T, K> extends Wanted ? never : T
  : never;

/** The fields that hold one literal in `P`. */
type TagKeys<P, K = keyof P> = K extends unknown
  ? [Tags<P, K>] extends [never] ? never : K
  : never;

// As text, so that a member of an enum and its value have the same tag.
type Tags<T, K> = K extends keyof T & string ? Text<K, T[K]> : never;

type Text<K extends string, Field> = [IsLiteral<Field>, IsUnion<Field>] extends
  [true, false]
  ? Field extends string | number | boolean ? `${K}=${Field}` : never
  : never;
