import type { AnyEither, LeftOf, RightOf } from "../_internal/either_types.ts";
import { type Fallback, fallBack } from "./_handler.ts";
import type { Hint } from "./_hint.ts";
import { inherit } from "./_inherit.ts";
import { type Printable, printedAs } from "./_printed.ts";
import { None, type Option, Some } from "./option.ts";
import { Failure, Success, type Try } from "./try.ts";

/**
 * A result, `Right(value)`, or the reason why there is none, `Left(value)`.
 * Testing `isRight` or `isLeft` narrows it.
 *
 * @example
 * ```ts
 * import { type Either, Left, Right } from "scalinata";
 *
 * const root = (n: number): Either<string, number> =>
 *   n < 0 ? Left("negative") : Right(Math.sqrt(n));
 *
 * root(16).flatMap(root); // => Right(2)
 * root(-1).map((n) => n + 1); // => Left("negative")
 * root(-1).leftMap((why) => why.length); // => Left(8)
 * root(-1).orElse(() => root(1)); // => Right(1)
 * root(-1).orElse((why) => Right(why.length)); // => Right(8)
 * root(4).orElse(Right(0)); // => Right(2)
 * root(-1).flatMap(root); // => Left("negative")
 * root(4).filterOrElse((n) => n > 2, "small"); // => Left("small")
 * root(4).swap(); // => Left(2)
 * root(4).toOption(); // => Some(2)
 * root(-1).getOrElse(0); // => 0
 * ```
 */
export type Either<L, R> = Left<L> | Right<R>;

const Printed: Printable = /* @__PURE__ */ printedAs((
  self: AnyEither,
) => [self.isRight ? "Right" : "Left", self.value]);

// Typing `this` gives both cases one signature, so calls on the union are exact.
abstract class EitherMethods extends Printed {
  /** The right value, or else `fallback`. */
  getOrElse<E extends AnyEither, B>(this: E, fallback: B): RightOf<E> | B {
    return this.isRight ? this.value as RightOf<E> : fallback;
  }

  /** Takes a partial function, and keeps a `Left` that it has no case for. */
  orElse<E extends AnyEither, F extends AnyEither>(
    this: E,
    // The bare `F` never matches. It types `Right(…)` for the next overload,
    // since TypeScript types an argument once, against the first.
    other: (F | ((left: LeftOf<E>) => F)) & { isDefinedAt: unknown },
  ): Either<LeftOf<E> | LeftOf<F>, RightOf<E> | RightOf<F>> | Hint<F>;
  /** This if it is a `Right`, or else `other`, or what it makes of the left. */
  orElse<E extends AnyEither, F extends AnyEither>(
    this: E,
    other: Fallback<LeftOf<E>, F>,
  ): Either<LeftOf<F>, RightOf<E> | RightOf<F>> | Hint<F>;
  orElse(
    this: AnyEither,
    other: AnyEither | ((left: never) => AnyEither),
  ): AnyEither {
    return this.isRight ? this : fallBack(other, this.value as never, this);
  }

  /** Applies `f` to the right value. */
  map<E extends AnyEither, B>(
    this: E,
    f: (value: RightOf<E>) => B,
  ): Either<LeftOf<E>, B> {
    if (!this.isRight) return this as Left<LeftOf<E>>;
    return Right(f(this.value as RightOf<E>));
  }

  /** Applies `f` to the left value. */
  leftMap<E extends AnyEither, B>(
    this: E,
    f: (value: LeftOf<E>) => B,
  ): Either<B, RightOf<E>> {
    if (this.isRight) return this as Right<RightOf<E>>;
    return Left(f(this.value as LeftOf<E>));
  }

  /** Goes on with a step that may itself give a `Left`. */
  flatMap<E extends AnyEither, F extends AnyEither>(
    this: E,
    f: (value: RightOf<E>) => F,
  ): Either<LeftOf<E> | LeftOf<F>, RightOf<F>> | Hint<F> {
    if (!this.isRight) return this as Left<LeftOf<E>>;
    return f(this.value as RightOf<E>) as Either<LeftOf<F>, RightOf<F>>;
  }

