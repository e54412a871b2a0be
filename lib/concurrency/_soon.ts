const settled = /* @__PURE__ */ Promise.resolve();

/** As `queueMicrotask`, which costs several times as much. */
export function soon(action: () => void): void {
  settled.then(action);
}
