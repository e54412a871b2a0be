import { checkCount } from "../_internal/check_count.ts";
import { isBreak } from "../boundary/is_break.ts";
import { begin } from "./_begin.ts";
import { checkNumber } from "./_check_number.ts";
import { Job } from "./_job.ts";
import { pace } from "./_pace.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import { resolveAfter } from "./_timer.ts";
import type { Scope } from "./scope.ts";

/**
 * How {@linkcode retry} goes about it. Times are in milliseconds, and attempts
 * are counted from 1.
 *
 * @example
 * ```ts
 * import { group, retry, type RetryOptions, VirtualClock } from "scalinata";
 *
 * async function waits(options: RetryOptions) {
 *   const all: number[] = [];
 *   const onRetry = (_: unknown, _attempt: number, ms: number) => all.push(ms);
 *   await group(
 *     (scope) => retry(scope, { ...options, onRetry }, () => BigInt("x")),
 *     { clock: new VirtualClock() },
 *   ).catch((error) => error instanceof SyntaxError || Promise.reject(error));
 *   return all;
 * }
 *
 * await waits({}); // => [100, 200]
 * await waits({ attempts: 1 }); // => []
 * await waits({ attempts: 5, delay: 10, factor: 3, maxDelay: 50 }); // => [10, 30, 50, 50]
 * await waits({ jitter: 0.5, random: () => 0.25 }); // => [87.5, 175]
 * await waits({ retryAfter: () => 150 }); // => [150, 200]
 * await waits({ attempts: Infinity, when: async (_, n) => n < 2 }); // => [100]
 * await waits({ delay: 0, factor: Infinity }); // => [0, 0]
 *
 * await waits({ attempts: 0 }); // throws RangeError: the number of attempts is 0
 * await waits({ delay: -1 }); // throws RangeError: delay is -1
 * await waits({ factor: 0.5 }); // throws RangeError: factor is 0.5
 * await waits({ maxDelay: NaN }); // throws RangeError: maxDelay is NaN
 * await waits({ jitter: 2 }); // throws RangeError: from 0 to 1
 * ```
 */
export interface RetryOptions {
  /** The most attempts, with the first. It may be `Infinity`. Default: 3. */
  readonly attempts?: number | undefined;
  /** The first wait. With 0 there is none. Default: 100. */
  readonly delay?: number | undefined;
  /** How many times as long each wait is as the one before. Default: 2. */
  readonly factor?: number | undefined;
  /** The length at which the waits stop growing. Default: none. */
  readonly maxDelay?: number | undefined;
  /** The largest part of a wait, from 0 to 1, to cut at random. Default: 0. */
  readonly jitter?: number | undefined;
  /** The source of the jitter. Default: `Math.random`. */
  readonly random?: (() => number) | undefined;
  /** Whether a failure is worth another attempt. Default: every one is. */
  readonly when?:
    | ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>)
    | undefined;
  /** The least time to wait after this failure, if it names one. */
  readonly retryAfter?: ((error: unknown) => number | undefined) | undefined;
  /** Is given each failure that will be retried, and the wait, to log them. */
  readonly onRetry?:
    | ((error: unknown, attempt: number, ms: number) => unknown)
    | undefined;
}

/**
 * Runs `body` until it succeeds, with a growing wait after each failure. Each
 * attempt is a group of its own, which has cleaned up before the wait starts.
 * When it gives up, it rejects with the last failure as it is.
 *
 * A break is not retried, and nor is anything once `scope` is cancelled.
 *
 * @example
 * ```ts
 * import { boundary, CancellationError, group, retry } from "scalinata";
 *
 * await group(async (scope) => {
 *   await retry(scope, { delay: 1 }, (_, attempt) => {
 *     if (attempt < 3) throw new Error(`attempt ${attempt}`);
 *     return "done";
 *   }); // => "done"
 *
 *   await retry(scope, { attempts: 2, delay: 0 }, (_, attempt) => {
 *     throw new Error(`attempt ${attempt}`);
 *   }); // throws Error: attempt 2
 *
 *   await boundary<number>((label) => retry(scope, {}, (_, n) => label.break(n))); // => 1
 *   await retry(scope, { delay: Infinity }, (scope) => scope.cancel()); // throws CancellationError
 * });
 * ```
 */
