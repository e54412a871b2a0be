// Reads a pattern's hole names at compile time. No run-time code.

import type { Captured } from "../_internal/patterns/captured.ts";
import type { Flat, MayLack } from "../_internal/patterns/shapes.ts";

type Characters<S, Found = never> = S extends `${infer C}${infer Rest}`
  ? Characters<Rest, Found | C>
  : Found;

type Letter = Characters<"abcdefghijklmnopqrstuvwxyz">;
type WordCharacter = Letter | Uppercase<Letter> | Characters<"0123456789_">;

/** The word at the start of `S`, and what follows it. */
type Word<S, Read extends string = ""> = S extends
  `${infer C extends WordCharacter}${infer Rest}` ? Word<Rest, `${Read}${C}`>
  : [Read, S];

type Scan<S, Names = never> = S extends `${string}$${infer After}`
  ? After extends `$${infer Rest}` ? Scan<Rest, Names>
  : After extends `{${infer Name}}${infer Rest}` ? Scan<Rest, Names | Name>
  : Word<After> extends [infer Name, infer Rest] ? Scan<Rest, Names | Name>
  : never
  : Names;

/** The names that `S` captures; any name, if its text is not known. */
export type HoleNames<S extends string> = Record<never, never> extends
  Record<S, true> ? string
  : Exclude<Scan<S>, "_" | ""> & string;

/** Each name's capture: a `Hole`, or what its sub-pattern makes of one. */
export type Captures<S extends string, Hole, Subs> = S extends unknown ? Flat<
    & { [K in Exclude<HoleNames<S>, keyof Subs>]: Hole }
    & {
      -readonly [K in keyof Subs]-?:
        | Captured<Hole, Subs[K]>
        | IfAbsent<Subs, K, Hole>;
    }
  >
  : never;

/** A hole stays as it is where its sub-pattern turns out to be absent. */
type IfAbsent<Subs, K extends keyof Subs, Hole> = MayLack<Subs, K> extends true
  ? Hole
  : never;

/** Refuses a sub-pattern for a hole that `S` does not have. */
export type OnlyHoles<S extends string, Subs> = string extends keyof Subs
  ? unknown
  : {
    readonly [K in Exclude<keyof Subs, HoleNames<S>>]: { noSuchHoleIn: S };
  };
