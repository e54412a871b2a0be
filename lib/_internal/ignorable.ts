/**
 * What a body may return besides `R`. TypeScript lets a function that returns
 * anything stand for one that returns `void`, which would drop a `Left`, a
 * `None` or a `Failure`. `R | Ignorable<R>` allows all but those.
 */
export type Ignorable<R> = [R, void] extends [void, R]
  ? NoFailure | PromiseLike<NoFailure>
  : never;

type NoFailure =
  | void
  | null
  | string
  | number
  | bigint
  | boolean
  | symbol
  | Record<string, unknown>
  | { isRight: true }
  | { isDefined: true }
  | { isSuccess: true }
  // Only an `Either`, an `Option`, a `Try` and a promise have these, in turn.
  | object & {
    leftMap?: never;
    toRight?: never;
    recoverWith?: never;
    then?: never;
  };
