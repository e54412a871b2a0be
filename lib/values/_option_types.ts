import type { Option, Some } from "./option.ts";

type ValueOf<O> = O extends Some<infer A> ? A : never;

/** The empty tuple makes an array literal be read as a tuple. */
export type Options = readonly Option<unknown>[] | readonly [];

export type ValuesOf<T extends Options> = {
  -readonly [K in keyof T]: ValueOf<T[K]>;
};
