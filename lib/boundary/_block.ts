import { Break } from "../_internal/break.ts";
import { isThenable } from "../_internal/is_thenable.ts";
import { swallowed } from "./_swallowed.ts";

/**
 * One run of a body that can be left by a break: the engine of `boundary`. It
 * is a class so that a sync run allocates no closures for its `try`.
 */
export class Block {
  open = true;
  /** The first break, which is the one that has to arrive. */
  first: Break | undefined;
  carried: unknown;

  break(value: unknown): never {
    if (!this.open) {
      throw new Error(
        "Cannot break: the label's boundary has already ended. Break only " +
          "while its body runs, and have the body await the work it starts",
      );
    }
    // Concurrent branches may each break, so a second break is no error yet.
    if (this.first) throw new Break(this.first);
    this.carried = value;
    throw this.first = new Break();
  }

  /**
   * Gives the value of the break, or else `wrap` of the body's result. For an
   * async body it gives `mark` of a promise of that.
   */
  run<A>(body: (exit: A) => unknown, exit: A, wrap: Wrap, mark: Mark): unknown {
    let result;
    try {
      result = body(exit);
    } catch (thrown) {
      return this.threw(thrown);
    }
    return isThenable(result)
      ? mark(this.wait(result, wrap))
      : this.returned(result, wrap);
  }

  wait(result: PromiseLike<unknown>, wrap: Wrap): Promise<unknown> {
    return Promise.resolve(result).then(
      (value) => this.returned(value, wrap),
      (thrown) => this.threw(thrown),
    );
  }

  returned(value: unknown, wrap: Wrap): unknown {
    this.open = false;
    if (this.first) throw swallowed();
    return wrap(value);
  }

  threw(thrown: unknown): unknown {
    this.open = false;
    if (!this.first || !(thrown instanceof Break)) throw thrown;
    if (thrown !== this.first) throw swallowed();
    return this.carried;
  }
}

type Mark = (promise: Promise<unknown>) => unknown;
type Wrap = (value: unknown) => unknown;
