import { isThenable } from "../_internal/is_thenable.ts";

/** Passes `result` to `next`: now, or once it has settled if it is a promise. */
export function after(
  result: unknown,
  next: (value: unknown) => unknown,
): unknown {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}
