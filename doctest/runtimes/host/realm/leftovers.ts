/** Clears what an example leaves in the timers, the console and `performance`. */

import type { Realm } from "./realm.ts";

const { apply, getPrototypeOf } = Reflect;

type Method = (...args: never[]) => unknown;

/** A function like `method`, which tells `onCall` of each call that returns. */
export function observed<T extends Method>(
  method: T,
  onCall: (args: unknown[], result: unknown, self: unknown) => void,
): T {
  return new Proxy(method, {
    apply(method, self, args) {
      const result = apply(method, self, args);
      onCall(args, result, self);
      return result;
    },
  });
}

/**
 * A timer that does not keep a program alive ends with it. Returns a function
 * that clears the current example's timers at once.
 */
export function trackTimers(realm: Realm): () => void {
  // Those that a module set as it loaded last as long as the page.
  const [ofExample, ofPage] = [
    new Map<unknown, Method>(),
    new Map<unknown, Method>(),
  ];
  const clear = (timers: Map<unknown, Method>) => {
    for (const [timer, cancel] of timers) cancel(timer as never);
    timers.clear();
  };
  for (const kind of ["Timeout", "Interval", "Immediate"]) {
    realm.onFirstUse(`set${kind}`, (start: Method) => {
      const cancel = Reflect.get(globalThis, `clear${kind}`);
      return observed(start, (_, timer) => {
        (realm.isLoading ? ofPage : ofExample).set(timer, cancel);
        if (typeof timer === "object") realm.add(getPrototypeOf(timer!), true);
      });
    });
  }
  realm.afterEach((endsPage) => {
    clear(ofExample);
    if (endsPage) clear(ofPage);
  });
  return () => clear(ofExample);
}

/** Resets the console's counters, timers and indentation, and the marks. */
export function trackConsole(realm: Realm): void {
  const undoing: (() => void)[] = [];
  const opposites = {
    count: "countReset",
    time: "timeEnd",
    group: "groupEnd",
    groupCollapsed: "groupEnd",
  } as const;
  const methods = console as unknown as Record<string, Method>;
  for (const [name, opposite] of Object.entries(opposites)) {
    const undo = methods[opposite];
    methods[name] = observed(methods[name], ([label]) => {
      undoing[undoing.length] = () => apply(undo, console, [label]);
    });
  }
  // The runner does not listen to what this prints.
  realm.afterEach(() => undoing.splice(0).forEach((undo) => undo()));
  realm.onFirstUse("performance", (performance: Performance) => {
    realm.afterEach(() => {
      if (realm.isShareable) return;
      performance.clearMarks();
      performance.clearMeasures();
    });
    return performance;
  });
}
