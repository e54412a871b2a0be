// An abort listener may stop a group whose own listeners stop the next, and so
// on. Queueing the aborts keeps such a chain from overflowing the stack.
const queue: [AbortController, Error][] = [];
let flushing = false;

/** Aborts `controllers`: now, or after the aborts that are under way. */
export function abortAll(
  controllers: readonly AbortController[],
  reason: Error,
): void {
  for (const controller of controllers) queue.push([controller, reason]);
  if (flushing || queue.length === 0) return;
  flushing = true;
  try {
    for (const [controller, reason] of queue) controller.abort(reason);
  } finally {
    queue.length = 0;
    flushing = false;
  }
}
