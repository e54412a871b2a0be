// How `recover`, `recoverWith` and `orElse` call a function with the error.

/** A function, which may be a `PartialFunction`. */
type Handler<E, B> = ((error: E) => B) & {
  applyOrElse?<C>(error: E, otherwise: () => C): B | C;
};

/** `handler(error)`, or `otherwise()` if it is partial and has no such case. */
export function handle<E, B, C>(
  handler: Handler<E, B>,
  error: E,
  otherwise: () => C,
): B | C {
  return handler.applyOrElse
    ? handler.applyOrElse(error, otherwise)
    : handler(error);
}

/**
 * What `orElse` takes. Both function types fit `(port = 80) => …`, so TypeScript
 * types that parameter by its default and not by the error.
 */
export type Fallback<E, B> = B | (() => B) | ((error: E) => B);

/**
 * What `orElse(other)` gives for `failed`, whose error is `error`. A function
 * such as `(port = 80) => …` is a lazy value, and keeps its default.
 */
export function fallBack<E, B>(
  other: B | ((error: E) => B),
  error: E,
  failed: B,
): B {
  if (typeof other !== "function") return other;
  const handler = other as (error?: E) => B;
  return hasDefault(handler) ? handler() : handle(handler, error, () => failed);
}

// `length` is also 0 for `()` and `(...args)`, which only the source tells apart.
// A bound function has no source, and is more likely to have a default.
function hasDefault(f: () => unknown): boolean {
  return f.length === 0 &&
    /^[^(]*\(\s*[^\s.)]|\[native code\]\s*}$/.test(String(f));
}
