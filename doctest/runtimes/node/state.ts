/** The state that Node and Bun keep outside of any property, and how it is put back. */

import type { Events } from "../host/platform.ts";
import type { Realm } from "../host/realm/realm.ts";

const { process } = globalThis;
let { env } = process;
/** What examples have as `process.env`, which may be a view of `env`. */
let shown = env;
/** `Bun.env` stays this one, which takes no tripwire. */
const realEnv = env;
const { cwd, chdir, umask, exit } = process;
const { entries, keys } = Object;
const { parse, stringify } = JSON;

/** Node's list of its own modules that have loaded. */
const loaded: string[] = Object(process).moduleLoadList;

/** Whether a value changes by itself, or is put back here. */
export function isUnrecorded(value: unknown): boolean {
  return value === shown || value === realEnv || value === loaded;
}

/**
 * Leaves in `process.env` only the `granted` variables, or with `true` all.
 * Returns the function that adds a page's own.
 */
export function ownEnvironment(
  granted: string[] | true,
  events: Events,
): (variables: Record<string, string>) => void {
  const kept = entries(env).filter(([name]) =>
    granted === true || granted.includes(name)
  );
  if (granted !== true) {
    // To empty the real one would change the time zone.
    const set = (own: object, name: string, value: unknown) =>
      Reflect.set(own, name, `${value}`);
    const ownKeys = (own: object) => {
      events.listEnv();
      return keys(own);
    };
    process.env = shown = new Proxy(env = {}, { set, ownKeys });
  }
  let added: string[] = [];
  return (variables) => {
    for (const name of added) delete env[name];
    added = keys(variables);
    const base = kept.filter(([name]) => !(name in env));
    for (const [name, value] of [...base, ...entries(variables)]) {
      env[name] = value;
    }
  };
}

/** Has `realm` give each example its own environment and folder. */
export function trackState(realm: Realm): void {
  // On a current Node, a look at this adds a global, which must be there to be recorded.
  Object.getOwnPropertyDescriptor(globalThis, "Response");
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
