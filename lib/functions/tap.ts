import type { Given } from "../_internal/block_types.ts";

/**
 * Calls `effect` with `value`, and returns `value`. What the effect returns is
 * dropped, and a promise is not awaited.
 *
 * @example
 * ```ts
 * import { pipe, tap } from "scalinata";
 *
 * tap(new Set<number>(), (set) => set.add(1)); // => new Set([1])
 *
 * const seen: number[] = [];
 * pipe(2, (n) => n * 3, tap((n) => seen.push(n)), String); // => "6"
 * seen; // => [6]
 * ```
 */
export function tap<A>(value: A, effect: (value: NoInfer<A>) => unknown): A;
/** Makes a step for `pipe` that calls `effect` and passes its value on. */
export function tap<A>(
  // `A` comes from the step before, or `console.log` would make it `any`.
  effect: (value: Given<A>) => unknown,
): (value: A) => Given<A>;
/** Makes a function that calls `effect` and returns its own argument. */
export function tap<A>(effect: (value: A) => unknown): (value: A) => A;
export function tap(...args: [unknown, Effect] | [Effect]): unknown {
  if (args.length === 1) return (value: unknown) => tap(value, args[0]);
  const [value, effect] = args;
  effect(value);
  return value;
}

type Effect = (value: unknown) => unknown;
