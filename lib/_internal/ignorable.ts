/**
 * What a body may return besides `R`. TypeScript lets a function that returns
 * anything stand for one that returns `void`, which would drop a `Left`, a
 * `None` or a `Failure`. `R | Ignorable<R>` allows all but those.
 */
export type Ignorable<R> = [R, void] extends [void, R]
  ? NoFailure | PromiseLike<NoFailure>
  : never;

/**
 * A `Promise<unknown>`, where `R` is `void`. A method's parameter is compared
 * both ways, which lets that in and keeps a promise of an `Either` out. No such
 * type exists for a bare `unknown`: whatever takes that takes an `Either` too.
 */
export type IgnorablePromise<R> = [R, void] extends [void, R]
  ? { then(onValue: OnValue | null | undefined): unknown }
  : never;

// With the field, TypeScript does not compare it one way only, as a callback.
type OnValue = { (value: NoFailure): unknown; field?: never };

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
