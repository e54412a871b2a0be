/** The first parameter alone, with its name, and its `?` if it has one. */
type First<Args extends unknown[]> = "0" extends keyof Args
  ? Args extends [...infer Head extends [unknown], ...unknown[]] ? Head
  : Args extends [...infer Head extends [unknown?], ...unknown[]] ? Head
  : never
  : [value: Args[number]];

type Rest<Args extends unknown[]> = Args extends [unknown?, ...infer Tail]
  ? Tail
  : Args;

/** `N`, if it is a whole number above 0 or is not known. */
type Positive<N extends number> = number extends N ? N
  : `${N}` extends "0" | `${string}${"-" | "." | "e"}${string}` ? never
  : N;

/** Whether a function with the parameters `Args` takes `N` arguments. */
type Takes<
  Args extends unknown[],
  N extends number,
  Seen extends 0[] = [],
> = Seen["length"] extends N ? [] extends Args ? true : false
  : Args extends [] ? false
  : Takes<Rest<Args>, N, [...Seen, 0]>;

/** `N`, or for a literal that does not suit `Args`, what to pass instead. */
export type Arity<Args extends unknown[], N extends number> = number extends N
  ? N
  : [Positive<N>] extends [never] ? never
  : Takes<Args, N> extends true ? N
  : number extends Args["length"] ? never
  : Args["length"];

/** `N` functions of one parameter each, the last of which returns `R`. */
export type Curried<
  Args extends unknown[],
  R,
  N extends number,
  Seen extends 0[] = [],
> = number extends N ? unknown
  : [Positive<N>] extends [never] ? never
  : N extends Seen["length"] ? R
  : (...value: First<Args>) => Curried<Rest<Args>, R, N, [...Seen, 0]>;

/** The first `N` calls of `F` as one, or `never` if `F` takes fewer calls. */
export type Uncurried<
  F,
  N extends number,
  Args extends unknown[] = [],
  Seen extends 0[] = [],
> = number extends N ? (...args: unknown[]) => unknown
  : [Positive<N>] extends [never] ? never
  : N extends Seen["length"] ? (...args: Args) => F
  : [F] extends [(...args: infer Step) => infer Next]
    ? [] extends Rest<Step>
      ? Uncurried<Next, N, [...Args, ...One<Step>], [...Seen, 0]>
    : never
  : never;

type One<Step extends unknown[]> = Step extends [] ? [ignored?: unknown]
  : First<Step>;

/** `N`, if `F` can be called `N` times in a row with one argument. */
export type Depth<F, N extends number> = [Uncurried<F, N>] extends [never]
  ? never
  : N;
