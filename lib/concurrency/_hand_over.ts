// A cancelled body loses its value, because it may have stopped half way. But
// the value may also be the only record that an item changed hands. This file
// decides between the two.

import type { Job } from "./_job.ts";
import { currentPause } from "./_pace.ts";

/** What a job, or one case of a `select`, has done with channels. */
export interface HandOvers {
  /** Whether it has sent an item, and may have waited for nothing since. */
  sent: boolean;
  /** The last item that it read. */
  read: { readonly value: unknown } | undefined;
}

/** Whether `value` stands, although `job` was cancelled before it returned. */
export function isRecord(job: Job, value: unknown): boolean {
  if (!job.extras) return false;
  const { sent, read } = job.extras;
  if (!job.hasHeard) return sent || read !== undefined;
  return read !== undefined && holds(value, read.value);
}

/** Gives `parent` the hand-overs of a call that its body is waiting for. */
export function inherit(parent: Job, call: HandOvers): void {
  if (call.read) parent.more.read = call.read;
  if (!call.sent) return;
  parent.more.sent = true;
  if (parent.reason) expireSoon(parent);
}

/** Deals with the earlier send of a job that is being cancelled. */
export function expireSend(job: Job): void {
  // What a body hears from its signal is unknown, so assume that it hears.
  if (job.more.controller && !job.outcome) job.more.sent = false;
  else expireSoon(job);
}

/** Time for a result to come up through dozens of async functions. */
const MICROTASKS_TO_RETURN = 100;

/** Forgets the send of a cancelled job, unless its body is about to return. */
async function expireSoon(job: Job): Promise<void> {
  for (let i = 0; i < MICROTASKS_TO_RETURN; i++) {
    if (job.outcome) return;
    await currentPause;
  }
  if (!job.outcome) job.more.sent = false;
}

/** Whether `item` is `value`, or is among its fields and elements. */
function holds(value: unknown, item: unknown): boolean {
  const found = new Set([value]);
  for (const next of found) {
    if (Object.is(next, item)) return true;
    if (typeof next !== "object" || !next || ArrayBuffer.isView(next)) continue;
    const parts = next instanceof Map || next instanceof Set
      ? next
      // Not `Object.values`, which would call getters.
      : Object.values(Object.getOwnPropertyDescriptors(next))
        .filter((field) => field.enumerable).map((field) => field.value);
    for (const part of parts) found.add(part);
  }
  return false;
}
