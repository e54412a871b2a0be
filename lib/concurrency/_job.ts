import { isThenable } from "../_internal/is_thenable.ts";
import { abortAll } from "./_abort_all.ts";
import { cancellation, isCancellation } from "./_cancellation.ts";
import { selectCase, type Waiter } from "./_case.ts";
import { type Link, List } from "./_list.ts";
import { merge } from "./_merge.ts";
import { soon } from "./_soon.ts";
import { CancellationError } from "./cancellation_error.ts";
import type { Future } from "./future.ts";
import type { SelectCase } from "./select_case.ts";

/** It is given the job that completed, so one function can listen to many. */
type Listener = (job: Job) => void;

/**
 * A node in the tree of running work: a group, a future, a sleep, a wait on a
 * channel or a `then` callback. Its own work ends first. Then it cancels its
 * children, and it completes when the last of them has.
 */
export class Job<T = unknown> implements Future<T> {
  readonly parent: Job | undefined;
  readonly depth: number;
  /** How it ended. Final once it `isCompleted`. */
  outcome: "value" | "failure" | "cancellation" | undefined;
  /** The value, or what was thrown. */
  result: unknown;
  isCompleted = false;
  /** Why it was cancelled, if it was. Its children are then cancelled too. */
  reason: CancellationError | undefined;
  /** Called when it is cancelled, before any of the user's code runs. */
  onCancel: ((reason: CancellationError) => void) | undefined;
  /** Whether it goes on when its parent is cancelled. */
  shielded = false;
  /** Whether its value, such as a channel's item, survives a cancellation. */
  keepsValue = false;
  /** Whether its parent's body awaits it, and so inherits its `keepsValue`. */
  inline = false;

  #place: Link<Job> | undefined;
  #children: List<Job> | undefined;
  #listeners: List<Listener> | undefined;
  #controller: AbortController | undefined;
  /** Its own failure and those of its children that nobody awaited. */
  #failures: Map<Job, unknown> | undefined;
  #taken = false;

  constructor(parent: Job | undefined) {
    // A completed job takes no more children.
    if (parent?.isCompleted) parent = undefined;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.reason = parent?.reason;
    if (parent) this.#place = (parent.#children ??= new List()).push(this);
  }

  /** Made on demand: an `AbortController` costs more than the rest of a job. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.isCompleted) this.reason ??= cancellation("the scope has ended");
      if (this.reason) this.#controller.abort(this.reason);
    }
    return this.#controller.signal;
  }

  /** Calls `work`, and ends with what it returns or throws, once awaited. */
  run<A>(work: (argument: A) => unknown, argument: A): void {
    try {
      const result = work(argument);
      if (!isThenable(result)) return this.resolve(result);
      Promise.resolve(result).then(
        (value) => this.resolve(value),
        (error) => this.reject(error),
      );
    } catch (error) {
      this.reject(error);
    }
  }

  resolve(value: unknown): void {
    if (this.reason && !this.keepsValue) this.#end("cancellation", this.reason);
    else this.#end("value", value);
  }

  reject(error: unknown): void {
    if (error instanceof CancellationError) this.#end("cancellation", error);
    else if (!isCancellation(error, this.reason)) this.#end("failure", error);
    else this.#end("cancellation", this.reason ?? error);
  }

  /** Ends as the completed job `other` did, and takes over its failure. */
  adopt(other: Job): void {
    other.take();
    this.#end(other.outcome, other.result);
  }

  cancel(): void {
    if (this.outcome || this.reason) return;
    this.stop(cancellation("the work was cancelled"));
  }

  /** Cancels this job and its descendants, except those that are shielded. */
  stop(reason: CancellationError): void {
    if (this.reason || this.isCompleted) return;
    // A loop, since the tree may be deeper than the stack.
    const jobs: Job[] = [this];
    for (const job of jobs) {
      job.reason = reason;
      for (let link = job.#children?.first; link; link = link.next) {
        if (!link.value.reason && !link.value.shielded) jobs.push(link.value);
      }
    }
    for (const job of jobs) job.onCancel?.(reason);
    // Last, so that abort listeners find no half-cancelled tree.
    const controllers: AbortController[] = [];
    for (const job of jobs) {
      if (job.#controller) controllers.push(job.#controller);
    }
    abortAll(controllers, reason);
  }

  /** Calls `listener` soon after this job, still pending, completes. */
  listen(listener: Listener): Link<Listener> {
    return (this.#listeners ??= new List()).push(listener);
  }

  unlisten(link: Link<Listener>): void {
    this.#listeners?.remove(link);
  }

  /** Marks this job's failure as handled, so its parent does not report it. */
  take(): void {
    this.#taken = true;
    if (this.parent) this.parent.#failures?.delete(this);
  }

  onValue<R>(handler: (value: T) => R | PromiseLike<R>): SelectCase<R> {
    const poll = (waiter: Waiter) => {
      if (!this.isCompleted) return;
      this.take();
      if (this.outcome === "value") waiter.resolve(this.result);
      else waiter.reject(this.result);
    };
    return selectCase(handler, {
      poll,
      enqueue: (waiter) => {
        const link = this.listen(() => poll(waiter));
        return () => this.unlisten(link);
      },
    });
  }

  // The result is a job too, so that a chain that nobody awaits is waited for,
  // and ends in the scope and not in an unhandled rejection.
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.take();
    if (!this.parent || this.parent.isCompleted) {
      return new Promise<T>((resolve, reject) =>
        this.#afterwards(() =>
          (this.outcome === "value" ? resolve : reject)(this.result as T)
        )
      ).then(onValue, onError);
    }
    const next = new Job<A | B>(this.parent);
    next.keepsValue = true;
    this.#afterwards(() => {
      const callback = this.outcome === "value" ? onValue : onError;
      if (typeof callback === "function") next.run(callback, this.result as T);
      else next.adopt(this);
    });
    return next;
  }

  catch<B = never>(
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<T | B> {
    return this.then(undefined, onError);
  }

  finally(action?: (() => void) | null): Promise<T> {
    // The native `finally` works on any object that has `then`.
    return Promise.prototype.finally.call(this, action);
  }

  get [Symbol.toStringTag](): string {
    return "Future";
  }

  #afterwards(action: () => void): void {
    if (this.isCompleted) soon(action);
    else this.listen(action);
  }

  #end(outcome: Job["outcome"], result: unknown): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.result = result;
    this.onCancel = undefined;
    if (outcome === "failure") {
      // Its own failure is listed first, unless it came after a cancellation.
      const own = [this, result] as const;
      const others = this.#failures ?? [];
      this.#failures = new Map<Job, unknown>(
        this.reason ? [...others, own] : [own, ...others],
      );
    }
    if (!this.reason && (this.#children?.size || this.#controller)) {
      this.stop(cancellation("the scope has ended"));
    }
    this.#complete();
  }

  #complete(): void {
    if (this.isCompleted || this.#children?.size) return;
    this.isCompleted = true;
    if (this.#failures?.size) {
      this.outcome = "failure";
      this.result = merge(this.#failures.values());
    }
    this.#failures = undefined;
    const listeners = this.#listeners;
    if (listeners) {
      soon(() => {
        while (listeners.size) listeners.shift()(this);
      });
    }

    const { parent } = this;
    if (!parent) return;
    if (this.outcome === "failure" && !this.#taken) {
      (parent.#failures ??= new Map()).set(this, this.result);
    }
    if (this.inline && this.keepsValue) parent.keepsValue = true;
    parent.#children!.remove(this.#place!);
    if (parent.outcome && !parent.#children!.size) {
      soon(() => parent.#complete());
    }
  }
}
