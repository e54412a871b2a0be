import { checkCount, checkLimit } from "../_internal/check_count.ts";
import { inBatches } from "./_batch.ts";
import { assertOpen, begin } from "./_begin.ts";
import { Job } from "./_job.ts";
import { mapConcurrently } from "./_map_concurrently.ts";
import { feed, type Producer } from "./_producer.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import { assertDuration } from "./_timer.ts";
import { Channel } from "./channel.ts";
import type { Flow } from "./flow.ts";
import type { Scope } from "./scope.ts";

type Step<T, U> = (item: T, scope: Scope) => U | PromiseLike<U>;

export class ColdFlow<T> implements Flow<T> {
  readonly produce: Producer<T>;

  constructor(produce: Producer<T>) {
    this.produce = produce;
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

  parallelMap<U>(
    limit: number,
    transform: Step<T, U>,
    { ordered = true }: { readonly ordered?: boolean | undefined } = {},
  ): Flow<U> {
    if (limit !== Infinity) checkCount("map in parallel", "limit", limit, 1);
    assertBody(transform);
    return new ColdFlow(
      mapConcurrently(this.produce, limit, transform, ordered),
    );
  }

  batch(size: number, ms = Infinity): Flow<T[]> {
    if (size !== Infinity) checkCount("make batches", "size", size, 1);
    assertDuration(ms, "make batches");
    return new ColdFlow(inBatches(this.produce, size, ms));
  }

  take(count: number): Flow<T> {
    checkLimit("take from a flow", "count", count);
    return new ColdFlow(async (emit, scope) => {
      if (count === 0) return;
      let taken = 0;
      const source = new Job(jobOf(scope));
      enter(source, (scope) =>
        this.collect(async (item) => {
          await emit(item);
          if (++taken === count) source.cancel();
        }, scope));
      await source.completion;
      if (taken < count || source.outcome === "failure") await source;
    });
  }

  collect(consume: Step<T, unknown>, scope?: Scope): Promise<void> {
    return begin(scope && jobOf(scope), "collect a flow", (job) => {
      // The consumer is a child that nobody awaits, so the producer cannot catch
      // its failure: it is cancelled, and the failure comes out of `job`.
      const check = (consumer: Job) => {
        if (consumer.outcome !== "value") job.cancel();
        assertOpen(job, "emit");
      };
      feed(this.produce, (item) => {
        const consumer = new Job(job);
        enter(consumer, (scope) => consume(item, scope));
        if (consumer.isCompleted) check(consumer);
        else return consumer.completion.then(() => check(consumer));
      }, job);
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
    const completed = job.completion.then(() => items.close());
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
