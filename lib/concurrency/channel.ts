import { checkLimit } from "../_internal/check_count.ts";
import { None, type Option, Some } from "../values/option.ts";
import { begin } from "./_begin.ts";
import { selectCase, type Waiter } from "./_case.ts";
import type { Job } from "./_job.ts";
import { List } from "./_list.ts";
import { jobOf } from "./_scope.ts";
import { ChannelClosedError } from "./channel_closed_error.ts";
import type { Scope } from "./scope.ts";
import type { SelectCase } from "./select_case.ts";

/**
 * A queue between futures. Each item that it accepts goes to one reader, first
 * in, first out. Pass your scope to `send`, `read` and `values`: a wait without
 * one cannot be cancelled.
 *
 * @example
 * ```ts
 * import { Channel, None, Some } from "scalinata";
 *
 * const channel = new Channel<string>(1);
 * await channel.send("a");
 * channel.trySend("b"); // => false
 * channel.close();
 * channel.isClosed; // => true
 * await channel.read(); // => Some("a")
 * await channel.read(); // => None
 *
 * Channel.buffered(0.5); // throws RangeError: the capacity is 0.5
 * // @ts-expect-error: a signal is not a scope
 * channel.read(AbortSignal.abort()); // throws TypeError: Pass the scope
 * ```
 */
export class Channel<T> implements AsyncIterable<T> {
  readonly #capacity: number;
  readonly #buffer = new List<T>();
  // Senders wait only while the buffer is full, and readers while it is empty.
  readonly #senders = new List<{ waiter: Waiter; item: T }>();
  readonly #readers = new List<Waiter>();
  #closed = false;

  /** A channel that holds up to `capacity` items. With 0, a rendezvous. */
  constructor(capacity = 0) {
    checkLimit("make a channel", "capacity", capacity);
    this.#capacity = capacity;
  }

  /** A channel that holds nothing: a sender waits for a reader. */
  static rendezvous<T>(): Channel<T> {
    return new Channel(0);
  }

  /** A channel whose senders wait while it holds `capacity` items. */
  static buffered<T>(capacity: number): Channel<T> {
    return new Channel(capacity);
  }

  /** A channel whose senders never wait. */
  static unbounded<T>(): Channel<T> {
    return new Channel(Infinity);
  }

  /** Whether `close` was called. There may still be items to read. */
  get isClosed(): boolean {
    return this.#closed;
  }

  /**
   * Waits until the channel accepts `item`. If it rejects, because `scope` was
   * cancelled or the channel closed first, no reader ever sees the item.
   */
  send(item: T, scope?: Scope): Promise<void> {
    const owner = scope && jobOf(scope);
    if (!scope?.isCancelled && !this.#closed && this.trySend(item)) {
      if (owner) owner.keepsValue = true;
      return Promise.resolve();
    }
    return begin(owner, "send", (job) => {
      if (this.#closed) throw closed();
      wait(job, this.#senders, { waiter: job, item });
    });
  }

  /**
   * Sends `item` if that takes no waiting, and says whether it did. Throws a
   * {@linkcode ChannelClosedError} if the channel is closed.
   */
  trySend(item: T): boolean {
    if (this.#closed) throw closed();
    if (this.#readers.size) serve(this.#readers.shift(), Some(item));
    else if (this.#buffer.size < this.#capacity) this.#buffer.push(item);
    else return false;
    return true;
  }

  /**
   * Waits for the next item, and gives `None` once the channel is closed and
   * empty. If it rejects, because `scope` was cancelled, it has taken no item.
   */
  read(scope?: Scope): Promise<Option<T>> {
    const item = this.#poll(scope);
    return item ? Promise.resolve(item) : begin(
      scope && jobOf(scope),
      "read",
      (job) => wait(job, this.#readers, job),
    );
  }

  /** What `read` gives, if that takes no waiting. */
  #poll(scope: Scope | undefined): Option<T> | undefined {
    const owner = scope && jobOf(scope);
    return scope?.isCancelled ? undefined : this.#take(owner);
  }

  #take(owner: Waiter["parent"]): Option<T> | undefined {
    if (this.#senders.size) {
      const { waiter, item } = this.#senders.shift();
      this.#buffer.push(item);
      serve(waiter, undefined);
    }
    if (!this.#buffer.size) return this.#closed ? None : undefined;
    if (owner) owner.keepsValue = true;
    return Some(this.#buffer.shift());
  }

  /**
   * A case for `select`: a `read`, whose result goes to `handler`. Once the
   * channel is closed and empty, the case is always ready, with `None`.
   */
  onRead<R>(handler: (item: Option<T>) => R | PromiseLike<R>): SelectCase<R> {
    return selectCase(handler, {
      poll: (waiter) => {
        const item = this.#take(waiter.parent);
        if (item) waiter.resolve(item);
      },
      enqueue: (waiter) => enqueue(this.#readers, waiter),
    });
  }

  /**
   * A case for `select`: a `send` of `item`, after which `handler` is called.
   * Once the channel is closed, the case is always ready, and `select` rejects
   * with a {@linkcode ChannelClosedError} if it is chosen.
   */
  onSend<R>(item: T, handler: () => R | PromiseLike<R>): SelectCase<R> {
    return selectCase(handler, {
      poll: (waiter) => {
        if (this.#closed) waiter.reject(closed());
        else if (this.trySend(item)) serve(waiter, undefined);
      },
      enqueue: (waiter) => enqueue(this.#senders, { waiter, item }),
    });
  }

  /**
   * Accepts no more items. Those already accepted are still delivered; senders
   * that are waiting get a {@linkcode ChannelClosedError}. Closing twice is
   * harmless.
   */
  close(): void {
    this.#closed = true;
    while (this.#senders.size) this.#senders.shift().waiter.reject(closed());
    while (this.#readers.size) this.#readers.shift().resolve(None);
  }

  /** The items, for `for await`. Leaving the loop leaves the channel open. */
  values(scope?: Scope): AsyncIterableIterator<T> {
    // Not a generator, whose `yield` would unwrap an item that is a promise.
    return {
      next: () => {
        const item = this.#poll(scope);
        if (item) return Promise.resolve(toStep(item));
        return this.read(scope).then(toStep);
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  /** The same as `values()`, with no scope. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.values();
  }
}

/** Adds `entry` to `queue`, and gives the function that removes it. */
function enqueue<E>(queue: List<E>, entry: E): () => void {
  const link = queue.push(entry);
  return () => queue.remove(link);
}

/** Queues `entry`, and removes it as soon as `job` is cancelled. */
function wait<E>(job: Job, queue: List<E>, entry: E): void {
  const link = queue.push(entry);
  job.onCancel = (reason) => {
    queue.remove(link);
    job.reject(reason);
  };
}

/** Ends a wait in which an item changed hands. No cancellation undoes that. */
function serve(waiter: Waiter, value: unknown): void {
  if (waiter.parent) waiter.parent.keepsValue = true;
  waiter.resolve(value);
}

function toStep<T>(item: Option<T>): IteratorResult<T> {
  return item.isDefined
    ? { done: false, value: item.value }
    : { done: true, value: undefined };
}

function closed(): ChannelClosedError {
  return new ChannelClosedError(
    "Cannot send: the channel is closed. Close it only after its last sender has finished",
  );
}
