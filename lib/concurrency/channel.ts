import { checkLimit } from "../_internal/check_count.ts";
import { None, type Option, Some } from "../values/option.ts";
import { begin } from "./_begin.ts";
import { selectCase, type Source, type Waiter } from "./_case.ts";
import type { Job } from "./_job.ts";
import { type Link, List } from "./_list.ts";
import { pace } from "./_pace.ts";
import { producers } from "./_producers.ts";
import { jobOf } from "./_scope.ts";
import { settled } from "./_soon.ts";
import { ChannelClosedError } from "./channel_closed_error.ts";
import type { Scope } from "./scope.ts";
import type { SelectCase } from "./select_case.ts";

/**
 * A queue between futures. Each item that it accepts goes to one reader, first
 * in, first out. Pass your scope to `send`, `read` and `values`: a wait without
 * one cannot be cancelled. `produce` makes a channel that closes by itself.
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
  /** What every `onRead` case of this channel waits on. */
  #reads: Source | undefined;
  #closed = false;
  #failure: { error: unknown } | undefined;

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

  /** Whether `close` or `fail` was called. There may still be items to read. */
  get isClosed(): boolean {
    return this.#closed;
  }

  /**
   * Waits until the channel accepts `item`. If it rejects, because `scope` was
   * cancelled or the channel closed first, no reader ever sees the item.
   *
   * @example A cancelled sender keeps its value only if it returns straight away.
   * ```ts
   * import { CancellationError, Channel, group, type Scope } from "scalinata";
   *
   * const cancelAfter = (capacity: number, next: (scope: Scope) => unknown) =>
   *   group(async (scope) => {
   *     const channel = new Channel<string>(capacity);
   *     const sender = scope.future(async (scope) => {
   *       await channel.send("item", scope);
   *       await next(scope);
   *       return "sent";
   *     });
   *     channel.read();
   *     sender.cancel();
   *     return await sender;
   *   });
   *
   * const later = () => new Promise((done) => setTimeout(done));
   * const refused = (scope: Scope) => Channel.rendezvous().read(scope).catch(String);
   *
   * await cancelAfter(0, () => {}); // => "sent"
   * await cancelAfter(1, () => {}); // => "sent"
   * await cancelAfter(0, later); // throws CancellationError
   * await cancelAfter(1, later); // throws CancellationError
   * await cancelAfter(1, refused); // throws CancellationError
   * ```
   */
  send(item: T, scope?: Scope): Promise<void> {
    const owner = scope && jobOf(scope);
    if (isOpen(owner) && !this.#closed && this.trySend(item)) {
      if (owner) owner.more.sent = true;
      return pace() ?? settled;
    }
    return this.#waitToSend(item, owner);
  }

  #waitToSend(item: T, owner: Job | undefined): Promise<void> {
    return begin(owner, "send", (job) => {
      if (this.#closed) throw this.#refusal();
      wait(job, this.#senders, { waiter: job, item });
    });
  }

  /**
   * Sends `item` if that takes no waiting, and says whether it did. Throws a
   * {@linkcode ChannelClosedError} if the channel is closed.
   */
  trySend(item: T): boolean {
    if (this.#closed) throw this.#refusal();
    if (this.#readers.size) {
      const reader = this.#readers.shift();
      reader.resolve(reader.more.read = Some(item));
    } else if (this.#buffer.size < this.#capacity) this.#buffer.push(item);
    else return false;
    return true;
  }

  /**
   * Waits for the next item. Once the channel is closed and empty it gives
   * `None`, or after `fail` rejects with the error. If it rejects, it has taken
   * no item.
   *
   * @example A cancelled reader that gives up keeps a value that holds its item.
   * ```ts
   * import { CancellationError, Channel, group, Some } from "scalinata";
   *
   * const channel = Channel.unbounded<number>();
   * const giveUp = (result: (item: number) => unknown) =>
   *   group(async (scope) => {
   *     channel.trySend(7);
   *     const item = (await channel.read(scope)).get();
   *     scope.cancel();
   *     channel.trySend(8);
   *     await channel.read(scope); // throws CancellationError
   *     await channel.read(); // => Some(8)
   *     if (scope.isCancelled) return result(item);
   *   });
   *
   * await giveUp((item) => new Set([item])); // => new Set([7])
   * await giveUp(() => ({ rest: null })); // throws CancellationError
   * await giveUp(() => new Uint8Array([7])); // throws CancellationError
   * ```
   */
  read(scope?: Scope): Promise<Option<T>> {
    const owner = scope && jobOf(scope);
    const item = isOpen(owner) ? this.#take(owner) : undefined;
    return item ? paced(item) : this.#wait(owner);
  }

  /** Reads from an empty channel. `onQueued` gets the way to stop waiting. */
  #wait(
    owner: Job | undefined,
    onQueued?: (stop: () => void) => void,
  ): Promise<Option<T>> {
    return begin(owner, "read", (job) => {
      if (this.#closed) return this.#end(job);
      const link = wait(job, this.#readers, job);
      onQueued?.(() => {
        this.#readers.remove(link);
        job.resolve(None);
      });
    }, "read");
  }

  #take(reader: Waiter | undefined): Some<T> | undefined {
    if (this.#senders.size) {
      const { waiter, item } = this.#senders.shift();
      this.#buffer.push(item);
      accept(waiter);
    }
    if (!this.#buffer.size) return undefined;
    const item = Some(this.#buffer.shift());
    if (reader) reader.more.read = item;
    return item;
  }

  /** Tells `reader` that no more items will come. */
  #end(reader: Waiter): void {
    if (!this.#failure) return reader.resolve(None);
    producers.get(this)?.take();
    reader.reject(this.#failure.error);
  }

  /**
   * A case for `select`: a `read`, whose result goes to `handler`. Once the
   * channel is closed and empty, the case is always ready: with `None`, or after
   * `fail` with the error, which `select` rejects with.
   */
  onRead<R>(handler: (item: Option<T>) => R | PromiseLike<R>): SelectCase<R> {
    return selectCase(
      handler,
      this.#reads ??= {
        poll: (waiter) => {
          const item = this.#take(waiter);
          if (item) waiter.resolve(item);
          else if (this.#closed) this.#end(waiter);
        },
        enqueue: (waiter) => enqueue(this.#readers, waiter),
      },
    );
  }

  /**
   * A case for `select`: a `send` of `item`, after which `handler` is called.
   * Once the channel is closed, the case is always ready, and `select` rejects
   * with a {@linkcode ChannelClosedError} if it is chosen.
   */
  onSend<R>(item: T, handler: () => R | PromiseLike<R>): SelectCase<R> {
    return selectCase(handler, {
      poll: (waiter) => {
        if (this.#closed) waiter.reject(this.#refusal());
        else if (this.trySend(item)) accept(waiter);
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
    while (this.#senders.size) {
      this.#senders.shift().waiter.reject(this.#refusal());
    }
    while (this.#readers.size) this.#end(this.#readers.shift());
  }

  /**
   * Closes the channel with an error. Readers get the items that it accepted,
   * and then `error` in place of the end. Does nothing to a closed channel.
   *
   * @example
   * ```ts
   * import { Channel, ChannelClosedError, None, Some } from "scalinata";
   *
   * const rows = Channel.unbounded<string>();
   * rows.trySend("first");
   * rows.fail(new RangeError("connection lost"));
   * rows.close();
   * await rows.read(); // => Some("first")
   * await rows.read(); // throws RangeError: connection lost
   * await rows.read(); // throws RangeError: connection lost
   * await rows.send("late").catch((error) => error.cause.message); // => "connection lost"
   *
   * const done = Channel.unbounded<string>();
   * done.close();
   * done.fail(new Error("too late"));
   * await done.read(); // => None
   * ```
   */
  fail(error: unknown): void {
    if (this.#closed) return;
    this.#failure = { error };
    this.close();
  }

  #refusal(): ChannelClosedError {
    return new ChannelClosedError(
      "Cannot send: the channel is closed. Close it only after its last sender has finished",
      this.#failure && { cause: this.#failure.error },
    );
  }

  /** The items, for `for await`. Leaving the loop leaves the channel open. */
  values(scope?: Scope): AsyncIterableIterator<T> {
    let stopWaiting: (() => void) | undefined;
    // Not a generator, whose `yield` would unwrap an item that is a promise.
    return {
      next: () => {
        const owner = scope && jobOf(scope);
        const item = isOpen(owner) ? this.#take(owner) : undefined;
        if (item) return paced(toStep(item));
        return this.#wait(owner, (stop) => stopWaiting = stop).then(toStep);
      },
      // A read that nobody wants any more must not take an item.
      return: () => {
        stopWaiting?.();
        return Promise.resolve(toStep(None));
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
function wait<E>(job: Job, queue: List<E>, entry: E): Link<E> {
  const link = queue.push(entry);
  job.onCancel = (reason) => {
    queue.remove(link);
    job.reject(reason);
  };
  return link;
}

/** Ends the wait of a sender whose item was taken. */
function accept(sender: Waiter): void {
  sender.more.sent = true;
  sender.resolve(undefined);
}

function isOpen(owner: Job | undefined): boolean {
  return !owner || !(owner.reason || owner.isCompleted);
}

function paced<T>(result: T): Promise<T> {
  const pause = pace();
  return pause ? after(pause, result) : Promise.resolve(result);
}

function after<T>(pause: Promise<void>, result: T): Promise<T> {
  return pause.then(() => result);
}

function toStep<T>(item: Option<T>): IteratorResult<T> {
  return item.isDefined
    ? { done: false, value: item.value }
    : { done: true, value: undefined };
}
