import { assertOpen, begin } from "./_begin.ts";
import { Bell } from "./_bell.ts";
import type { Job } from "./_job.ts";
import { List } from "./_list.ts";
import { paceAnd } from "./_pace.ts";
import { enter, jobOf } from "./_scope.ts";
import type { Scope } from "./scope.ts";

/** Gives a promise only if the producer has to wait. */
export type Emit<T> = (item: T) => Promise<void> | undefined;

/** The work of a flow. It awaits each `emit` before it makes the next. */
export type Producer<T> = (emit: Emit<T>, scope: Scope) => unknown;

/**
 * Runs `produce` as the work of `job`. `sink` is the library's own code: it
 * needs no scope, and does not throw unless `job` is cancelled.
 */
export function feed<T>(produce: Producer<T>, sink: Emit<T>, job: Job): void {
  enter(job, async (scope) => {
    await produce((item) => {
      assertOpen(job, "emit");
      return paceAnd(sink(item));
    }, scope);
    // A flow that was cut short must not look complete.
    assertOpen(job, "emit");
  });
}

/**
 * Makes a `Producer` of a function whose emits may overlap, go unawaited, or
 * come from another async context. They wait in a queue, which one loop empties.
 */
export function inTurns<T>(
  produce: (emit: (item: T) => Promise<void>, scope: Scope) => unknown,
): Producer<T> {
  return async (deliver, scope) => {
    const job = jobOf(scope);
    const queue = new List<{ item: T; turn: Job }>();
    const news = new Bell(job);

    async function deliverAll() {
      while (queue.size || !news.isOver) {
        if (!queue.size) {
          await news.wait();
          continue;
        }
        const { item, turn } = queue.first!.value;
        try {
          turn.resolve(await deliver(item));
        } catch (error) {
          turn.reject(error);
        }
        queue.shift();
      }
    }

    deliverAll();
    await produce((item) =>
      begin(job, "emit", (turn) => {
        queue.push({ item, turn });
        news.ring();
      }), scope);
    await queue.last?.value.turn.completion;
  };
}
