export const settled: Promise<void> = /* @__PURE__ */ Promise.resolve();

/** As `queueMicrotask`, which costs several times as much. */
export function soon(action: () => void): void {
  settled.then(action);
}

/**
 * A pending promise, and the function that resolves it. It is
 * `Promise.withResolvers`, which Node 20 lacks.
 */
export function deferred<T = void>(): [Promise<T>, (value: T) => void] {
  return [new Promise<T>(keepResolve), lastResolve as (value: T) => void];
}

// One executor for all, to save a closure for each.
let lastResolve: (value: never) => void;
function keepResolve(resolve: (value: never) => void): void {
  lastResolve = resolve;
}

/**
 * Gives a `soon`, for one use, whose action runs in the async context of this
 * call. A plain callback would see the `AsyncLocalStorage` of its caller.
 */
export function inThisContext(): (action: () => void) => void {
  const [promise, start] = deferred<() => void>();
  promise.then(call);
  return start;
}

function call(action: () => void): void {
  action();
}
