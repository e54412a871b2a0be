import { cancellations } from "../_internal/cancellations.ts";
import { assertOpen, begin } from "./_begin.ts";
import { follow } from "./_follow.ts";
import { Job } from "./_job.ts";
import { applyOptions } from "./_options.ts";
import { soon } from "./_soon.ts";
import { assertDuration, resolveAfter } from "./_timer.ts";
import type { Completer } from "./completer.ts";
import type { Future } from "./future.ts";
import type { GroupOptions } from "./group.ts";
import type { Scope } from "./scope.ts";

export type Body<T> = (scope: Scope) => T | PromiseLike<T>;

/** The `Scope` that a job's body is given. */
class JobScope implements Scope {
  readonly job: Job;

  constructor(job: Job) {
    this.job = job;
  }

  get signal(): AbortSignal {
    const { job } = this;
    if (job.reason && !job.isCompleted) cancellations.lateSignals++;
    return job.signal;
  }

  get isCancelled(): boolean {
    const { job } = this;
    return job.hasHeard = job.reason !== undefined || job.isCompleted;
  }

  throwIfCancelled(): void {
    if (this.isCancelled) assertOpen(this.job, "go on");
  }

  cancel(): void {
    this.job.cancel();
  }

  future<T>(body: Body<T>): Future<T> {
    assertOpen(this.job, "start a future");
    assertBody(body);
    const job = new Job<T>(this.job, "future");
    enter(job, body);
    return job;
  }

  group<T>(body: Body<T>, options?: GroupOptions): Promise<T> {
    return startGroup(this.job, body, options);
  }

  promise<T = void>(): Completer<T> {
    assertOpen(this.job, "make a promise");
    const job = new Job<T>(this.job, "future");
    job.onCancel = job.reject;
    let called = false;
    const once = <A>(complete: (result: A) => void) => (result: A) => {
      if (called || job.outcome) return false;
      called = true;
      complete(result);
      return true;
    };
    return {
      future: job,
      // The value may be a promise, whose failure is then the future's.
      resolve: once((value: T) => job.run(() => value, undefined)),
      reject: once((error) => job.reject(error)),
    };
  }

  sleep(ms: number): Promise<void> {
    return begin(this.job, "sleep", (job) => {
      assertDuration(ms, "sleep");
      resolveAfter(job, ms);
    });
  }

  await<T>(work: PromiseLike<T>): Promise<T> {
    // Even when the wait is refused, a rejection must not go unhandled.
    const promise = work instanceof Job ? undefined : Promise.resolve(work);
    promise?.catch(() => {});
    return begin(this.job, "wait", (job) => {
      if (work instanceof Job) {
        return follow(job, [work], () => job.adopt(work));
      }
      job.onCancel = job.reject;
      job.run(() => promise, undefined);
    });
  }
}

/** The job behind a scope that came from the user. */
export function jobOf(scope: Scope): Job {
  if (scope instanceof JobScope) return scope.job;
  throw new TypeError(
    "Cannot use the argument as a scope: it is not one. Pass the scope that a group or a future gave to its body",
  );
}

export function assertBody(body: unknown): void {
  if (typeof body === "function") return;
  throw new TypeError(
    `Cannot run the body: it is of type ${typeof body}. Pass a function, such as (scope) => work(scope)`,
  );
}

/** How many bodies are on the stack, each started by the one before. */
let nesting = 0;

/** Runs `body` as the work of `job`: at once, while the stack has room. */
export function enter(job: Job, body: Body<unknown>): void {
  if (nesting >= 100) {
    return soon(() => job.reason ? job.reject(job.reason) : enter(job, body));
  }
  nesting++;
  try {
    job.run(body, new JobScope(job));
  } finally {
    nesting--;
  }
}

/** Runs `body` in a new group, under `parent` if there is one. */
export function startGroup<T>(
  parent: Job | undefined,
  body: Body<T>,
  options?: GroupOptions,
): Promise<T> {
  return begin(parent, "start a group", (job) => {
    assertBody(body);
    if (options) applyOptions(job, options);
    enter(job, body);
  });
}
