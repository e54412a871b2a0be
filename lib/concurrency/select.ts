import { begin } from "./_begin.ts";
import { Case, type Waiter } from "./_case.ts";
import { listOf } from "./_inputs.ts";
import type { Job } from "./_job.ts";
import { jobOf } from "./_scope.ts";
import { inThisContext, soon } from "./_soon.ts";
import type { Scope } from "./scope.ts";
import type { SelectCase } from "./select_case.ts";

/**
 * Waits until one of the cases, given one by one or as an array, can go ahead,
 * and gives what its handler returns. The other channels and futures are left
 * untouched. Of several that are ready, the first one listed is chosen.
 *
 * If `scope` is cancelled before the choice, no item is read or sent. After
 * the choice, the handler runs in spite of a cancellation.
 *
 * @example
 * ```ts
 * import { Channel, group, select, Some } from "scalinata";
 *
 * const mail = Channel.unbounded<string>();
 * const chat = Channel.unbounded<string>();
 * mail.trySend("invoice");
 * chat.trySend("lunch?");
 *
 * await group(async (scope) => {
 *   const never = scope.promise().future;
 *   await select(
 *     scope,
 *     never.onValue(() => "stopped"),
 *     mail.onRead((item) => `mail: ${item.get()}`),
 *     chat.onRead((item) => `chat: ${item.get()}`),
 *   ); // => "mail: invoice"
 *   await chat.read(scope); // => Some("lunch?")
 *
 *   await select(scope, []); // throws RangeError: at least one case
 *   // @ts-expect-error: a future is not a case
 *   await select(scope, never); // throws TypeError: input 1 is not a case
 * });
 * ```
 *
 * @example A chosen handler's result stands, even if it sees a cancellation.
 * ```ts
 * import { Channel, group, select } from "scalinata";
 *
 * const outbox = Channel.unbounded<string>();
 * await group((scope) =>
 *   select(
 *     scope,
 *     outbox.onSend("invoice", () => {
 *       scope.cancel();
 *       return scope.isCancelled ? "sent, then cancelled" : "sent";
 *     }),
 *   )
 * ); // => "sent, then cancelled"
 * ```
 */
export function select<R>(
  scope: Scope,
  ...cases: SelectCase<R>[] | [readonly SelectCase<R>[]]
): Promise<R>;
/** The same, for handlers whose results have different types. */
export function select<Cs extends readonly SelectCase<unknown>[]>(
  scope: Scope,
  ...cases: Cs | [readonly [...Cs]]
): Promise<Cs[number] extends SelectCase<infer R> ? R : never>;
export function select(scope: Scope, ...cases: unknown[]): Promise<unknown> {
  return begin(jobOf(scope), "select", (job) => choose(job, casesOf(cases)));
}

/** Makes the handler of the first case that goes ahead the work of `job`. */
function choose(job: Job, cases: readonly Case[]): void {
  let chosen = false;
  const dequeues: (() => void)[] = [];
  // Every queue is left in the same step, so no second item can change hands.
  const leave = () => {
    chosen = true;
    job.onCancel = undefined;
    for (const dequeue of dequeues) dequeue();
  };
  const reject = (error: unknown) => {
    leave();
    job.reject(error);
  };
  // Later, so that it does not run in the middle of a sender's call.
  let later: (action: () => void) => void = soon;
  const waiters = cases.map(({ handler }): Waiter => ({
    more: job.more,
    resolve(value) {
      leave();
      job.keepValue();
      // The handler may look at its scope, and its result stands all the same.
      if (job.more.sent || job.more.read) job.onComplete = forgive;
      later(() => job.run(handler, value));
    },
    reject,
  }));

  // All are polled before any is queued, or a select could read its own send.
  for (let i = 0; i < cases.length; i++) {
    cases[i].source.poll(waiters[i]);
    if (chosen) return;
  }
  later = inThisContext();
  cases.forEach(({ source }, i) => dequeues.push(source.enqueue(waiters[i])));
  job.onCancel = reject;
}

function forgive({ parent }: Job): void {
  parent!.hasHeard = false;
}

function casesOf(given: readonly unknown[]): Case[] {
  const cases = [...listOf(given)].map((input, i) => {
    if (input instanceof Case) return input;
    throw new TypeError(
      `Cannot select: input ${i + 1} is not a case. ` +
        "Make one with channel.onRead, channel.onSend or future.onValue",
    );
  });
  if (cases.length > 0) return cases;
  throw new RangeError("Cannot select: it needs at least one case");
}
