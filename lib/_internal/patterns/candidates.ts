// Splits a union by a pattern's tag, such as `kind: "a"`, so that the costly
// types work on a member or two and not on hundreds. No run-time code.
//
// For the pattern `{ kind: "a" }`:
//
//   member                 its Tag     is
//   { kind: "a" }          "=a"        a candidate
//   { kind: "b" }          "=b"        ruled out
//   { kind: string }       "unknown"   a candidate

import type { IsLiteral, IsUnion } from "./shapes.ts";

/** The members of `T` that the object pattern `P` may match. */
export type Candidates<T, P, K = TagKeys<T, P>> = [K] extends [never] ? T
  : K extends unknown ? Having<T, K, Tag<P, K> | "unknown">
  : never;

/** Members of `T` that `P` cannot match. With the candidates, they make `T`. */
export type RuledOut<T, P, K = TagKeys<T, P>> = K extends unknown
  ? Lacking<T, K, Tag<P, K> | "unknown">
  : never;

type Having<T, K, Tags> = T extends unknown ? Tag<T, K> extends Tags ? T : never
  : never;

type Lacking<T, K, Tags> = T extends unknown
  ? Tag<T, K> extends Tags ? never : T
  : never;

/** The fields that hold one literal in `P`, and that every object of `T` has. */
type TagKeys<T, P, K = keyof P> = K extends keyof NonNullable<T>
  ? Tag<P, K> extends "unknown" ? never : K
  : never;

// As text, so that a member of an enum and its value have the same tag.
type Tag<T, K> = K extends keyof T ? Text<T[K]> : "unknown";

type Text<Field> = [IsLiteral<Field>, IsUnion<Field>] extends [true, false]
  ? Field extends string | number | boolean ? `=${Field}` : "unknown"
  : "unknown";
