import { assertOpen } from "./_begin.ts";
import { Job } from "./_job.ts";
import { producers } from "./_producers.ts";
import { assertBody, enter, jobOf } from "./_scope.ts";
import { Channel } from "./channel.ts";
import type { Scope } from "./scope.ts";

/**
 * Starts `body` as a future of `scope`, and gives the channel that it sends to.
 * The channel closes when `body` returns. If `body` throws or is cancelled, the
 * readers get that error after its items, and never a normal end. A failure
 * that no reader gets to comes out of `scope`.
 *
 * The channel holds up to `capacity` items. With none, it is a rendezvous.
 *
 * @example
 * ```ts
 * import { CancellationError, group, None, produce, Some } from "scalinata";
 *
 * await group(async (scope) => {
 *   const one = produce<number>(scope, (send) => send(1));
 *   await one.read(scope); // => Some(1)
 *   await one.read(scope); // => None
 *
 *   const sums = produce<bigint>(scope, async (send) => {
 *     for (const text of ["7", "n/a"]) await send(BigInt(text));
 *   }, { capacity: 5 });
 *   await scope.sleep(0);
 *   sums.isClosed; // => true
 *   await sums.read(scope); // => Some(7n)
 *   await sums.read(scope); // throws SyntaxError
 *
 *   const quits = produce(scope, (_, scope) => scope.cancel());
 *   await quits.read(scope); // throws CancellationError
 * });
 *
 * await group((scope) => void produce(scope, () => BigInt(0.5))); // throws RangeError
 * ```
 */
export function produce<T>(
  scope: Scope,
  body: (send: (item: T) => Promise<void>, scope: Scope) => unknown,
  { capacity = 0 }: { readonly capacity?: number | undefined } = {},
): Channel<T> {
  const parent = jobOf(scope);
  assertOpen(parent, "start a producer");
  assertBody(body);
  const channel = new Channel<T>(capacity);
  const job = new Job(parent, "future");
  job.listen(() => {
    if (job.outcome === "value") return channel.close();
    // If the channel was closed by hand, no reader will get this failure.
    if (!channel.isClosed) producers.set(channel, job);
    channel.fail(job.result);
  });
  enter(job, (scope) => body((item) => channel.send(item, scope), scope));
  return channel;
}
