import type { NoReturn } from "../_internal/block_types.ts";
import type { RightOf } from "../_internal/either_types.ts";
import type { Ignorable, IgnorablePromise } from "../_internal/ignorable.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { type Either, Left, Right } from "../values/either.ts";
import type { Failure, Success, Try } from "../values/try.ts";
import { Block } from "./_block.ts";

/**
 * The `ok` of {@link either}. It takes the value out of a `Right`. At a `Left`
 * it leaves the block, with that `Left` as the result.
 *
 * It opens a `Success` too, and makes a `Left` of a `Failure`'s error. That
 * error is `unknown`, so in a block with another `L`, pass `toEither(explain)`.
 *
 * @example
 * ```ts
 * import { either, type EitherOk, Left, Right, Try } from "scalinata";
 *
 * const half = (n: number, ok: EitherOk<string>) =>
 *   ok(n % 2 === 0 ? Right(n / 2) : Left(`${n} is odd`));
 *
 * either<string, number>((ok) => half(half(6, ok), ok)); // => Left("3 is odd")
 *
 * either((ok) => ok(Try(() => BigInt("12"))) + 1n); // => Right(13n)
 * either((ok) => ok(Try(() => BigInt("x"))) + 1n).isLeft; // => true
 * either((ok) => ok(3 as never)); // throws TypeError: not an Either
 * ```
 */
export type EitherOk<in L> = <
  E extends Either<L, unknown> | Success<unknown> = never,
>(
  // `Left<L>` lets a literal, as in `ok(Left(404))`, keep its type.
  step: E | Left<L> | Failure<L>,
) => RightOf<E>;

/**
 * Runs `body` and wraps its result in a `Right`, or gives the first `Left` that
 * `ok` meets. Where `R` is `void`, a body that returns a `Left`, a `None` or a
 * `Failure` does not compile: pass it to `ok`.
 *
 * @example
 * ```ts
 * import { either, Left, Right } from "scalinata";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Right(Number(text)) : Left(`bad number: ${text}`);
 *
 * either<string, number>((ok) => ok(parse("1")) + ok(parse("2"))); // => Right(3)
 * either<string, number>((ok) => ok(parse("x")) + ok(parse("y"))); // => Left("bad number: x")
 * ```
 *
 * @example A promise that the type hides
 * ```ts
 * import { either, Right } from "scalinata";
 *
 * const save: () => void = () => Promise.resolve();
 * const saved = either<string, void>(save);
 *
 * saved.isRight; // throws TypeError: it is a promise
 * await saved; // => Right(undefined)
 * ```
 */
export function either<L, R = never>(
  body: (ok: EitherOk<L>) => NoReturn<R>,
): Either<L, R>;
/** Runs an async `body`, and gives the first `Left` that `ok` meets. */
export function either<L, R>(
  body: (
    ok: EitherOk<L>,
  ) => PromiseLike<R | Ignorable<R>> | IgnorablePromise<R>,
): Promise<Either<L, R>>;
/** Runs `body`, and gives the first `Left` that `ok` meets. */
export function either<L, R>(
  body: (ok: EitherOk<L>) => R | Ignorable<R>,
): Either<L, R>;
export function either(body: (ok: EitherOk<unknown>) => unknown): unknown {
  const block = new Block();
  const ok = (step: Either<unknown, unknown>) =>
    step?.isRight ? step.value : other(block, step);
  return block.run(body, ok as EitherOk<unknown>, Right, pending);
}

const pending = /* @__PURE__ */ mustAwait("either", (key) => key in Right(0));

// A separate function, so that `ok` stays small enough to be inlined.
function other(block: Block, step: Left<unknown> | Try<unknown>): unknown {
  if ((step as Left<unknown>)?.isLeft) block.break(step);
  const tried = step as Try<unknown> | undefined;
  if (tried?.isSuccess) return tried.value;
  if (tried?.isFailure) block.break(Left(tried.error));
  throw new TypeError(
    "Cannot unwrap the step: it is not an Either or a Try. Pass ok one of " +
      "those, and await a promise first",
  );
}
