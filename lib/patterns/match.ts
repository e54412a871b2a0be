import type { Handler } from "../_internal/patterns/captured.ts";
import { type Body, checkCase } from "./_check_case.ts";
import { find } from "../_internal/patterns/find.ts";
import { captureOf } from "../_internal/patterns/marker.ts";
import type { Possible } from "./_possible.ts";
import type { Remaining } from "../_internal/patterns/remaining.ts";
import type { Exhaustive } from "./_exhaustive.ts";
import { MatchError } from "../_internal/match_error.ts";
import type { Pattern } from "./pattern.ts";

/**
 * A match under way on a `T`. Its cases so far give a `Result`, and leave the
 * values in `Open` uncovered. Every result must be a `Bound`.
 *
 * @example
 * ```ts
 * import { type Match, match } from "scalinata";
 *
 * const half: Match<boolean, string, false> = match(1 > 2)
 *   .case(true, () => "yes");
 * half.case(false, () => "no").exhaustive(); // => "no"
 * ```
 */
export interface Match<
  in out T,
  out Result = never,
  in out Open = T,
  in out Bound = unknown,
> {
  /**
   * Adds a case. If it is the first to match, `body` is called at once with
   * what the pattern captured, and then the whole value.
   */
  case<const P extends Pattern<T>, R extends Bound>(
    pattern: P & Possible<T, P, Open>,
    body: Handler<Open, P, R>,
  ): Match<T, Result | R, Remaining<Open, P>, Bound>;
  /** Adds a case that also needs `guard` to hold. It covers nothing. */
  case<const P extends Pattern<T>, R extends Bound>(
    pattern: P & Possible<T, P, Open>,
    guard: Handler<Open, P, boolean>,
    body: Handler<Open, P, R>,
  ): Match<T, Result | R, Open, Bound>;
  /** The result, or what `fallback` makes of a value that no case matched. */
  otherwise<R extends Bound>(fallback: (value: Open) => R): Result | R;
  /** The result. Compiles only when the cases cover every `T`. */
  readonly exhaustive: Exhaustive<Open, () => Result>;
  /** The result. Throws `MatchError` when no case matched. */
  get(): Result;
}

/**
 * Tries cases on one value, in order. End with `exhaustive`, `otherwise` or
 * `get` for the result. To try the same cases on many values, use `cases`.
 *
 * @example
 * ```ts
 * import { _, match } from "scalinata";
 *
 * const fizzBuzz = (n: number) =>
 *   match([n % 3, n % 5])
 *     .case([0, 0], () => "FizzBuzz")
 *     .case([0, _], () => "Fizz")
 *     .case([_, 0], () => "Buzz")
 *     .otherwise(() => String(n));
 * [3, 4, 5, 15].map(fizzBuzz); // => ["Fizz", "4", "Buzz", "FizzBuzz"]
 * ```
 *
 * @example What the types refuse is also refused when it runs
 * ```ts
 * import { match } from "scalinata";
 *
 * const one = match<unknown>(1);
 * // @ts-expect-error: a case takes one pattern
 * one.case(1, 2, () => "small"); // throws TypeError: use oneOf
 * // @ts-expect-error: a class is not a pattern
 * one.case(Error, () => "error"); // throws TypeError: use instanceOf
 * // @ts-expect-error: nor is an instance with hidden contents
 * one.case(new Date(0), () => "epoch"); // throws TypeError: instance of a class
 * // @ts-expect-error: unapply gives an Option
 * one.case({ unapply: () => null }, () => 0); // throws TypeError: Some, None or a boolean
 * ```
 *
 * @example A pattern fits only its own kind of value
 * ```ts
 * import { _, Failure, Left, match, None, Right, Some, Success } from "scalinata";
 *
 * const kind = (value: unknown) =>
 *   match(value)
 *     .case(None, () => "nothing")
 *     .case(Left(_), () => "a reason")
 *     .case(Failure(_), () => "an error")
 *     .case([_], () => "a list of one")
 *     .case(NaN, () => "not a number")
 *     .otherwise(() => "something else");
 *
 * [None, Left(1), Failure(1), [1]].map(kind); // => ["nothing", "a reason", "an error", "a list of one"]
 * new Set([Some(1), Right(1), Success(1), "a", 1].map(kind)); // => new Set(["something else"])
 * ```
 *
 * @example An Either or a Try pattern captures what is inside
 * ```ts
 * import { _, type Either, Failure, Left, match, Right, Try } from "scalinata";
 *
 * const size = (reply: Either<number, string>) =>
 *   match(reply)
 *     .case(Left(_), (status) => -status)
 *     .case(Right(_), (body) => body.length)
 *     .exhaustive();
 * [Left(404), Right("ok")].map(size); // => [-404, 2]
 *
 * match(Try(() => BigInt("x")))
 *   .case(Failure(_), (error) => error instanceof SyntaxError)
 *   .get(); // => true
 * ```
 */
export function match<T extends readonly unknown[] | []>(value: T): Match<T>;
/** Tries cases on one value, in order. */
export function match<T>(value: T): Match<T>;
/** Tries cases on one value, in order. Each must give a `Result`. */
export function match<T, Result>(value: T): Match<T, Result, T, Result>;
export function match(value: unknown): unknown {
  return new Step(false, value);
}

/** A match under way. It holds the value until a case matches, then the result. */
class Step {
  declare readonly matched: boolean;
  declare readonly held: unknown;

  constructor(matched: boolean, held: unknown) {
    this.matched = matched;
    this.held = held;
  }

  case(pattern: unknown, first: Body, second?: Body): Step {
    if (this.matched) return this;
    checkCase(pattern, first, second);
    const value = this.held;
    const found = find(pattern, value);
    if (found === false) return this;
    const captured = captureOf(found, value);
    if (second && !first(captured, value)) return this;
    return new Step(true, (second ?? first)(captured, value));
  }

  otherwise(fallback: (value: unknown) => unknown): unknown {
    return this.matched ? this.held : fallback(this.held);
  }

  exhaustive(): unknown {
    return this.get();
  }

  get(): unknown {
    if (this.matched) return this.held;
    throw new MatchError(this.held);
  }
}
