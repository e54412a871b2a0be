import type { NoReturn } from "../_internal/block_types.ts";
import { Break } from "../_internal/break.ts";
import { cancellations } from "../_internal/cancellations.ts";
import type { Ignorable, IgnorablePromise } from "../_internal/ignorable.ts";
import { isThenable } from "../_internal/is_thenable.ts";
import { MISS, miss } from "../_internal/miss.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { type Fallback, fallBack, handle } from "./_handler.ts";
import { type Printable, printedAs } from "./_printed.ts";
import { type Either, Left, Right } from "./either.ts";
import { None, type Option, Some } from "./option.ts";

/**
 * What a piece of code returned, `Success(value)`, or threw, `Failure(error)`.
 * Testing `isSuccess` or `isFailure` narrows it.
 *
 * @example
 * ```ts
 * import { Left, Some, Success, Try } from "scalinata";
 *
 * const whole = (n: number): Try<bigint> => Try(() => BigInt(n));
 *
 * whole(2).flatMap((n) => Try(() => 10n / n)); // => Success(5n)
 * whole(0).map((n) => 10n / n).isFailure; // => true
 * whole(0.5).recover(() => 0n); // => Success(0n)
 * whole(0.5).recoverWith(() => whole(1)); // => Success(1n)
 * whole(0.5).orElse(() => whole(2)); // => Success(2n)
 * whole(0.5).getOrElse(3n); // => 3n
 * whole(4).toOption(); // => Some(4n)
 * whole(0.5).toEither(() => "not whole"); // => Left("not whole")
 * whole(0.5).fold(() => "no", (n) => `${n}`); // => "no"
 * ```
 */
export type Try<A> = Success<A> | Failure<unknown>;

/** Runs a body that can only throw, and so is not async. */
export function Try<A = never>(body: () => NoReturn<A>): Try<A>;
/**
 * Runs an async body. The promise gives a `Failure` in place of rejecting. Mark
 * the body `async`: one that throws before it returns a promise fails at once.
 */
export function Try<A>(
  body: () => PromiseLike<A | Ignorable<A>> | IgnorablePromise<A>,
): Promise<Try<A>>;
/**
 * Runs `body` now, and keeps what it returned or threw. A `break` to a
 * `boundary` is no failure, and passes through. So does the cancellation of the
 * scope that the body runs in. A cancelled future that it awaits is a `Failure`.
 *
 * If the body returns a promise that its type hides, the result is a promise
 * too, and using it as a `Try` throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { Success, Try } from "scalinata";
 *
 * Try(() => BigInt("12")); // => Success(12n)
 * Try(() => BigInt("twelve")).isSuccess; // => false
 * await Try(() => Promise.resolve(1)); // => Success(1)
 * ```
 *
 * @example Under cancellation, also one that a client has wrapped.
 * ```ts
 * import { CancellationError, group, Try } from "scalinata";
 *
 * await group(async (scope) => {
 *   const child = scope.future((scope) => scope.sleep(Infinity));
 *   scope.cancel();
 *   (await Try(() => child)).isFailure; // => true
 *   await Try(() => scope.sleep(1)); // throws CancellationError
 *
 *   const cause = scope.signal.reason;
 *   await Try(() => Promise.reject(new Error("wrapped", { cause }))); // throws Error: wrapped
 *
 *   // A client that drops the reason is known by the signal that it is given.
 *   const get = (_?: AbortSignal) => Promise.reject(new DOMException("stopped", "AbortError"));
 *   await Try(() => get(scope.signal)); // throws DOMException: stopped
 *   (await Try(() => get())).isFailure; // => true
 * }); // throws CancellationError
 *
 * // Once the cancelled work has stopped, its error is one like any other.
 * const ended = await group((scope) => scope.signal);
 * Try(() => ended.throwIfAborted()).isFailure; // => true
 * ```
 */
export function Try<A>(body: () => A | Ignorable<A>): Try<A>;
export function Try(body: () => unknown): Try<unknown> | Promise<Try<unknown>> {
  return attempt(() => {
    const { deliveries, lateSignals } = cancellations;
    const result = body();
    if (!isThenable(result)) return Success(result);
    const isLate = cancellations.lateSignals > lateSignals;
    return pending(awaited(result, deliveries, isLate));
  });
}

function awaited(work: PromiseLike<unknown>, since: number, isLate: boolean) {
  const promise: Promise<Try<unknown>> = Promise.resolve(work).then(
    Success,
    (error) => {
      if (!cancellations.isUnwinding?.(error, since, isLate)) {
        return failed(error);
      }
      // Cancelled code may never get to await it, and that is no crash.
      promise.catch(() => {});
      throw error;
    },
  );
  return promise;
}

const pending = /* @__PURE__ */ mustAwait(
  "Try",
  (key) => key in Success(0) || key in Failure(0),
);

function attempt<A>(body: () => A): A | Failure {
  try {
    return body();
  } catch (error) {
    return caught(error);
  }
}

function caught(error: unknown): Failure {
  const { isUnwinding, deliveries } = cancellations;
  if (isUnwinding?.(error, deliveries, false)) throw error;
  return failed(error);
}

function failed(error: unknown): Failure {
  if (error instanceof Break) throw error;
  return Failure(error);
}

const Printed: Printable = /* @__PURE__ */ printedAs((self: Try<unknown>) =>
  self.isSuccess ? ["Success", self.value] : ["Failure", self.error]
);