export function retry<T>(
  scope: Scope,
  options: RetryOptions,
  body: (scope: Scope, attempt: number) => T | PromiseLike<T>,
): Promise<T> {
  return begin(jobOf(scope), "retry", (job) => {
    assertBody(body);
    checkOptions(options);
    attempt(job, options, body, 1);
  });
}

type Body = (scope: Scope, attempt: number) => unknown;

/** Makes attempt number `count`, and sees to the rest of `job`'s work. */
function attempt(job: Job, options: RetryOptions, body: Body, count: number) {
  const call = new Job(job);
  // Most failures are retried, so the job records one only if it may be final.
  call.take();
  call.onComplete = passOnValue;
  enter(call, (scope) => body(scope, count));
  job.continueAfter(call.completion, () => {
    if (call.outcome === "value") return;
    const again = () =>
      job.reason
        ? job.reject(job.reason)
        : attempt(job, options, body, count + 1);
    try {
      const wait = prepare(job, call, options, count);
      if (!wait) return again();
      Promise.resolve(wait).then(again, (error) => job.reject(error));
    } catch (error) {
      job.reject(error);
    }
  });
}

function passOnValue(call: Job): void {
  if (call.outcome !== "value") return;
  call.take();
  call.parent!.resolve(call.result);
}

/**
 * Gives the wait before the next attempt, if there is one. It throws, or the
 * wait rejects, if there is to be no next attempt.
 */
function prepare(
  job: Job,
  call: Job,
  options: RetryOptions,
  count: number,
): Promise<void> | undefined {
  const { attempts = 3, when, onRetry, retryAfter, random } = options;
  const error = call.result;
  const isLast = call.outcome === "cancellation" || isBreak(error) ||
    count === attempts || job.reason;
  if (isLast || when || onRetry || retryAfter || random) call.giveBack();
  if (isLast) throw error;
  if (when || onRetry) return consult(job, call, options, count);
  return pause(job, call, backoff(options, error, count));
}

/** As `prepare`, with the user's callbacks, which may be async. */
async function consult(
  job: Job,
  call: Job,
  options: RetryOptions,
  count: number,
): Promise<void> {
  const { when, onRetry } = options;
  const error = call.result;
  if (when && !await when(error, count)) throw error;
  const ms = backoff(options, error, count);
  if (onRetry) await onRetry(error, count, ms);
  const wait = pause(job, call, ms);
  if (wait) await wait;
}

function pause(job: Job, call: Job, ms: number): Promise<void> | undefined {
  // Only now, so that a callback that throws does not hide the failure.
  call.take();
  return ms === 0
    ? pace()
    : begin<void>(job, "retry", (timer) => resolveAfter(timer, ms));
}

function backoff(options: RetryOptions, error: unknown, count: number): number {
  const { delay = 100, factor = 2, maxDelay = Infinity, jitter = 0 } = options;
  const { random = Math.random, retryAfter } = options;
  const full = delay && Math.min(delay * factor ** (count - 1), maxDelay);
  const cut = jitter && jitter * random();
  // A header that was not a number gives NaN, which names no time either.
  return Math.max(full * (1 - cut), retryAfter?.(error) || 0);
}

function checkOptions(
  { attempts, delay, factor, maxDelay, jitter }: RetryOptions,
) {
  if (attempts !== undefined && attempts !== Infinity) {
    checkCount("retry", "number of attempts", attempts, 1);
  }
  if (delay !== undefined) checkNumber("retry", "delay", delay, 0);
  if (factor !== undefined) checkNumber("retry", "factor", factor, 1);
  if (maxDelay !== undefined) checkNumber("retry", "maxDelay", maxDelay, 0);
  if (jitter !== undefined) checkNumber("retry", "jitter", jitter, 0, 1);
}
