/** A `localStorage` that is in memory, since a runtime's own outlasts the process. */

/** An empty store, whose items are also its properties. */
export function memoryStorage(prototype: object): Storage {
  const items = new Map<string, string>();
  const methods = Object.setPrototypeOf({
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(`${key}`) ?? null,
    setItem: (key: string, value: string) =>
      void items.set(`${key}`, `${value}`),
    removeItem: (key: string) => void items.delete(`${key}`),
    clear: () => items.clear(),
  }, prototype);
  const has = (key: string | symbol): key is string =>
    typeof key === "string" && items.has(key);
  return new Proxy(Object.create(methods), {
    get: (target, key) =>
      has(key) && !(key in target) ? items.get(key) : target[key],
    set: (_, key, value) => !!items.set(String(key), `${value}`),
    has: (target, key) => has(key) || key in target,
    deleteProperty: (_, key) => items.delete(String(key)) || true,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      has(key)
        ? {
          value: items.get(key),
          writable: true,
          enumerable: true,
          configurable: true,
        }
        : undefined,
  });
}
