import { begin } from "./_begin.ts";
import { Case, type Source, type Waiter } from "./_case.ts";
import type { HandOvers } from "./_hand_over.ts";
import { listOf } from "./_inputs.ts";
import type { Job } from "./_job.ts";
import { jobOf } from "./_scope.ts";
import { deferred, settled } from "./_soon.ts";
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
  return begin(
    jobOf(scope),
    "select",
    (job) => choose(job, branchesOf(job, cases)),
  );
}

/** Makes the handler of the first case that goes ahead the work of `job`. */
function choose(job: Job, branches: readonly Branch[]): void {
  // All are polled before any is queued, or a select could read its own send.
  for (const branch of branches) {
    branch.source.poll(branch);
    if (branch.isChosen) return job.continueAfter(settled, () => branch.run());
  }
  const [chosen, announce] = deferred<Branch>();
  // The handler runs later, and not in the middle of a sender's call.
  job.continueAfter(chosen, runBranch);
  // Every queue is left in the same step, so no second item can change hands.
  const onChosen = (branch: Branch) => {
    job.onCancel = undefined;
    for (const { dequeue } of branches) dequeue!();
    announce(branch);
  };
  for (const branch of branches) {
    branch.onChosen = onChosen;
    branch.dequeue = branch.source.enqueue(branch);
  }
  job.onCancel = (reason) => branches[0].reject(reason);
}

/** One case of one call of `select`. */
class Branch implements Waiter {
  readonly job: Job;
  readonly source: Source;
  readonly handler: Case["handler"];
  isChosen = false;
  value: unknown;
  onChosen: ((branch: Branch) => void) | undefined;
  dequeue: (() => void) | undefined;

  constructor(job: Job, { source, handler }: Case) {
    this.job = job;
    this.source = source;
    this.handler = handler;
  }

  get more(): HandOvers {
    return this.job.more;
  }

  resolve(value: unknown): void {
    const { job } = this;
    this.isChosen = true;
    this.value = value;
    this.onChosen?.(this);
    job.keepValue();
    // The handler may look at its scope, and its result stands all the same.
    if (job.extras?.sent || job.extras?.read) job.onComplete = forgive;
  }

  reject(error: unknown): void {
    this.isChosen = true;
    this.onChosen?.(this);
    this.job.reject(error);
  }

  /** Calls the handler, unless the case has failed. */
  run(): void {
    if (!this.job.outcome) this.job.run(this.handler, this.value);
  }
}

function runBranch(branch: Branch): void {
  branch.run();
}

function forgive({ parent }: Job): void {
  parent!.hasHeard = false;
}

function branchesOf(job: Job, given: readonly unknown[]): Branch[] {
  const cases = listOf(given);
  if (cases.length === 0) {
    throw new RangeError("Cannot select: it needs at least one case");
  }
  const branches = new Array<Branch>(cases.length);
  for (let i = 0; i < cases.length; i++) {
    const input = cases[i];
    if (!(input instanceof Case)) {
      throw new TypeError(
        `Cannot select: input ${i + 1} is not a case. ` +
          "Make one with channel.onRead, channel.onSend or future.onValue",
      );
    }
    branches[i] = new Branch(job, input);
  }
  return branches;
}
