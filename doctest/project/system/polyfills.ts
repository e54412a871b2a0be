/**
 * What the runner uses of the language and Node 20 lacks. Each way in imports
 * this first. An example runs in another process, and does not get it.
 */

function supply(owner: object, name: string, value: unknown): void {
  if (name in owner) return;
  const descriptor = { value, writable: true, configurable: true };
  Object.defineProperty(owner, name, descriptor);
}

function groupBy<K, T>(
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

supply(Map, "groupBy", groupBy);

supply(
  Object,
  "groupBy",
  <T>(items: Iterable<T>, keyOf: (item: T, index: number) => PropertyKey) =>
    Object.setPrototypeOf(Object.fromEntries(groupBy(items, keyOf)), null),
);

supply(Promise, "withResolvers", () => {
  let resolve, reject;
  const promise = new Promise((...both) => [resolve, reject] = both);
  return { promise, resolve, reject };
});

supply(Array, "fromAsync", async <T>(
  items: AsyncIterable<T> | Iterable<T>,
  map: (item: T, index: number) => unknown = (item) => item,
) => {
  const all = [];
  for await (const item of items) all.push(await map(item, all.length));
  return all;
});
