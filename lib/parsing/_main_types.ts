import type { FromString } from "./from_string.ts";

/** Parameters by name. One in brackets takes all the remaining arguments. */
export type Signature = Readonly<
  Record<string, FromString<unknown> | readonly [FromString<unknown>]>
>;

export type ValuesOf<S extends Signature> = {
  -readonly [Name in keyof S]: S[Name] extends FromString<infer A> ? A
    : S[Name] extends readonly [FromString<infer A>] ? A[]
    : never;
};
