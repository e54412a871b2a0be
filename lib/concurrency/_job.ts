import { isThenable } from "../_internal/is_thenable.ts";
import { abortAll } from "./_abort_all.ts";
import {
  cancellation,
  confirmFailure,
  cutShort,
  isCancellation,
} from "./_cancellation.ts";
import { selectCase, type Waiter } from "./_case.ts";
import { combineFailures } from "./_combine_failures.ts";
import { Extras } from "./_extras.ts";
import { expireSend, inherit, isRecord } from "./_hand_over.ts";
import { type Link, List } from "./_list.ts";
import { noteDelivery, originOf, setOrigin } from "./_origin.ts";
import { pace } from "./_pace.ts";
import { deferred, settled, soon } from "./_soon.ts";
import { realClock } from "./_timer.ts";
import { CancellationError } from "./cancellation_error.ts";
import type { Clock } from "./clock.ts";
import type { Future } from "./future.ts";
import type { SelectCase } from "./select_case.ts";

/** It is given the job that completed, so one function can listen to many. */
export type Listener = (job: Job) => void;

/**
 * What a job is to its parent's body: a `future` that runs beside it, a
 * channel's `read`, or any other `call`. A `then` has the role of its source.
 */
export type Role = "future" | "read" | "call";

/** What a job has from its parent. */
export interface Setting {
  /** The outermost group. */
  readonly root: Job;
  readonly clock: Clock;
}

// The bits of a job's flags.
const COMPLETED = 1;
/** Somebody has asked for its result, and so handles its failure. */
const TAKEN = 2;
/** Somebody has been given its error. */
const DELIVERED = 4;
const KEEPS_VALUE = 8;
const SHIELDED = 16;
const HEARD = 32;

const ENDED = "the scope has ended";

/**
 * A node in the tree of running work: a group, a future, a sleep, a wait on a
 * channel or a `then` callback. Its own work ends first. Then it cancels its
 * children, waits for them, releases its resources, and completes.
 *
 * Its size is most of the cost of a future, so rare state is in `extras`.
 */
export class Job<T = unknown> implements Future<T> {
  readonly parent: Job | undefined;
  readonly role: Role;
  readonly depth: number;
  setting: Setting;
  /** How it ended. Final once it `isCompleted`. */
  outcome: "value" | "failure" | "cancellation" | undefined;
  /** The value, or what was thrown. */
  result: unknown;
  /** Why it was cancelled, if it was. Its children are then cancelled too. */
  reason: CancellationError | undefined;
  /** Called when it is cancelled, before any of the user's code runs. */
  onCancel: ((reason: CancellationError) => void) | undefined;
  /** Called as it completes. It must not call the user's code. */
  onComplete: Listener | undefined;
  extras: Extras | undefined;

  #flags = 0;
  #listeners: List<Listener> | undefined;
  #completion: Promise<void> | undefined;
  #announce: (() => void) | undefined;
  // The children are a ring, in the order in which they were made.
  #firstChild: Job | undefined;
  #previous: Job = this;
  #next: Job = this;

  constructor(parent: Job | undefined, role: Role = "call") {
    // A completed job takes no more children.
    if (parent?.isCompleted) parent = undefined;
    this.parent = parent;
    this.role = role;
    this.depth = parent ? parent.depth + 1 : 0;
    this.setting = parent?.setting ?? { root: this, clock: realClock };
    this.reason = parent?.reason;
    if (!parent) return;
    const first = parent.#firstChild ??= this;
    this.#previous = first.#previous;
    this.#next = first;
    this.#previous.#next = first.#previous = this;
  }

