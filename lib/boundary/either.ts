import type { NoReturn } from "../_internal/block_types.ts";
import type { RightOf } from "../_internal/either_types.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { type Either, type Left, Right } from "../values/either.ts";
import { Block } from "./_block.ts";

/**
 * The `ok` of {@link either}. It takes the value out of a `Right`. At a `Left`
 * it leaves the block, with that `Left` as the result.
 *
 * @example
 * ```ts
 * import { either, type EitherOk, Left, Right } from "scalinata";
 *
 * const half = (n: number, ok: EitherOk<string>) =>
 *   ok(n % 2 === 0 ? Right(n / 2) : Left(`${n} is odd`));
 *
 * either<string, number>((ok) => half(half(6, ok), ok)); // => Left("3 is odd")
 *
 * either((ok) => ok(3 as never)); // throws TypeError: not an Either
 * ```
 */
export type EitherOk<in L> = <E extends Either<L, unknown> = never>(
  // `Left<L>` lets a literal, as in `ok(Left(404))`, keep its type.
  step: E | Left<L>,
) => RightOf<E>;

/**
 * Runs `body` and wraps its result in a `Right`, or gives the first `Left` that
 * `ok` meets.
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
 */
export function either<L, R = never>(
  body: (ok: EitherOk<L>) => NoReturn<R>,
): Either<L, R>;
/** Runs an async `body`, and gives the first `Left` that `ok` meets. */
export function either<L, R>(
  body: (ok: EitherOk<L>) => PromiseLike<R>,
): Promise<Either<L, R>>;
/** Runs `body`, and gives the first `Left` that `ok` meets. */
export function either<L, R>(body: (ok: EitherOk<L>) => R): Either<L, R>;
export function either(body: (ok: EitherOk<unknown>) => unknown): unknown {
  const block = new Block();
  const ok = (step: Either<unknown, unknown>) =>
    step?.isRight ? step.value : leave(block, step);
  return block.run(body, ok as EitherOk<unknown>, Right, pending);
}

const pending = /* @__PURE__ */ mustAwait("either", (key) => key in Right(0));

// A separate function, so that `ok` stays small enough to be inlined.
function leave(block: Block, step: Either<unknown, unknown>): never {
  if (step?.isLeft) block.break(step);
  throw new TypeError(
    "Cannot unwrap the step: it is not an Either. Pass ok a Left or a " +
      "Right, and await a promise first",
  );
}
