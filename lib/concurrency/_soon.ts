/** As `queueMicrotask`, which costs several times as much. */
export function soon(action: () => void): void {
  Promise.resolve().then(action);
}
