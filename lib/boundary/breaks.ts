import type { Completion, IsAsync } from "../_internal/block_types.ts";
import { Break } from "../_internal/break.ts";
import { mustAwait } from "../_internal/must_await.ts";
import { settle } from "../_internal/settle.ts";
import { swallowed } from "./_swallowed.ts";

/**
 * A block that has not run yet. `catchBreak` runs it.
 *
 * @example
 * ```ts
 * import { type TryBlock, tryBreakable } from "scalinata";
 *
 * const block: TryBlock<string> = tryBreakable((breaks) => breaks.break());
 * block.catchBreak(() => "stopped"); // => "stopped"
 * ```
 */
export interface TryBlock<R> {
  /** Runs the block and gives its result or, after a break, that of `onBreak`. */
  catchBreak<H>(
    onBreak: () => H,
  ): IsAsync<R> extends true ? Promise<Awaited<R | H>> : R | H;
}

/**
 * A kind of break, which carries no value. It is caught by the nearest block of
 * the same `Breaks`, and passes through the blocks of any other.
 *
 * A shared `Breaks` cannot know which of its blocks a break was heading for, so
 * it reports a swallowed break when the last block that could catch it ends.
 *
 * @example
 * ```ts
 * import { Breaks } from "scalinata";
 *
 * const breaks = new Breaks();
 * const seen: number[] = [];
 * breaks.breakable(() => {
 *   [1, 2, 3].forEach((n) => n < 3 ? seen.push(n) : breaks.break());
 * });
 * seen; // => [1, 2]
 *
 * breaks.break(); // throws Error: no breakable block
 * ```
 *
 * @example A swallowed break
 * ```ts
 * import { Breaks } from "scalinata";
 *
 * const breaks = new Breaks();
 * const careless = () => {
 *   try {
 *     breaks.break();
 *   } catch {
 *     // Hides the break.
 *   }
 * };
 * breaks.breakable(careless); // throws Error: a break was swallowed
 * ```
 */
export class Breaks {
  #clock = 0;
  /** When each running block began, oldest first. */
  readonly #blocks = new Set<number>();
  /** When each break that no block has caught yet was thrown, oldest first. */
  readonly #uncaught = new Map<unknown, number>();

  /** Leaves the nearest block of this `Breaks`. */
  readonly break: () => never = () => {
    if (this.#blocks.size === 0) {
      throw new Error(
        "Cannot break: no breakable block of this Breaks is running, or it " +
          "has already ended. Break only inside breakable or tryBreakable",
      );
    }
    const token = new Break();
    this.#uncaught.set(token, this.#clock++);
    throw token;
  };

  /** Runs `body`, sync or async, until it ends or breaks. */
  breakable<R>(body: (breaks: Breaks) => R): Completion<R> {
    return this.#run(body, () => {}, () => {}) as Completion<R>;
  }

  /** Prepares `body` to be run by `catchBreak`, which handles its break. */
  tryBreakable<R>(body: (breaks: Breaks) => R): TryBlock<R> {
    return {
      catchBreak: (onBreak) => {
        let broke = false;
        const result = this.#run(body, (value) => value, () => {
          broke = true;
          return onBreak();
        });
        // After a sync break, a promise is the handler's own, and stays as it is.
        const isAsync = !broke && result instanceof Promise;
        return (isAsync ? pending(result) : result) as never;
      },
    };
  }

  #run(
    body: (breaks: Breaks) => unknown,
    onReturn: (value: unknown) => unknown,
    onBreak: () => unknown,
  ): unknown {
    const block = this.#clock++;
    this.#blocks.add(block);
    return settle(body, this, (value) => {
      if (this.#end(block) < Infinity) throw swallowed();
      return onReturn(value);
    }, (thrown) => {
      const time = this.#uncaught.get(thrown);
      this.#uncaught.delete(thrown);
      const lost = this.#end(block);
      if (thrown instanceof Break && lost < (time ?? Infinity)) {
        throw swallowed();
      }
      if (time === undefined) throw thrown;
      return onBreak();
    });
  }

  /**
   * Ends `block`, and forgets the breaks that no running block can catch.
   * Returns when the first of those was thrown, or `Infinity` if there is none.
   */
  #end(block: number): number {
    this.#blocks.delete(block);
    const [oldestBlock = Infinity] = this.#blocks;
    let lost = Infinity;
    for (const [token, time] of this.#uncaught) {
      if (time > oldestBlock) break;
      this.#uncaught.delete(token);
      lost = Math.min(lost, time);
    }
    return lost;
  }
}

const pending = /* @__PURE__ */ mustAwait("tryBreakable", () => false);
