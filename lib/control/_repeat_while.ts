import { isThenable } from "../_internal/is_thenable.ts";

/**
 * Calls `step` until it gives something falsy. The loop is synchronous until a
 * step returns a promise, and takes no stack either way.
 */
export function repeatWhile(step: () => unknown): void | Promise<void> {
  for (let more = step(); more; more = step()) {
    if (isThenable(more)) return resume(more, step);
  }
}

async function resume(more: unknown, step: () => unknown): Promise<void> {
  while (await more) more = step();
}