  get isCompleted(): boolean {
    return (this.#flags & COMPLETED) !== 0;
  }

  /** Whether its body has learnt, other than from a read, of its cancellation. */
  get hasHeard(): boolean {
    return (this.#flags & HEARD) !== 0;
  }

  set hasHeard(heard: boolean) {
    this.#flags = heard ? this.#flags | HEARD : this.#flags & ~HEARD;
  }

  /** Its `extras`, to write to. */
  get more(): Extras {
    return this.extras ??= new Extras();
  }

  /** Made on demand: an `AbortController` costs more than the rest of a job. */
  get signal(): AbortSignal {
    const { more } = this;
    if (!more.controller) {
      more.controller = new AbortController();
      if (this.isCompleted) this.reason ??= cancellation(this, ENDED);
      if (this.reason) more.controller.abort(this.reason);
    }
    return more.controller.signal;
  }

  /**
   * Resolves when this job has completed, however it ended. A callback on it
   * keeps its async context, so this is the way to the user's code.
   */
  get completion(): Promise<void> {
    return this.#completion ??= this.#announcement();
  }

  /** Lets its value stand even if it is cancelled. */
  keepValue(): void {
    this.#flags |= KEEPS_VALUE;
  }

  /** Lets it go on although its parent is, or will be, cancelled. */
  shield(): void {
    this.#flags |= SHIELDED;
    this.reason = undefined;
  }

  /** Calls `work`, and ends with what it returns or throws, once awaited. */
  run<A>(work: (argument: A) => unknown, argument: A): void {
    try {
      const result = work(argument);
      if (!isThenable(result)) return this.resolve(result);
      // If nothing else can end the job, this promise serves as its completion.
      const serves = !this.#completion && !this.onCancel;
      const done = Promise.resolve(result).then((value) => {
        this.resolve(value);
        if (serves && !this.isCompleted) return this.#announcement();
      }, (error) => {
        this.reject(error);
        if (serves && !this.isCompleted) return this.#announcement();
      });
      if (serves) this.#completion = done;
    } catch (error) {
      this.reject(error);
    }
  }

  /**
   * Calls `step` once `ready` resolves, in the async context of this call. The
   * promise of that serves as the job's completion, so `ready` must resolve
   * however the job ends.
   */
  continueAfter<A>(ready: Promise<A>, step: (value: A) => void): void {
    const serves = !this.#completion;
    const done = ready.then((value) => {
      step(value);
      if (serves && !this.isCompleted) return this.#announcement();
    });
    if (serves) this.#completion = done;
  }

  resolve(value: unknown): void {
    if (!this.reason || this.#flags & KEEPS_VALUE || isRecord(this, value)) {
      this.#end("value", value);
    } else this.#end("cancellation", this.reason);
  }

  reject(error: unknown): void {
    if (!isCancellation(error, this)) this.fail(error);
    else this.#end("cancellation", this.reason ?? error);
  }

  /** Ends with a failure, whatever `error` is. */
  fail(error: unknown): void {
    this.#end("failure", error);
  }

  /** Ends as the completed job `other` did, and takes over its failure. */
  adopt(other: Job): void {
    other.take();
    this.#end(other.outcome, other.result);
  }

  cancel(): void {
    if (this.outcome || this.reason) return;
    const options = { isRequested: true };
    this.stop(cancellation(this, "the work was cancelled", options));
  }

  /** Cancels this job and its descendants, except those that are shielded. */
  stop(reason: CancellationError): void {
    if (this.reason || this.isCompleted) return;
    const origin = originOf(reason) ?? setOrigin(reason, this.setting.root);
    origin.stopping++;
    this.more.origin = origin;
    // A loop, since the tree may be deeper than the stack.
    const jobs: Job[] = [this];
    for (const job of jobs) {
      job.reason = reason;
      if (job.extras?.sent) expireSend(job);
      const first = job.#firstChild;
      for (let child = first; child;) {
        if (!child.reason && !(child.#flags & SHIELDED)) jobs.push(child);
        child = child.#next === first ? undefined : child.#next;
      }
    }
    for (const job of jobs) job.onCancel?.(reason);
    // Last, so that abort listeners find no half-cancelled tree.
    const controllers: AbortController[] = [];
    for (const { extras } of jobs) {
      if (extras?.controller) controllers.push(extras.controller);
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
    this.#flags |= TAKEN;
    if (!this.isCompleted) return;
    this.#deliver();
    if (!this.#failsParent()) this.parent?.extras?.failures?.delete(this);
  }

  /** Undoes `take` for a completed job: its parent reports its failure. */
  giveBack(): void {
    this.#flags &= ~TAKEN;
    if (this.outcome === "failure") this.#report(this.parent!);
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
      return this.completion.then(pace).then(() => {
        this.#deliver();
        if (this.outcome !== "value") throw this.result;
        return this.result as T;
      }).then(onValue, onError);
    }
    const next = new Job<A | B>(this.parent, this.role);
    next.#flags = KEEPS_VALUE | DELIVERED;
    const resume = () => {
      const pause = pace();
      if (pause) return void pause.then(resume);
      this.#deliver();
      const callback = this.outcome === "value" ? onValue : onError;
      if (typeof callback === "function") next.run(callback, this.result as T);
      else next.adopt(this);
    };
    this.completion.then(resume);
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

  #announcement(): Promise<void> {
    const [promise, announce] = deferred();
    this.#announce = announce;
    return promise;
  }

  #failsParent(): boolean {
    return this.role === "future" && !!this.parent?.extras?.failFast;
  }

  /** Notes what the code that is given this job's result learns from it. */
  #deliver(): void {
    const { parent, role, outcome, extras } = this;
    if (outcome === "value") {
      if (extras && parent && role !== "future") inherit(parent, extras);
      return;
    }
    if (!(this.#flags & DELIVERED)) noteDelivery(this);
    this.#flags |= DELIVERED;
    if (outcome === "failure" || !parent?.reason) return;
    if (role !== "read") parent.hasHeard = true;
    else if (parent.extras) parent.extras.sent = false;
  }

  #end(outcome: Job["outcome"], result: unknown): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.result = result;
    this.onCancel = undefined;
    if (this.#firstChild || this.extras) this.#close();
    this.#complete();
  }

  /** Stops what the job's own work has left behind. */
  #close(): void {
    const { extras } = this;
    if (this.outcome === "failure") {
      // Its own failure is listed first, unless it came after a cancellation.
      const own = [this, this.result] as const;
      const others = extras?.failures ?? [];
      this.more.failures = new Map<Job, unknown>(
        this.reason ? [...others, own] : [own, ...others],
      );
    }
    if (this.reason) return;
    if (this.#firstChild || extras?.controller || extras?.releases) {
      this.stop(cancellation(this, ENDED));
    }
  }

  #complete(): void {
    if (this.isCompleted || this.#firstChild) return;
    const { extras } = this;
    if (extras?.releases?.length) return extras.releases.pop()!();
    this.#flags |= COMPLETED;
    if (extras?.origin) extras.origin.stopping--;
    if (extras?.failures?.size) this.#gather(extras.failures);
    if (this.#listeners) this.#tell(this.#listeners);
    this.#announce?.();
    this.#announce = undefined;
    this.#completion ??= settled;
    if (this.parent) this.#leave(this.parent);
    this.onComplete?.(this);
  }

  /** Makes one result of its own failure and those of its children. */
  #gather(failures: Map<Job, unknown>): void {
    const own = failures.get(this);
    this.outcome = "failure";
    this.result = combineFailures(
      [...new Set(failures.values())].map((error) =>
        error instanceof CancellationError && error !== own
          ? cutShort(error)
          : error
      ),
    );
    failures.clear();
  }

  #tell(listeners: List<Listener>): void {
    soon(() => {
      while (listeners.size) listeners.shift()(this);
    });
  }

  #leave(parent: Job): void {
    const next = this.#next;
    next.#previous = this.#previous;
    this.#previous.#next = next;
    this.#previous = this.#next = this;
    if (parent.#firstChild === this) {
      parent.#firstChild = next === this ? undefined : next;
    }
    if (this.outcome === "failure") this.#report(parent);
    if (parent.outcome && !parent.#firstChild) parent.#completeSoon();
  }

  #report(parent: Job): void {
    if (this.#flags & SHIELDED) confirmFailure(this.result);
    const failsParent = this.#failsParent();
    if (failsParent || !(this.#flags & TAKEN)) {
      (parent.more.failures ??= new Map()).set(this, this.result);
    }
    if (failsParent && !parent.reason) {
      parent.stop(cancellation(parent, "a future of the group has failed"));
    }
  }

  /** Not at once, since the tree may be deeper than the stack. */
  #completeSoon(): void {
    soon(() => this.#complete());
  }
}
