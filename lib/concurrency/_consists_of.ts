/** Errors that are failures whatever they hold, such as those of a release. */
export const knownFailures: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** A chain of causes may be a cycle. */
const MAX_DEPTH = 32;

/**
 * Whether `error` passes `test`. If that gives no verdict, whether it is made
 * only of errors that do: an `AggregateError` of them, what `using` makes of
 * two or, with `followCause`, a wrapper around one.
 */
export function consistsOf(
  error: unknown,
  followCause: boolean,
  test: (error: unknown) => boolean | undefined,
  depth = 0,
): boolean {
  const verdict = test(error);
  if (verdict !== undefined) return verdict;
  if (typeof error !== "object" || error === null) return false;
  const parts = error instanceof AggregateError
    ? error.errors
    : "suppressed" in error && "error" in error
    ? [error.error, error.suppressed]
    : followCause && "cause" in error
    ? [error.cause]
    : undefined;
  return !!parts?.length && depth < MAX_DEPTH && !knownFailures.has(error) &&
    parts.every((part) => consistsOf(part, followCause, test, depth + 1));
}
