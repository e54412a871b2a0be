/** The state that Deno keeps outside of any property, and how it is put back. */

import type { Realm } from "../host/realm/realm.ts";
import { memoryStorage } from "../host/realm/storage.ts";

const { env, cwd, chdir, umask } = Deno;
const { toObject, set, delete: unset } = env;

/** Has `realm` give each example its own stores, environment and folder. */
export function trackState(realm: Realm): void {
  // Without a permission these throw, and an example cannot change them either.
  realm.onReserve(() => {
    realm.track({ get: cwd, set: (path) => chdir(path as string) });
    realm.track({ get: () => umask(), set: (mask) => umask(mask as number) });
    realm.track({
      get: () => JSON.stringify(Object.entries(toObject.call(env)).sort()),
      set(text) {
        for (const name in toObject.call(env)) unset.call(env, name);
        for (const pair of JSON.parse(text as string)) set.apply(env, pair);
      },
    });
  });

  // Deno keeps these three on disk, from one process to the next.
  const { openKv } = Object(Deno);
  if (openKv) Object(Deno).openKv = (path = ":memory:") => openKv(path);
  let storage: Storage | undefined;
  Object.defineProperty(globalThis, "localStorage", {
    get: () => storage ??= memoryStorage(Storage.prototype),
  });
  realm.afterEach(() => storage?.clear());
  let stores: CacheStorage | undefined;
  const caches = Object.getOwnPropertyDescriptor(globalThis, "caches")?.get;
  let prefix = "";
  if (caches) {
    Object.defineProperty(globalThis, "caches", {
      get: () =>
        stores ??= renaming(
          caches.call(globalThis),
          () => prefix ||= crypto.randomUUID(),
        ),
    });
  }
  realm.afterEach(() => prefix = "");
  realm.onFirstUse("sessionStorage", (session: Storage) => {
    realm.afterEach(() => session.clear());
    return session;
  });
}

/** The caches whose names start with the current prefix, without it. */
function renaming(caches: CacheStorage, prefix: () => string): CacheStorage {
  const named = (method: "open" | "has" | "delete") => ({
    value: (name: string) => caches[method](prefix() + name),
  });
  const keys = async () =>
    (await Object(caches).keys() as string[])
      .filter((name) => name.startsWith(prefix()))
      .map((name) => name.slice(prefix().length));
  return Object.create(caches, {
    open: named("open"),
    has: named("has"),
    delete: named("delete"),
    keys: { value: keys },
  });
}