// Typing `this` gives both cases one signature, so calls on the union are exact.
abstract class TryMethods extends Printed {
  /** The value. On a `Failure`, throws its error. */
  get<A = never>(this: Try<A>): A {
    if (this.isSuccess) return this.value;
    throw this.error;
  }

  /** The value, or else `fallback`. */
  getOrElse<A = never, B = A>(this: Try<A>, fallback: B): A | B {
    return this.isSuccess ? this.value : fallback;
  }

  /** Takes a partial function, and keeps an error that it has no case for. */
  orElse<A = never, B = never>(
    this: Try<A>,
    // As in `Either`, this also types `Success(…)` for the next overload.
    other: (Try<B> | ((error: unknown) => Try<B>)) & { isDefinedAt: unknown },
  ): Try<A | B>;
  /** This if it is a `Success`, or else `other`, or what it makes of the error. */
  orElse<A = never, B = never>(
    this: Try<A>,
    other: Fallback<unknown, Try<B>>,
  ): Try<A | B>;
  orElse<A>(this: Try<A>, other: Fallback<unknown, Try<A>>): Try<A> {
    return this.recoverWith((error) => fallBack(other, error, this));
  }

  /** Applies `f` to the value. What `f` throws becomes a `Failure`. */
  map<A = never, B = never>(this: Try<A>, f: (value: A) => B): Try<B> {
    return this.flatMap((value) => Success(f(value)));
  }

  /** Goes on with a step that may itself fail, or throw. */
  flatMap<A = never, B = never>(this: Try<A>, f: (value: A) => Try<B>): Try<B> {
    return this.isSuccess ? attempt(() => f(this.value)) : this;
  }

  /** Turns an error into a value. A partial function keeps the other errors. */
  recover<A = never, B = never>(
    this: Try<A>,
    f: (error: unknown) => B,
  ): Try<A | B> {
    return this.recoverWith<A, A | B>((error) => {
      const value = handle(f, error, miss);
      return value === MISS ? this : Success(value);
    });
  }

  /** Like `recover`, with a step that may itself fail, or throw. */
  recoverWith<A = never, B = never>(
    this: Try<A>,
    f: (error: unknown) => Try<B>,
  ): Try<A | B> {
    if (this.isSuccess) return this;
    return attempt(() => handle(f, this.error, () => this));
  }

  /** Calls the function for the case at hand, and catches nothing. */
  fold<A = never, B = never, C = B>(
    this: Try<A>,
    ifFailure: (error: unknown) => B,
    ifSuccess: (value: A) => C,
  ): B | C {
    return this.isSuccess ? ifSuccess(this.value) : ifFailure(this.error);
  }

  /** `Some(value)`, or `None` in place of the error. */
  toOption<A = never>(this: Try<A>): Option<A> {
    return this.isSuccess ? Some(this.value) : None;
  }

  /** `Right(value)` or `Left(error)`. */
  toEither<A = never>(this: Try<A>): Either<unknown, A>;
  /** `Right(value)`, or a `Left` of what `explain` makes of the error. */
  toEither<A = never, L = never>(
    this: Try<A>,
    explain: (error: unknown) => L,
  ): Either<L, A>;
  toEither<A>(
    this: Try<A>,
    explain = (error: unknown) => error,
  ): Either<unknown, A> {
    return this.isSuccess ? Right(this.value) : Left(explain(this.error));
  }

  /** A promise that resolves to the value or rejects with the error. */
  toPromise<A = never>(this: Try<A>): Promise<Awaited<A>> {
    return this.isSuccess
      ? Promise.resolve(this.value)
      : Promise.reject(this.error);
  }
}

class SuccessCase<A> extends TryMethods {
  /** Whether the code returned. */
  readonly isSuccess = true;
  /** What it returned. */
  readonly value: A;

  constructor(value: A) {
    super();
    this.value = value;
  }

  /** The opposite of `isSuccess`. */
  get isFailure(): false {
    return false;
  }
}

class FailureCase<E> extends TryMethods {
  /** Whether the code returned. */
  readonly isSuccess = false;
  /** What it threw. JavaScript can throw any value. */
  readonly error: E;

  constructor(error: E) {
    super();
    this.error = error;
  }

  /** The opposite of `isSuccess`. */
  get isFailure(): true {
    return true;
  }
}

/**
 * The case of {@linkcode Try} that has a `value`.
 *
 * @example
 * ```ts
 * import { Success } from "scalinata";
 *
 * const one: Success<number> = Success(1);
 * one.isFailure; // => false
 * ```
 */
export interface Success<A> extends SuccessCase<A> {}

/**
 * Wraps a value that was returned.
 *
 * @example
 * ```ts
 * import { Success } from "scalinata";
 *
 * Success(1).get(); // => 1
 * String(Success(1)); // => "Success(1)"
 * ```
 */
export function Success<A>(value: A): Success<A> {
  return new SuccessCase(value);
}

/**
 * The case of {@linkcode Try} that has an `error`. In a `Try` its type is
 * `unknown`; `E` lets `Failure(pattern)` keep the type of its pattern.
 *
 * @example
 * ```ts
 * import { Failure } from "scalinata";
 *
 * const failed: Failure = Failure(new RangeError("too far"));
 * String(failed); // => "Failure(RangeError: too far)"
 * ```
 */
export interface Failure<E = unknown> extends FailureCase<E> {}

/**
 * Wraps an error that was thrown.
 *
 * @example
 * ```ts
 * import { Failure } from "scalinata";
 *
 * Failure(new RangeError("too far")).get(); // throws RangeError: too far
 * ```
 */
export function Failure<E>(error: E): Failure<E> {
  return new FailureCase(error);
}
