/**
 * Notices when an example has changed what the next one would see. Nothing is
 * put back: a process that is no longer as new runs no more examples.
 */

import { internals } from "./internals.ts";

// An example may replace these too.
const {
  apply,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isExtensible,
  ownKeys,
} = Reflect;
const { is } = Object;
const { isProxy } = internals.core;

/** Globals whose state cannot be compared. To use one is to change it. */
const OPAQUE: PropertyKey[] = ["localStorage", "sessionStorage", "caches"];

/** Methods that leave state behind, where no property shows it. */
function statefulMethods(): [object, string[]][] {
  return [
    [globalThis, ["addEventListener"]],
    [console, ["count", "time"]],
    [performance, ["mark", "measure"]],
    [Deno, ["chdir", "umask", "addSignalListener", "unrefTimer"]],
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

/** All that can be seen of one object, without running any of its code. */
function stateOf(object: object): unknown[] {
  const state: unknown[] = [getPrototypeOf(object), isExtensible(object)];
  const keys = ownKeys(object);
  for (let i = 0, n = 2; i < keys.length; i++) {
    const { value, get, set, writable, enumerable, configurable } =
      getOwnPropertyDescriptor(object, keys[i])!;
    state[n++] = keys[i];
    state[n++] = get ?? value;
    state[n++] = set ?? writable;
    state[n++] = (enumerable ? 1 : 0) + (configurable ? 2 : 0);
  }
  return state;
}

/**
 * Records the globals, the built-ins and `modules`. Returns a function that
 * says whether they are still the same.
 */
export function watchGlobals(modules: object[]): () => boolean {
  const seen = new Set<unknown>([internals]);
  const records: { object: object; state: unknown[] }[] = [];
  let touched = false;

  function watch(object: unknown): void {
    if (Object(object) !== object || seen.has(object)) return;
    seen.add(object);
    // To look inside `process.env`, say, is to need a permission.
    if (isProxy(object)) return;
    const state = stateOf(object as object);
    records.push({ object: object as object, state });
    watch(state[0]);
    for (let i = 3; i < state.length; i += 4) watch(state[i]);
  }

  /** Deno loads many globals on first use, and that is when we record them. */
  function watchLazily(holder: object): void {
    for (const key of ownKeys(holder)) {
      const { get, set } = getOwnPropertyDescriptor(holder, key)!;
      if (!get) continue;
      defineProperty(holder, key, {
        get() {
          const value = apply(get, this, []);
          if (OPAQUE.includes(key)) touched = true;
          else watch(value);
          return value;
        },
        set: set && function (this: unknown, value: unknown) {
          touched = true;
          apply(set, this, [value]);
        },
      });
    }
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
  watchLazily(globalThis);
  watchLazily(Deno);
  [globalThis, ...hiddenBuiltIns(), ...modules].forEach(watch);

  return () => {
    for (let r = 0; r < records.length && !touched; r++) {
      const before = records[r].state;
      const now = stateOf(records[r].object);
      touched = now.length !== before.length;
      for (let i = 0; i < now.length; i++) touched ||= !is(now[i], before[i]);
    }
    return !touched;
  };
}
