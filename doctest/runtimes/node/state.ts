/** The state that Node and Bun keep outside of any property, and how it is put back. */

import type { Realm } from "../host/realm/realm.ts";

const { process } = globalThis;
const { env, cwd, chdir, umask, exit } = process;
const { entries, keys } = Object;
const { parse, stringify } = JSON;

/** Node's list of its own modules that have loaded. */
const loaded: string[] = Object(process).moduleLoadList;

/** Whether a value changes by itself, or is put back here. */
export function isUnrecorded(value: unknown): boolean {
  return value === env || value === loaded;
}

/** Has `realm` give each example its own environment and folder. */
export function trackState(realm: Realm): void {
  realm.isRuntimesOwn = (key) =>
    typeof key === "symbol" && !!key.description?.startsWith("undici.");
  realm.onReserve(() => {
    realm.track({ get: cwd, set: (path) => chdir(path as string) });
    realm.track({ get: () => umask(), set: (mask) => umask(mask as number) });
    realm.track({
      get: () => stringify(entries(env).sort()),
      set(text) {
        for (const name of keys(env)) delete env[name];
        for (const [name, value] of parse(text as string)) env[name] = value;
      },
    });
  });
  // `node:test` runs its tests once in a process, and would pass over later ones.
  realm.afterEach(() => loaded?.includes("NativeModule test") && exit(0));
}
