/**
 * Notices when an example has changed what the next one would see. Nothing is
 * put back: a process that is no longer as new runs no more examples.
 */

import { internals } from "./internals.ts";
import { isUnchanged, type Snapshot, snapshotOf } from "./snapshot.ts";

const { apply, defineProperty, getPrototypeOf } = Reflect;
const { hasOwn } = Object;
const { isProxy } = internals.core;

/**
 * The globals whose instances the language itself hands out. The others are
 * recorded when they are first named, since all at once would take as long as
 * the examples of a page.
 */
const LANGUAGE =
  /^(globalThis|Object|Function|Array|String|Number|Boolean|Symbol|BigInt|RegExp|Promise|Iterator|Uint8Array|(Type|Range|Reference|Syntax)?Error)$/;

/** Globals whose state cannot be compared. Using one counts as a change. */
const OPAQUE = new Set<PropertyKey>([
  "localStorage",
  "sessionStorage",
  "caches",
]);

/** Methods that leave state behind, where no property shows it. */
function statefulMethods(): [object, string[]][] {
  return [
    [globalThis, ["addEventListener"]],
    [console, ["count", "time", "group", "groupCollapsed"]],
    [performance, ["mark", "measure"]],
    [Deno, ["chdir", "umask", "addSignalListener", "unrefTimer"]],
    [process, ["chdir", "umask"]],
    [Deno.env, ["set", "delete"]],
    [Deno.permissions, ["revoke", "revokeSync"]],
  ];
}

/** Prototypes that no global names. */
function hiddenBuiltIns(): object[] {
  return [
    function* () {},
    async function () {},
    async function* () {},
    [].values(),
    [].values().drop(0),
    ""[Symbol.iterator](),
    "".matchAll(/./g),
    new Map().keys(),
    new Set().keys(),
  ].map((value) => getPrototypeOf(value)!);
}

function hasProperties(method: object): boolean {
  for (const _ in method) return true;
  return false;
}

/**
 * Records the globals, the built-ins and `modules`. Returns a function that
 * says whether they are still the same.
 */
export function watchGlobals(modules: object[]): () => boolean {
  const seen = new Set<unknown>([internals]);
  const snapshots: Snapshot[] = [];
  const methods: object[] = [];
  let touched = false;

  function watch(value: unknown): void {
    const object = value as object;
    if (Object(value) !== value || seen.has(value)) return;
    seen.add(value);
    // Reading a proxy, such as `process.env`, may need a permission.
    if (isProxy(value)) return;
    // Most objects are methods. For those, only added properties are looked for.
    if (
      typeof value === "function" && !hasOwn(value, "prototype") &&
      !hasProperties(value) && value !== Function.prototype && value !== Proxy
    ) {
      methods[methods.length] = value;
      return;
    }
    const snapshot = snapshotOf(object);
    snapshots[snapshots.length] = snapshot;
    watch(snapshot.prototype);
    for (let i = 0; i < snapshot.keys.length; i++) {
      watch(snapshot.properties[i].value);
    }
  }

  function watchOnFirstUse(holder: object, all: boolean): void {
    const { keys, properties } = snapshotOf(holder);
    keys.forEach((key, i) => {
      const { get, set, value, writable } = properties[i];
      const deferred = all && Object(value) === value &&
        !LANGUAGE.test(String(key));
      if (!get && !deferred) return;
      defineProperty(holder, key, {
        get() {
          const current = get ? apply(get, this, []) : value;
          if (OPAQUE.has(key)) touched = true;
          else watch(current);
          return current;
        },
        set: set || writable
          ? function (this: object, next: unknown) {
            touched = true;
            if (set) apply(set, this, [next]);
            else defineProperty(this, key, { ...properties[i], value: next });
          }
          : undefined,
      });
    });
  }

  for (const [holder, names] of statefulMethods()) {
    for (const name of names) {
      const value = new Proxy(Reflect.get(holder, name), {
        apply(method, self, args) {
          touched = true;
          return apply(method, self, args);
        },
      });
      defineProperty(holder, name, {
        value,
        writable: true,
        configurable: true,
      });
    }
  }
  watchOnFirstUse(Deno, false);
  watchOnFirstUse(globalThis, true);
  [globalThis, ...hiddenBuiltIns(), ...modules].forEach(watch);
  // A built-in module keeps a setting such as `defaultMaxListeners` behind a getter.
  const settings = modules.flatMap((module) => {
    const { keys, properties } = snapshotOf(module);
    return keys.filter((_, i) => properties[i].get && properties[i].set)
      .map((key) => ({ module, key, value: Reflect.get(module, key) }));
  });
  settings.forEach(({ value }) => watch(value));

  return () => {
    for (let i = 0; i < snapshots.length; i++) {
      touched ||= !isUnchanged(snapshots[i]);
    }
    for (let i = 0; i < methods.length; i++) {
      touched ||= hasProperties(methods[i]);
    }
    for (let i = 0; i < settings.length; i++) {
      const { module, key, value } = settings[i];
      touched ||= !Object.is(Reflect.get(module, key), value);
    }
    return !touched;
  };
}
