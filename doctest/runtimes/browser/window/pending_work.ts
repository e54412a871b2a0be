/** Notices the work that a page starts, and that ends by itself. */

import { observed } from "../../host/realm/leftovers.ts";

/** Is told that work has started, and gives what to call at its end. */
type Start = () => () => void;

type Method = (...args: unknown[]) => unknown;

const { apply } = Reflect;
const { Promise, eval: evaluate } = globalThis;
const { then } = Promise.prototype;
const { addEventListener } = EventTarget.prototype;
const global = globalThis as unknown as Record<string, Method>;

/** What starts each kind of timer, and what cancels it. */
const TIMERS = [
  [["setTimeout", "setInterval"], ["clearTimeout", "clearInterval"]],
  [["requestAnimationFrame"], ["cancelAnimationFrame"]],
  [["requestIdleCallback"], ["cancelIdleCallback"]],
];

/** The classes whose methods give promises that the browser settles. */
const PROMISING = `Blob Request Response SubtleCrypto CacheStorage Cache
  CookieStore HTMLImageElement OffscreenCanvas Scheduler StorageManager`;

/** By class, the methods that start work, and the events that end it. */
const REQUESTS: [names: string, methods: RegExp, ends: string[]][] = [
  ["XMLHttpRequest", /^send$/, ["loadend"]],
  ["FileReader", /^readAs/, ["loadend"]],
  ["IDBFactory", /^(open|deleteDatabase)$/, ["success", "error", "blocked"]],
  ["IDBDatabase", /^transaction$/, ["complete", "abort"]],
];

/** From now on, calls `start` for each timer, request and the like. */
export function watchWork(start: Start): void {
  for (const [starters, stoppers] of TIMERS) {
    watchTimers(starters, stoppers, start);
  }
  watchPromises(global, /^(fetch|createImageBitmap)$/, start);
  watchPromises(WebAssembly, /^(compile|instantiate)/, start);
  for (const name of PROMISING.split(/\s+/)) {
    watchPromises(global[name]?.prototype ?? {}, /^(?!constructor$)/, start);
  }
  for (const [name, methods, ends] of REQUESTS) {
    wrap(
      global[name].prototype,
      methods,
      (method) =>
        observed(method, (_, result, self) => {
          if (Object(self).readyState === 4) return;
          const end = start();
          for (const type of ends) {
            apply(addEventListener, result ?? self, [type, end]);
          }
        }),
    );
  }
}

function watchTimers(starters: string[], stoppers: string[], start: Start) {
  const ends: Record<number, (() => void) | undefined> = Object.create(null);
  const finish = (id: number) => {
    ends[id]?.();
    delete ends[id];
  };
  for (const name of starters) {
    global[name] = new Proxy(global[name], {
      apply(method, self, args) {
        const handler = args[0];
        args[0] = (...given: unknown[]) => {
          if (name !== "setInterval") finish(id);
          if (typeof handler === "function") apply(handler, global, given);
          else evaluate(`${handler}`);
        };
        const id = apply(method, self, args) as number;
        ends[id] = start();
        return id;
      },
    });
  }
  for (const name of stoppers) {
    global[name] = observed(global[name], (args) => finish(args[0] as number));
  }
}

/** The caller gets another promise, so that it can still be left unhandled. */
function watchPromises(owner: object, names: RegExp, start: Start): void {
  wrap(owner, names, (method) =>
    new Proxy(method, {
      apply(method, self, args) {
        const result = apply(method, self, args);
        if (!(result instanceof Promise)) return result;
        const end = start();
        return apply(then, result, [
          (value: unknown) => (end(), value),
          (error: unknown) => {
            end();
            throw error;
          },
        ]);
      },
    }));
}

function wrap(owner: object, names: RegExp, change: (old: Method) => Method) {
  for (const name of Object.getOwnPropertyNames(owner)) {
    if (!names.test(name)) continue;
    const { value } = Object.getOwnPropertyDescriptor(owner, name)!;
    if (typeof value === "function") Reflect.set(owner, name, change(value));
  }
}
