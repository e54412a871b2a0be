// deno-fmt-ignore-file

// One signature for each number of steps: only so is the parameter of each step
// inferred from the result of the step before.

import { quote } from "../_internal/quote.ts";

/**
 * Passes `value` through up to twelve steps, first to last. Each step is given
 * the result of the one before, whatever its type. A promise is not awaited.
 *
 * @example
 * ```ts
 * import { pipe } from "scalinata";
 *
 * pipe(" a,b ", (s) => s.trim(), (s) => s.split(","), (xs) => xs.length); // => 2
 * // @ts-expect-error: a step is a function, not its result
 * pipe(2, Math.sqrt(2)); // throws TypeError: step 1 is 1.414
 * ```
 */
export function pipe<A>(value: A): A;
/** Passes `value` through one step. */
export function pipe<A, B>(value: A, ab: (a: A) => B): B;
/** Passes `value` through two steps. */
export function pipe<A, B, C>(value: A, ab: (a: A) => B, bc: (b: B) => C): C;
/** Passes `value` through three steps. */
export function pipe<A, B, C, D>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
): D;
/** Passes `value` through four steps. */
export function pipe<A, B, C, D, E>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E,
): E;
/** Passes `value` through five steps. */
export function pipe<A, B, C, D, E, F>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F,
): F;
/** Passes `value` through six steps. */
export function pipe<A, B, C, D, E, F, G>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G,
): G;
/** Passes `value` through seven steps. */
export function pipe<A, B, C, D, E, F, G, H>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G, gh: (g: G) => H,
): H;
/** Passes `value` through eight steps. */
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G, gh: (g: G) => H,
  hi: (h: H) => I,
): I;
/** Passes `value` through nine steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G, gh: (g: G) => H,
  hi: (h: H) => I, ij: (i: I) => J,
): J;
/** Passes `value` through ten steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G, gh: (g: G) => H,
  hi: (h: H) => I, ij: (i: I) => J, jk: (j: J) => K,
): K;
/** Passes `value` through eleven steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G, gh: (g: G) => H,
  hi: (h: H) => I, ij: (i: I) => J, jk: (j: J) => K, kl: (k: K) => L,
): L;
/** Passes `value` through twelve steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D,
  de: (d: D) => E, ef: (e: E) => F, fg: (f: F) => G, gh: (g: G) => H,
  hi: (h: H) => I, ij: (i: I) => J, jk: (j: J) => K, kl: (k: K) => L,
  lm: (l: L) => M,
): M;
export function pipe(value: unknown, ...steps: unknown[]): unknown {
  return steps.reduce((result, step, index) => {
    if (typeof step === "function") return step(result);
    throw new TypeError(
      `Cannot pipe: step ${index + 1} is ${quote(step)}. Pass a function`,
    );
  }, value);
}
