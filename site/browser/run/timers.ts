/**
 * Watches the global timers. The function returned waits until none is left,
 * which is when Deno would end the program.
 */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const pending = new Set<unknown>();

  type Handler = (...args: unknown[]) => void;
  const watched =
    (start: (handler: Handler, ms?: number) => unknown, once: boolean) =>
    (handler: Handler, ms?: number, ...args: unknown[]) => {
      const id = start(() => {
        if (once) pending.delete(id);
        handler(...args);
      }, ms);
      pending.add(id);
      return id;
    };
  const clear = (id?: number) => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(globalThis, {
    setTimeout: watched(setTimeout, true),
    setInterval: watched(setInterval, false),
    clearTimeout: clear,
    clearInterval: clear,
  });

  return async () => {
    // An unhandled rejection is reported a task later, hence two quiet turns.
    for (let quiet = 0; quiet < 2; quiet = pending.size ? 0 : quiet + 1) {
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  };
}
