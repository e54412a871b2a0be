import type { None, Some } from "../values/option.ts";

/** What is left of `V` after opening a `Some` and dropping missing values. */
export type Present<V> = V extends Some<infer A> ? A
  : V extends None | null | undefined ? never
  : V;

/**
 * An `Either` or a `Try`, each known by a method of its own. `F` is inferred
 * only from those. A test of the value's own type would refuse every type
 * parameter too, as TypeScript cannot decide it.
 */
export type Fallible<F> = { leftMap: F } | { recoverWith: F };

// These two are types of `this`, so that a refused call shows the advice.

export type UnlessFallible<F> = [F] extends [never] ? unknown : Advice;

export type IfNullable<V> = undefined extends V ? unknown
  : null extends V ? unknown
  : Advice;

type Advice = "optional's ok takes no Either or Try: call its toOption()";