  /** Turns a right value that fails `test` into `Left(left)`. */
  filterOrElse<E extends AnyEither, L>(
    this: E,
    test: (value: RightOf<E>) => boolean,
    left: L,
  ): Either<LeftOf<E> | L, RightOf<E>> {
    if (this.isRight && !test(this.value as RightOf<E>)) return Left(left);
    return this as Either<LeftOf<E>, RightOf<E>>;
  }

  /** Calls the function for the case at hand. */
  fold<E extends AnyEither, B, C = B>(
    this: E,
    ifLeft: (value: LeftOf<E>) => B,
    ifRight: (value: RightOf<E>) => C,
  ): B | C {
    return this.isRight
      ? ifRight(this.value as RightOf<E>)
      : ifLeft(this.value as LeftOf<E>);
  }

  /** Exchanges the sides. */
  swap<E extends AnyEither>(this: E): Either<RightOf<E>, LeftOf<E>> {
    return this.fold(Right, Left);
  }

  /** `Some` of the right value, or else `None`. */
  toOption<E extends AnyEither>(this: E): Option<RightOf<E>> {
    return this.isRight ? Some(this.value as RightOf<E>) : None;
  }

  /** `Success` of the right value, or `Failure` of the left. */
  toTry<E extends AnyEither>(this: E): Try<RightOf<E>> {
    return this.fold(Failure, Success);
  }
}

// Each case has a member that the other lacks, in the types only. Without it,
// TypeScript infers the `R` of `Right("on")` from both cases of the `Either`
// that is expected. A private one would be lost in `Readonly<Either<L, R>>`, and
// a field would be in the type of a spread, where no other module can name it.
declare const LEFT: unique symbol;
declare const RIGHT: unique symbol;
declare class LeftMark {
  get [LEFT](): true;
}
declare class RightMark {
  get [RIGHT](): true;
}

class LeftCase<L> extends EitherMethods {
  /** Whether this holds a result. */
  readonly isRight = false;
  /** The reason why there is no result. */
  readonly value: L;

  constructor(value: L) {
    super();
    this.value = value;
  }

  /** The opposite of `isRight`. */
  get isLeft(): true {
    return true;
  }
}

class RightCase<R> {
  /** Whether this holds a result. */
  readonly isRight = true;
  /** The result. */
  readonly value: R;

  constructor(value: R) {
    this.value = value;
  }

  /** The opposite of `isRight`. */
  get isLeft(): false {
    return false;
  }
}

const RightClass = /* @__PURE__ */ inherit(RightCase, EitherMethods);

/**
 * The case of {@linkcode Either} that says why there is no result.
 *
 * @example
 * ```ts
 * import { Left } from "scalinata";
 *
 * const refusal: Left<string> = Left("too late");
 * refusal.isLeft; // => true
 * ```
 */
export interface Left<L> extends LeftCase<L>, LeftMark {}

/**
 * Wraps the reason why there is no result.
 *
 * @example
 * ```ts
 * import { Left } from "scalinata";
 *
 * Left("too late").value; // => "too late"
 * String(Left("too late")); // => "Left(too late)"
 * ```
 */
export function Left<L>(value: L): Left<L> {
  return new LeftCase(value) as Left<L>;
}

/**
 * The case of {@linkcode Either} that has a result.
 *
 * @example
 * ```ts
 * import { Right } from "scalinata";
 *
 * const answer: Right<number> = Right(42);
 * answer.isLeft; // => false
 * ```
 */
export interface Right<R> extends RightCase<R>, RightMark, EitherMethods {}

/**
 * Wraps a result.
 *
 * @example
 * ```ts
 * import { Right } from "scalinata";
 *
 * Right(20).map((n) => n + 1); // => Right(21)
 * ```
 */
export function Right<R>(value: R): Right<R> {
  return new RightClass(value) as Right<R>;
}
