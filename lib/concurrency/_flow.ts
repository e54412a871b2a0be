import { checkLimit } from "../_internal/check_count.ts";
import { assertOpen, begin } from "./_begin.ts";
import { Job } from "./_job.ts";
import { enter, enterInline, jobOf } from "./_scope.ts";
import { CancellationError } from "./cancellation_error.ts";
import { Channel } from "./channel.ts";
import type { Flow } from "./flow.ts";
import type { Scope } from "./scope.ts";

type Producer<T> = (emit: (item: T) => Promise<void>, scope: Scope) => unknown;
type Step<T, U> = (item: T, scope: Scope) => U | PromiseLike<U>;

export class ColdFlow<T> implements Flow<T> {
  readonly #produce: Producer<T>;

  constructor(produce: Producer<T>) {
    this.#produce = produce;
  }

  map<U>(transform: Step<T, U>): Flow<U> {
    return new ColdFlow((emit, scope) =>
      this.collect(async (item, s) => emit(await transform(item, s)), scope)
    );
  }

  filter(test: Step<T, boolean>): Flow<T> {
    return new ColdFlow((emit, scope) =>
      this.collect(async (item, s) => await test(item, s) && emit(item), scope)
    );
  }

  flatMap<U>(expand: Step<T, Flow<U>>): Flow<U> {
    return new ColdFlow((emit, scope) =>
      this.collect(async (item, s) => {
        const inner = await expand(item, s);
        if (inner instanceof ColdFlow) return await inner.collect(emit, s);
        throw new TypeError(
          "Cannot flatMap: the function did not return a flow. Make one with flow, or use map",
        );
      }, scope)
    );
  }

  take(count: number): Flow<T> {
    checkLimit("take from a flow", "count", count);
    return new ColdFlow(async (emit, scope) => {
      if (count === 0) return;
      let taken = 0;
      try {
        await scope.group((source) =>
          this.collect(async (item) => {
            await emit(item);
            if (++taken === count) source.cancel();
          }, source)
        );
      } catch (error) {
        if (taken < count || !(error instanceof CancellationError)) throw error;
      }
    });
  }

  collect(consume: Step<T, unknown>, scope?: Scope): Promise<void> {
    return begin(scope && jobOf(scope), "collect a flow", (job) => {
      // The consumer is a child that nobody awaits, so the producer cannot catch
      // its failure: it is cancelled, and the failure comes out of `job`.
      const deliver = (item: T) =>
        new Promise<void>((done) => {
          assertOpen(job, "emit");
          const consumer = new Job(job);
          consumer.listen(() => {
            if (consumer.outcome !== "value") job.cancel();
            done();
          });
          enter(consumer, (scope) => consume(item, scope));
        }).then(() => assertOpen(job, "emit"));

      enterInline(job, async (scope) => {
        // Chained from a job, so an emit that nobody awaits stays in the scope.
        let last: Promise<void> = scope.group(() => {});
        const emit = (item: T) => last = last.then(() => deliver(item));
        await this.#produce(emit, scope);
        await last;
      });
    });
  }

  toArray(scope?: Scope): Promise<T[]> {
    const items: T[] = [];
    return this.collect((item) => items.push(item), scope).then(() => items);
  }

  async *values(scope?: Scope): AsyncIterableIterator<T> {
    const parent = scope && jobOf(scope);
    assertOpen(parent, "collect a flow");
    const items = Channel.rendezvous<T>();
    const wanted = Channel.unbounded<void>();
    const job = new Job(parent);
    const completed = new Promise<void>((resolve) =>
      job.listen(() => resolve())
    )
      .then(() => items.close());
    enter(job, (scope) =>
      this.collect(async (item, scope) => {
        await items.send(item, scope);
        await wanted.read(scope);
      }, scope));
    try {
      for await (const item of items) {
        yield item;
        wanted.trySend();
      }
      await job;
    } finally {
      job.cancel();
      await completed;
      // A loop whose body threw ignores what is thrown here, so a failure in
      // the clean-up is left to the scope, where there is one.
      if (!parent && job.outcome === "failure") await job;
    }
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.values();
  }
}
